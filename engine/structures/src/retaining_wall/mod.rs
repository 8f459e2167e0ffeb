//! Permanent walls, and the fences that catch debris.
//!
//! A wall's x runs from its toe towards the fill, and its y up from its base.

mod base;
mod body;
mod cases;
mod conditions;
mod debris;
mod drawing;
mod face;
mod force;
mod forces;
mod ground;
mod pocket;
mod procedure;
mod shape;
mod stability;
mod thrust;
mod validate;
mod wall;
mod wedge;

pub use shape::wall_area;

use crate::kind::Kind;
use dodome_api::{Structure, text};

pub const KIND: Kind = Kind {
    structure: Structure::RetainingWall,
    described_by: &["retaining_wall", "debris"],
    tables: validate::TABLES,
    report_title: || text!("擁壁工 設計計算書", "Retaining Wall Calculations"),
    validate: validate::check,
    analyse: procedure::analyse,
    keep_found_sizes: |_, _| (),
};
