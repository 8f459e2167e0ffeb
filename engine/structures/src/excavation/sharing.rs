//! How the supports of one stage share the design pressure. Two at one depth each take the whole of their share.

use super::{site::Site, spans::Beams};
use crate::vocabulary::{
    choice::{SupportSharing, TieRodLoad},
    display, term,
};
use dodome_api::{project::SupportType, text};
use dodome_mechanics::statics::Span;
use dodome_sheet::{
    outcome::Cell,
    sheet::{At, Gap, Optional, Sheet},
};

/// The load of one support per metre of wall, and the cells that show how it comes about.
struct Share {
    load: f64,
    cells: Vec<Cell>,
}

/// Whether one level of tie rods is all that holds the wall.
fn is_tied(site: &Site) -> bool {
    matches!(&site.levels[..], [only] if only.support.kind == SupportType::TieRod)
}

pub fn state_tied(sheet: &mut Sheet, site: &Site) {
    if let Some(first) = site.levels.first() {
        let mark = sheet.mark();
        sheet.declare_values(first.at, &[term::SUPPORT_TYPE]);
        sheet.state_result(At::ROOT, term::EXCAVATION_TIED, is_tied(site), mark);
    }
}

/// States the load in each of `scopes`, one for each standing support.
pub fn state_loads(sheet: &mut Sheet, beams: &Beams, scopes: &[At]) -> Result<(), Gap> {
    let mark = sheet.mark_with(&beams.reads);
    if is_tied(beams.site) && sheet.choice(beams.step.at).ignore_gap()? == Some(TieRodLoad::Span) {
        let [_, load] = reactions(beams, beams.depths[0]);
        sheet.state_result_by(scopes[0], term::SUPPORT_LOAD, load, mark, |sheet| sheet.choice_title(TieRodLoad::Span));
        return Ok(());
    }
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
    let least = least_loads(sheet, beams, sharing, &shares)?;
    for (((&at, share), least), &depth) in scopes.iter().zip(shares).zip(least).zip(beams.depths) {
        if sharing == SupportSharing::Below && depth >= beams.site.depth && depth > beams.depths[0] {
            let reason = text!(
                "最終掘削底面にある支保工の反力は下方分担法では求まりません。method を elasto-plastic にしてください",
                "the conventional method gives no load for a support at the last floor: set the method to elasto-plastic"
            );
            sheet.withhold(at, term::SUPPORT_LOAD, Gap::Lacks(reason));
        } else if least > share.load {
            sheet.state_result_by(at, term::SUPPORT_LOAD, least, mark, |_| {
                text!(
                    "単純ばりの支点反力（分担荷重より大きい）",
                    "the reaction of the simple beams, which exceeds its share"
                )
            });
        } else {
            sheet.state_result_by(at, term::SUPPORT_LOAD, share.load, mark, |sheet| sheet.choice_title(sharing));
        }
    }
    Ok(())
}

/// A share knows nothing of the span above, though that rests on the support too. So each takes at least that span's
/// reaction, and once a level is out, the reactions of both its spans.
fn least_loads(sheet: &mut Sheet, beams: &Beams, sharing: SupportSharing, shares: &[Share]) -> Result<Vec<f64>, Gap> {
    let mut steps = beams.site.steps.iter().rev().skip_while(|step| step.at != beams.step.at);
    let is_after_removal = steps.any(|step| !step.stage.remove.is_empty());
    let least = |depth: &f64| match reactions(beams, *depth) {
        [upper, lower] if is_after_removal => upper + lower,
        [upper, _] => {
            if sharing == SupportSharing::Below {
                upper
            } else {
                0.0
            }
        }
    };
    let least: Vec<_> = beams.depths.iter().map(least).collect();
    let raises = least.iter().zip(shares).any(|(least, share)| *least > share.load * (1.0 + 1e-9));
    if !raises || sheet.flag(beams.step.at, term::SUPPORT_TAKES_REACTIONS).ignore_gap()? == Some(false) {
        return Ok(vec![0.0; least.len()]);
    }
    let all: Vec<_> = beams.depths.iter().map(|depth| share(beams, SupportSharing::Reactions, *depth)).collect();
    tabulate(sheet, beams, SupportSharing::Reactions, &all);
    Ok(least)
}

/// What the spans above and below put on the support at `depth`, per metre of wall. Neither is negative.
fn reactions(beams: &Beams, depth: f64) -> [f64; 2] {
    let (net, [above, below]) = (beams.net(), neighbours(beams, depth));
    let upper = above
        .map_or_else(|| net.force(highest(beams, depth), depth), |above| Span::simple(above, depth, &net).reactions[1]);
    let end = below.unwrap_or(beams.pin);
    let lower = if end > depth { Span::simple(depth, end, &net).reactions[0] } else { 0.0 };
    [upper, lower].map(|force| force.max(0.0) / beams.site.width())
}

/// The depths of the supports above and below `depth`.
fn neighbours(beams: &Beams, depth: f64) -> [Option<f64>; 2] {
    let depths = || beams.depths.iter().copied();
    [depths().rfind(|other| *other < depth), depths().find(|other| *other > depth)]
}

/// The top of the pressure that the first support takes.
fn highest(beams: &Beams, depth: f64) -> f64 {
    beams.behind().pieces.first().map_or(0.0, |first| first.top).min(depth)
}

fn share(beams: &Beams, sharing: SupportSharing, depth: f64) -> Share {
    let ([above, below], highest) = (neighbours(beams, depth), || highest(beams, depth));
    let next = below.unwrap_or(beams.step.floor);
    match sharing {
        SupportSharing::Below => band(beams, above.map_or_else(highest, |_| depth), next),
        SupportSharing::Halves => {
            band(beams, above.map_or_else(highest, |above| above.midpoint(depth)), depth.midpoint(next))
        }
        SupportSharing::Reactions => {
            let [upper, lower] = reactions(beams, depth);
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
