//! The forces on the part of a wall that stands over a level.

use super::{
    force::{Force, Spread},
    wall::Loading,
    wedge::surface_loads,
};
use crate::vocabulary::term;
use dodome_api::{Text, project::CaseKind, text};
use dodome_mechanics::plane::{Point, Polygon};
use dodome_sheet::{
    outcome::Cell,
    sheet::{At, Gap, Reads, Sheet},
};

/// What the part of a stem over a section follows from.
pub(super) const STEM_SHAPE: [&str; 5] = [
    term::BODY_LEVEL,
    term::RETAINING_WALL_HEIGHT,
    term::RETAINING_WALL_TOP_WIDTH,
    term::RETAINING_WALL_FRONT_BATTER,
    term::RETAINING_WALL_BACK_BATTER,
];

/// Forces, with the values behind them.
#[derive(Clone)]
pub(super) struct Loads {
    pub forces: Vec<Force>,
    /// Of those that are only vertical.
    pub weights: Vec<Reads>,
    /// Of the others.
    pub pushes: Vec<Reads>,
}

impl Loads {
    /// States a sum over all of them.
    pub fn state_sum(&self, sheet: &mut Sheet, at: At, name: &str, sum: f64) {
        let mark = sheet.mark();
        self.weights.iter().chain(&self.pushes).for_each(|reads| sheet.declare(reads));
        sheet.state_result(at, name, sum, mark);
    }

    /// States a sum over their horizontal parts.
    pub fn state_push(&self, sheet: &mut Sheet, at: At, name: &str, sum: f64) {
        let mark = sheet.mark();
        self.pushes.iter().for_each(|reads| sheet.declare(reads));
        sheet.state_result(at, name, sum, mark);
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

    /// States the area of `outline`, which follows from `reads` and the values `names`.
    fn measure(&mut self, name: &str, outline: &Polygon, reads: &[&Reads], names: &[&str]) {
        let mark = self.sheet.mark();
        reads.iter().for_each(|reads| self.sheet.declare(reads));
        self.sheet.declare_values(self.at, names);
        self.sheet.state_result(self.at, name, outline.area(), mark);
    }

    /// Everything over `level` but the ground's reactions. The thrust of the soil is given.
    pub fn above(mut self, level: f64, thrust: Option<(Vec<Force>, &Reads)>) -> Result<Loads, Gap> {
        let (wall, mark) = (self.loading.wall, self.sheet.mark());
        if level == 0.0 {
            self.body(&wall.shape.above(level), &wall.inputs.outline)?;
            self.on_heel(f64::NEG_INFINITY)?;
        } else {
            let stem = self.sheet.reads_of(self.at, &STEM_SHAPE);
            self.body(&wall.shape.above(level), &stem)?;
        }
        let weights = self.sheet.reads_since(mark);
        let mark = self.sheet.mark();
        if self.loading.case.kind == CaseKind::Seismic {
            self.sheet.declare(&weights);
        }
        if let Some((forces, reads)) = thrust {
            self.forces.extend(forces);
            self.sheet.declare(reads);
        }
        self.water(level)?;
        self.debris(level)?;
        self.frame()?;
        let written = self.loading.case.loads().into_iter().flat_map(|case| &case.forces).zip(self.loading.forces);
        let mut weights = vec![weights];
        for (force, reads) in written.filter(|(force, _)| force.y >= level) {
            let (name, at) = (Text::same(force.name.as_str()), Point::new(force.x, force.y));
            self.forces.push(Force { name, vertical: force.vertical, horizontal: force.horizontal, at });
            self.sheet.declare(reads);
            // Its x is from the toe.
            weights.push(wall.inputs.outline.clone());
        }
        Ok(Loads { forces: self.forces, weights, pushes: vec![self.sheet.reads_since(mark)] })
    }

    /// A weight, with its inertia in an earthquake.
    fn mass(&mut self, name: Text, weight: f64, at: Point) -> Result<(), Gap> {
        let (kh, kv) = match self.loading.case.kind {
            CaseKind::Seismic => (self.number(term::CASE_KH)?, self.number(term::CASE_KV)?),
            _ => (0.0, 0.0),
        };
        let name = if kh > 0.0 { name.join("", &text!("と慣性力", " and its inertia")) } else { name };
        self.forces.push(Force { name, vertical: (1.0 - kv) * weight, horizontal: kh * weight, at });
        Ok(())
    }

    pub fn body(&mut self, outline: &Polygon, reads: &Reads) -> Result<(), Gap> {
        self.measure(term::BODY_AREA, outline, &[reads], &[]);
        let weight = self.number(term::BODY_WEIGHT)?;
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
        let inputs = &self.loading.wall.inputs;
        self.measure(term::HEEL_AREA, &soil, &[&inputs.back, &inputs.terrain], &[]);
        let mut centre = soil.centroid().unwrap_or_default();
        if let Some(wet) = submerged.centroid() {
            self.measure(
                term::HEEL_SUBMERGED_AREA,
                &submerged,
                &[&inputs.back, &inputs.terrain],
                &[term::CASE_WATER_BEHIND],
            );
            let added =
                (self.number(term::BACKFILL_GAMMA_SAT)? - self.number(term::BACKFILL_GAMMA)?) * submerged.area();
            centre = centre.towards(wet, added / self.number(term::HEEL_WEIGHT)?);
        }
        let weight = self.number(term::HEEL_WEIGHT)?;
        self.mass(text!("かかと版上の土", "Soil on the heel"), weight, centre)?;
        self.sheet.declare_values(self.at, &[term::CASE_LOAD_ON_HEEL]);
        if case.loads_heel {
            self.sheet.declare(&inputs.strips);
            for load in surface_loads(fill, terrain, self.number(term::THRUST_SURCHARGE)?) {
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
            let (horizontal, y) = (self.number(term::HYDROSTATIC_BEHIND)?, third(case.water_behind()));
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
            let (horizontal, at) = (-self.number(term::HYDROSTATIC_FRONT)?, shape.on_front(y));
            self.forces.push(Force { name: text!("前面の水圧", "Water in front"), vertical: 0.0, horizontal, at });
            if case.kind == CaseKind::Seismic {
                let (horizontal, at) =
                    (self.number(term::HYDROSTATIC_DYNAMIC)?, shape.on_front(level + 0.4 * (surface - level)));
                let name = text!("前面の動水圧", "Hydrodynamic suction");
                self.forces.push(Force { name, vertical: 0.0, horizontal, at });
            }
            let mut corners = match level == 0.0 {
                true => shape.front_up_to(surface),
                false => vec![shape.on_front(level), shape.on_front(surface)],
            };
            corners.push(Point::new(corners[0].x, surface));
            let water = Polygon(corners);
            if let Some(centre) = water.centroid() {
                let front = [term::RETAINING_WALL_FRONT_BATTER, term::FOOTING_THICKNESS, term::FOOTING_TOE];
                let front = self.sheet.reads_of(self.at, &front[..if level == 0.0 { 3 } else { 1 }]);
                self.measure(
                    term::HYDROSTATIC_FRONT_AREA,
                    &water,
                    &[&front],
                    &[term::BODY_LEVEL, term::CASE_WATER_FRONT],
                );
                let weight = self.number(term::HYDROSTATIC_FRONT_WEIGHT)?;
                self.forces.push(Force::down(text!("前面に載る水", "Water on the front"), weight, centre));
            }
        }
        Ok(())
    }

    fn debris(&mut self, level: f64) -> Result<(), Gap> {
        let shape = &self.loading.wall.shape;
        let (name, total, height, top_weight, angle) = match self.loading.case.kind {
            CaseKind::Impact => (text!("衝撃力", "Impact"), term::DEBRIS_IMPACT, term::DEBRIS_FLOW_HEIGHT, 1.0, 0.0),
            CaseKind::Deposit => {
                let angle = self.number(term::DEBRIS_BACK_ANGLE)? + self.number(term::DEBRIS_WALL_FRICTION)?;
                (text!("堆積土圧", "Deposit"), term::DEBRIS_DEPOSIT_THRUST, term::DEBRIS_DEPOSIT_HEIGHT, 0.0, angle)
            }
            _ => return Ok(()),
        };
        self.sheet.declare_values(self.at, &[term::BODY_LEVEL]);
        let ground = self.number(term::BACKFILL_HEIGHT)?;
        let spread = Spread::of(self.number(total)?, [ground, ground + self.number(height)?], [1.0, top_weight]);
        if let Some((size, y)) = spread.over(level) {
            self.forces.push(Force::inclined(name, size, angle, Point::new(shape.back(y.min(shape.height)), y)));
        }
        Ok(())
    }

    fn frame(&mut self) -> Result<(), Gap> {
        let (shape, Some(frame)) = (&self.loading.wall.shape, &self.loading.wall.project.frame) else { return Ok(()) };
        let at = shape.under_ribs(frame);
        self.sheet.declare_values(self.at, &[term::FRAME_OFFSET, term::RETAINING_WALL_HEIGHT]);
        let load = self.number(term::FRAME_LOAD)?;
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
        const SUMMED: [&str; 4] = [
            term::FORCE_VERTICAL,
            term::FORCE_HORIZONTAL,
            term::FORCE_RESISTING_MOMENT,
            term::FORCE_OVERTURNING_MOMENT,
        ];
        let columns = [term::FORCE_NAME, SUMMED[0], SUMMED[1], term::FORCE_X, term::FORCE_Y, SUMMED[2], SUMMED[3]];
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
