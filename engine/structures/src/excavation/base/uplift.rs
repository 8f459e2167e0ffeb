//! Water under a tight layer that lifts the floor (盤ぶくれ).

use super::seal;
use crate::{
    excavation::{
        column::SoilColumn,
        site::{Site, StageState},
    },
    ground::strata::{self, PRECISION, Stratum},
    vocabulary::{check, limit, term},
};
use dodome_api::{Text, formula::number, text};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

/// What [`state`] states.
pub const NAMES: [&str; 3] = [term::UPLIFT_DEPTH, term::UPLIFT_HEAD, term::UPLIFT_WEIGHT];

/// The top of a layer whose water presses on the ground above it.
#[derive(Clone, Copy)]
struct Aquifer {
    depth: f64,
    head: f64,
    /// The total overburden in front of the wall.
    weight: f64,
    fate: Fate,
}

/// What the works do to an aquifer.
#[derive(Clone, Copy, PartialEq)]
enum Fate {
    /// It stays under the floor with its water.
    Confined,
    /// The dig enters it or the wall cuts it off, so that pumping inside lowers its head.
    Drained,
    /// The dig breaks into it, but it has a head of its own that comes in under the toe.
    Artesian,
}

impl Aquifer {
    /// In proportion to the safety factor.
    fn hold(&self) -> f64 {
        self.weight / (self.depth - self.head)
    }

    fn facts(&self) -> impl Iterator<Item = (&'static str, f64)> {
        NAMES.into_iter().zip([self.depth, self.head, self.weight])
    }

    fn lifts(&self, sheet: &mut Sheet, at: At) -> Result<bool, Gap> {
        let margin = sheet.trial(at, |sheet, trial| {
            self.facts().for_each(|(name, value)| sheet.state_input(trial, name, value));
            sheet.margin(trial, check::UPLIFT)
        });
        Ok(margin.ignore_gap()?.is_some_and(|margin| margin < 0.0))
    }
}

/// States the undrained aquifer that is least held down. A dig is at its worst when it is deepest, so this stands
/// for every depth on the way.
pub fn state(sheet: &mut Sheet, at: At, site: &Site, step: &StageState, toe: Option<f64>) -> Result<(), Gap> {
    let unknown = below_the_boring(sheet, at, site, step)?;
    let mark = sheet.mark();
    let aquifers = aquifers(sheet, site, step, toe)?;
    if let Some(aquifer) = aquifers.iter().find(|aquifer| aquifer.fate == Fate::Artesian) {
        let depth = number(aquifer.depth);
        let reason = text!(
            "深さ {depth} m からの被圧帯水層に掘削が達し、その手前で底面が持ち上がります。減圧後の水位（{depth} m 以深）を relieved_head に書くか、壁で遮断してください",
            "the dig breaks into the artesian aquifer at {depth} m, and the floor lifts just before: state as its relieved_head the level, at {depth} m or deeper, that wells hold, or cut it off with the wall"
        );
        sheet.leave_open(At::ROOT, limit::UPLIFT_ON_THE_WAY, reason);
    }
    let confined = aquifers.into_iter().filter(|aquifer| aquifer.fate == Fate::Confined);
    let Some(aquifer) = confined.min_by(|a, b| a.hold().total_cmp(&b.hold())) else {
        return Err(unknown.map_or_else(|| Gap::NotApplicable(why_none(step)), Gap::Lacks));
    };
    unknown.into_iter().for_each(|reason| sheet.leave_open(At::ROOT, limit::UPLIFT_BELOW_BORING, reason));
    aquifer.facts().for_each(|(name, value)| sheet.state_result(at, name, value, mark));
    Ok(())
}

fn why_none(step: &StageState) -> Text {
    match step.water_outside {
        None => text!(
            "地下水がなく、掘削底面の下に被圧水もありません",
            "there is no groundwater, and no head under the floor"
        ),
        Some(_) => text!(
            "掘削底面の下に被圧帯水層がないか、掘削が達するか壁が遮断して排水されます",
            "no confined aquifer lies under the floor, other than one that the dig enters or the wall cuts off"
        ),
    }
}

/// Says which aquifers would lift the floor of one of `steps` if they were not drained.
pub fn state_premise<'s>(
    sheet: &mut Sheet,
    site: &Site,
    steps: impl Iterator<Item = &'s StageState<'s>>,
    toe: Option<f64>,
) -> Result<(), Gap> {
    let mut depths = Vec::new();
    for step in steps {
        for aquifer in aquifers(sheet, site, step, toe).ignore_gap()?.unwrap_or_default() {
            if aquifer.fate == Fate::Drained && !depths.contains(&aquifer.depth) && aquifer.lifts(sheet, At::ROOT)? {
                depths.push(aquifer.depth);
            }
        }
    }
    depths.sort_by(f64::total_cmp);
    let list = depths.into_iter().map(number).collect::<Vec<_>>().join(", ");
    if !list.is_empty() {
        let premise = text!(
            "深さ {list} m から始まる帯水層は、その上を掘削する前に壁の内側で排水する。排水しなければ盤ぶくれを起こす",
            "The aquifer from {list} m down is drained inside the wall before the ground above it is dug; undrained, it would lift the floor"
        );
        sheet.premise(At::ROOT, "drained_aquifer", premise);
    }
    Ok(())
}

/// A staged analysis takes the water inside as static from the floor, unless a layer states its head. That overrates
/// the resistance of a confined aquifer that the wall enters.
pub fn doubt_unstated_head(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    let Some(toe) = sheet.number(At::ROOT, term::WALL_TOE).ignore_gap()? else { return Ok(()) };
    let step = site.deepest();
    let is_unstated = |aquifer: &Aquifer| {
        let layer = strata::between(&site.strata, aquifer.depth, f64::MAX).next();
        layer.is_some_and(|part| part.layer.head.is_none()) && step.water_inside > Some(aquifer.head)
    };
    let is_entered = |aquifer: &Aquifer| aquifer.fate == Fate::Confined && aquifer.depth < toe - PRECISION;
    let aquifers = aquifers(sheet, site, step, Some(toe)).ignore_gap()?.unwrap_or_default();
    if let Some(aquifer) = aquifers.into_iter().find(|aquifer| is_entered(aquifer) && is_unstated(aquifer)) {
        let [depth, head] = [aquifer.depth, aquifer.head].map(number);
        let reason = text!(
            "深さ {depth} m からの被圧帯水層に壁が入りますが、その水圧を受働抵抗に見込んでいません。この層に head（地下水位と同じなら {head}）を書いてください",
            "the wall enters the confined aquifer at {depth} m, whose water is left out of the passive resistance: state that layer's head ({head}, if it is the level of the groundwater)"
        );
        sheet.leave_open(At::ROOT, limit::PRESSURE_CONFINED, reason);
    }
    Ok(())
}

/// The top and the head of the first aquifer that keeps its water, and that a wall down to `toe` enters.
pub fn entered_aquifer(sheet: &mut Sheet, site: &Site, step: &StageState, toe: f64) -> Result<Option<[f64; 2]>, Gap> {
    let mut all = aquifers(sheet, site, step, Some(toe)).ignore_gap()?.into_iter().flatten();
    Ok(all.find(|it| it.fate == Fate::Confined && it.depth < toe - PRECISION).map(|it| [it.depth, it.head]))
}

fn aquifers(sheet: &mut Sheet, site: &Site, step: &StageState, toe: Option<f64>) -> Result<Vec<Aquifer>, Gap> {
    let (ground, mut found) = (site.inside(step, 0.0), Vec::new());
    sheet.declare_values(At::ROOT, &[term::WALL_TYPE, term::WALL_TOE, term::EXCAVATION_DEPTH]);
    for pair in ground.windows(2) {
        let Some(head) = pressing_head(sheet, site, step, [&pair[0], &pair[1]])? else { continue };
        let depth = pair[1].top;
        pair[1].declare(sheet);
        // Soldier piles cut nothing off, but the dig itself may reach the tight ground below.
        let toe = toe.filter(|_| site.is_continuous()).unwrap_or(site.depth);
        let fate = match (depth < site.depth - PRECISION, pair[1].layer.head) {
            _ if seal::lowest(sheet, strata::between(&ground, pair[1].bottom, toe))?.is_some() => Fate::Drained,
            (false, _) => Fate::Confined,
            (true, Some(_)) if !is_dug_through(sheet, site, &ground, depth)? => Fate::Artesian,
            (true, _) => Fate::Drained,
        };
        let column = SoilColumn::in_front(sheet, site, step)?;
        column.declare_weights(sheet, depth);
        found.push(Aquifer { depth, head, weight: column.total_at(depth)?, fate });
    }
    Ok(found)
}

/// Whether the aquifer that starts at `top` ends above the last floor.
fn is_dug_through(sheet: &mut Sheet, site: &Site, ground: &[Stratum], top: f64) -> Result<bool, Gap> {
    let mut parts = strata::between(ground, top, site.depth + PRECISION);
    parts.try_fold(false, |found, part| Ok(found || part.top > top && seal::is_tight(sheet, &part)?))
}

/// The head of the lower of two layers, if the upper holds its water down. A head of its own above that of the upper
/// shows that something between them does.
fn pressing_head(
    sheet: &mut Sheet,
    site: &Site,
    step: &StageState,
    [above, part]: [&Stratum; 2],
) -> Result<Option<f64>, Gap> {
    let (own, usual) = (part.head_inside(sheet), usual_head(sheet, site, step, part.top)?);
    let Some(head) = own.or(usual).filter(|head| *head < part.top) else { return Ok(None) };
    if part.watertight == Some(true) {
        return Ok(None);
    }
    let is_higher = own.is_some() && above.head_inside(sheet).or(step.water_outside).is_none_or(|other| head < other);
    let is_one_plug = above.improved && part.improved && above.watertight == part.watertight;
    let bears_water = seal::is_permeable(sheet, part)? || own.is_some() && !seal::is_tight(sheet, part)?;
    let is_confined = match is_one_plug {
        true => !seal::is_permeable(sheet, above)?,
        false => seal::may_confine(sheet, above)?,
    };
    Ok((is_higher || bears_water && is_confined).then_some(head))
}

/// The head of an aquifer from `top` down that states none. Wells in a wet layer above it do not lower that.
fn usual_head(sheet: &mut Sheet, site: &Site, step: &StageState, top: f64) -> Result<Option<f64>, Gap> {
    sheet.declare_values(step.at, &[term::STAGE_WATER_OUTSIDE]);
    let Some(natural) = site.ground.water.filter(|natural| step.water_outside > Some(*natural)) else {
        return Ok(step.water_outside);
    };
    sheet.declare_values(At::ROOT, &[term::GROUND_WATER]);
    let mut is_under_another = false;
    for part in strata::between(&site.strata, natural, top) {
        is_under_another |= seal::is_permeable(sheet, &part)?;
    }
    Ok(if is_under_another { Some(natural) } else { step.water_outside })
}

/// Why uplift cannot be ruled out, if the ground ends in a tight layer that an aquifer right under it would lift.
fn below_the_boring(sheet: &mut Sheet, at: At, site: &Site, step: &StageState) -> Result<Option<Text>, Gap> {
    /// The boring that would settle it is looked for in steps of a metre, up to this many.
    const DEEPEST: u32 = 200;
    let (front, end) = (site.front(step), site.end());
    let Some(last) = front.last() else { return Ok(None) };
    let usual = usual_head(sheet, site, step, end)?;
    let Some(head) = last.head_inside(sheet).or(usual).filter(|head| *head < end) else { return Ok(None) };
    if !seal::is_tight(sheet, last)? {
        return Ok(None);
    }
    let column = SoilColumn::in_front(sheet, site, step)?;
    let weight = column.total_at(end)?;
    let unit = column.slices.last().map_or(0.0, |slice| slice.unit_weight.total);
    let deeper = |by: f64| Aquifer { depth: end + by, head, weight: weight + unit * by, fate: Fate::Confined };
    if !deeper(0.0).lifts(sheet, at)? {
        return Ok(None);
    }
    let mut by = 1;
    while by < DEEPEST && sheet.is_recording() && deeper(by.into()).lifts(sheet, at)? {
        by += 1;
    }
    let [end, needed] = [end, (end + f64::from(by)).ceil()].map(number);
    Ok(Some(text!(
        "地層が深さ {end} m の難透水層で終わっており、その下に帯水層があれば盤ぶくれを起こします。ground.layers を {needed} m 程度まで書いてください",
        "the ground ends at {end} m in a tight layer, and an aquifer under that would lift the floor: describe ground.layers down to about {needed} m"
    )))
}
