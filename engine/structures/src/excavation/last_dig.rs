//! Which stages of the conventional method give a support its load.
//!
//! An apparent pressure is an envelope of loads that were measured through usual works. So a standard may let the
//! last dig stand for the digs before it. It stands for no removal, and for no dig that is worse than usual.

use super::{
    envelope::Envelope,
    site::{Site, StageState},
};
use crate::vocabulary::{choice::SupportStages, term};
use dodome_api::text;
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

pub fn state_support_loads(sheet: &mut Sheet, site: &Site, envelope: &Envelope) -> Result<(), Gap> {
    if site.levels.is_empty() {
        return Ok(());
    }
    let (mark, mut covered) = (sheet.mark(), Vec::new());
    if sheet.choice::<SupportStages>(At::ROOT)? == SupportStages::LastDig {
        let allowed = sheet.number_within(At::ROOT, term::SUPPORT_USUAL_OVERDIG, [0.0, 100.0])?;
        let earlier = site.steps.iter().take_while(|step| step.at != site.deepest().at);
        for step in earlier.filter(|step| !step.standing.is_empty()) {
            site.declare_layout(sheet, step);
            sheet.declare_values(step.at, &[term::STAGE_WATER_OUTSIDE, term::STAGE_WATER]);
            let is_covered = is_usual(site, step, allowed) && !has_worse_soil(sheet, site, step)?;
            covered.extend(is_covered.then_some(step.at));
        }
        site.declare_layout(sheet, site.deepest());
    }
    let of_stages = sheet.reads_since(mark);
    for level in &site.levels {
        let loads = envelope.loads(level, |stage| !covered.contains(&stage));
        let greatest = sheet.greatest(level.at, term::SUPPORT_LOAD, &loads)?;
        if let Some(index) = greatest.filter(|_| loads.len() < envelope.loads(level, |_| true).len()) {
            let mark = sheet.mark_with(&of_stages);
            loads.iter().for_each(|(at, name)| sheet.declare_values(*at, &[name]));
            let load = sheet.number(loads[index].0, term::SUPPORT_LOAD)?;
            sheet.state_result_by(level.at, term::SUPPORT_LOAD, load, mark, |_| match loads.len() {
                1 => text!("最終掘削時の反力", "its load at the last dig"),
                _ => text!(
                    "最終掘削時と、それで代表できない段階（撤去、水位や地質区分の変化、大きな余掘り）の反力の最大値",
                    "the greatest of the last dig, and of the stages that it does not stand for (a removal, other water or class of ground, a deep overdig)"
                ),
            });
        }
    }
    Ok(())
}

/// Whether `step` is on the usual way to the last dig: levels go in from the top, each before the dig is more than
/// `overdig` below it, and the wall holds no more water than it will then.
fn is_usual(site: &Site, step: &StageState, overdig: f64) -> bool {
    let last = site.deepest();
    let Some(to_come) = last.standing.strip_prefix(&step.standing[..]) else { return false };
    let is_in_time = to_come.first().is_none_or(|next| step.floor <= site.levels[*next].support.depth + overdig + 1e-6);
    let level = |depth: Option<f64>| depth.unwrap_or(f64::MAX);
    let is_no_wetter = level(step.water_outside) >= level(last.water_outside)
        && level(step.water_inside).min(step.floor) <= level(last.water_inside);
    step.stage.remove.is_empty() && is_in_time && (is_no_wetter || !site.is_continuous())
}

/// Whether the ground of `step` is of a class with a greater apparent pressure, as clay that sand outweighs later is.
fn has_worse_soil(sheet: &mut Sheet, site: &Site, step: &StageState) -> Result<bool, Gap> {
    let [own, last] = [step.at, site.deepest().at].map(|at| sheet.number(at, term::APPARENT_SOIL_FACTOR).ignore_gap());
    Ok(own?.zip(last?).is_some_and(|(own, last)| own > last))
}
