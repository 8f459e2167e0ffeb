//! A tie rod and its anchor pile. The pile's hold depends on how the wall moves, and so the two are solved in turn.

use super::solution::Solved;
use crate::{
    excavation::site::{Level, Site},
    ground::{
        strata::{self, Stratum},
        subgrade::{self, Mean},
    },
    vocabulary::{display, limit, scope, term},
};
use dodome_api::{
    Choice,
    project::{AnchorPileModel, RodGrade, TieRod},
    text,
};
use dodome_mechanics::{
    anchor_pile::{self, Pile},
    beam::{Mesh, State},
    movement::Deflection,
    staged::Peak,
    statics::{Diagram, Piece},
};
use dodome_sheet::{
    key,
    mistake::Mistake,
    sheet::{At, Gap, Mark, Optional, Sheet},
};

/// The wall is solved again while a pile's stiffness changes by more than this share.
const TOLERANCE: f64 = 1e-4;
/// Or until the origin of the active wedge moves by less than this, in m.
const LEAST_STEP: f64 = 1e-4;
/// A pile that has softened to this share of its stiffness holds nothing, and is softened no further.
const SPENT: f64 = 1e-3;
/// A pile with less ground than this, in m, has none.
const LEAST_HOLD: f64 = 0.1;

const SEAT: [&str; 2] = [term::ANCHOR_PILE_LOST_DEPTH, term::ANCHOR_PILE_STIFFNESS];
const FORCES: [&str; 2] = [term::ANCHOR_PILE_MOMENT, term::ANCHOR_PILE_DISPLACEMENT];

pub struct Rod {
    /// The index of its level.
    pub level: usize,
    at: At,
    mark: Mark,
    pile: Result<Driven, Gap>,
    seat: Result<Seat, Gap>,
    /// The last move of the wedge's origin, and the share of its error that a move takes up.
    step: f64,
    damping: f64,
}

/// An anchor pile in undisturbed ground.
struct Driven {
    rod: f64,
    toe: f64,
    distance: f64,
    spacing: f64,
    rigidity: f64,
    beta: f64,
    /// The subgrade reaction times the pile's width.
    bed: Diagram,
    model: AnchorPileModel,
}

/// How the pile stands once the wall has moved.
#[derive(Clone)]
struct Seat {
    /// The depth on the wall that its active wedge rises from.
    origin: Option<f64>,
    /// The depth above which the ground gives the pile nothing.
    lost: f64,
    /// The distance from the wall at which the pile would lose nothing.
    clear: Option<f64>,
    /// Whether the wall's active wedge takes in the pile's head.
    is_in_wedge: bool,
    /// The wall when the rod went in, and at the end.
    walls: Option<[Deflection; 2]>,
    stiffness: f64,
}

impl Rod {
    pub fn open(sheet: &mut Sheet, site: &Site, level: usize) -> Result<Self, Gap> {
        let Level { support, at, .. } = site.levels[level];
        sheet.tag(at, scope::TIE_ROD);
        sheet.state_or_usual(at, term::STEEL_GRADE, support.steel, term::MEMBER_USUAL_STEEL)?;
        let mark = sheet.mark();
        if let Some(rod) = &support.tie_rod {
            sheet.state_input(at, term::TIE_ROD_DISTANCE, rod.distance);
            sheet.state_input(at, term::TIE_ROD_DIAMETER, rod.diameter);
            doubt_allowable_stress(sheet, at, rod)?;
            sheet.state_if_given(at, term::TIE_ROD_ALLOWABLE_STRESS, rod.allowable_stress);
            sheet.state_input(at, term::ANCHOR_PILE_TOE, rod.pile_toe);
            sheet.state_if_given(at, term::ANCHOR_PILE_MODEL, rod.model);
            let key = || format!("{}.tie_rod.pile", key::item("supports", level));
            let section = sheet.section(&rod.pile, key)?;
            let Some(size) = section.dimensions.filter(|_| !section.is_channel()) else {
                let cure = text!("H 形鋼を指定してください", "Give an H section");
                let message = text!("{} は控え杭の鋼材ではありません", "{} is no section for a pile", section.name);
                return Err(Mistake::new(message, cure).at_key(key()).into());
            };
            sheet.state_result(at, term::ANCHOR_PILE_WIDTH, size.width / 1000.0, mark);
            sheet.state_result(at, term::ANCHOR_PILE_INERTIA, section.inertia, mark);
            sheet.state_result(at, term::ANCHOR_PILE_MODULUS, section.modulus, mark);
        }
        let pile = keep_gap(Driven::open(sheet, site, site.levels[level]))?;
        if let Err(gap) = &pile {
            sheet.run_or_withhold::<()>(at, &[term::ANCHOR_PILE_KH], |_| Err(gap.clone()))?;
        }
        let seat = Err(Gap::Lacks(text!("壁の解析結果が必要です", "the wall's analysis is needed")));
        Ok(Self { level, at, mark, seat: pile.as_ref().map_err(Gap::clone).and(seat), pile, step: 0.0, damping: 1.0 })
    }

    /// Puts the pile in ground that the wall has not disturbed.
    pub fn reset(&mut self) -> Result<(), Gap> {
        (self.step, self.damping) = (0.0, 1.0);
        if let Ok(pile) = &self.pile {
            self.seat = keep_gap(pile.seat(None, pile.rod))?;
        }
        Ok(())
    }

    /// Of one pile at its head.
    pub fn stiffness(&self) -> Result<f64, Gap> {
        self.seat.as_ref().map(|seat| seat.stiffness).map_err(Gap::clone)
    }

    /// Seats the pile behind the wall as it was solved. Returns whether the wall must be solved again.
    pub fn follow(&mut self, sheet: &mut Sheet, site: &Site, solved: Solved) -> Result<bool, Gap> {
        let (Ok(pile), Ok(old)) = (&self.pile, &self.seat) else { return Ok(false) };
        let held: Vec<_> = solved.responses().filter(|response| response.loads[self.level].is_some()).collect();
        let (Some(first), Some(last)) = (held.first(), held.last()) else { return Ok(false) };
        let deflection = |displacement: &[f64]| Deflection::new(solved.mesh, displacement);
        let (before, feeds_back) = (old.stiffness, site.levels[self.level].support.stiffness.is_none());
        let (new, is_settled) = if pile.model == AnchorPileModel::Protruding {
            let reach = held.iter().map(|response| deflection(&response.displacement).reach()).fold(0.0, f64::max);
            let new = keep_gap(pile.protrude(sheet, site, reach))?;
            match (old.origin, &new) {
                (_, Ok(new)) if (new.stiffness - before).abs() <= TOLERANCE * before => (Ok(new.clone()), true),
                (Some(origin), Ok(_)) => {
                    // A softer pile may raise the point of rest again, so the steps halve whenever they turn.
                    if (reach - origin) * self.step < 0.0 {
                        self.damping /= 2.0;
                    }
                    self.step = self.damping * (reach - origin);
                    (keep_gap(pile.protrude(sheet, site, origin + self.step))?, self.step.abs() < LEAST_STEP)
                }
                _ => (new, false),
            }
        } else {
            let [start, end] = [first, last].map(|response| response.loads[self.level].unwrap_or_default());
            sheet.declare_values(At::ROOT, &[term::MOVEMENT_STATED_REACH]);
            let walls = [first, last].map(|response| deflection(&response.displacement).carried_down_to(site.end()));
            let walls = walls.map(|wall| wall.resting_at(site.rest_depth().unwrap_or_default()));
            let new = keep_gap(pile.carry_along(walls, (end - start) * pile.spacing))?;
            // A softer pile lets the wall, and so the ground, move more: it only ever softens.
            let is_settled = new.as_ref().is_ok_and(|new| new.stiffness >= (1.0 - TOLERANCE) * before);
            (new, is_settled)
        };
        self.seat = new.map(|new| if feeds_back && is_settled { Seat { stiffness: before, ..new } } else { new });
        Ok(feeds_back && !(is_settled && self.seat.is_ok()))
    }

    /// A hand method has no displacement, so the active wedge rises from its deepest virtual support.
    pub fn seat_at_virtual_support(&mut self, sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
        let Ok(pile) = &self.pile else { return Ok(()) };
        let mut origin = None;
        for step in site.steps.iter().filter(|step| step.standing.contains(&self.level)) {
            if let Some(below) = sheet.number(step.at, term::STAGE_VIRTUAL_SUPPORT).ignore_gap()? {
                origin = Some(origin.unwrap_or(0.0_f64).max(step.floor + below));
            }
        }
        if let Some(origin) = origin {
            site.steps.iter().for_each(|step| sheet.declare_values(step.at, &[term::STAGE_FLOOR]));
            self.seat = keep_gap(pile.protrude(sheet, site, origin))?;
        }
        Ok(())
    }

    /// States how the pile is seated.
    pub fn state(&self, sheet: &mut Sheet) {
        let (at, mark) = (self.at, self.mark);
        match &self.seat {
            Ok(seat) => {
                seat.origin.inspect(|origin| sheet.state_result(at, term::ANCHOR_PILE_WEDGE_ORIGIN, *origin, mark));
                seat.clear.inspect(|clear| sheet.state_result(at, term::ANCHOR_PILE_CLEAR_DISTANCE, *clear, mark));
                sheet.state_result(at, term::ANCHOR_PILE_LOST_DEPTH, seat.lost, mark);
                sheet.state_result(at, term::ANCHOR_PILE_STIFFNESS, seat.stiffness, mark);
            }
            Err(gap) => SEAT.iter().chain(&FORCES).for_each(|name| sheet.withhold(at, name, gap.clone())),
        }
    }

    /// States the pile's forces under the rod's design load.
    pub fn design(&self, sheet: &mut Sheet) -> Result<(), Gap> {
        let (Ok(pile), Ok(seat), at) = (&self.pile, &self.seat, self.at) else { return Ok(()) };
        sheet.run_or_withhold(at, &FORCES, |sheet| {
            let pull = sheet.number(at, term::TIE_ROD_FORCE)?;
            let (mesh, state) = pile.solve(seat.lost, pull, seat.walls.as_ref())?;
            sheet.state_result(
                at,
                term::ANCHOR_PILE_BEAM_MOMENT,
                Peak::of_moment(&mesh, &state.moment, &state.shear).magnitude,
                self.mark,
            );
            let moments = [term::ANCHOR_PILE_BEAM_MOMENT, term::ANCHOR_PILE_LONG_MOMENT].map(|name| (at, name));
            sheet.greatest(at, term::ANCHOR_PILE_MOMENT, &moments)?;
            sheet.state_result(at, term::ANCHOR_PILE_DISPLACEMENT, 1000.0 * state.displacement[0], self.mark);
            if seat.walls.is_some() && state.displacement[0] > 0.0 {
                let carried = pile.solve(seat.lost, 0.0, seat.walls.as_ref())?.1.displacement[0];
                sheet.state_result(
                    at,
                    term::ANCHOR_PILE_GROUND_SHARE,
                    100.0 * carried / state.displacement[0],
                    self.mark,
                );
            }
            if seat.stiffness <= SPENT * pile.seat(None, seat.lost)?.stiffness {
                let reason = text!(
                    "控え杭が壁とほぼ一緒に動くため、タイロッドは効いていません。控え杭を壁から離してください",
                    "the anchor pile moves with the wall, so the rod holds next to nothing: move the pile further back"
                );
                sheet.leave_open(at, limit::ANCHOR_PILE_CARRIED, reason);
            } else if seat.is_in_wedge {
                let reason = text!(
                    "控え杭が壁の主働すべり土塊を貫くほど近く、その反力は壁に戻ります。tie_rod.distance を大きくしてください",
                    "the anchor pile stands in the wall's active wedge, and pushes its load back on the wall: increase tie_rod.distance"
                );
                sheet.leave_open(at, limit::ANCHOR_PILE_CARRIED, reason);
            }
            Ok(())
        })?;
        Ok(())
    }
}

/// A stated allowable stress is held against the rod's grade, or with none against the strongest.
fn doubt_allowable_stress(sheet: &mut Sheet, at: At, rod: &TieRod) -> Result<(), Gap> {
    let Some(stated) = rod.allowable_stress else { return Ok(()) };
    let mut most = None::<f64>;
    for grade in RodGrade::ALL.iter().filter(|grade| rod.grade.is_none_or(|own| own == **grade)) {
        let allowed = sheet.trial(at, |sheet, trial| {
            sheet.state_input(trial, term::TIE_ROD_GRADE, *grade);
            sheet.number(trial, term::TIE_ROD_ALLOWABLE_STRESS).ignore_gap()
        })?;
        most = allowed.into_iter().chain(most).reduce(f64::max);
    }
    if let Some(most) = most.filter(|most| stated > *most) {
        let reason = text!(
            "tie_rod.allowable_stress が、基準がこの鋼種に認める {most:.0} N/mm² を超えています。消して grade だけを書いてください",
            "its tie_rod.allowable_stress is over the {most:.0} N/mm² that the standard gives its steel: delete it, and state only the grade"
        );
        sheet.leave_open(at, limit::TIE_ROD_STATED_STRESS, reason);
    }
    Ok(())
}

/// An error stops the calculation; any other gap is kept for the checks that need the value.
fn keep_gap<T>(result: Result<T, Gap>) -> Result<Result<T, Gap>, Gap> {
    if let Err(error @ Gap::Error(_)) = result { Err(error) } else { Ok(result) }
}

impl Driven {
    fn open(sheet: &mut Sheet, site: &Site, Level { support, at, .. }: Level) -> Result<Self, Gap> {
        sheet.declare_values(at, &[term::SUPPORT_DEPTH]);
        let mut number = |name| sheet.number(at, name);
        let (distance, toe, spacing) =
            (number(term::TIE_ROD_DISTANCE)?, number(term::ANCHOR_PILE_TOE)?, number(term::SUPPORT_SPACING)?);
        let (rigidity, width, rod) = (number(term::ANCHOR_PILE_EI)?, number(term::ANCHOR_PILE_WIDTH)?, support.depth);
        let bed = match support.tie_rod.as_ref().and_then(|rod| rod.kh) {
            Some(kh) => {
                sheet.state_input(at, term::ANCHOR_PILE_KH, kh);
                Diagram { pieces: vec![Piece { top: rod.max(0.0), bottom: toe, values: [kh * width; 2] }] }
            }
            None => layered_bed(sheet, site, at, [rod.max(0.0), toe], width)?,
        };
        let word = sheet.word(at, term::ANCHOR_PILE_MODEL)?;
        let model = AnchorPileModel::ALL.iter().copied().find(|model| model.id() == word);
        let (model, beta) = (model.unwrap_or(AnchorPileModel::Protruding), sheet.number(at, term::ANCHOR_PILE_BETA)?);
        Ok(Self { rod, toe, distance, spacing, rigidity, beta, bed, model })
    }

    fn solve(&self, lost: f64, pull: f64, walls: Option<&[Deflection; 2]>) -> Result<(Mesh, State), Gap> {
        let bed = self.bed.between(lost, self.toe);
        if self.toe - lost < LEAST_HOLD || bed.peak() <= 0.0 {
            return Err(Gap::Fails(text!(
                "控え杭が壁の主働すべり面の内側にあるか軟らかすぎる地盤にあり、抵抗できません",
                "the anchor pile has no hold: it lies inside the wall's active wedge, or in ground without stiffness"
            )));
        }
        let size = (0.03 / self.beta).min(0.02 * (self.toe - lost));
        let mesh = Mesh::new(self.rod, self.toe, bed.pieces.iter().map(|piece| piece.top), |_, _| size);
        let pile = Pile { bed: mesh.sample(&bed), mesh, rigidity: self.rigidity };
        let grounds = walls.map(|walls| walls.each_ref().map(|wall| wall.ground(self.distance)));
        let moved = |depth| grounds.as_ref().map_or(0.0, |[before, after]| after(depth) - before(depth));
        let state = pile.solve(pull, moved).map_err(|failure| {
            let message =
                text!("控え杭の計算ができません（{failure}）", "the anchor pile cannot be solved ({failure})");
            Gap::error(message, text!("控え杭の長さと kh を確かめてください", "check its length and its kh"))
        })?;
        Ok((pile.mesh, state))
    }

    /// In still ground from `lost` down.
    fn seat(&self, origin: Option<f64>, lost: f64) -> Result<Seat, Gap> {
        const PULL: f64 = 100.0;
        let lost = lost.max(0.0);
        let (_, state) = self.solve(lost, PULL, None)?;
        Ok(Seat { origin, lost, clear: None, is_in_wedge: false, walls: None, stiffness: PULL / state.displacement[0] })
    }

    /// Without the ground above the point where the pile's passive wedge meets the wall's active one.
    fn protrude(&self, sheet: &mut Sheet, site: &Site, origin: f64) -> Result<Seat, Gap> {
        let grip = self.rod.max(0.0) + 1.0 / self.beta;
        let layer = |stratum: Stratum| Ok([stratum.bottom, sheet.number(stratum.at, term::LAYER_PHI)?]);
        let layers =
            strata::between(&site.strata, 0.0, origin.max(grip)).map(layer).collect::<Result<Vec<_>, Gap>>()?;
        let seat = self.seat(Some(origin), anchor_pile::lost_depth(&layers, self.distance, origin, grip, self.rod))?;
        let reach = |grip| anchor_pile::clear_distance(&layers, origin, grip, self.rod);
        Ok(Seat { clear: Some(reach(grip)), is_in_wedge: self.distance < reach(self.rod), ..seat })
    }

    /// In ground that follows the wall, while the rod's force grows by `gain`.
    fn carry_along(&self, walls: [Deflection; 2], gain: f64) -> Result<Seat, Gap> {
        let still = self.seat(None, self.rod)?;
        let carried = self.solve(still.lost, 0.0, Some(&walls))?.1.displacement[0].max(0.0);
        let stiffness = if gain > 0.0 { gain / (gain / still.stiffness + carried) } else { still.stiffness };
        Ok(Seat { stiffness: stiffness.max(SPENT * still.stiffness), walls: Some(walls), ..still })
    }
}

/// Gives each layer along the pile its own coefficient, and the pile their mean over 1/β.
fn layered_bed(sheet: &mut Sheet, site: &Site, at: At, [top, toe]: [f64; 2], width: f64) -> Result<Diagram, Gap> {
    let (mut layers, mut pieces) = (Vec::new(), Vec::new());
    for stratum in strata::between(&site.strata, top, toe) {
        stratum.declare(sheet);
        let beside = sheet.open_beside(at, stratum.at);
        sheet.least(beside, term::LAYER_KH, &[(beside, term::ANCHOR_PILE_LAYER_KH)])?;
        let values = [sheet.number(beside, term::LAYER_KH)? * width; 2];
        pieces.push(Piece { top: stratum.top, bottom: stratum.bottom, values });
        layers.push(Stratum { at: beside, ..stratum });
    }
    // A pile shorter than 1/β still has a β, which says how long it should be.
    if let Some(last) = layers.last_mut() {
        last.bottom = site.end().max(toe);
    }
    let mean = Mean {
        kh: term::ANCHOR_PILE_KH,
        beta: term::ANCHOR_PILE_BETA,
        table: display::ANCHOR_PILE_KH_LAYERS,
        reach: term::PILE_KH_REACH,
    };
    subgrade::state_mean_kh(sheet, at, &layers, top, mean)?;
    Ok(Diagram { pieces })
}
