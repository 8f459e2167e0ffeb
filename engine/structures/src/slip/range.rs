//! Where a circle's safety says less than it seems to: beyond the range of its method, or of the search.

use super::circles::{Circles, Worst};
use crate::vocabulary::{limit, term};
use dodome_api::{Text, Topic, text};
use dodome_mechanics::slip::{Arc, Mass, Method, Search};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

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

/// Whether `safety`, by a method that is out of its range, falls short, and Bishop's method agrees.
pub(super) fn fails_in_range(
    sheet: &mut Sheet,
    at: At,
    trial: &Circles,
    worst: &Worst,
    safety: f64,
) -> Result<bool, Gap> {
    let required = sheet.trial(at, |sheet, trial| sheet.number(trial, term::SLIP_REQUIRED_SAFETY)).ignore_gap()?;
    let Some(required) = required.filter(|required| safety < *required) else { return Ok(false) };
    let balance = match worst.found {
        Some(_) => Search { method: Method::Bishop, ..trial.search.clone() }.run(&trial.section).map(|it| it.balance),
        None => {
            let mut mass = Mass::default();
            trial.section.cut(&worst.arc, trial.search.slices, &mut mass);
            mass.balance(Method::Bishop)
        }
    };
    let Some(bishop) = balance.map(|it| it.safety()).filter(|it| *it < required) else { return Ok(false) };
    let note = text!(
        "地表に深い水があり、フェレニウス法の値は過小ですが、簡易ビショップ法でも安全率は {bishop:.3} で不足します",
        "Fellenius's number is too low under deep open water, but Bishop's method falls short too, at {bishop:.3}"
    );
    sheet.note(at, Topic::Slip, note);
    Ok(true)
}

/// Leaves open a circle that Bishop's method overrates, unless it also holds by a method that does not.
pub(super) fn doubt_steep_toe(sheet: &mut Sheet, at: At, method: Method, mass: &Mass, safety: f64) -> Result<(), Gap> {
    if method != Method::Bishop {
        return Ok(());
    }
    let least = sheet.number(at, term::SLIP_LEAST_M)?;
    if !mass.slices.iter().any(|slice| mass.sense * slice.sin < 0.0 && slice.bishop_m(mass.sense, safety) < least) {
        return Ok(());
    }
    let required = sheet.number(at, term::SLIP_REQUIRED_SAFETY).ignore_gap()?;
    if mass.balance(Method::ModifiedFellenius).zip(required).is_none_or(|(other, required)| other.safety() < required) {
        let reason = text!(
            "末端のスライスで mα が {least} を下回り、ビショップ法の安全率は過大なおそれがあります。slip.method を modified-fellenius にしてください",
            "mα falls under {least} at the toe of the circle, so Bishop's method may overrate the safety: set slip.method to modified-fellenius"
        );
        sheet.leave_open(at, limit::SLIP_METHOD_RANGE, reason);
    }
    Ok(())
}

/// Where the project's circle or limits hold `required`, looks beyond them for a circle that does not.
///
/// A skin that is left out is taken on trust.
pub(super) fn look_beyond(sheet: &mut Sheet, at: At, trial: &Circles, worst: &Worst, required: f64) -> Result<(), Gap> {
    let (limits, floor) = (&trial.search, trial.ground.known_down_to);
    let mut free = Search { under: limits.under.clone(), floor, ..Search::new(limits.method) };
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
        let firm =
            text!("堅固な地盤は、下限ではなく地層として書きます", "State firm ground as a layer, not as a floor");
        let reason = if trial.has_chosen_floor { sentences(&reason, &firm) } else { reason };
        sheet.leave_open(at, limit::SLIP_BEYOND_LIMITS, reason);
    }
    Ok(())
}

fn sentences(first: &Text, second: &Text) -> Text {
    Text::each(|lang| format!("{}{}{}", first.get(lang), lang.pick("。", ". "), second.get(lang)))
}
