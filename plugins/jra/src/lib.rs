//! The road guideline for temporary works. The other standards for excavations borrow from it.

use dodome_api::{Identity, RuleError, RuleFile, Standard, Structure, Text};

/// The seven heave formulas, cited from a paper that compares them. They belong to no one standard.
pub const HEAVE_FORMULAS: &str = include_str!("../rules/heave_formulas.toml");

#[rustfmt::skip]
const RULES: &[&str] = &[
    include_str!("../rules/sources.toml"),
    include_str!("../rules/choices.toml"),
    include_str!("../rules/method.toml"),
    include_str!("../rules/overdig.toml"),
    include_str!("../rules/ground.toml"),
    include_str!("../rules/pressure.toml"),
    include_str!("../rules/steel.toml"),
    include_str!("../rules/wall.toml"),
    include_str!("../rules/concrete.toml"),
    include_str!("../rules/lagging.toml"),
    include_str!("../rules/soil_cement.toml"),
    include_str!("../rules/cantilever.toml"),
    include_str!("../rules/conventional.toml"),
    include_str!("../rules/embedment.toml"),
    include_str!("../rules/bearing.toml"),
    include_str!("../rules/lateral.toml"),
    include_str!("../rules/staged.toml"),
    include_str!("../rules/tie_rod.toml"),
    include_str!("../rules/neighbours.toml"),
    HEAVE_FORMULAS,
    include_str!("../rules/base.toml"),
    include_str!("../rules/slip.toml"),
    include_str!("../rules/buckling.toml"),
    include_str!("../rules/wale.toml"),
    include_str!("../rules/strut.toml"),
    include_str!("../rules/brace.toml"),
    include_str!("../rules/intermediate_pile.toml"),
    include_str!("../rules/anchor.toml"),
    include_str!("../rules/anchored_block.toml"),
    include_str!("../examples/soldier.toml"),
    include_str!("../examples/sheet.toml"),
    include_str!("../examples/cantilever.toml"),
    include_str!("../examples/tie_rod.toml"),
    include_str!("../examples/elasto_plastic.toml"),
    include_str!("../examples/anchor.toml"),
];

/// `jra-1999`.
pub struct Jra1999;

impl Standard for Jra1999 {
    fn identity(&self) -> Identity {
        Identity::new(
            "jra-1999",
            Text::new(
                "道路土工 仮設構造物工指針 (1999)",
                "Japan Road Association guideline for temporary works (1999)",
            ),
        )
        .covering(&[Structure::Excavation])
        .known_as(&["道路協会", "日本道路協会", "道路土工", "仮設構造物工指針"])
    }

    fn rules(&self) -> Result<Vec<RuleFile>, RuleError> {
        RuleFile::parse_all(RULES)
    }
}

dodome_api::register!(Jra1999);
