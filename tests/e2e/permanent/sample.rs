//! Random walls of every type and slopes, about as often sound as not, held as tables whose keys can be changed.

use super::*;
pub use crate::variation::*;
use toml::Value;

const WALLS: &[&str] = &[
    "type = 'gravity', height = <2.5 4.5>, top_width = <0.5 1.2>, front_batter = <0.3 0.6>, back_batter = <0 0.2>, concrete = <18 24>",
    "type = 'gravity', height = <2.5 4.5>, top_width = <0.6 1.2>, front_batter = 0.3, sections = [2.0], \
     footing = { thickness = <0.6 1>, toe = <0.2 0.5>, heel = <0.2 0.6> }, key = { offset = 0.6, width = <0.5 0.7>, depth = 0.2 }",
    "type = 'leaning', height = <2.5 5>, top_width = <0.6 1.2>, front_batter = <0.45 0.6>, back_batter = -<0.2 0.4>",
    "type = 'crib', height = <2.5 5>, top_width = <1.4 2.2>, front_batter = 0.4, back_batter = -0.4, gamma = <17 19>, rated_height = <4 8>",
    "type = 'l-shaped', height = <2.5 4>, top_width = <0.25 0.5>, concrete = <21 30>, footing = { thickness = <0.4 0.6>, heel = <2 3.2> }, \
     reinforcement = { stem = { size = 'D19', spacing = <100 250>, cover = <60 100> }, heel = { size = 'D22', spacing = <100 200>, cover = 110.0 } }",
    "type = 'inverted-t', height = <3 5>, top_width = <0.3 0.5>, back_batter = <0 0.05>, footing = { thickness = <0.5 0.7>, toe = <0.4 1>, heel = <2 3> }, \
     reinforcement = { stem = { size = 'D22', spacing = <100 250>, cover = 100.0 }, toe = { size = 'D16', spacing = 250.0, cover = 110.0 }, \
     heel = { size = 'D25', spacing = <100 200>, cover = 110.0 } }",
];
const FILLS: &[&str] = &[
    "slope = <0 10>",
    "surface = [[<0.3 1>, 0.0], [<4 6>, <0.5 1.5>]]",
    "c = <1 6>, strips = [{ load = <5 30>, offset = <0 2>, width = <1 3> }]",
    "c = <0 4>, cut = { offset = <0.3 1>, angle = <50 62>, friction = <20 30> }",
    "pressure = 'coulomb', slope = <0 8>",
    "pressure = 'slip-plane', surface = [[5.0, 1.0]], plane = { angle = <35 50>, height = <1 2>, phi = <22 30>, c = <0 3> }",
];
const GROUNDS: &[&str] = &[
    "ground = 'dense-sand', n = <28 50>",
    "ground = 'very-stiff-clay', qu = <180 400>",
    "ground = 'soft-rock', phi = <30 40>",
    "phi = <30 40>, c = <0 20>, ultimate_bearing = <400 1200>",
    "friction = <0.5 0.6>, phi = 35.0, allowable_bearing = <120 400>, passive = { height = 0.4, gamma = 18.0, phi = <25 35> }",
];
const CASES: &[&str] = &[
    "surcharge = <1 15>",
    "surcharge = <1 10>, seismic = <0.09 0.18>",
    "water_behind = <0.2 1.5>, water_front = 0.2",
    "forces = [{ name = 'f', horizontal = <0.5 4>, vertical = 1.0, x = 0.9, y = 2.4 }]",
];
const OTHERS: &[&str] = &[
    "retaining_wall = { type = 'catch', height = <3.5 5>, top_width = <0.6 1.5>, front_batter = 0.4 }\n\
     backfill = { height = <0.6 1.2>, gamma = 19.0, phi = <28 35> }\nfoundation = { ground = 'gravel', embedment = <0.45 1> }\n\
     debris = { slope_height = <8 25>, slope_angle = <32 45>, distance = <1 4>, phi = <25 35>, failure_depth = <0.5 1.9> }\n\
     fence = { height = 1.5, allowable_deposit = <5 30> }",
    "debris = { slope_height = <8 25>, slope_angle = <32 45>, distance = <1 4>, phi = <25 35> }\n\
     fence = { height = <2.5 4>, post_spacing = 5.0, allowable_impact = <80 200>, allowable_deposit = <10 40>, deflection = 1.5, clearance = <1.3 3> }",
    "retaining_wall = { type = 'block', height = <2 5.5>, front_batter = <0.35 0.55>, \
     masonry = { earthwork = 'cut', length = <345 400>, backing_concrete = 200.0, backing_gravel = 300.0 } }\n\
     backfill = { gamma = 19.0, phi = <28 35> }\nfoundation = { ground = 'medium-sand', n = <18 30>, embedment = <0.28 0.6> }",
    "retaining_wall = { type = 'gravity', height = 1.5, top_width = <0.6 1.2>, front_batter = 0.5 }\n\
     backfill = { gamma = 19.0, phi = <28 35>, surface = [[0.9, 0.0], [3.1, 3.3]], cut = { offset = 0.0, angle = 63.0 } }\n\
     foundation = { ground = 'dense-sand', embedment = 0.5 }\nframe = { weight = <40 150>, angle = <45 55>, spacing = 2.0, width = 0.3, length = 4.0, phi = <25 35>, offset = 0.3 }",
];
const SLOPE: &str = "slope = { surface = [[-25.0, 0.0], [0.0, 0.0], [<10 18>, 7.0], [45.0, 7.0]], water = [[0.0, -<0.2 2>], [30.0, <0 4>]], \
    loads = [{ from = 19.0, to = 25.0, load = <1 20> }], layers = [{ bottom = <1 4>, gamma = <17 20>, phi = <22 34>, c = <3 12> }, \
    { bottom = -<1 3>, gamma = 17.0, gamma_sat = 18.0, phi = <5 25>, c = <8 25> }, { gamma = 20.0, phi = 38.0, c = 20.0 }] }\n\
    slip = { slices = 20, search.density = 16 }";
const UNDER_WALL: &str = "slope = { layers = [{ bottom = -<0.5 2>, gamma = 19.0, phi = <25 35>, c = <3 15> }, { gamma = 19.0, phi = 35.0, c = 20.0 }] }\n\
    slip = { slices = 20, search.density = 12 }";

impl Dice {
    /// The `number`th of a series that goes through every kind.
    pub fn sample(&mut self, number: usize) -> Value {
        let kinds = WALLS.len() + OTHERS.len() + 1;
        let Some(shape) = WALLS.get(number % kinds) else {
            return self.project(OTHERS.get(number % kinds - WALLS.len()).unwrap_or(&SLOPE));
        };
        let fill = format!("gamma = <17 20>, phi = <28 38>, {}", self.pick(FILLS));
        // A formula takes no water.
        let case = if fill.contains("coulomb") { CASES[1] } else { self.pick(CASES) };
        let project = wall(shape, &fill, &format!("embedment = <0.5 0.9>, {}", self.pick(GROUNDS)), case);
        let has_slope = fill.contains("slip-plane") || number.is_multiple_of(7);
        self.project(&(project + if has_slope { UNDER_WALL } else { "" }))
    }
}

/// `None` if the project is refused.
pub fn run(project: &Value, recording: Recording) -> Option<Outcome> {
    attempt_under("tottori-slope", &written(project), recording).ok()
}
