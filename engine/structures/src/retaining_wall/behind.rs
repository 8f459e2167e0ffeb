//! The surface of the fill, held against what else says where the ground behind the wall lies.

use super::{pocket::Pocket, shape::Terrain, wall::Wall};
use crate::{
    slope::ground::line,
    vocabulary::{limit, term},
};
use dodome_api::{
    project::{Debris, Frame},
    text,
};
use dodome_mechanics::plane::Point;
use dodome_sheet::sheet::{At, Gap, Sheet};

const STEPS: u8 = 200;

pub(super) fn hold_against_fill(sheet: &mut Sheet, wall: &Wall) -> Result<(), Gap> {
    let Some((_, terrain)) = &wall.fill else { return Ok(()) };
    let height = terrain.start().y;
    // The accuracy is asked for only where it decides.
    if let Some(embedment) = wall.project.foundation.as_ref().and_then(|foundation| foundation.embedment)
        && height < embedment
        && height < embedment - sheet.number(At::ROOT, term::SLOPE_ACCURACY)?
    {
        let reason = text!(
            "背面の地盤（底面から {height} m）が前面の地盤（{embedment} m）より低くなっています。backfill.height を底面からの高さで書くか、foundation.embedment を直してください",
            "the ground behind ({height} m over the base) is lower than that in front ({embedment} m): measure backfill.height from the base, or correct foundation.embedment"
        );
        sheet.leave_open(At::ROOT, limit::BACKFILL_LOW_GROUND, reason);
    }
    if let Some(frame) = &wall.project.frame {
        of_frame(sheet, wall, terrain, frame)?;
    }
    wall.project.debris.iter().try_for_each(|debris| of_debris(sheet, wall, terrain, debris))
}

fn along(from: Point, to: Point) -> impl Iterator<Item = Point> {
    (0..=STEPS).map(move |step| from.towards(to, f64::from(step) / f64::from(STEPS)))
}

/// Ribs lie on the ground, so it rises with them.
fn of_frame(sheet: &mut Sheet, wall: &Wall, terrain: &Terrain, frame: &Frame) -> Result<(), Gap> {
    let Some(length) = frame.length else {
        let reason = text!(
            "のり枠の載る斜面の高さがわかりません。縦枠の長さ frame.length と、その斜面の形 backfill.surface を書いてください",
            "the height of the slope under the frame is unknown: state the length of its ribs, frame.length, and that slope in backfill.surface"
        );
        sheet.leave_open(At::ROOT, limit::FRAME_GROUND, reason);
        return Ok(());
    };
    let (berm, accuracy) = (sheet.number(At::ROOT, term::FRAME_BERM)?, sheet.number(At::ROOT, term::SLOPE_ACCURACY)?);
    let (foot, angle) = (wall.shape.on_back(wall.shape.height), frame.angle.to_radians());
    let head = Point::new(foot.x + length * libm::cos(angle), foot.y + length * libm::sin(angle));
    if along(foot, head).any(|rib| terrain.at(rib.x + berm).y < rib.y - accuracy) {
        let (run, rise) = (head.x - terrain.start().x, head.y - terrain.start().y);
        let reason = text!(
            "背面の地表がのり枠より低く、土圧と円弧すべりはのり枠の載る斜面を見込んでいません。backfill.surface を縦枠の上端 [{run:.2}, {rise:.2}] まで上げてください",
            "the ground behind is lower than the frame, so the thrust and the circles miss the slope that it lies on: take backfill.surface up to the head of the ribs, [{run:.2}, {rise:.2}]"
        );
        sheet.leave_open(At::ROOT, limit::FRAME_GROUND, reason);
    } else if along(foot, head).any(|rib| terrain.at((rib.x - berm).max(terrain.start().x)).y > rib.y + accuracy) {
        let reason = text!(
            "のり枠が背面の地表より緩く、地中に入っています。frame.angle を backfill.surface の勾配に合わせてください",
            "the frame is flatter than the ground behind, and runs under it: give frame.angle the slope of backfill.surface"
        );
        sheet.leave_open(At::ROOT, limit::FRAME_GROUND, reason);
    }
    Ok(())
}

/// The flat and the slope of the debris are ground behind the wall, where a wedge or a circle reaches them.
fn of_debris(sheet: &mut Sheet, wall: &Wall, terrain: &Terrain, debris: &Debris) -> Result<(), Gap> {
    let ground = line(Pocket::new(debris, Some(wall)).ground)?;
    let (start, heel) = (terrain.start(), wall.shape.base_width());
    let accuracy = sheet.number(At::ROOT, term::SLOPE_ACCURACY)?;
    let tan = libm::tan(sheet.number_within(At::ROOT, term::DEBRIS_WEDGE_ANGLE, [1.0, 89.0])?.to_radians());
    let up_to = |x: f64| along(start, Point::new(x, 0.0)).map(|point| Point::new(point.x, ground.y_at(point.x)));
    let is_missed = |point: Point| point.y > terrain.at(point.x).y + accuracy;
    // The flattest plane may come out near the wall, or not before the crest.
    let over_plane = |point: &Point| point.y >= (point.x - heel) * tan;
    let mut end = heel + start.y / tan;
    let step = (ground.last().y - start.y) / tan / f64::from(STEPS);
    for _ in 0..STEPS {
        end += if over_plane(&Point::new(end + step, ground.y_at(end + step))) { step } else { break };
    }
    let is_loose = |point: &Point| wall.cut().is_none_or(|cut| cut.short_by(*point) > 0.0);
    let reason = if up_to(end).filter(is_loose).any(is_missed) {
        text!(
            "[debris] の平坦部か斜面が土くさびの範囲で背面の地表より高く、土圧がこれを見込んでいません。その形を backfill.surface に、自立する地山を backfill.cut に書いてください",
            "within reach of the wedge, the flat or the slope of [debris] stands over the fill's surface, and the thrust misses it: give that ground in backfill.surface, and any that stands by itself in backfill.cut"
        )
    } else if wall.project.slope.is_some()
        && up_to(heel + sheet.number(At::ROOT, term::BACKFILL_RISE_REACH)? * wall.shape.height).any(is_missed)
    {
        text!(
            "[debris] の平坦部か斜面が背面の地表より高く、円弧すべりがその重量を見込んでいません。その形を backfill.surface に書いてください",
            "the flat or the slope of [debris] stands over the fill's surface, and the circles miss its weight: give that ground in backfill.surface"
        )
    } else {
        let premise = text!(
            "崩壊する斜面は崩壊土砂としてだけ擁壁に作用し、擁壁の背面や下に及ぶすべりを生じない",
            "The slope that may fail loads the wall only as debris: no slide of it reaches the wall's back, or passes under it"
        );
        sheet.premise(At::ROOT, "shallow_failure", premise);
        return Ok(());
    };
    sheet.leave_open(At::ROOT, limit::DEBRIS_GROUND, reason);
    Ok(())
}
