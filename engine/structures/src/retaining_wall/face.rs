//! The face that the soil presses on, and its thrust there.

use super::{force::Force, shape::Terrain, wall::Loading};
use crate::vocabulary::term;
use dodome_mechanics::plane::{Point, Polygon};
use dodome_sheet::sheet::{At, Sheet};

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

    pub fn state(&self, sheet: &mut Sheet, at: At) {
        let mark = sheet.mark();
        sheet.state_result(at, term::FACE_IS_VIRTUAL, self.is_virtual, mark);
        sheet.state_result(at, term::FACE_HEIGHT, self.height(), mark);
        sheet.state_result(at, term::FACE_ANGLE, libm::atan(self.batter()).to_degrees(), mark);
    }
}

pub(super) struct Thrust {
    pub face: Face,
    pub force: Force,
    pub sliding: Sliding,
}

/// The soil that pushes, for a figure.
#[derive(Default)]
pub(super) struct Sliding {
    pub blocks: Vec<Polygon>,
    /// The angle of its slip plane, and the middle of that plane.
    pub plane: Option<(f64, Point)>,
}
