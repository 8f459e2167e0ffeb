//! Overall stability: slip circles that pass under the toe of the wall. They also pass behind the anchors
//! that stand, and no support is counted as resisting them.
//!
//! Here x runs from the wall into the ground behind it, and y up from the surface.

use super::{
    members,
    site::{Site, StageState},
};
use crate::{
    ground::strata::{self, Stratum},
    slip::{self, Ground},
    vocabulary::{limit, scope, term},
};
use dodome_api::{
    project::{Slip, Soil},
    text,
};
use dodome_mechanics::{
    plane::{Point, Polyline, Strip},
    slip::{Layer, Slope},
};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

/// How many times the depth of the known ground the surface reaches from the wall.
const REACH: f64 = 4.0;

/// Checks the last floor, and every other stage whose water or improvements may make it worse.
pub fn check(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    let settings = site.project.slip.as_ref();
    if settings.is_none() && sheet.flag(At::ROOT, term::OVERALL_REQUIRED).ignore_gap()? == Some(false) {
        doubt_heavy_strips(sheet, site)?;
        let reason = text!(
            "背面の地表面が水平でアンカーがなく、基準が求める場合（overall.required）に当たりません",
            "the ground behind the wall is level and there are no anchors, so the standard does not ask for it (overall.required)"
        );
        sheet.rule_out(scope::SLIP_CASE, reason.clone());
        sheet.rule_out(scope::SEARCH, reason);
        return Ok(());
    } else if settings.is_none() {
        [scope::SLIP_CASE, scope::SEARCH].into_iter().for_each(|kind| sheet.keep_plain_ids(kind));
    }
    let is_anchor = |level: &&usize| site.levels[**level].support.anchor.is_some();
    let anchors = |step: &StageState| step.standing.iter().filter(is_anchor).count();
    let state =
        |step: &StageState| (step.floor, step.water_outside, step.water_inside, step.improved.clone(), anchors(step));
    let deepest = site.deepest();
    let is_milder = |step: &StageState| {
        step.floor < deepest.floor
            && (step.water_outside, &step.improved) == (deepest.water_outside, &deepest.improved)
            && deepest.water_inside.is_none_or(|inside| inside >= deepest.floor)
    };
    let mut steps: Vec<_> = site.steps.iter().filter(|step| step.floor > 0.0 && !is_milder(step)).collect();
    steps.dedup_by_key(|step| state(step));
    for step in &steps {
        slip::check(sheet, step.at, settings, |sheet| ground(sheet, site, step, settings))?;
    }
    let each: Vec<_> = steps.iter().map(|step| (step.at, term::SLIP_SAFETY)).collect();
    sheet.least(At::ROOT, term::SLIP_SAFETY, &each).map(drop)
}

/// A level on either side of the wall.
fn stepped(inside: f64, outside: f64) -> Polyline {
    Polyline::new([[0.0, inside], [0.0, outside]]).unwrap_or_else(|_| Polyline::level(outside))
}

fn ground(sheet: &mut Sheet, site: &Site, step: &StageState, settings: Option<&Slip>) -> Result<Ground, Gap> {
    let toe = sheet.number(At::ROOT, term::WALL_TOE)?;
    let floor = settings.and_then(|settings| settings.search.as_ref()?.floor);
    let end = floor.map_or(site.end(), |floor| site.end().min(-floor));
    let reach = REACH * site.end().max(toe);
    let plan = site.project.excavation.as_ref();
    let width = plan.and_then(|plan| [plan.width, plan.length, plan.diameter].into_iter().flatten().reduce(f64::max));

    sheet.declare_values(step.at, &[term::STAGE_FLOOR, term::STAGE_WATER, term::STAGE_WATER_OUTSIDE]);
    sheet.declare_values(At::ROOT, &[term::EXCAVATION_WIDTH, term::EXCAVATION_LENGTH, term::EXCAVATION_DIAMETER]);
    // The strips act where they stand, but their sum leads to each of them.
    sheet.declare_values(At::ROOT, &[term::GROUND_STRIP_LOAD]);
    let gamma_water = sheet.number(At::ROOT, term::WATER_UNIT_WEIGHT)?;
    let is_wet = step.water_outside.or(step.water_inside).is_some();
    let front = if step.improved.is_empty() { Vec::new() } else { site.front(step) };
    let (mut layers, mut names) = (Vec::new(), Vec::new());
    for (strata, is_front) in [(&front, true), (&site.strata, false)] {
        for stratum in strata::between(strata, 0.0, end) {
            // A layer that is only in front has its bottom in the air behind.
            let bottom = stepped(-stratum.bottom, if is_front { 1.0 } else { -stratum.bottom });
            let mut layer = Layer { bottom: Some(bottom), ..soil(sheet, &stratum)? };
            if is_wet {
                layer.gamma_sat = sheet.number(stratum.at, term::LAYER_GAMMA_SUB)? + gamma_water;
            }
            layers.push(layer);
            names.push(sheet.title(stratum.at).clone());
        }
    }
    let level = |depth: Option<f64>| -depth.unwrap_or(site.end());
    let strips = site.ground.strips.iter();
    let strips = strips.map(|strip| Strip { from: strip.offset, to: strip.offset + strip.width, pressure: strip.load });
    let surcharge = Strip { from: 0.0, to: reach, pressure: sheet.number(At::ROOT, term::GROUND_SURCHARGE)? };
    let corners = [[-width.unwrap_or(reach), -step.floor], [0.0, -step.floor], [0.0, 0.0], [reach, 0.0]];
    let slope = Slope {
        water: is_wet.then(|| stepped(level(step.water_inside), level(step.water_outside))),
        gamma_water,
        loads: strips.chain([surcharge]).filter(|load| load.pressure > 0.0).collect(),
        ..Slope::new(Polyline::new(corners).unwrap_or_else(|_| Polyline::level(0.0)), layers)
    };
    let toe = Point::new(0.0, -toe);
    let bodies = step.standing.iter().filter_map(|level| members::body_middle(sheet, &site.levels[*level]));
    Ok(Ground {
        under: [toe].into_iter().chain(bodies.map(|[x, depth]| Point::new(x, -depth))).collect(),
        walls: vec![vec![Point::default(), toe]],
        is_walled_in: width.is_some(),
        known_down_to: Some(-site.end()),
        ..Ground::new(slope, names)
    })
}

fn soil(sheet: &mut Sheet, stratum: &Stratum) -> Result<Layer, Gap> {
    stratum.declare(sheet);
    sheet.declare_values(stratum.at, &[term::LAYER_C_GRADIENT, term::LAYER_HEAD, term::LAYER_RELIEVED_HEAD]);
    let (written, mut number) = (stratum.layer, |name| sheet.number(stratum.at, name));
    let gain = written.c_gradient.filter(|_| !stratum.improved).unwrap_or(0.0);
    let cohesion = number(term::LAYER_C)? - gain * number(term::LAYER_TOP)?;
    Ok(Layer {
        cohesion_gain: gain,
        head: written.head.map(|head| stepped(-written.relieved_head.unwrap_or(head), -head)),
        ..Layer::new(number(term::LAYER_GAMMA)?, number(term::LAYER_PHI)?, cohesion)
    })
}

/// A strip that nearly punches into a clay may slide into the dig from beyond the reach of the check of heave.
fn doubt_heavy_strips(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    let clays = site.strata.iter().filter(|stratum| stratum.layer.soil == Soil::Clay);
    for (stratum, strip) in clays.flat_map(|clay| site.ground.strips.iter().map(move |strip| (clay, strip))) {
        let Some(c) = sheet.number(stratum.at, term::LAYER_C).ignore_gap()? else { continue };
        let (top, load) = (stratum.top, strip.load * strip.width / (strip.width + stratum.top));
        if load > sheet.number(At::ROOT, term::STRIP_BEARING_FACTOR)? * c {
            let reason = text!(
                "帯状荷重が深さ {top} m の粘性土の支持力に迫っています。[slip] を加えて全体の安定を照査してください",
                "a strip load is near what the clay at {top} m can bear: add [slip] to check the overall stability"
            );
            sheet.leave_open(At::ROOT, limit::GROUND_HEAVY_STRIP, reason);
            break;
        }
    }
    Ok(())
}
