//! Water under a tight layer that lifts the floor (盤ぶくれ).

use crate::{
    excavation::{
        column::SoilColumn,
        site::{Site, StageState},
    },
    ground::strata::Stratum,
    vocabulary::{check, term},
};
use dodome_api::{Topic, text};
use dodome_sheet::sheet::{At, Gap, Mark, Optional, Sheet};

/// What [`state`] states.
pub const NAMES: [&str; 3] = [term::UPLIFT_DEPTH, term::UPLIFT_HEAD, term::UPLIFT_WEIGHT];

/// The top of a layer under a tight one, or of one with its own head.
#[derive(Clone, Copy)]
struct Aquifer {
    depth: f64,
    head: f64,
    /// The total overburden in front of the wall.
    weight: f64,
}

impl Aquifer {
    /// In proportion to the safety factor.
    fn hold(&self) -> f64 {
        self.weight / (self.depth - self.head)
    }

    fn state(&self, sheet: &mut Sheet, at: At, mark: Mark) {
        for (name, value) in NAMES.into_iter().zip([self.depth, self.head, self.weight]) {
            sheet.state_result(at, name, value, mark);
        }
    }
}

fn is_tight(sheet: &mut Sheet, part: &Stratum) -> Result<bool, Gap> {
    Ok(part.improved || sheet.needed_flag(part.at, term::LAYER_TIGHT)?)
}

/// States the aquifer under the floor that is least held down.
///
/// One that a watertight wall cuts off is left out. So is one that the wall enters, unless its head is stated:
/// the stage's water level says that it is drained inside, and boiling is checked for it.
pub fn state(sheet: &mut Sheet, at: At, site: &Site, step: &StageState, toe: Option<f64>) -> Result<(), Gap> {
    let (mark, front) = (sheet.mark(), site.front(step));
    let toe = toe.filter(|_| site.is_continuous()).unwrap_or(step.floor);

    let column = SoilColumn::in_front(sheet, site, step)?;
    let (mut confined, mut drained) = (Vec::new(), Vec::new());
    for (index, part) in front.iter().enumerate().skip(1).filter(|(_, part)| !part.improved) {
        let stated = part.layer.relieved_head.or(part.layer.head);
        let Some(head) = stated.or(step.water_outside).filter(|head| *head < part.top) else { continue };
        if stated.is_none()
            && !(is_tight(sheet, &front[index - 1])? && sheet.needed_flag(part.at, term::LAYER_PERMEABLE)?)
        {
            continue;
        }
        let mut is_cut_off = false;
        for below in front[index + 1..].iter().filter(|below| below.top < toe) {
            is_cut_off = is_cut_off || is_tight(sheet, below)?;
        }
        let weight = column.total_at(part.top)?;
        let is_drained = is_cut_off || (stated.is_none() && part.top < toe);
        if is_drained { &mut drained } else { &mut confined }.push(Aquifer { depth: part.top, head, weight });
    }
    for aquifer in drained {
        let margin = sheet.trial(at, |sheet, trial| {
            aquifer.state(sheet, trial, mark);
            sheet.margin(trial, check::UPLIFT)
        });
        if margin.ignore_gap()?.is_some_and(|margin| margin < 0.0) {
            let depth = aquifer.depth;
            let warning = text!(
                "深さ {depth} m 以深の帯水層は、壁の内側で水位を下げることを前提としています。下げなければ盤ぶくれに対して不足します",
                "the aquifer at {depth} m is taken as drained inside the wall; undrained, it would lift the floor"
            );
            sheet.warn(At::ROOT, Topic::Base, warning);
        }
    }
    let Some(aquifer) = confined.into_iter().min_by(|a, b| a.hold().total_cmp(&b.hold())) else {
        return Err(Gap::NotApplicable(text!(
            "掘削底面の下に、壁の内側で排水されない被圧帯水層がありません",
            "no confined aquifer lies under the floor, other than one drained inside the wall"
        )));
    };
    aquifer.state(sheet, at, mark);
    Ok(())
}
