//! The forces on the part of a wall that stands over a level.

use super::{Loading, thrust::Thrust, wedge::surface_loads};
use crate::{
    outcome::Cell,
    sheet::{At, Gap, Mark, Sheet},
};
use dodome_api::{Text, project::CaseKind, text};
use dodome_mechanics::plane::{Point, Polygon};

/// In kN/m: downwards, and towards the front.
#[derive(Clone)]
pub(super) struct Force {
    pub name: Text,
    pub vertical: f64,
    pub horizontal: f64,
    pub at: Point,
}

impl Force {
    pub fn down(name: Text, vertical: f64, at: Point) -> Self {
        Self { name, vertical, horizontal: 0.0, at }
    }

    /// A push towards the front that is inclined downwards at `angle` degrees.
    pub fn inclined(name: Text, size: f64, angle: f64, at: Point) -> Self {
        let (sin, cos) = libm::sincos(angle.to_radians());
        Self { name, vertical: size * sin, horizontal: size * cos, at }
    }
}

/// A force whose intensity runs straight between two places on an axis.
#[derive(Clone, Copy)]
pub(super) struct Spread {
    pub places: [f64; 2],
    pub intensities: [f64; 2],
}

impl Spread {
    /// `total`, shared in the proportions of `weights`.
    pub fn of(total: f64, places: [f64; 2], weights: [f64; 2]) -> Self {
        let scale = 2.0 * total / ((weights[0] + weights[1]) * (places[1] - places[0]));
        Self { places, intensities: weights.map(|weight| weight * scale) }
    }

    /// The force between two places, and where it acts.
    pub fn between(&self, from: f64, to: f64) -> Option<(f64, f64)> {
        let ([start, end], [first, last]) = (self.places, self.intensities);
        let (from, to) = (from.max(start), to.min(end));
        let [a, b] = [from, to].map(|place| first + (last - first) * (place - start) / (end - start));
        (from < to && a + b > 0.0)
            .then(|| ((a + b) / 2.0 * (to - from), from + (to - from) * (a + 2.0 * b) / (3.0 * (a + b))))
    }

    pub fn over(&self, level: f64) -> Option<(f64, f64)> {
        self.between(level, f64::INFINITY)
    }
}

/// Collects forces, asking the sheet for the size of each.
pub(super) struct Collector<'c, 'a> {
    pub sheet: &'c mut Sheet<'a>,
    pub at: At,
    pub loading: &'c Loading<'c>,
    pub forces: Vec<Force>,
}

impl<'c, 'a> Collector<'c, 'a> {
    pub fn new(sheet: &'c mut Sheet<'a>, at: At, loading: &'c Loading<'c>) -> Self {
        Self { sheet, at, loading, forces: Vec::new() }
    }

    fn number(&mut self, name: &str) -> Result<f64, Gap> {
        self.sheet.number(self.at, name)
    }

    fn measure(&mut self, name: &str, outline: &Polygon) {
        self.sheet.solved(self.at, name, outline.area(), self.sheet.mark());
    }

    /// Everything over `level` but the thrust of the soil, which is given, and the ground's reactions.
    pub fn above(mut self, level: f64, thrust: Option<&Thrust>) -> Result<Vec<Force>, Gap> {
        self.body(&self.loading.wall.shape.above(level))?;
        if level == 0.0 {
            self.on_heel(f64::NEG_INFINITY)?;
        }
        self.forces.extend(thrust.map(|thrust| thrust.force.clone()));
        self.water(level)?;
        self.debris(level)?;
        self.frame()?;
        let written =
            self.loading.case.loads().into_iter().flat_map(|case| &case.forces).filter(|force| force.y >= level);
        self.forces.extend(written.map(|force| Force {
            name: Text::same(force.name.as_str()),
            vertical: force.vertical,
            horizontal: force.horizontal,
            at: Point::new(force.x, force.y),
        }));
        Ok(self.forces)
    }

    /// A weight, with its inertia in an earthquake.
    fn mass(&mut self, name: Text, weight: f64, at: Point) -> Result<(), Gap> {
        let (kh, kv) = match self.loading.case.kind {
            CaseKind::Seismic => (self.number("case.kh")?, self.number("case.kv")?),
            _ => (0.0, 0.0),
        };
        let name = if kh > 0.0 { name.join("", &text!("と慣性力", " and its inertia")) } else { name };
        self.forces.push(Force { name, vertical: (1.0 - kv) * weight, horizontal: kh * weight, at });
        Ok(())
    }

    pub fn body(&mut self, outline: &Polygon) -> Result<(), Gap> {
        self.measure("body.area", outline);
        let weight = self.number("body.weight")?;
        self.mass(text!("自重", "Own weight"), weight, outline.centroid().unwrap_or_default())
    }

    /// The soil and the loads between the back and the virtual back, from `from` on.
    pub fn on_heel(&mut self, from: f64) -> Result<(), Gap> {
        let (shape, case) = (&self.loading.wall.shape, self.loading.case);
        let Some((fill, terrain)) = self.loading.wall.fill.as_ref().filter(|_| shape.heel > 0.0) else { return Ok(()) };
        let (width, from) = (shape.base_width(), from.max(terrain.start().x));
        let mut corners = terrain.up_to(width);
        corners.extend([Point::new(width, shape.thickness), shape.on_back(shape.thickness)]);
        let soil = Polygon(corners).clipped(|point| point.x - from + 1e-12);
        let submerged = soil.below(case.water_behind());
        self.measure("heel.area", &soil);
        let mut centre = soil.centroid().unwrap_or_default();
        if let Some(wet) = submerged.centroid() {
            self.measure("heel.submerged_area", &submerged);
            let added = (self.number("backfill.gamma_sat")? - self.number("backfill.gamma")?) * submerged.area();
            centre = centre.towards(wet, added / self.number("heel.weight")?);
        }
        let weight = self.number("heel.weight")?;
        self.mass(text!("かかと版上の土", "Soil on the heel"), weight, centre)?;
        if case.loads_heel {
            for load in surface_loads(fill, terrain, self.number("thrust.surcharge")?) {
                let (force, middle) =
                    (load.force_between(from, width), load.from.max(from).midpoint(load.to.min(width)));
                if force > 0.0 {
                    self.mass(text!("かかと版上の載荷重", "Load on the heel"), force, terrain.at(middle))?;
                }
            }
        }
        Ok(())
    }

    fn water(&mut self, level: f64) -> Result<(), Gap> {
        let (shape, case) = (&self.loading.wall.shape, self.loading.case);
        let third = |surface: f64| level + (surface - level) / 3.0;
        if case.water_behind() > level {
            let (horizontal, y) = (self.number("hydrostatic.behind")?, third(case.water_behind()));
            let (at, batter) = match level == 0.0 && shape.heel > 0.0 {
                true => (Point::new(shape.base_width(), y), 0.0),
                false => (shape.on_back(y), shape.back_batter),
            };
            self.forces.push(Force {
                name: text!("背面の水圧", "Water behind"),
                vertical: horizontal * batter,
                horizontal,
                at,
            });
        }
        let surface = case.water_front();
        if surface > level {
            let y = third(surface);
            let (horizontal, at) = (-self.number("hydrostatic.front")?, shape.on_front(y));
            self.forces.push(Force { name: text!("前面の水圧", "Water in front"), vertical: 0.0, horizontal, at });
            let mut corners = match level == 0.0 {
                true => shape.front_up_to(surface),
                false => vec![shape.on_front(level), shape.on_front(surface)],
            };
            corners.push(Point::new(corners[0].x, surface));
            let water = Polygon(corners);
            if let Some(centre) = water.centroid() {
                self.measure("hydrostatic.front_area", &water);
                let weight = self.number("hydrostatic.front_weight")?;
                self.forces.push(Force::down(text!("前面に載る水", "Water on the front"), weight, centre));
            }
        }
        Ok(())
    }

    fn debris(&mut self, level: f64) -> Result<(), Gap> {
        let shape = &self.loading.wall.shape;
        let (name, total, height, top_weight, angle) = match self.loading.case.kind {
            CaseKind::Impact => (text!("衝撃力", "Impact"), "debris.impact", "debris.flow_height", 1.0, 0.0),
            CaseKind::Deposit => {
                let angle = self.number("debris.back_angle")? + self.number("debris.wall_friction")?;
                (text!("堆積土圧", "Deposit"), "debris.deposit_thrust", "debris.deposit_height", 0.0, angle)
            }
            _ => return Ok(()),
        };
        let ground = self.number("backfill.height")?;
        let spread = Spread::of(self.number(total)?, [ground, ground + self.number(height)?], [1.0, top_weight]);
        if let Some((size, y)) = spread.over(level) {
            self.forces.push(Force::inclined(name, size, angle, Point::new(shape.back(y.min(shape.height)), y)));
        }
        Ok(())
    }

    fn frame(&mut self) -> Result<(), Gap> {
        let (shape, Some(frame)) = (&self.loading.wall.shape, &self.loading.wall.project.frame) else { return Ok(()) };
        let at = Point::new(shape.front(shape.height) + frame.offset.unwrap_or(shape.top_width / 2.0), shape.height);
        let load = self.number("frame.load")?;
        self.forces.push(Force::inclined(text!("のり枠の軸力", "Slope frame"), load, frame.angle, at));
        Ok(())
    }
}

/// Forces added up, with their moments about a point.
#[derive(Default)]
pub(super) struct Sum {
    pub vertical: f64,
    pub horizontal: f64,
    /// Of the vertical forces.
    pub resisting: f64,
    /// Of the horizontal forces.
    pub overturning: f64,
}

impl Sum {
    /// Adds `forces` up about `origin`, and shows them as the table `name`.
    pub fn tabulated(sheet: &mut Sheet, at: At, name: &str, forces: &[Force], origin: Point) -> Self {
        const SUMMED: [&str; 4] =
            ["force.vertical", "force.horizontal", "force.resisting_moment", "force.overturning_moment"];
        let columns = ["force.name", SUMMED[0], SUMMED[1], "force.x", "force.y", SUMMED[2], SUMMED[3]];
        let arms = |force: &Force| (force.at.x - origin.x, force.at.y - origin.y);
        let rows = forces.iter().map(|force| {
            let ((x, y), vertical, horizontal) = (arms(force), force.vertical, force.horizontal);
            let cell = |number: f64, force: f64| if force == 0.0 { Cell::Empty } else { Cell::Number(number) };
            let (down, out) = (|number| cell(number, vertical), |number| cell(number, horizontal));
            let name = Cell::Text(force.name.clone());
            vec![name, down(vertical), out(horizontal), down(x), out(y), down(vertical * x), out(horizontal * y)]
        });
        sheet.tabulate(at, name, &columns, &SUMMED, rows);
        forces.iter().fold(Self::default(), |sum, force| Self {
            vertical: sum.vertical + force.vertical,
            horizontal: sum.horizontal + force.horizontal,
            resisting: sum.resisting + force.vertical * arms(force).0,
            overturning: sum.overturning + force.horizontal * arms(force).1,
        })
    }
}

/// States what a table of forces came to.
pub(super) fn state_sums<const N: usize>(sheet: &mut Sheet, at: At, names: [&str; N], sums: [f64; N], mark: Mark) {
    names.into_iter().zip(sums).for_each(|(name, sum)| sheet.solved(at, name, sum, mark));
}
