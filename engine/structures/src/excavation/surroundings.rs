//! What moves the neighbours besides the wall's deflection: heave, lowered water, and pulling the wall out.

use super::site::Site;
use crate::{
    ground::strata::{self, PRECISION, Stratum},
    vocabulary::{limit, term},
};
use dodome_api::{
    formula::number,
    project::{Soil, WallType},
    text,
};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

/// The wall's toe must be settled.
pub fn state(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    if site.project.neighbours.is_empty() {
        return Ok(());
    }
    state_heaving_depth(sheet, site);
    doubt_drawdown(sheet, site);
    if sheet.is_recording() {
        let watched = text!(
            "近接構造物は施工中に変位を計測する。その重量は、上載荷重か帯状荷重に含まれている",
            "The neighbours are monitored during the works, and their weight is within the surcharge or a strip load"
        );
        sheet.premise(At::ROOT, "neighbours", watched);
        if site.steps.iter().any(|step| step.water_outside.is_some() && step.water_inside > step.water_outside) {
            let kept = text!(
                "掘削側の排水で背面の地下水位や被圧水頭を下げない。観測し、下がれば復水する。圧密沈下は計算していない",
                "Pumping inside does not draw down the water or any head outside: it is watched, and recharged if it falls. No consolidation is calculated"
            );
            sheet.premise(At::ROOT, "no_drawdown", kept);
        }
        state_extraction(sheet, site)?;
    }
    Ok(())
}

fn is_clay(part: &Stratum) -> bool {
    part.layer.soil == Soil::Clay
}

fn state_heaving_depth(sheet: &mut Sheet, site: &Site) {
    let below = strata::between(&site.strata, site.depth + PRECISION, f64::MAX);
    let (mark, run) = (sheet.mark(), below.skip_while(|part| !is_clay(part)).take_while(is_clay));
    if let Some(last) = run.last() {
        sheet.declare_values(last.at, &[term::LAYER_BOTTOM]);
        sheet.declare_values(At::ROOT, &[term::EXCAVATION_DEPTH]);
        sheet.state_result(At::ROOT, term::MOVEMENT_HEAVING_DEPTH, last.bottom - site.depth, mark);
    }
}

fn doubt_drawdown(sheet: &mut Sheet, site: &Site) {
    let falls = site.ground.water.filter(|level| site.steps.iter().any(|step| step.water_behind > Some(*level)));
    let relieved = site.ground.layers.iter().filter(|layer| layer.relieved_head > layer.head);
    let highest = relieved.filter_map(|layer| layer.head).chain(falls).reduce(f64::min);
    if highest.is_some_and(|level| strata::between(&site.strata, level, f64::MAX).any(|part| is_clay(&part))) {
        let reason = text!(
            "地下水位を下げるため粘性土が圧密しますが、その沈下は計算していません。止水性の壁にして水位を保つか、別途検討してください",
            "the water is lowered, and what the clay settles as it consolidates is not calculated: keep the water up behind a watertight wall, or study it elsewhere"
        );
        sheet.leave_open(At::ROOT, limit::NEIGHBOUR_DRAWDOWN, reason);
    }
}

fn state_extraction(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    if matches!(site.wall.kind, WallType::SoilCement | WallType::Diaphragm) {
        return Ok(());
    }
    let reach = extraction_reach(sheet, site).ignore_gap()?;
    if site.project.neighbours.iter().any(|neighbour| reach.is_none_or(|reach| neighbour.offset < reach)) {
        let within = reach.map(number).map(|reach| text!("（壁から {reach} m）", " ({reach} m from the wall)"));
        let lead = text!(
            "近接構造物が壁の引抜きの影響範囲にある",
            "A neighbour lies where pulling the wall out loosens the ground"
        );
        let measure = text!(
            "壁は残置するか、引抜きと同時に空隙を充填する",
            "the wall stays in, or its void is filled as it comes out"
        );
        sheet.premise(At::ROOT, "extraction", lead.join("", &within.unwrap_or_default()).join(": ", &measure));
    }
    Ok(())
}

fn extraction_reach(sheet: &mut Sheet, site: &Site) -> Result<f64, Gap> {
    let (mark, mut reach) = (sheet.mark(), 0.0);
    for part in strata::between(&site.strata, 0.0, sheet.number(At::ROOT, term::WALL_TOE)?) {
        part.declare(sheet);
        let angle = sheet.number_within(part.at, term::MOVEMENT_EXTRACTION_ANGLE, [10.0, 90.0])?;
        reach += part.thickness() / libm::tan(angle.to_radians());
    }
    sheet.state_result(At::ROOT, term::MOVEMENT_EXTRACTION_REACH, reach, mark);
    Ok(reach)
}
