//! The layers of a slope, held against the foundation and the fill, which describe the same ground.

use super::{
    ground,
    wall::{Loading, Wall},
};
use crate::{
    slip,
    slope::ground::{level, line},
    vocabulary::{limit, term},
};
use dodome_api::{
    project::{Slope, SlopeLayer, ThrustMethod},
    text,
};
use dodome_mechanics::{
    plane::{Point, Polyline},
    slip::Layer,
};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

/// Leaves open a wall that holds on its foundation and fill, but would not on the layers in their place.
pub(super) fn hold_against_wall(sheet: &mut Sheet, at: At, loading: &Loading) -> Result<(), Gap> {
    let Some(slope) = loading.slope.map(|described| &described.slope) else { return Ok(()) };
    under_base(sheet, at, loading.wall, slope)?;
    // A thrust by circles comes from the layers themselves.
    if loading.wall.fill.as_ref().is_some_and(|(fill, _)| fill.pressure != Some(ThrustMethod::SlipCircle))
        && let Some([of_fill, of_layers]) = pressures(sheet, at, loading.wall, slope).ignore_gap()?
        && of_layers > sheet.number(at, term::BACKFILL_LAYER_TOLERANCE)? * of_fill
    {
        let reason = text!(
            "壁の背後の slope.layers は [backfill] より弱いか重く、土圧が大きくなります。両者の定数を合わせるか、裏込め土を slope.layers の一層として書いてください",
            "behind the wall, slope.layers are weaker or heavier than [backfill], and would press harder: make their constants agree, or give the fill a layer of its own"
        );
        sheet.leave_open(At::ROOT, limit::BACKFILL_LAYERS, reason);
    }
    Ok(())
}

/// Leaves open circles that hold only because the layers behind the wall are stronger than its fill.
pub(super) fn hold_against_circles(sheet: &mut Sheet, at: At, loading: &Loading) -> Result<(), Gap> {
    let Loading { wall, case, .. } = *loading;
    let Some((slope, (fill, terrain))) = loading.slope.zip(wall.fill.as_ref()) else { return Ok(()) };
    let required = sheet.number(at, term::SLIP_REQUIRED_SAFETY)?;
    let [of_fill, of_layers] = pressures(sheet, at, wall, &slope.slope)?;
    if sheet.number(at, term::SLIP_SAFETY)? < required
        || of_fill <= sheet.number(at, term::BACKFILL_LAYER_TOLERANCE)? * of_layers
    {
        return Ok(());
    }
    let high = 10.0 * terrain.surface.y_range().1.max(wall.shape.height);
    let bottom = match wall.cut() {
        Some(cut) => line([[cut.foot, 0.0], [cut.foot + high * cut.batter.max(0.0), high]])?,
        None => Polyline::level(0.0),
    };
    let (gamma, gamma_sat) = (sheet.number(at, term::BACKFILL_GAMMA)?, sheet.number(at, term::BACKFILL_GAMMA_SAT)?);
    let layer = Layer { bottom: Some(bottom), gamma_sat, ..Layer::new(gamma, fill.phi, fill.c) };
    let grounds = [Some(ground::whole(sheet, at, slope, loading)?), ground::upper(sheet, at, slope, wall, case)?];
    for mut ground in grounds.into_iter().flatten() {
        let mut shortfall = |ground: &slip::Ground| {
            let safety = slip::least_safety(sheet, at, wall.project.slip.as_ref(), ground);
            safety.map(|safety| safety.filter(|it| *it < required))
        };
        ground.slope.layers.insert(0, layer.clone());
        let Some(safety) = shortfall(&ground)? else { continue };
        // A circle that fails in the layers too is another check's finding.
        ground.slope.layers.remove(0);
        if shortfall(&ground)?.is_none() {
            let reason = text!(
                "壁の背後の slope.layers は [backfill] より強く、[backfill] の定数では円弧すべりの安全率が {safety:.3} になります。裏込め土を slope.layers の一層として書いてください",
                "behind the wall, slope.layers are stronger than [backfill], whose constants give a circle a safety of {safety:.3}: give the fill a layer of its own in slope.layers"
            );
            sheet.leave_open(At::ROOT, limit::BACKFILL_LAYERS, reason);
        }
    }
    Ok(())
}

/// Asks the rules about each layer under the base, as if its c and φ were the foundation's.
fn under_base(sheet: &mut Sheet, at: At, wall: &Wall, slope: &Slope) -> Result<(), Gap> {
    let (width, mut is_any_weak) = (wall.shape.base_width(), false);
    let (accuracy, reach) =
        (sheet.number(at, term::SLOPE_ACCURACY)?, sheet.number(at, term::FOUNDATION_BEARING_REACH)?);
    for (number, layer) in (1..).zip(&slope.layers) {
        let mut depth = f64::INFINITY;
        for x in [0.0, width / 2.0, width] {
            let (top, bottom) = span(slope, number - 1, x)?;
            if top.min(0.0) - bottom > 0.0 && bottom < -accuracy {
                depth = depth.min((-top).max(0.0));
            }
        }
        if depth > reach * width {
            continue;
        }
        let mut ask = |name| {
            let answer = sheet.trial(at, |sheet, trial| {
                sheet.state_input(trial, term::FOUNDATION_PHI, layer.phi);
                sheet.state_input(trial, term::FOUNDATION_C, layer.c);
                sheet.state_input(trial, term::FOUNDATION_LAYER_DEPTH, depth);
                sheet.flag(trial, name)
            });
            answer.ignore_gap()
        };
        let is_weak = ask(term::FOUNDATION_IS_WEAK)? == Some(true);
        is_any_weak |= is_weak;
        let gives_way = match wall.written.masonry {
            Some(_) => is_weak,
            None => {
                ask(term::CASE_GROUND_BEARS)? == Some(false)
                    || depth <= accuracy && ask(term::CASE_GROUND_GRIPS)? == Some(false)
            }
        };
        if gives_way {
            let (phi, c) = (layer.phi, layer.c);
            let reason = text!(
                "底面の下の第{number}層（φ = {phi}°、c = {c:.1} kN/m²）では、支持力か滑動抵抗が足りません。slope.layers と [foundation] を合わせるか、底面を広げてください",
                "layer {number} under the base (φ = {phi}°, c = {c:.1} kN/m²) would not bear the wall, or keep it from sliding: make slope.layers and [foundation] agree, or widen the base"
            );
            sheet.leave_open(At::ROOT, limit::FOUNDATION_LAYERS, reason);
        }
    }
    if !is_any_weak && sheet.flag(At::ROOT, term::FOUNDATION_IS_SOFT).ignore_gap()? == Some(true) {
        let reason = text!(
            "[foundation] の地盤は軟弱ですが、円弧すべりに使う底面の下の地層はそうなっていません。その地盤を slope.layers に書いてください",
            "[foundation] states soft ground, but no layer that the circles take under the base is soft: state that ground in slope.layers"
        );
        sheet.leave_open(At::ROOT, limit::FOUNDATION_LAYERS, reason);
    }
    Ok(())
}

/// The top and the bottom of a layer at `x`. Where it is absent, the top is no higher than the bottom.
fn span(slope: &Slope, index: usize, x: f64) -> Result<(f64, f64), Gap> {
    let bottom = |layer: &SlopeLayer| {
        layer.bottom.as_ref().map_or(Ok(f64::NEG_INFINITY), |bottom| level(bottom).map(|bottom| bottom.y_at(x)))
    };
    let top = slope.layers[..index].iter().try_fold(f64::INFINITY, |top, layer| bottom(layer).map(|y| top.min(y)))?;
    Ok((top, bottom(&slope.layers[index])?))
}

/// Rankine's pressures summed down the middle of the wedge, with the constants of the fill and with those of the layers.
fn pressures(sheet: &mut Sheet, at: At, wall: &Wall, slope: &Slope) -> Result<[f64; 2], Gap> {
    const STEPS: u8 = 20;
    let Some((fill, terrain)) = &wall.fill else { return Ok([0.0; 2]) };
    let (height, gamma) = (terrain.start().y, sheet.number(at, term::BACKFILL_GAMMA)?);
    let pressure = |gamma: f64, phi: f64, c: f64, depth: f64| {
        let root = libm::tan((45.0 - phi / 2.0).to_radians());
        (gamma * depth * root * root - 2.0 * c * root).max(0.0)
    };
    let mut sums = [0.0; 2];
    for step in 0..STEPS {
        let y = height * (f64::from(step) + 0.5) / f64::from(STEPS);
        let back = if wall.shape.heel > 0.0 { wall.shape.base_width() } else { wall.shape.back(y) };
        let plane = wall.shape.base_width() + y * libm::tan((45.0 - fill.phi / 2.0).to_radians());
        let far = wall.cut().map_or(plane, |cut| plane.min(plane + cut.short_by(Point::new(plane, y))));
        let x = f64::midpoint(back, far.max(back));
        for (index, layer) in slope.layers.iter().enumerate() {
            if span(slope, index, x)?.1 < y {
                sums[0] += pressure(gamma, fill.phi, fill.c, height - y);
                sums[1] += pressure(layer.gamma, layer.phi, layer.c, height - y);
                break;
            }
        }
    }
    Ok(sums)
}
