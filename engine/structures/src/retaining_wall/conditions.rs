//! What a project states, as facts of the sheet.

use super::{shape::Terrain, wall::Wall};
use crate::{
    load_cases::Case,
    vocabulary::{display, scope, term},
};
use dodome_api::{
    Topic,
    project::{Backfill, CaseKind, Foundation, Frame, RetainingWallType, ThrustMethod},
    text,
};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

/// States those of the numbers that are given.
pub(super) fn state_numbers<const N: usize>(sheet: &mut Sheet, at: At, numbers: [(&str, Option<f64>); N]) {
    numbers.into_iter().for_each(|(name, number)| sheet.state_if_given(at, name, number));
}

fn state_all<const N: usize>(sheet: &mut Sheet, numbers: [(&str, f64); N]) {
    numbers.into_iter().for_each(|(name, number)| sheet.state_input(At::ROOT, name, number));
}

pub(super) fn wall(sheet: &mut Sheet, wall: &Wall) -> Result<(), Gap> {
    let (root, written, shape) = (At::ROOT, wall.written, &wall.shape);
    sheet.state_input(root, term::RETAINING_WALL_TYPE, written.kind);
    sheet.state_input(root, term::RETAINING_WALL_PRECAST, written.precast);
    sheet.state_input(root, term::RETAINING_WALL_IMPORTANT, written.important);
    let numbers = [
        (term::RETAINING_WALL_HEIGHT, Some(shape.height)),
        (term::RETAINING_WALL_TOP_WIDTH, Some(shape.top_width)),
        (term::RETAINING_WALL_FRONT_BATTER, Some(shape.front_batter)),
        (term::RETAINING_WALL_BACK_BATTER, Some(shape.back_batter)),
        (term::RETAINING_WALL_GAMMA, written.gamma),
        (term::RETAINING_WALL_CONCRETE, written.concrete),
        (term::KEY_OFFSET, written.key.as_ref().map(|key| key.offset)),
        (term::KEY_WIDTH, written.key.as_ref().map(|key| key.width)),
        (term::KEY_DEPTH, written.key.as_ref().map(|key| key.depth)),
    ];
    state_numbers(sheet, root, numbers);
    if written.footing.is_some() {
        state_all(
            sheet,
            [
                (term::FOOTING_THICKNESS, shape.thickness),
                (term::FOOTING_TOE, shape.toe),
                (term::FOOTING_HEEL, shape.heel),
            ],
        );
    }
    if let Some(masonry) = &written.masonry {
        sheet.tag(root, scope::MASONRY);
        sheet.state_input(root, term::MASONRY_EARTHWORK, masonry.earthwork);
        sheet.state_input(root, term::MASONRY_GOOD_SOIL, masonry.good_soil);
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
    sheet.state_input(root, term::BACKFILL_SETTLES, fill.settles);
    let numbers = [
        (term::BACKFILL_HEIGHT, Some(terrain.start().y)),
        (term::BACKFILL_GAMMA, fill.gamma),
        (term::BACKFILL_GAMMA_SAT, fill.gamma_sat),
        (term::BACKFILL_PHI, Some(fill.phi)),
        (term::BACKFILL_C, Some(fill.c)),
        (term::BACKFILL_SLOPE, Some(fill.slope)),
        (term::BACKFILL_CUT_ANGLE, fill.cut.as_ref().map(|cut| cut.angle)),
        (term::BACKFILL_CUT_FRICTION, fill.cut.as_ref().and_then(|cut| cut.friction)),
        (term::BACKFILL_HORIZONTAL_COEFFICIENT, fill.coefficients.as_ref().map(|k| k.horizontal)),
        (term::BACKFILL_VERTICAL_COEFFICIENT, fill.coefficients.as_ref().map(|k| k.vertical)),
        (term::THRUST_WALL_FRICTION, fill.wall_friction),
    ];
    state_numbers(sheet, root, numbers);
    if let Some(plane) = &fill.plane {
        state_numbers(sheet, root, [(term::BACKFILL_PLANE_PHI, plane.phi), (term::BACKFILL_PLANE_C, Some(plane.c))]);
        sheet.state_input(root, term::BACKFILL_PLANE_CONFIRMED, plane.confirmed);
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
        let numbers = [
            (term::PASSIVE_HEIGHT, soil.height),
            (term::PASSIVE_GAMMA, soil.gamma),
            (term::PASSIVE_PHI, soil.phi),
            (term::PASSIVE_C, soil.c),
        ];
        state_all(sheet, numbers);
    }
}

fn frame(sheet: &mut Sheet, frame: &Frame) {
    let numbers = [
        (term::FRAME_WEIGHT, frame.weight),
        (term::FRAME_ANGLE, frame.angle),
        (term::FRAME_SPACING, frame.spacing),
        (term::FRAME_WIDTH, frame.width),
        (term::FRAME_THRUST, frame.thrust),
        (term::FRAME_THRUST_ANGLE, frame.thrust_angle),
    ];
    state_all(sheet, numbers);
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
            warnings.push(text!(
                "この算定法では背面土の粘着力を見込みません",
                "This method does not count the cohesion of the fill"
            ));
        }
    }
    warnings.into_iter().for_each(|warning| sheet.warn(At::ROOT, Topic::Conditions, warning));
    Ok(())
}

/// What a case puts on a wall.
pub(super) fn loads(sheet: &mut Sheet, at: At, case: &Case) {
    sheet.state_input(at, term::CASE_SURCHARGE, case.surcharge());
    if case.kind == CaseKind::Seismic {
        sheet.state_input(at, term::CASE_KV, case.loads().map_or(0.0, |case| case.seismic_vertical));
    }
    if case.water_behind().max(case.water_front()) > 0.0 {
        sheet.state_input(at, term::CASE_WATER_BEHIND, case.water_behind());
        sheet.state_input(at, term::CASE_WATER_FRONT, case.water_front());
    }
}

/// Masonry has no stability calculation for an earthquake to take part in.
pub(super) fn earthquake_counts(sheet: &mut Sheet, wall: &Wall, cases: &[Case]) {
    let is_calculated = wall.project.slope.is_some() || wall.written.masonry.is_none();
    let is_checked = is_calculated && cases.iter().any(|case| case.kind == CaseKind::Seismic);
    sheet.state_input(At::ROOT, term::EARTHQUAKE_IS_CHECKED, is_checked);
}
