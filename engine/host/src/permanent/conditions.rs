//! What a project states, as facts of the sheet.

use super::{Wall, cases::Case, shape::Terrain};
use crate::sheet::{At, Gap, Optional, Sheet};
use dodome_api::{
    Topic,
    project::{Backfill, CaseKind, Foundation, Frame, Project, RetainingWallType, SeismicLayer, ThrustMethod},
    text,
};

/// States those of the numbers that are given.
pub(super) fn state_numbers<const N: usize>(sheet: &mut Sheet, at: At, numbers: [(&str, Option<f64>); N]) {
    numbers.into_iter().for_each(|(name, number)| sheet.state_any(at, name, number));
}

fn state_all<const N: usize>(sheet: &mut Sheet, numbers: [(&str, f64); N]) {
    numbers.into_iter().for_each(|(name, number)| sheet.state(At::ROOT, name, number));
}

pub(super) fn wall(sheet: &mut Sheet, wall: &Wall) -> Result<(), Gap> {
    let (root, written, shape) = (At::ROOT, wall.written, &wall.shape);
    sheet.state(root, "retaining_wall.type", written.kind);
    sheet.state(root, "retaining_wall.precast", written.precast);
    sheet.state(root, "retaining_wall.important", written.important);
    let numbers = [
        ("retaining_wall.height", Some(shape.height)),
        ("retaining_wall.top_width", Some(shape.top_width)),
        ("retaining_wall.front_batter", Some(shape.front_batter)),
        ("retaining_wall.back_batter", Some(shape.back_batter)),
        ("retaining_wall.gamma", written.gamma),
        ("retaining_wall.concrete", written.concrete),
        ("key.offset", written.key.as_ref().map(|key| key.offset)),
        ("key.width", written.key.as_ref().map(|key| key.width)),
        ("key.depth", written.key.as_ref().map(|key| key.depth)),
    ];
    state_numbers(sheet, root, numbers);
    if written.footing.is_some() {
        state_all(
            sheet,
            [("footing.thickness", shape.thickness), ("footing.toe", shape.toe), ("footing.heel", shape.heel)],
        );
    }
    if let Some(masonry) = &written.masonry {
        sheet.tag(root, "masonry");
        sheet.state(root, "masonry.earthwork", masonry.earthwork);
        sheet.state(root, "masonry.good_soil", masonry.good_soil);
        let sizes = [
            ("masonry.length", masonry.length),
            ("masonry.backing_concrete", masonry.backing_concrete),
            ("masonry.backing_gravel", masonry.backing_gravel),
        ];
        state_all(sheet, sizes);
    }
    if let Some((fill, terrain)) = &wall.fill {
        backfill(sheet, fill, terrain);
    }
    wall.project.foundation.iter().for_each(|ground| foundation(sheet, ground));
    wall.project.frame.iter().for_each(|ribs| frame(sheet, ribs));
    sheet.show(root, &["retaining_wall.base_width"])?;
    let corners = shape.above(0.0).0.into_iter().map(|corner| vec![corner.x.into(), corner.y.into()]);
    sheet.tabulate(root, "body.corners", &["force.x", "force.y"], &[], corners);
    warn_of_limits(sheet, wall)
}

fn backfill(sheet: &mut Sheet, fill: &Backfill, terrain: &Terrain) {
    let root = At::ROOT;
    sheet.state_any(root, "backfill.soil", fill.soil);
    sheet.state(root, "backfill.settles", fill.settles);
    let numbers = [
        ("backfill.height", Some(terrain.start().y)),
        ("backfill.gamma", fill.gamma),
        ("backfill.gamma_sat", fill.gamma_sat),
        ("backfill.phi", Some(fill.phi)),
        ("backfill.c", Some(fill.c)),
        ("backfill.slope", Some(fill.slope)),
        ("backfill.cut_angle", fill.cut.as_ref().map(|cut| cut.angle)),
        ("backfill.cut_friction", fill.cut.as_ref().and_then(|cut| cut.friction)),
        ("backfill.horizontal_coefficient", fill.coefficients.as_ref().map(|k| k.horizontal)),
        ("backfill.vertical_coefficient", fill.coefficients.as_ref().map(|k| k.vertical)),
        ("thrust.wall_friction", fill.wall_friction),
    ];
    state_numbers(sheet, root, numbers);
    if let Some(plane) = &fill.plane {
        state_numbers(sheet, root, [("backfill.plane_phi", plane.phi), ("backfill.plane_c", Some(plane.c))]);
        sheet.state(root, "backfill.plane_confirmed", plane.confirmed);
    }
}

fn foundation(sheet: &mut Sheet, foundation: &Foundation) {
    sheet.state_any(At::ROOT, "foundation.ground", foundation.ground);
    let numbers = [
        ("foundation.embedment", foundation.embedment),
        ("foundation.channel_depth", foundation.channel_depth),
        ("foundation.friction", foundation.friction),
        ("foundation.adhesion", foundation.adhesion),
        ("foundation.allowable_bearing", foundation.allowable_bearing),
        ("foundation.ultimate_bearing", foundation.ultimate_bearing),
        ("foundation.phi", foundation.phi),
        ("foundation.c", foundation.c),
        ("foundation.n", foundation.n),
        ("foundation.qu", foundation.qu),
    ];
    state_numbers(sheet, At::ROOT, numbers);
    if let Some(soil) = &foundation.passive {
        let numbers = [
            ("passive.height", soil.height),
            ("passive.gamma", soil.gamma),
            ("passive.phi", soil.phi),
            ("passive.c", soil.c),
        ];
        state_all(sheet, numbers);
    }
}

fn frame(sheet: &mut Sheet, frame: &Frame) {
    let numbers = [
        ("frame.weight", frame.weight),
        ("frame.angle", frame.angle),
        ("frame.spacing", frame.spacing),
        ("frame.width", frame.width),
        ("frame.thrust", frame.thrust),
        ("frame.thrust_angle", frame.thrust_angle),
    ];
    state_all(sheet, numbers);
    state_numbers(sheet, At::ROOT, [("frame.length", frame.length), ("frame.phi", frame.phi), ("frame.c", frame.c)]);
}

/// Says what the wall's checks do not cover.
fn warn_of_limits(sheet: &mut Sheet, wall: &Wall) -> Result<(), Gap> {
    let mut warnings = Vec::new();
    let usual = sheet.number(At::ROOT, "retaining_wall.usual_height").ignore_gap()?;
    if let Some(usual) = usual.filter(|&usual| wall.shape.height > usual) {
        warnings.push(text!(
            "擁壁高がこの形式の一般的な適用高さ（{usual} m）を超えています",
            "The wall is higher than is usual for its type ({usual} m)"
        ));
    }
    if sheet.flag(At::ROOT, "retaining_wall.reinforced")? {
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

pub(super) fn earthquake(sheet: &mut Sheet, project: &Project, cases: &[Case]) -> Result<(), Gap> {
    let root = At::ROOT;
    if project.retaining_wall.is_some() {
        // Masonry has no stability calculation for an earthquake to take part in.
        let is_calculated = project.slope.is_some() || project.retaining_wall.iter().all(|wall| wall.masonry.is_none());
        let is_checked = is_calculated && cases.iter().any(|case| case.kind == CaseKind::Seismic);
        sheet.state(root, "earthquake.is_checked", is_checked);
    }
    let Some(earthquake) = &project.earthquake else { return Ok(()) };
    sheet.state(root, "earthquake.region", earthquake.region);
    sheet.state(root, "earthquake.level", earthquake.level);
    sheet.state_any(root, "earthquake.ground_class", earthquake.ground_class);
    if !earthquake.layers.is_empty() {
        sheet.attempt(root, &["earthquake.travel_time"], |sheet| travel_time(sheet, &earthquake.layers))?;
    }
    sheet.show(root, &["earthquake.coefficient"])
}

fn travel_time(sheet: &mut Sheet, layers: &[SeismicLayer]) -> Result<(), Gap> {
    let (mark, mut time) = (sheet.mark(), 0.0);
    for (number, layer) in (1..).zip(layers) {
        let at = sheet.open(At::ROOT, "stratum", &number.to_string(), text!("第{number}層", "Layer {number}"));
        sheet.state(at, "stratum.soil", layer.soil);
        let numbers = [("stratum.thickness", Some(layer.thickness)), ("stratum.n", layer.n), ("stratum.vs", layer.vs)];
        state_numbers(sheet, at, numbers);
        if sheet.flag(at, "stratum.is_base")? {
            break;
        }
        time += sheet.number(at, "stratum.travel_time")?;
    }
    sheet.solved(At::ROOT, "earthquake.travel_time", time, mark);
    Ok(())
}

pub(super) fn case(sheet: &mut Sheet, at: At, case: &Case) -> Result<(), Gap> {
    sheet.state(at, "case.kind", case.kind);
    if case.kind == CaseKind::Seismic {
        sheet.state_any(at, "case.kh", case.loads().and_then(|case| case.seismic));
        sheet.show(at, &["case.kh"])?;
    }
    Ok(())
}

/// What a case puts on a wall.
pub(super) fn loads(sheet: &mut Sheet, at: At, case: &Case) {
    sheet.state(at, "case.surcharge", case.surcharge());
    if case.kind == CaseKind::Seismic {
        sheet.state(at, "case.kv", case.loads().map_or(0.0, |case| case.seismic_vertical));
    }
    if case.water_behind().max(case.water_front()) > 0.0 {
        sheet.state(at, "case.water_behind", case.water_behind());
        sheet.state(at, "case.water_front", case.water_front());
    }
}
