//! A slope, checked by slip circles.

mod bottoms;
pub mod conditions;
pub mod datum;
pub mod ground;
pub mod lasting_water;
mod procedure;
pub mod validate;
pub mod water;

use crate::{kind::Kind, vocabulary::term};
use dodome_api::{Structure, text};
use dodome_sheet::sheet::Main;

pub const KIND: Kind = Kind {
    structure: Structure::Slope,
    described_by: &["slope"],
    tables: &[
        ("slope", |project| project.slope.is_some()),
        ("load_cases", |project| !project.load_cases.is_empty()),
        ("earthquake", |project| project.earthquake.is_some()),
        ("slip", |project| project.slip.is_some()),
    ],
    main_results: &[
        Main::Described(term::EARTHQUAKE_COEFFICIENT),
        Main::Described(term::BACK_ANALYSIS_COHESION),
        Main::Described(term::SLIP_METHOD),
        Main::SafetyFactors { except_in: None },
    ],
    report_title: || text!("斜面安定 計算書", "Slope Stability Calculations"),
    validate: procedure::validate,
    analyse: procedure::analyse,
    keep_found_sizes: |_, _| (),
};
