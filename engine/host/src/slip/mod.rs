//! Slip circles through any ground: the circle that is given or the worst that is found, and its balance.

mod back_analysis;
mod record;

pub(crate) use back_analysis::back_analyse;

use crate::{
    mistake::Mistake,
    sheet::{At, Gap, Sheet},
};
use dodome_api::{
    Choice, Text,
    project::{Slip, SlipCircle, SlipMethod},
    text,
};
use dodome_mechanics::{
    plane::Point,
    slip::{Arc, Circle, CircleError, Found, Goal, Method, Search, Section, Slope},
};

/// A slope, with what its circles must do.
pub(crate) struct Ground {
    pub slope: Slope,
    /// Of the layers.
    pub names: Vec<Text>,
    /// The points of a structure, which circles pass under.
    pub under: Vec<Point>,
    /// The range of x in which the left end of every arc lies, if a wall is to hold the slide.
    pub outlet: Option<(f64, f64)>,
    /// Structures that are drawn but weigh nothing here.
    pub walls: Vec<Vec<Point>>,
    /// Whether the left end of the surface is a true limit, such as the far side of an excavation.
    pub is_walled_in: bool,
    /// The y under which the ground is unknown.
    pub known_down_to: Option<f64>,
}

impl Ground {
    pub fn new(slope: Slope, names: Vec<Text>) -> Self {
        Self {
            slope,
            names,
            under: Vec::new(),
            outlet: None,
            walls: Vec::new(),
            is_walled_in: false,
            known_down_to: None,
        }
    }
}

/// Checks the ground that `ground` builds in `at`.
pub(crate) fn check(
    sheet: &mut Sheet,
    at: At,
    settings: Option<&Slip>,
    ground: impl FnOnce(&mut Sheet) -> Result<Ground, Gap>,
) -> Result<(), Gap> {
    sheet.tag(at, "slip-case");
    sheet.attempt(at, &["slip.safety"], |sheet| {
        let mark = sheet.mark();
        let ground = ground(sheet)?;
        let trial = Trial::new(sheet, at, settings, &ground)?;
        let worst = trial.worst(Goal::LeastSafety)?;
        record::balance(sheet, at, &trial, &worst, mark)?;
        let (safety, planned) = (sheet.number(at, "slip.safety")?, sheet.number(at, "slip.required_safety"));
        if let Some(planned) = planned.ok().filter(|&planned| safety < planned && sheet.is_recording()) {
            sheet.show(at, &["slip.restraint"])?;
            // A deeper circle is safer, yet may need more force to reach the planned safety.
            if let Some(Found { balance, .. }) = trial.worst(Goal::GreatestRestraint(planned))?.found {
                sheet.solved(
                    at,
                    "slip.greatest_restraint",
                    planned * balance.driving - balance.resisting.total(),
                    mark,
                );
            }
        }
        Ok(())
    })?;
    Ok(())
}

/// Works out, in `at`, the slide that needs the most force from the wall at its outlet.
pub(crate) fn restrain(sheet: &mut Sheet, at: At, settings: Option<&Slip>, ground: &Ground) -> Result<Arc, Gap> {
    let mark = sheet.mark();
    let trial = Trial::new(sheet, at, settings, ground)?;
    let worst = trial.worst(Goal::GreatestRestraint(sheet.number(at, "slip.required_safety")?))?;
    record::balance(sheet, at, &trial, &worst, mark)?;
    Ok(worst.arc)
}

/// The least safety anywhere in `ground`, by the project's method but without its limits. Nothing is written down.
pub(crate) fn least_safety(
    sheet: &mut Sheet,
    at: At,
    settings: Option<&Slip>,
    ground: &Ground,
) -> Result<Option<f64>, Gap> {
    let Trial { section, search, .. } = sheet.trial(at, |sheet, at| Trial::new(sheet, at, settings, ground))?;
    let search = Search { least_sag: search.least_sag, ..Search::new(search.method) };
    Ok(search.run(&section).map(|found| found.balance.safety()))
}

/// A ground that is ready for circles.
struct Trial<'t> {
    ground: &'t Ground,
    section: Section,
    search: Search,
    given: Option<&'t SlipCircle>,
    /// Whether the search's floor is the user's, and not the end of the known ground.
    has_chosen_floor: bool,
}

struct Worst {
    arc: Arc,
    /// Unless the circle was given.
    found: Option<Found>,
}

impl<'t> Trial<'t> {
    fn new(sheet: &mut Sheet, at: At, settings: Option<&'t Slip>, ground: &'t Ground) -> Result<Self, Gap> {
        sheet.state_any(At::ROOT, "slip.method", settings.and_then(|slip| slip.method));
        let method = match sheet.word(at, "slip.method")? {
            word if word == SlipMethod::Bishop.id() => Method::Bishop,
            word if word == SlipMethod::ModifiedFellenius.id() => Method::ModifiedFellenius,
            _ => Method::Fellenius,
        };
        let mut search = Search { under: ground.under.clone(), ..Search::new(method) };
        search.slices = settings.and_then(|slip| slip.slices).map_or(search.slices, |count| count as usize);
        if let Some(limits) = settings.and_then(|slip| slip.search.as_ref()) {
            search.left = limits.left.map_or(search.left, Into::into);
            search.right = limits.right.map_or(search.right, Into::into);
            (search.floor, search.least_sag) = (limits.floor, limits.least_depth);
            search.density = limits.density.map_or(search.density, |count| count as usize);
        }
        let has_chosen_floor = search.floor.is_some() && search.floor >= ground.known_down_to;
        search.floor = search.floor.into_iter().chain(ground.known_down_to).reduce(f64::max);
        if let Some(outlet) = ground.outlet {
            (search.left, search.right.0) = (outlet, search.right.0.max(outlet.1 + 1e-6));
        }
        let given = settings.and_then(|slip| slip.circle.as_ref());
        Ok(Self { ground, section: Section::new(ground.slope.clone()), search, given, has_chosen_floor })
    }

    fn worst(&self, goal: Goal) -> Result<Worst, Gap> {
        if let Some(circle) = self.given {
            return Ok(Worst { arc: self.given_arc(circle)?, found: None });
        }
        let found = Search { goal, ..self.search.clone() }.run(&self.section).ok_or_else(|| {
            Gap::Lacks(text!(
                "探索範囲に滑動力の生じる円がありません。地表面と slip.search を確かめてください",
                "no circle within the limits is driven to slide: check the surface and slip.search"
            ))
        })?;
        Ok(Worst { arc: found.arc, found: Some(found) })
    }

    fn given_arc(&self, circle: &SlipCircle) -> Result<Arc, Gap> {
        let ground = self.ground;
        let circle = Circle { centre: Point::new(circle.x, circle.y), radius: circle.radius };
        let misses_wall =
            || text!("すべり円が壁の背面に出ません", "the circle does not come out on the back of the wall");
        let message = match circle.arc_under(&ground.slope.surface) {
            Ok(arc) if ground.outlet.is_some_and(|(_, to)| arc.left.x > to + 1e-6) => misses_wall(),
            Ok(arc) if !ground.under.iter().all(|&point| arc.passes_under(point)) => {
                text!("すべり円が壁の下を通りません", "the circle does not pass under the wall")
            }
            Ok(_) if ground.known_down_to.is_some_and(|floor| circle.centre.y - circle.radius < floor) => {
                text!("すべり円が入力した地層より深く入ります", "the circle goes deeper than the layers")
            }
            Ok(arc) => return Ok(arc),
            Err(CircleError::LeavesSection) if ground.outlet.is_some() => misses_wall(),
            Err(CircleError::MissesGround) => {
                text!("すべり円が地盤に入りません", "the circle does not enter the ground")
            }
            Err(CircleError::LeavesSection) => {
                text!(
                    "地表面の端で、すべり円がまだ地中にあります",
                    "the circle is still underground where the surface ends"
                )
            }
            Err(CircleError::Overhangs) => {
                text!(
                    "すべり円の中心が地表より低く、すべり面がオーバーハングします",
                    "the centre is under the ground, so the arc overhangs"
                )
            }
        };
        let cure = text!(
            "中心、半径と地表面の範囲を確かめてください",
            "Check its centre and radius, and the extent of the surface"
        );
        Err(Mistake::new(message, cure).at_key("slip.circle").into())
    }
}
