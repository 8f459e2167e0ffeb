#![doc = include_str!("../../../docs/embedding.md")]

pub use dodome_case::{case::Case, plugins::Registry};
pub use dodome_sheet::{outcome::Outcome, sheet::Recording};

pub use dodome_case::{case, plugins, procedure};
pub use dodome_input::{edit, import};
pub use dodome_sheet::{diagram, sections, spelling};
pub use dodome_studies::{compare, rerun, search};

/// The one place where files are read, decoded and written.
pub mod files {
    pub use dodome_input::files::{FileError, Reach, create_folder, decode, limits, read, read_text, write_atomically};
}

/// Reads project files and rule packs, and finds all their mistakes at once.
pub mod input {
    pub use dodome_input::read::{Role, lacks_a_key, parse_pack, parse_project, read_pack, read_project, survey};
    pub use dodome_sheet::origin::{Document, Origin};
    pub use dodome_structures::validate;

    /// The paths by which mistakes name keys, such as `ground.layers[2].gamma`.
    pub mod key {
        pub use dodome_sheet::key::{child, item};
    }
}

/// Bad input as data: where it is, what is wrong, and how to mend it.
pub mod mistake {
    pub use dodome_input::excerpt::Excerpt;
    pub use dodome_sheet::mistake::{Mistake, Mistakes};
}

/// What a calculation gives.
pub mod outcome {
    pub use dodome_sheet::{
        label::Label,
        outcome::*,
        provenance::{FileHash, PluginHash, PluginKind, Provenance},
    };
}

/// The rules of a standard, with whatever is laid over them.
pub mod rules {
    pub use dodome_sheet::rules::{
        Body, Code, Computation, Criterion, Declaration, Effect, Expression, Guard, Layer, Recipe, Rule, RuleSet,
        Rules, Test,
    };
}

/// The calculation sheet, where procedures and rules meet.
pub mod sheet {
    pub use dodome_sheet::sheet::{At, Gap, Mark, Optional, Recording, Sheet};
}

/// The kinds of structure, and which of them a project describes.
pub mod structures {
    pub use dodome_structures::{KINDS, Kind, kind};
}

/// The names that the engine and the standards share.
pub mod vocabulary {
    pub use dodome_sheet::vocabulary::{Failure, Limit, Term, VOCABULARY, Vocabulary, Words};
    pub use dodome_structures::vocabulary::{display, scope, term};
}
