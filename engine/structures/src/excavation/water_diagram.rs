//! A water pressure that a stage states point by point, for one face of the wall.

use crate::vocabulary::{scope, term};
use dodome_api::{Text, text};
use dodome_mechanics::statics::{Diagram, Piece};
use dodome_sheet::sheet::{At, Sheet};

#[derive(Debug, Clone, Default, PartialEq)]
pub struct WaterDiagram<'p> {
    /// Depth and pressure, from the top. There are none where the levels alone give the water.
    pub points: &'p [[f64; 2]],
    scopes: Vec<At>,
}

impl<'p> WaterDiagram<'p> {
    /// States `points` under the scope of their stage. `face` names them in ids and in titles.
    pub fn open(sheet: &mut Sheet, stage: At, (id, face): (&str, Text), points: &'p [[f64; 2]]) -> Self {
        let state = |(number, &[depth, pressure]): (usize, &[f64; 2])| {
            let title = face.join(" ", &text!("第{number}点", "point {number}"));
            let at = sheet.open(stage, scope::WATER_POINT, &format!("{id}-{number}"), title);
            sheet.state_input(at, term::WATER_POINT_DEPTH, depth);
            sheet.state_input(at, term::WATER_POINT_PRESSURE, pressure);
            at
        };
        Self { points, scopes: (1..).zip(points).map(state).collect() }
    }

    pub fn is_stated(&self) -> bool {
        !self.points.is_empty()
    }

    pub fn diagram(&self) -> Diagram {
        let piece = |ends: &[[f64; 2]]| Piece { top: ends[0][0], bottom: ends[1][0], values: [ends[0][1], ends[1][1]] };
        self.points.windows(2).map(piece).collect()
    }

    /// Declares that the running solver uses it.
    pub fn declare(&self, sheet: &mut Sheet) {
        for at in &self.scopes {
            sheet.declare_values(*at, &[term::WATER_POINT_DEPTH, term::WATER_POINT_PRESSURE]);
        }
    }
}
