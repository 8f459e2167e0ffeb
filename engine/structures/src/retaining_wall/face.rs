//! The face that the soil presses on, and its thrust there.

use super::{
    force::{Force, Spread},
    shape::Terrain,
    wall::Loading,
};
use crate::vocabulary::term;
use dodome_mechanics::plane::{Point, Polygon};
use dodome_sheet::sheet::{At, Reads, Sheet};

/// The straight line that the soil presses on.
#[derive(Clone, Copy)]
pub(super) struct Face {
    pub foot: Point,
    pub top: Point,
    /// It is the vertical through the end of the heel, with soil on both sides.
    pub is_virtual: bool,
}

impl Face {
    pub fn over(loading: &Loading, terrain: &Terrain, level: f64) -> Self {
        let shape = &loading.wall.shape;
        if level == 0.0 && shape.heel > 0.0 {
            let width = shape.base_width();
            Self { foot: Point::new(width, 0.0), top: terrain.at(width), is_virtual: true }
        } else {
            Self { foot: shape.on_back(level), top: terrain.start(), is_virtual: false }
        }
    }

    pub fn at(&self, y: f64) -> Point {
        self.foot.towards(self.top, (y - self.foot.y) / self.height())
    }

    pub fn height(&self) -> f64 {
        self.top.y - self.foot.y
    }

    /// Run over rise, positive where the fill lies over it.
    pub fn batter(&self) -> f64 {
        (self.foot.x - self.top.x) / self.height()
    }

    /// `foot` names the value that set its foot, if not the level.
    pub fn state(&self, sheet: &mut Sheet, at: At, loading: &Loading, foot: Option<&str>) {
        let mark = sheet.mark();
        sheet.declare_values(at, &[term::FOOTING_HEEL]);
        sheet.state_result(at, term::FACE_IS_VIRTUAL, self.is_virtual, mark);
        let mark = sheet.mark();
        sheet.declare_values(at, &[term::BACKFILL_HEIGHT, foot.unwrap_or(term::BODY_LEVEL)]);
        if self.is_virtual {
            sheet.declare(&loading.wall.inputs.back);
            sheet.declare(&loading.wall.inputs.terrain);
        }
        sheet.state_result(at, term::FACE_HEIGHT, self.height(), mark);
        let mark = sheet.mark();
        sheet.declare_values(
            at,
            &[if self.is_virtual { term::FACE_IS_VIRTUAL } else { term::RETAINING_WALL_BACK_BATTER }],
        );
        sheet.state_result(at, term::FACE_ANGLE, libm::atan(self.batter()).to_degrees(), mark);
    }
}

pub(super) struct Thrust {
    pub face: Face,
    pub force: Force,
    pub sliding: Sliding,
    /// The fill's own thrust, where this is a slide's, and the height up to which it counts.
    pub fill: Option<(Box<Thrust>, f64)>,
    pub reads: Reads,
}

impl Thrust {
    /// With what the fill adds.
    pub fn forces(&self) -> Vec<Force> {
        let fill = self.fill.as_ref().and_then(|(fill, top)| match *top < fill.face.top.y {
            true => fill.between(0.0, *top),
            false => Some(fill.force.clone()),
        });
        std::iter::once(self.force.clone()).chain(fill).collect()
    }

    /// The parts that act over `level`, where each grows straight with depth.
    pub fn forces_over(&self, level: f64) -> Vec<Force> {
        let fill = self.fill.as_ref().and_then(|(fill, top)| fill.between(level, *top));
        self.between(level, f64::INFINITY).into_iter().chain(fill).collect()
    }

    fn between(&self, from: f64, to: f64) -> Option<Force> {
        let (share, y) = Spread::of(1.0, [self.face.foot.y, self.face.top.y], [1.0, 0.0]).between(from, to)?;
        let (vertical, horizontal) = (share * self.force.vertical, share * self.force.horizontal);
        Some(Force { name: self.force.name.clone(), vertical, horizontal, at: self.face.at(y) })
    }
}

/// The soil that pushes, for a figure.
#[derive(Default)]
pub(super) struct Sliding {
    pub blocks: Vec<Polygon>,
    /// The angle of its slip plane, and the middle of that plane.
    pub plane: Option<(f64, Point)>,
}
