//! Permanent walls, and the fences that catch debris.
//!
//! A wall's x runs from its toe towards the fill, and its y up from its base.

mod bars;
mod base;
mod behind;
mod body;
mod cases;
mod conditions;
mod cut;
mod debris;
mod doubts;
mod drawing;
mod face;
mod force;
mod forces;
mod front;
mod further;
mod ground;
mod layers;
mod masonry;
mod overall;
mod pocket;
mod premises;
mod procedure;
mod shape;
mod slide;
mod stability;
mod thrust;
mod validate;
mod wall;
mod wedge;

pub use shape::wall_area;

use crate::{
    kind::Kind,
    vocabulary::{scope, term},
};
use dodome_api::{Structure, text};
use dodome_sheet::sheet::Main;

pub const KIND: Kind = Kind {
    structure: Structure::RetainingWall,
    described_by: &["retaining_wall", "debris"],
    tables: validate::TABLES,
    main_results: &[
        Main::Described(term::RETAINING_WALL_BASE_WIDTH),
        Main::Described(term::EARTHQUAKE_COEFFICIENT),
        Main::DemandPer { name: term::THRUST, scope: scope::CASE },
        Main::DemandPer { name: term::CASE_BEARING_PRESSURE, scope: scope::CASE },
        Main::Described(term::DEBRIS_MOVING_FORCE),
        Main::Described(term::DEBRIS_DEPOSIT_FORCE),
        Main::Demand(term::DEBRIS_IMPACT),
        Main::Described(term::BACK_ANALYSIS_COHESION),
        Main::Described(term::SLIP_METHOD),
        Main::SafetyFactors { except_in: None },
    ],
    report_title: || text!("擁壁工 設計計算書", "Retaining Wall Calculations"),
    validate: validate::check,
    analyse: procedure::analyse,
    keep_found_sizes: |_, _| (),
};
