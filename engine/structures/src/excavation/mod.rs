//! A temporary wall: site, method, forces stage by stage, embedment, base and members.

mod anchor_row;
mod apparent;
mod balance;
mod base;
mod bearing;
mod cantilever;
mod column;
mod conventional;
mod embedment;
mod envelope;
mod frame;
mod free_length;
mod last_dig;
mod loads;
mod members;
mod method;
mod overall;
mod overdig;
mod plausible;
mod premises;
mod procedure;
mod rigid;
mod sharing;
mod site;
mod sizing;
mod spans;
mod staged;
mod surroundings;
mod toe_search;
mod validate;
mod wall;
mod wall_sizes;
mod water_diagram;

use crate::{
    kind::Kind,
    vocabulary::{scope, term},
};
use dodome_api::{Structure, text};
use dodome_sheet::sheet::Main;

pub const KIND: Kind = Kind {
    structure: Structure::Excavation,
    described_by: &["wall"],
    tables: &[
        ("method", |project| project.method.is_some()),
        ("ground", |project| project.ground.is_some()),
        ("excavation", |project| project.excavation.is_some()),
        ("wall", |project| project.wall.is_some()),
        ("supports", |project| !project.supports.is_empty()),
        ("intermediate_pile", |project| project.intermediate_pile.is_some()),
        ("improvements", |project| !project.improvements.is_empty()),
        ("stages", |project| !project.stages.is_empty()),
        ("analysis", |project| project.analysis.is_some()),
        ("facing", |project| project.facing.is_some()),
        ("neighbours", |project| !project.neighbours.is_empty()),
        ("slip", |project| project.slip.is_some()),
    ],
    main_results: &[
        Main::Described(term::EXCAVATION_DEPTH),
        Main::Demand(term::EMBEDMENT_REQUIRED),
        Main::Described(term::EMBEDMENT_GOVERNING),
        Main::Described(term::WALL_TOE),
        Main::Demand(term::WALL_LENGTH),
        Main::Demand(term::WALL_MOMENT),
        Main::Demand(term::WALL_SHEAR),
        Main::Demand(term::WALL_DISPLACEMENT),
        Main::DemandPer { name: term::SUPPORT_LOAD, scope: scope::SUPPORT },
        Main::Demand(term::HEAVE_STABILITY_NUMBER),
        Main::Described(term::SLIP_METHOD),
        Main::SafetyFactors { except_in: Some(scope::STAGE) },
    ],
    report_title: || text!("土留め工 設計計算書", "Excavation Support Calculations"),
    validate: validate::check,
    analyse: procedure::analyse,
    keep_found_sizes: procedure::keep_found_sizes,
};
