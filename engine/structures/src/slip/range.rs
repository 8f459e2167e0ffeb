//! Where a circle's safety says less than it seems to: beyond the range of its method, or of the search.

use super::circles::{Circles, Worst};
use crate::vocabulary::{limit, term};
use dodome_api::{Text, text};
use dodome_mechanics::slip::{Arc, Mass, Method, Search};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

/// Under this, Bishop's mα overrates a slice.
const LEAST_M: f64 = 0.2;

/// Why the method does not serve for `arc`, if it does not. W·cosθ − u·l falls with the depth of any open water,
/// although that water changes no effective stress.
pub(super) fn under_deep_water(sheet: &mut Sheet, at: At, trial: &Circles, arc: &Arc) -> Result<Option<Text>, Gap> {
    let slope = &trial.ground.slope;
    let Some(water) = slope.water.as_ref().filter(|_| trial.search.method == Method::Fellenius) else {
        return Ok(None);
    };
    let corners = slope.surface.points().iter().filter(|point| arc.left.x < point.x && point.x < arc.right.x);
    let depth = corners.chain([&arc.left, &arc.right]).map(|point| water.y_at(point.x) - point.y).fold(0.0, f64::max);
    Ok((depth > 0.0 && depth > sheet.number(at, term::SLIP_DEEP_WATER)?).then(|| {
        text!(
            "地表に深さ {depth:.1} m の水があり、フェレニウス法の適用範囲外です。slip.method を modified-fellenius か bishop にしてください",
            "{depth:.1} m of water stands on the ground, which is outside the range of Fellenius's method: set slip.method to modified-fellenius or bishop"
        )
    }))
}

/// Leaves open a circle that Bishop's method overrates, unless it also holds by a method that does not.
pub(super) fn doubt_steep_toe(sheet: &mut Sheet, at: At, method: Method, mass: &Mass, safety: f64) -> Result<(), Gap> {
    let is_overrated = method == Method::Bishop
        && mass.slices.iter().any(|slice| mass.sense * slice.sin < 0.0 && slice.bishop_m(mass.sense, safety) < LEAST_M);
    if !is_overrated {
        return Ok(());
    }
    let required = sheet.number(at, term::SLIP_REQUIRED_SAFETY).ignore_gap()?;
    if mass.balance(Method::ModifiedFellenius).zip(required).is_none_or(|(other, required)| other.safety() < required) {
        let reason = text!(
            "末端のスライスで mα が {LEAST_M} を下回り、ビショップ法の安全率は過大なおそれがあります。slip.method を modified-fellenius にしてください",
            "mα falls under {LEAST_M} at the toe of the circle, so Bishop's method may overrate the safety: set slip.method to modified-fellenius"
        );
        sheet.leave_open(at, limit::SLIP_METHOD_RANGE, reason);
    }
    Ok(())
}

/// Where the project's circle or limits hold `required`, looks beyond them for a circle that does not.
///
/// A floor under the whole surface, and a skin that is left out, are taken on trust.
pub(super) fn look_beyond(sheet: &mut Sheet, at: At, trial: &Circles, worst: &Worst, required: f64) -> Result<(), Gap> {
    let limits = &trial.search;
    let mut free = Search { under: limits.under.clone(), floor: limits.floor, ..Search::new(limits.method) };
    free.floor = free.floor.map(|floor| floor.min(trial.ground.slope.surface.y_range().0));
    if limits.least_sag > 0.0 {
        free.least_sag = limits.least_sag.min(sheet.number(at, term::SLIP_SKIN_DEPTH)?);
    }
    let bounds = |search: &Search| (search.left, search.right, search.floor, search.least_sag);
    if worst.found.is_some() && bounds(&free) == bounds(limits) {
        return Ok(());
    }
    if let Some(safety) = free.run(&trial.section).map(|found| found.balance.safety()).filter(|it| *it < required) {
        let key = if worst.found.is_some() { "slip.search" } else { "slip.circle" };
        let reason = text!(
            "{key} の外に安全率 {safety:.3} の円があります。{key} を消すか、見直してください",
            "beyond {key} lies a circle with a safety of {safety:.3}: delete or change {key}"
        );
        sheet.leave_open(at, limit::SLIP_BEYOND_LIMITS, reason);
    }
    Ok(())
}
