//! Active thrust on a wall by trial wedges.
//!
//! The origin is the foot of the face that the soil presses on; x runs into the fill and y up. Angles are in degrees.

use crate::golden;
use crate::plane::{Point, Polygon, Polyline, Strip};

#[cfg(test)]
mod tests;

/// The fill behind a face.
#[derive(Debug, Clone, PartialEq)]
pub struct Fill {
    /// The ground, from the top of the face. The face is the straight line from the origin to its first point.
    pub surface: Polyline,
    /// The angle at which the ground rises beyond its last point, without end.
    pub slope_beyond: f64,
    pub gamma: f64,
    pub phi: f64,
    pub cohesion: f64,
    /// The depth of the vertical crack in which a slip plane ends.
    pub crack_depth: f64,
    pub wall_friction: f64,
    pub loads: Vec<Strip>,
    /// The horizontal seismic coefficient, acting towards the wall on soil and loads.
    pub kh: f64,
    /// The vertical seismic coefficient, acting upwards.
    pub kv: f64,
    pub water: Option<Water>,
    pub cut: Option<CutFace>,
    /// No plane is flatter than this, since the ground under it is known to be stable.
    pub flattest: Option<f64>,
}

/// Still water in the fill. The thrust is then the effective one: the water's own pressure comes on top.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Water {
    pub level: f64,
    /// The unit weight that bears down under water.
    pub gamma_sub: f64,
    /// The unit weight that an earthquake shakes under water.
    pub gamma_sat: f64,
}

/// Stable ground behind the fill. A slip plane that reaches it follows it up, and the wedge is then two blocks.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct CutFace {
    /// Where the face passes the level of the origin.
    pub foot: f64,
    pub angle: f64,
    /// The friction angle between the fill and the face.
    pub friction: f64,
    /// The inclination of the force between the two blocks. A vertical parts them or, where the fill lies over the
    /// wall's face, a parallel to that face.
    pub block_friction: f64,
}

/// A body of soil that slides on one plane.
#[derive(Debug, Clone, PartialEq)]
pub struct Block {
    pub outline: Polygon,
    pub area: f64,
    /// The part of the area that is under water.
    pub submerged_area: f64,
    /// The load on its surface.
    pub load: f64,
    /// The length of its slip plane.
    pub base: f64,
}

/// One trial.
#[derive(Debug, Clone, PartialEq)]
pub struct Wedge {
    /// The slip plane's angle from the horizontal.
    pub angle: f64,
    /// The block against the wall.
    pub block: Block,
    /// The block on the cut face, and the force with which it pushes the other.
    pub upper: Option<(Block, f64)>,
    /// Negative where the wedge stands by itself.
    pub thrust: f64,
}

/// The fill cannot stand whatever the wall does: ever longer wedges give ever more thrust.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("the thrust has no maximum")]
pub struct Unbounded;

/// How near a trial comes to the limits of its angle.
const MARGIN: f64 = 1e-6;

impl Fill {
    /// Dry, unloaded, cohesionless fill under a plane surface, behind a face that leans `face_angle` away from it.
    pub fn plane(height: f64, face_angle: f64, slope: f64, gamma: f64, phi: f64, wall_friction: f64) -> Self {
        Self {
            surface: Polyline::level(height).moved(-height * libm::tan(face_angle.to_radians()), 0.0),
            slope_beyond: slope,
            gamma,
            phi,
            cohesion: 0.0,
            crack_depth: 0.0,
            wall_friction,
            loads: Vec::new(),
            kh: 0.0,
            kv: 0.0,
            water: None,
            cut: None,
            flattest: None,
        }
    }

    /// The face's angle from the vertical, positive when the fill lies over it.
    pub fn face_angle(&self) -> f64 {
        let top = self.surface.first();
        libm::atan2(-top.x, top.y).to_degrees()
    }

    /// The wedge with the greatest thrust; `None` if no wedge pushes.
    pub fn critical(&self) -> Result<Option<Wedge>, Unbounded> {
        let thrust = |angle: f64| self.wedge(angle).map_or(f64::NEG_INFINITY, |wedge| wedge.thrust);
        let angles = self.trial_angles();
        let thrusts: Vec<f64> = angles.iter().map(|&angle| thrust(angle)).collect();
        // Next to a pole, a hundredth of the distance gives a hundred times the thrust.
        if thrusts.first().is_some_and(|&first| first > 10.0 * thrust(angles[0] + 100.0 * MARGIN).abs())
            || self.upper_block_is_endless()
            || self.slides_under_a_berm()
        {
            return Err(Unbounded);
        }
        let mut best = (f64::NAN, 0.0);
        for (index, &here) in thrusts.iter().enumerate() {
            let (before, after) = (index.saturating_sub(1), (index + 1).min(angles.len() - 1));
            if here.is_finite() && here >= thrusts[before] && here >= thrusts[after] {
                let (angle, negated) = golden::least(angles[before], angles[after], 24, |angle| -thrust(angle));
                for candidate in [(angles[index], here), (angle, -negated)] {
                    if candidate.1 > best.1 {
                        best = candidate;
                    }
                }
            }
        }
        Ok(if best.1 > 0.0 { self.wedge(best.0) } else { None })
    }

    /// The wedge over the plane that rises from the origin at `angle`; `None` if that plane cuts off no soil.
    pub fn wedge(&self, angle: f64) -> Option<Wedge> {
        let origin = Point::default();
        let top = self.surface.first();
        let direction = unit(angle);
        // The plane starts in the crack, or in the air.
        if cross(direction, Point::new(top.x, top.y - self.crack_depth)) <= 0.0 {
            return None;
        }
        let free_end = self.daylight(origin, direction, top, self.crack_depth);
        let on_cut = self.cut.and_then(|cut| {
            let (face, foot) = (unit(cut.angle), Point::new(cut.foot, 0.0));
            let reach = cross(foot, face) / cross(direction, face);
            let corner = Point::new(direction.x * reach, direction.y * reach);
            (angle < cut.angle && free_end.is_none_or(|end| end.x > corner.x)).then_some((cut, corner))
        });
        let (block, upper, push) = match on_cut {
            None => (self.block(origin, free_end?, top), None, Point::default()),
            Some((cut, corner)) => {
                let (lower, parting) = self.lower_block(corner);
                let upper = self.upper_block(&cut, corner, parting);
                let force = upper.as_ref().map_or(0.0, |(_, force)| *force);
                let along = unit(cut.block_friction);
                (lower, upper, Point::new(force * along.x, force * along.y))
            }
        };
        let reaction = self.face_angle() + self.wall_friction;
        let thrust = self.holding_force(&block, angle, self.phi, self.cohesion, push, reaction)?;
        Some(Wedge { angle, block, upper, thrust })
    }

    /// Every two degrees, and towards each point where the thrust may have a kink.
    fn trial_angles(&self) -> Vec<f64> {
        let face = self.face_angle();
        let flattest = if self.cut.is_some() { 0.0 } else { self.flattest_daylighting() };
        let flattest = self.flattest.map_or(flattest, |limit| limit.max(flattest));
        let low = flattest.max(self.phi + face + self.wall_friction - 90.0) + MARGIN;
        let high = 90.0 + if self.crack_depth > 0.0 { face.min(0.0) } else { face } - MARGIN;
        let load_edges = self.loads.iter().flat_map(|load| [load.from, load.to]).filter(|x| x.is_finite());
        let kinks = (self.surface.points().iter().copied())
            .chain(load_edges.map(|x| Point::new(x, self.ground(x))))
            .map(|point| libm::atan2(point.y - self.crack_depth, point.x).to_degrees())
            .chain(self.cut.map(|cut| cut.angle))
            .flat_map(|angle| [angle - MARGIN, angle + MARGIN]);
        let mut angles: Vec<f64> = (-44..90).map(|step| f64::from(2 * step)).chain(kinks).collect();
        angles.retain(|&angle| low + 100.0 * MARGIN < angle && angle < high);
        if low < high {
            angles.extend([low, high]);
        }
        angles.sort_by(f64::total_cmp);
        angles
    }

    /// Planes flatter than this never come out of the ground.
    fn flattest_daylighting(&self) -> f64 {
        let towards = |point: &Point| libm::atan2(point.y - self.crack_depth, point.x).to_degrees();
        self.surface.points().iter().filter(|point| point.x > 0.0).map(towards).fold(self.slope_beyond, f64::min)
    }

    /// Whether a plane that just misses the foot of an endless slope, and so carries endless soil, is driven.
    fn slides_under_a_berm(&self) -> bool {
        let angle = self.flattest_daylighting();
        let at_rest = self.phi - libm::atan2(self.kh, 1.0 - self.kv).to_degrees();
        self.cut.is_none() && angle < self.slope_beyond && angle > self.flattest.map_or(at_rest, |f| f.max(at_rest))
    }

    fn upper_block_is_endless(&self) -> bool {
        self.cut.is_some_and(|cut| {
            self.daylight(Point::new(cut.foot, 0.0), unit(cut.angle), self.surface.first(), 0.0).is_none()
                && self.slope_beyond >= cut.angle
        })
    }

    /// The block on the plane up to `corner`, and the point of the ground at which the next begins. It shrinks to
    /// nothing as the corner nears the foot of the face, so that all the soil then slides on the cut.
    fn lower_block(&self, corner: Point) -> (Block, Point) {
        let (origin, top) = (Point::default(), self.surface.first());
        if top.x >= 0.0 {
            // Under an overhanging face the parting line ends on the wall, not on the ground.
            let parting = if corner.x > top.x { Point::new(corner.x, self.ground(corner.x)) } else { top };
            return (self.block(origin, corner, top), parting);
        }
        let parting = self.daylight(corner, unit(90.0 + self.face_angle()), top, 0.0).unwrap_or(top);
        let ground = self.surface.points().iter().rev().filter(|point| point.x < parting.x).copied();
        let outline = Polygon([origin, corner, parting].into_iter().chain(ground).collect());
        let load = self.loads.iter().map(|load| load.force_between(top.x, parting.x)).sum();
        (self.measure(outline, load, origin.distance(corner)), parting)
    }

    fn upper_block(&self, cut: &CutFace, corner: Point, start: Point) -> Option<(Block, f64)> {
        let top = self.surface.first();
        let end = self.daylight(corner, unit(cut.angle), start, 0.0)?;
        let mut block = self.block(corner, end, start);
        if corner.x < top.x {
            block = self.measure(with_corner_on_face(block.outline, corner, top), block.load, block.base);
        }
        let force = self.holding_force(&block, cut.angle, cut.friction, 0.0, Point::default(), cut.block_friction)?;
        Some((block, force.max(0.0)))
    }

    /// The force, inclined at `reaction`, that holds a block on its plane while `push` bears on it from behind.
    fn holding_force(&self, block: &Block, angle: f64, phi: f64, c: f64, push: Point, reaction: f64) -> Option<f64> {
        let dry = self.gamma * (block.area - block.submerged_area) + block.load;
        let (sub, sat) = self.water.map_or((0.0, 0.0), |water| (water.gamma_sub, water.gamma_sat));
        let down = (1.0 - self.kv) * (dry + sub * block.submerged_area) + push.y;
        let out = self.kh * (dry + sat * block.submerged_area) + push.x;
        let slide = unit(angle - phi);
        let cohesion = if c > 0.0 { c * block.base * unit(phi).x } else { 0.0 };
        let share = libm::cos((angle - phi - reaction).to_radians());
        (share > 0.0).then(|| (down * slide.y + out * slide.x - cohesion) / share)
    }

    /// The soil over the plane from `from` to `to`, whose surface begins at `start`.
    fn block(&self, from: Point, to: Point, start: Point) -> Block {
        let mut corners = Vec::with_capacity(self.surface.points().len() + 4);
        corners.extend([from, to]);
        if to.x < start.x && from.x < start.x {
            corners.push(Point::new(to.x, start.y * to.x / start.x));
        } else {
            corners.push(Point::new(to.x, self.ground_left_of(to)));
            let between = |point: &&Point| start.x <= point.x && point.x < to.x && **point != start;
            corners.extend(self.surface.points().iter().rev().filter(between));
            corners.push(start);
        }
        let load = self.loads.iter().map(|load| load.force_between(start.x, to.x)).sum();
        self.measure(Polygon(corners), load, from.distance(to))
    }

    fn measure(&self, outline: Polygon, load: f64, base: f64) -> Block {
        let submerged_area = self.water.map_or(0.0, |water| outline.below(water.level).area());
        Block { area: outline.area(), submerged_area, load, base, outline }
    }

    /// Where a plane from `from` first comes within `depth` of the ground, which is followed from `start`.
    fn daylight(&self, from: Point, direction: Point, start: Point, depth: f64) -> Option<Point> {
        let cover = |point: Point| cross(direction, Point::new(point.x - from.x, point.y - depth - from.y));
        let lowered = |point: Point| Some(Point::new(point.x, point.y - depth)).filter(|end| end.y >= from.y);
        if cover(start) <= 0.0 {
            return None;
        }
        let mut previous = start;
        for &point in self.surface.points().iter().filter(|point| point.x >= start.x) {
            if cover(point) <= 0.0 {
                return lowered(previous.towards(point, cover(previous) / (cover(previous) - cover(point))));
            }
            previous = point;
        }
        let beyond = unit(self.slope_beyond);
        let run = cover(previous) / cross(beyond, direction);
        (run > 0.0 && run.is_finite())
            .then(|| lowered(Point::new(previous.x + run * beyond.x, previous.y + run * beyond.y)))?
    }

    /// The height of the ground at `x`.
    pub fn ground(&self, x: f64) -> f64 {
        let last = self.surface.last();
        if x > last.x {
            last.y + (x - last.x) * libm::tan(self.slope_beyond.to_radians())
        } else {
            self.surface.y_at(x)
        }
    }

    /// The ground over `point`; at a step, the side towards the wall.
    fn ground_left_of(&self, point: Point) -> f64 {
        let step = self.surface.points().iter().find(|corner| corner.x == point.x);
        step.map_or_else(|| self.ground(point.x), |corner| corner.y)
    }
}

/// Closes an upper block that begins under an overhanging face, along that face.
fn with_corner_on_face(mut outline: Polygon, corner: Point, top: Point) -> Polygon {
    outline.0.push(Point::new(corner.x, top.y * corner.x / top.x));
    outline
}

fn unit(degrees: f64) -> Point {
    let (sin, cos) = libm::sincos(degrees.to_radians());
    Point::new(cos, sin)
}

fn cross(a: Point, b: Point) -> f64 {
    a.x * b.y - a.y * b.x
}
