//! Soft clay that flows up into the excavation: the stability number, and slip circles under the wall.

use crate::{
    excavation::{
        column::SoilColumn,
        site::{Site, StageState},
    },
    ground::strata::{self, PRECISION, Stratum},
    vocabulary::{choice::HeavePivot, display, term},
};
use dodome_api::{Topic, project::Soil, text};
use dodome_mechanics::statics::HeaveCircles;
use dodome_sheet::{
    outcome::Cell,
    rules::Rules,
    sheet::{At, Gap, Mark, Optional, Reads, Sheet},
};

/// What [`Heave::state_circle`] states.
pub const NAMES: [&str; 3] = [term::HEAVE_CENTRE, term::HEAVE_RADIUS, term::HEAVE_RESISTANCE];

/// The natural clay that lies near enough below the floor to heave.
fn clay<'p>(sheet: &mut Sheet, at: At, site: &Site<'p>, step: &StageState) -> Result<Vec<Stratum<'p>>, Gap> {
    let reach = step.floor + sheet.number(at, term::HEAVE_REACH)?;
    let is_clay = |part: &Stratum| part.layer.soil == Soil::Clay && part.layer.bottom > step.floor + PRECISION;
    let clay: Vec<_> = strata::between(&site.strata, step.floor, reach).filter(is_clay).collect();
    sheet.declare_values(step.at, &[term::STAGE_FLOOR]);
    clay.iter().for_each(|part| part.declare(sheet));
    if clay.is_empty() {
        return Err(Gap::NotApplicable(text!(
            "すべり円の届く深さに粘性土がありません",
            "no clay lies as deep as a circle can reach"
        )));
    }
    Ok(clay)
}

/// States the weight beside the floor, the cohesion of the first clay under it, and that of the weakest.
pub fn state_number(sheet: &mut Sheet, at: At, site: &Site, step: &StageState) -> Result<(), Gap> {
    let names = [term::HEAVE_OVERBURDEN, term::HEAVE_COHESION, term::HEAVE_LEAST_COHESION, term::HEAVE_CLAY_DEPTH];
    sheet.run_or_withhold(at, &names, |sheet| {
        let mark = sheet.mark();
        let clay = clay(sheet, at, site, step)?;
        sheet.state_result(at, names[3], clay[0].top - step.floor, mark);
        sheet.state_result(at, term::HEAVE_IMPROVED, site.front(step).iter().any(|part| part.improved), mark);
        let mark = sheet.mark();
        let overburden = SoilColumn::behind(sheet, site, step)?.total_at(step.floor)?;
        sheet.state_result(at, names[0], overburden, mark);
        let (mark, mut cohesions) = (sheet.mark(), Vec::new());
        sheet.declare_values(at, &[names[3]]);
        for part in &clay {
            cohesions.push(sheet.trials(at, [part.at].into_iter(), |sheet, point| {
                sheet.state_input(point[0], term::POINT_DEPTH, part.top);
                sheet.number(point[0], term::POINT_C)
            })?);
        }
        let least = cohesions.iter().copied().fold(f64::MAX, f64::min);
        if let Some(index) = cohesions.iter().position(|cohesion| *cohesion <= 0.0) {
            let reason = text!(
                "掘削底面の下に粘着力が 0 の粘性土があります。試験値があれば c を入力してください",
                "clay under the floor has no cohesion; state its c if a test gives one"
            );
            // Deep under the floor, it need not heave.
            return Err(if clay[index].top < 2.0 * step.floor { Gap::Fails(reason) } else { Gap::Lacks(reason) });
        }
        sheet.state_result(at, names[1], cohesions[0], mark);
        sheet.state_result(at, names[2], least, mark);
        Ok(())
    })?;
    Ok(())
}

/// The depth that the circles under `step` must pass. Clay flows between soldier piles, so those stop none.
pub fn barrier(site: &Site, step: &StageState, toe: f64) -> f64 {
    if site.is_continuous() { toe } else { step.floor + PRECISION }
}

/// The circles under one floor, ready to be tried for any toe.
pub struct Heave {
    circles: HeaveCircles,
    /// A circle must reach the clay, and stay within the plan and the known ground.
    radii: [f64; 2],
    /// The depth to which the strength is known, and why no further.
    known: (f64, Gap),
    pivot: HeavePivot,
    /// What the centre was read from.
    of_centre: Reads,
    mark: Mark,
}

impl Heave {
    pub fn new(sheet: &mut Sheet, at: At, site: &Site, step: &StageState) -> Result<Self, Gap> {
        Self::resisting_by(term::HEAVE_STRENGTH, sheet, at, site, step)
    }

    /// With the pressure `strength` along the circles.
    pub fn resisting_by(
        strength: &str,
        sheet: &mut Sheet,
        at: At,
        site: &Site,
        step: &StageState,
    ) -> Result<Self, Gap> {
        let top = clay(sheet, at, site, step)?[0].top;
        let mark = sheet.mark();
        let pivot = sheet.choice(at)?;
        let centre = match (pivot, step.standing.last()) {
            (HeavePivot::LowestSupport, Some(level)) => sheet.number(site.levels[*level].at, term::SUPPORT_DEPTH)?,
            (HeavePivot::LowestSupport, None) | (HeavePivot::Floor, _) => sheet.number(step.at, term::STAGE_FLOOR)?,
        };
        let of_centre = sheet.reads_since(mark);
        let width = sheet.number(at, term::BASE_WIDTH).ignore_gap()?.unwrap_or(f64::MAX);
        let (behind, front) = (SoilColumn::behind(sheet, site, step)?, SoilColumn::in_front(sheet, site, step)?);
        let mut circles = HeaveCircles {
            centre,
            behind: behind.trace(sheet, strength, centre, step.floor)?,
            front: Default::default(),
        };
        let lacking = Gap::Lacks(text!("壁の下端までの地層が必要です", "the ground down to the toe must be described"));
        let mut known = (step.floor, lacking);
        let lowest = site.wall.toe.map_or(f64::MAX, |toe| toe.max(top).max(centre + width));
        for part in strata::between(&site.strata, step.floor, f64::MAX) {
            let mut trace = |column: &SoilColumn| column.trace(sheet, strength, part.top, part.bottom);
            match trace(&behind).and_then(|behind| Ok((behind, trace(&front)?))) {
                Ok((behind, front)) => {
                    circles.behind.append(behind);
                    circles.front.append(front);
                    known.0 = part.bottom;
                }
                // Circles stop at rock of unstated strength; any other layer within the plan must be known.
                Err(gap @ Gap::Lacks(_)) if part.layer.soil == Soil::Rock || part.top >= centre + width => {
                    known.1 = gap;
                    break;
                }
                Err(gap) => return Err(gap),
            }
            if part.bottom >= lowest {
                break;
            }
        }
        Ok(Self { circles, radii: [top - centre, width.min(known.0 - centre)], known, pivot, of_centre, mark })
    }

    pub fn resistance(&self, radius: f64) -> f64 {
        self.circles.resistance(radius)
    }

    /// Whether the safety still falls where the known ground ends, so that a worse circle may lie below it.
    pub fn falls_at(&self, end: f64, toe: f64) -> bool {
        let (circles, greatest) = (&self.circles, self.radii[1]);
        let is_cut_short = circles.centre + greatest >= end - 1e-9 && greatest > self.radii[0] + PRECISION;
        is_cut_short
            && circles.weakest(self.radii[0].max(toe - circles.centre), greatest) >= greatest - PRECISION
            && circles.resistance(greatest) < circles.resistance(greatest - PRECISION) * (1.0 - 1e-9)
    }

    /// States the weakest circle that passes under the depth `toe`.
    pub fn state_circle(&self, sheet: &mut Sheet, at: At, toe: f64) {
        let circles = &self.circles;
        if toe > self.known.0 {
            return NAMES.into_iter().for_each(|name| sheet.withhold(at, name, self.known.1.clone()));
        }
        sheet.declare_values(at, &[term::BASE_EMBEDMENT]);
        let radius = circles.weakest(self.radii[0].max(toe - circles.centre), self.radii[1]);
        let mark = sheet.mark_with(&self.of_centre);
        sheet.state_result_by(at, term::HEAVE_CENTRE, circles.centre, mark, |sheet| sheet.choice_title(self.pivot));
        sheet.state_result(at, term::HEAVE_RADIUS, radius, self.mark);
        let sides = [(true, &circles.behind), (false, &circles.front)];
        let rows = sides.into_iter().flat_map(|(is_behind, side)| {
            circles.arcs(side, radius).map(move |(depths, angle, sum)| {
                let side = if is_behind { text!("背面側", "behind") } else { text!("掘削側", "in front") };
                let mean = if angle > 0.0 { Cell::Number(sum / angle) } else { Cell::Empty };
                vec![Cell::Text(side), Cell::Span(depths), angle.into(), mean, sum.into()]
            })
        });
        let columns =
            [term::HEAVE_SIDE, term::POINT_DEPTH, term::HEAVE_ANGLE, term::HEAVE_MEAN_STRENGTH, term::HEAVE_RESISTANCE];
        sheet.tabulate(at, display::HEAVE_ARCS, &columns, &[columns[2], columns[4]], rows);
        sheet.state_result(at, term::HEAVE_RESISTANCE, circles.resistance(radius), self.mark);
    }
}

/// The stability number and the safety factor, whether or not the check applies.
pub fn show(sheet: &mut Sheet, at: At) -> Result<(), Gap> {
    sheet.work_out(at, &[term::HEAVE_STABILITY_NUMBER, term::HEAVE_SAFETY])?;
    if sheet.get(at, term::HEAVE_RADIUS).is_ok() && sheet.get(at, term::BASE_WIDTH).is_err() {
        let note = text!(
            "掘削幅の入力がないため、安全側に、地層のある深さまでのすべての半径を調べています",
            "With no width stated, every radius within the known ground was tried, which is on the safe side"
        );
        sheet.note(at, Topic::Base, note);
    }
    if sheet.flag(at, term::HEAVE_SIDE_BY_SIDE).ignore_gap()? == Some(true) {
        let mut rows = Vec::new();
        for (name, required) in compared_formulas(sheet.rules()) {
            let Some(safety) = sheet.number(at, name).ignore_gap()? else { continue };
            let required = sheet.number(at, required).ignore_gap()?;
            rows.push(vec![
                Cell::Text(sheet.label(name).title.clone()),
                safety.into(),
                required.map_or(Cell::Empty, Cell::Number),
            ]);
        }
        sheet.tabulate(
            at,
            display::HEAVE_FORMULAS,
            &[term::HEAVE_NAME, term::HEAVE_SAFETY, term::HEAVE_REQUIRED_SAFETY],
            &[],
            rows.into_iter(),
        );
    }
    Ok(())
}

/// Each formula `heave.NAME` that the rules give a safety factor `heave.NAME_required` for, with that factor.
fn compared_formulas(rules: &Rules) -> impl Iterator<Item = (&str, &str)> {
    rules.iter().filter(|rule| !rule.is_check()).filter_map(|rule| {
        let name = rule.id.strip_suffix("_required").filter(|name| name.starts_with("heave."))?;
        rules.value(name).map(|_| (name, &*rule.id))
    })
}
