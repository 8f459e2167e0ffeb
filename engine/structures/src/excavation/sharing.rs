//! How the supports of one stage share the design pressure. Two at one depth each take the whole of their share.

use super::spans::Beams;
use crate::vocabulary::{choice::SupportSharing, display, term};
use dodome_api::{Topic, formula::number, text};
use dodome_mechanics::statics::Span;
use dodome_sheet::{
    outcome::Cell,
    sheet::{At, Gap, Sheet},
};

/// The load of one support per metre of wall, and the cells that show how it comes about.
struct Share {
    load: f64,
    cells: Vec<Cell>,
}

/// States the load in each of `scopes`, one for each standing support.
pub fn state_loads(sheet: &mut Sheet, beams: &Beams, scopes: &[At]) -> Result<(), Gap> {
    let mark = sheet.mark_with(&beams.reads);
    let sharing = match sheet.choice(beams.step.at) {
        Ok(sharing) => sharing,
        Err(error @ Gap::Error(_)) => return Err(error),
        Err(gap) => {
            scopes.iter().for_each(|at| sheet.withhold(*at, term::SUPPORT_LOAD, gap.clone()));
            return Ok(());
        }
    };
    let shares: Vec<_> = beams.depths.iter().map(|depth| share(beams, sharing, *depth)).collect();
    tabulate(sheet, beams, sharing, &shares);
    if let (SupportSharing::Below, Some((at, lowest))) = (sharing, scopes.last().zip(shares.last())) {
        warn_of_small_share(sheet, beams, *at, lowest.load);
    }
    for ((&at, share), &depth) in scopes.iter().zip(shares).zip(beams.depths) {
        if sharing == SupportSharing::Below && depth >= beams.site.depth && depth > beams.depths[0] {
            let reason = text!(
                "最終掘削底面にある支保工の反力は下方分担法では求まりません。method を elasto-plastic にしてください",
                "the conventional method gives no load for a support at the last floor: set the method to elasto-plastic"
            );
            sheet.withhold(at, term::SUPPORT_LOAD, Gap::Lacks(reason));
        } else {
            sheet.state_result_by(at, term::SUPPORT_LOAD, share.load, mark, |sheet| sheet.choice_title(sharing));
        }
    }
    Ok(())
}

fn share(beams: &Beams, sharing: SupportSharing, depth: f64) -> Share {
    let above = beams.depths.iter().copied().rfind(|other| *other < depth);
    let below = beams.depths.iter().copied().find(|other| *other > depth);
    let highest = || beams.behind().pieces.first().map_or(0.0, |first| first.top).min(depth);
    let next = below.unwrap_or(beams.step.floor);
    match sharing {
        SupportSharing::Below => band(beams, above.map_or_else(highest, |_| depth), next),
        SupportSharing::Halves => {
            band(beams, above.map_or_else(highest, |above| above.midpoint(depth)), depth.midpoint(next))
        }
        SupportSharing::Reactions => {
            let (net, end) = (beams.net(), below.unwrap_or(beams.pin));
            let upper = above
                .map_or_else(|| net.force(highest(), depth), |above| Span::simple(above, depth, &net).reactions[1]);
            let lower = if end > depth { Span::simple(depth, end, &net).reactions[0] } else { 0.0 };
            let [upper, lower] = [upper, lower].map(|force| force.max(0.0) / beams.site.width());
            Share { load: upper + lower, cells: vec![upper.into(), lower.into()] }
        }
    }
}

/// All the pressure between two depths.
fn band(beams: &Beams, top: f64, bottom: f64) -> Share {
    let [earth, water] = [&beams.earth, &beams.water].map(|part| part.force(top, bottom) / beams.site.width());
    Share { load: earth + water, cells: vec![Cell::Span([top, bottom]), earth.into(), water.into()] }
}

fn tabulate(sheet: &mut Sheet, beams: &Beams, sharing: SupportSharing, shares: &[Share]) {
    if !sheet.shows_workings() {
        return;
    }
    let of_band = [term::POINT_DEPTH, term::SHARE_EARTH, term::SHARE_WATER];
    let (name, own): (_, &[&str]) = match sharing {
        SupportSharing::Below => (display::SHARES, &of_band),
        SupportSharing::Halves => (display::HALF_SHARES, &of_band),
        SupportSharing::Reactions => (display::REACTIONS, &[term::SHARE_ABOVE, term::SHARE_BELOW]),
    };
    let row = |(level, share): (&usize, &Share)| {
        let name = Cell::Text(sheet.title(beams.site.levels[*level].at).clone());
        [&[name], &share.cells[..], &[share.load.into()]].concat()
    };
    let rows: Vec<_> = beams.step.standing.iter().zip(shares).map(row).collect();
    let columns = [&[term::SHARE_SUPPORT], own, &[term::SUPPORT_LOAD]].concat();
    sheet.tabulate(beams.step.at, name, &columns, &[], rows.into_iter());
}

/// A support near the floor has next to no share, though the span above rests on it.
fn warn_of_small_share(sheet: &mut Sheet, beams: &Beams, at: At, share: f64) {
    let &[.., above, lowest] = beams.depths else { return };
    if above == lowest || !sheet.is_recording() {
        return;
    }
    let reaction = Span::simple(above, lowest, &beams.behind()).reactions[1] / beams.site.width();
    if share < reaction {
        let (share, reaction) = (number(share), number(reaction));
        let warning = text!(
            "掘削底面に近いため、下方分担法の反力 {share} kN/m は上のスパンだけの支点反力 {reaction} kN/m より小さく、\
                 過小です。弾塑性法で確かめてください",
            "this near the floor, its share of {share} kN/m is less than the {reaction} kN/m that the span above \
                 alone puts on it: confirm its load by the elasto-plastic method"
        );
        sheet.warn(at, Topic::Analysis, warning);
    }
}
