//! What a project states, as facts of the sheet.

use super::{shape::Terrain, wall::Wall};
use crate::{
    load_cases::DesignCase,
    vocabulary::{display, scope, term},
};
use dodome_api::{
    Text, Topic,
    formula::Datum,
    project::{Backfill, CaseKind, Foundation, Frame, RetainingWallType, ThrustMethod},
    text,
};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

/// States those of the numbers that are given.
pub(super) fn state_numbers<const N: usize>(sheet: &mut Sheet, at: At, numbers: [(&str, Option<f64>); N]) {
    numbers.into_iter().for_each(|(name, number)| sheet.state_if_given(at, name, number));
}

pub(super) fn state_or_zero<'a, T>(sheet: &mut Sheet<'a>, name: &str, value: T, key: &str)
where
    T: Into<Datum<'a>> + Default + PartialEq,
{
    sheet.state_or_zero(At::ROOT, name, value, || key.into());
}

fn state_all<const N: usize>(sheet: &mut Sheet, numbers: [(&str, f64); N]) {
    numbers.into_iter().for_each(|(name, number)| sheet.state_input(At::ROOT, name, number));
}

pub(super) fn wall(sheet: &mut Sheet, wall: &Wall) -> Result<(), Gap> {
    let (root, written, shape) = (At::ROOT, wall.written, &wall.shape);
    sheet.state_input(root, term::RETAINING_WALL_TYPE, written.kind);
    state_or_zero(sheet, term::RETAINING_WALL_PRECAST, written.precast, "retaining_wall.precast");
    state_or_zero(sheet, term::RETAINING_WALL_IMPORTANT, written.important, "retaining_wall.important");
    let numbers = [
        (term::RETAINING_WALL_HEIGHT, Some(shape.height)),
        (term::RETAINING_WALL_GAMMA, written.gamma),
        (term::RETAINING_WALL_CONCRETE, written.concrete),
        (term::KEY_OFFSET, written.key.as_ref().map(|key| key.offset)),
        (term::KEY_WIDTH, written.key.as_ref().map(|key| key.width)),
        (term::KEY_DEPTH, written.key.as_ref().map(|key| key.depth)),
    ];
    state_numbers(sheet, root, numbers);
    state_or_zero(sheet, term::RETAINING_WALL_FRONT_BATTER, shape.front_batter, "retaining_wall.front_batter");
    // Masonry's width and back follow from its blocks and its face.
    let top_width = written.top_width.filter(|_| written.masonry.is_none());
    let back_batter = Some(written.back_batter).filter(|batter| *batter != 0.0 && written.masonry.is_none());
    sheet.state_or_default(root, term::RETAINING_WALL_TOP_WIDTH, top_width, shape.top_width, || {
        "retaining_wall.top_width".into()
    });
    sheet.state_or_default(root, term::RETAINING_WALL_BACK_BATTER, back_batter, shape.back_batter, || {
        "retaining_wall.back_batter".into()
    });
    if written.footing.is_some() {
        sheet.state_input(root, term::FOOTING_THICKNESS, shape.thickness);
        state_or_zero(sheet, term::FOOTING_TOE, shape.toe, "retaining_wall.footing.toe");
        state_or_zero(sheet, term::FOOTING_HEEL, shape.heel, "retaining_wall.footing.heel");
    }
    if let Some(masonry) = &written.masonry {
        sheet.tag(root, scope::MASONRY);
        sheet.state_input(root, term::MASONRY_EARTHWORK, masonry.earthwork);
        state_or_zero(sheet, term::MASONRY_GOOD_SOIL, masonry.good_soil, "retaining_wall.masonry.good_soil");
        let sizes = [
            (term::MASONRY_LENGTH, masonry.length),
            (term::MASONRY_BACKING_CONCRETE, masonry.backing_concrete),
            (term::MASONRY_BACKING_GRAVEL, masonry.backing_gravel),
        ];
        state_all(sheet, sizes);
    }
    if let Some((fill, terrain)) = &wall.fill {
        backfill(sheet, fill, terrain);
    }
    wall.project.foundation.iter().for_each(|ground| foundation(sheet, ground));
    wall.project.frame.iter().for_each(|ribs| frame(sheet, ribs));
    sheet.work_out(root, &[term::RETAINING_WALL_BASE_WIDTH])?;
    let corners = shape.above(0.0).0.into_iter().map(|corner| vec![corner.x.into(), corner.y.into()]);
    sheet.tabulate(root, display::BODY_CORNERS, &[term::FORCE_X, term::FORCE_Y], &[], corners);
    warn_of_limits(sheet, wall)
}

fn backfill(sheet: &mut Sheet, fill: &Backfill, terrain: &Terrain) {
    let root = At::ROOT;
    sheet.state_if_given(root, term::BACKFILL_SOIL, fill.soil);
    state_or_zero(sheet, term::BACKFILL_SETTLES, fill.settles, "backfill.settles");
    let height = terrain.start().y;
    sheet.state_or_default(root, term::BACKFILL_HEIGHT, fill.height.map(|_| height), height, || {
        "backfill.height".into()
    });
    state_or_zero(sheet, term::BACKFILL_C, fill.c, "backfill.c");
    state_or_zero(sheet, term::BACKFILL_SLOPE, fill.slope, "backfill.slope");
    let numbers = [
        (term::BACKFILL_GAMMA, fill.gamma),
        (term::BACKFILL_GAMMA_SAT, fill.gamma_sat),
        (term::BACKFILL_PHI, Some(fill.phi)),
        (term::BACKFILL_CUT_ANGLE, fill.cut.as_ref().map(|cut| cut.angle)),
        (term::BACKFILL_CUT_FRICTION, fill.cut.as_ref().and_then(|cut| cut.friction)),
        (term::BACKFILL_HORIZONTAL_COEFFICIENT, fill.coefficients.as_ref().map(|k| k.horizontal)),
        (term::BACKFILL_VERTICAL_COEFFICIENT, fill.coefficients.as_ref().map(|k| k.vertical)),
        (term::THRUST_WALL_FRICTION, fill.wall_friction),
    ];
    state_numbers(sheet, root, numbers);
    if let Some(plane) = &fill.plane {
        sheet.state_if_given(root, term::BACKFILL_PLANE_PHI, plane.phi);
        state_or_zero(sheet, term::BACKFILL_PLANE_C, plane.c, "backfill.plane.c");
        state_or_zero(sheet, term::BACKFILL_PLANE_CONFIRMED, plane.confirmed, "backfill.plane.confirmed");
    }
}

fn foundation(sheet: &mut Sheet, foundation: &Foundation) {
    sheet.state_if_given(At::ROOT, term::FOUNDATION_GROUND, foundation.ground);
    let numbers = [
        (term::FOUNDATION_EMBEDMENT, foundation.embedment),
        (term::FOUNDATION_CHANNEL_DEPTH, foundation.channel_depth),
        (term::FOUNDATION_FRICTION, foundation.friction),
        (term::FOUNDATION_ADHESION, foundation.adhesion),
        (term::FOUNDATION_ALLOWABLE_BEARING, foundation.allowable_bearing),
        (term::FOUNDATION_ULTIMATE_BEARING, foundation.ultimate_bearing),
        (term::FOUNDATION_PHI, foundation.phi),
        (term::FOUNDATION_C, foundation.c),
        (term::FOUNDATION_N, foundation.n),
        (term::FOUNDATION_QU, foundation.qu),
    ];
    state_numbers(sheet, At::ROOT, numbers);
    if let Some(soil) = &foundation.passive {
        let numbers =
            [(term::PASSIVE_HEIGHT, soil.height), (term::PASSIVE_GAMMA, soil.gamma), (term::PASSIVE_PHI, soil.phi)];
        state_all(sheet, numbers);
        state_or_zero(sheet, term::PASSIVE_C, soil.c, "foundation.passive.c");
    }
}

fn frame(sheet: &mut Sheet, frame: &Frame) {
    let numbers = [
        (term::FRAME_WEIGHT, frame.weight),
        (term::FRAME_ANGLE, frame.angle),
        (term::FRAME_SPACING, frame.spacing),
        (term::FRAME_WIDTH, frame.width),
    ];
    state_all(sheet, numbers);
    state_or_zero(sheet, term::FRAME_THRUST, frame.thrust, "frame.thrust");
    state_or_zero(sheet, term::FRAME_THRUST_ANGLE, frame.thrust_angle, "frame.thrust_angle");
    state_numbers(
        sheet,
        At::ROOT,
        [(term::FRAME_LENGTH, frame.length), (term::FRAME_PHI, frame.phi), (term::FRAME_C, frame.c)],
    );
}

/// Says what the wall's checks do not cover.
fn warn_of_limits(sheet: &mut Sheet, wall: &Wall) -> Result<(), Gap> {
    let mut warnings = Vec::new();
    let usual = sheet.number(At::ROOT, term::RETAINING_WALL_USUAL_HEIGHT).ignore_gap()?;
    if let Some(usual) = usual.filter(|&usual| wall.shape.height > usual) {
        warnings.push(text!(
            "擁壁高がこの形式の一般的な適用高さ（{usual} m）を超えています",
            "The wall is higher than is usual for its type ({usual} m)"
        ));
    }
    if sheet.flag(At::ROOT, term::RETAINING_WALL_REINFORCED)? {
        warnings.push(text!(
            "鉄筋コンクリート部材は照査していません。示した断面力から別途設計してください",
            "The reinforced concrete is not checked: design it from the section forces that are given"
        ));
    } else if wall.written.kind == RetainingWallType::Crib {
        warnings.push(text!("井桁の部材は照査していません", "The members of the crib are not checked"));
    }
    if let Some((fill, terrain)) = &wall.fill {
        let (steepest, phi) = (terrain.steepest(), fill.phi);
        if steepest > phi && fill.c == 0.0 && fill.plane.is_none() {
            warnings.push(text!(
                "背面の地表（{steepest:.1}°）が内部摩擦角（{phi}°）より急です。のり面自体の安定を別途確かめてください",
                "The fill ({steepest:.1}°) is steeper than its friction angle ({phi}°): check the stability of the slope itself"
            ));
        }
        if fill.c > 0.0 && matches!(fill.pressure, Some(ThrustMethod::Coulomb | ThrustMethod::Coefficients)) {
            warnings.push(ignores_cohesion());
        }
    }
    warnings.into_iter().for_each(|warning| sheet.warn(At::ROOT, Topic::Conditions, warning));
    Ok(())
}

pub(super) fn ignores_cohesion() -> Text {
    text!("この算定法では背面土の粘着力を見込みません", "This method does not count the cohesion of the fill")
}

/// What a case puts on a wall.
pub(super) fn loads(sheet: &mut Sheet, at: At, case: &DesignCase) {
    sheet.state_or_zero(at, term::CASE_SURCHARGE, case.surcharge(), || case.key("surcharge"));
    if case.kind == CaseKind::Seismic {
        let kv = case.loads().map_or(0.0, |case| case.seismic_vertical);
        sheet.state_or_zero(at, term::CASE_KV, kv, || case.key("seismic_vertical"));
    }
    if let Some(written) = case.loads().filter(|_| case.water_behind().max(case.water_front()) > 0.0) {
        sheet.state_or_default(at, term::CASE_WATER_BEHIND, written.water_behind, case.water_behind(), || {
            case.key("water_behind")
        });
        sheet.state_or_default(at, term::CASE_WATER_FRONT, written.water_front, 0.0, || case.key("water_front"));
    }
}

/// Masonry has no stability calculation for an earthquake to take part in.
pub(super) fn earthquake_counts(sheet: &mut Sheet, wall: &Wall, cases: &[DesignCase]) {
    let is_calculated = wall.project.slope.is_some() || wall.written.masonry.is_none();
    let is_checked = is_calculated && cases.iter().any(|case| case.kind == CaseKind::Seismic);
    sheet.state_result(At::ROOT, term::EARTHQUAKE_IS_CHECKED, is_checked, sheet.mark());
}
