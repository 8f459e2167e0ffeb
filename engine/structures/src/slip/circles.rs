//! The circle that is given, or the worst that is found.

use super::Ground;
use crate::vocabulary::term;
use dodome_api::{
    Choice,
    project::{Slip, SlipCircle, SlipMethod},
    text,
};
use dodome_mechanics::{
    plane::Point,
    slip::{Arc, Circle, CircleError, Found, Goal, Method, Search, Section},
};
use dodome_sheet::{
    mistake::Mistake,
    sheet::{At, Gap, Sheet},
};

/// A ground that is ready for circles.
pub struct Circles<'t> {
    pub ground: &'t Ground,
    pub section: Section,
    pub search: Search,
    pub given: Option<&'t SlipCircle>,
    /// Whether the search's floor is the user's, and not the end of the known ground.
    pub has_chosen_floor: bool,
}

pub struct Worst {
    pub arc: Arc,
    /// Unless the circle was given.
    pub found: Option<Found>,
}

pub fn method(sheet: &mut Sheet, at: At, settings: Option<&Slip>) -> Result<Method, Gap> {
    sheet.state_if_given(At::ROOT, term::SLIP_METHOD, settings.and_then(|slip| slip.method));
    Ok(match sheet.word(at, term::SLIP_METHOD)? {
        word if word == SlipMethod::Bishop.id() => Method::Bishop,
        word if word == SlipMethod::ModifiedFellenius.id() => Method::ModifiedFellenius,
        _ => Method::Fellenius,
    })
}

/// States what the project sets for the search, as read by the solver that is running.
fn state_settings(sheet: &mut Sheet, settings: &Slip) {
    let limits = settings.search.as_ref();
    let (left, right) = (limits.and_then(|it| it.left), limits.and_then(|it| it.right));
    let numbers = [
        (term::SLIP_SLICE_COUNT, settings.slices.map(f64::from)),
        (term::SLIP_DENSITY, limits.and_then(|it| it.density).map(f64::from)),
        (term::SLIP_LEFT_FROM, left.map(|range| range[0])),
        (term::SLIP_LEFT_TO, left.map(|range| range[1])),
        (term::SLIP_RIGHT_FROM, right.map(|range| range[0])),
        (term::SLIP_RIGHT_TO, right.map(|range| range[1])),
        (term::SLIP_FLOOR, limits.and_then(|it| it.floor)),
        (term::SLIP_LEAST_DEPTH, limits.map(|it| it.least_depth).filter(|depth| *depth > 0.0)),
    ];
    for (name, number) in numbers {
        sheet.state_if_given(At::ROOT, name, number);
        sheet.declare_values(At::ROOT, &[name]);
    }
}

impl<'t> Circles<'t> {
    pub fn new(sheet: &mut Sheet, at: At, settings: Option<&'t Slip>, ground: &'t Ground) -> Result<Self, Gap> {
        let method = method(sheet, at, settings)?;
        settings.into_iter().for_each(|settings| state_settings(sheet, settings));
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

    pub fn worst(&self, goal: Goal) -> Result<Worst, Gap> {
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
