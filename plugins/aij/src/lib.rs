//! The building guideline for earth retaining. What is not known of it is borrowed from the road guideline.

use dodome_api::{Identity, RuleError, RuleFile, Standard, Structure, Text};

#[rustfmt::skip]
const RULES: &[&str] = &[
    include_str!("../rules/sources.toml"),
    include_str!("../rules/ground.toml"),
    include_str!("../rules/conventional.toml"),
    include_str!("../rules/steel.toml"),
    include_str!("../rules/staged.toml"),
    include_str!("../rules/equilibrium.toml"),
    include_str!("../rules/piles.toml"),
    dodome_jra::HEAVE_FORMULAS,
    include_str!("../rules/base.toml"),
    include_str!("../rules/members.toml"),
    include_str!("../rules/tests.toml"),
];

/// `aij-2002`.
pub struct Aij2002;

impl Standard for Aij2002 {
    fn identity(&self) -> Identity {
        Identity::new(
            "aij-2002",
            Text::new(
                "建築学会 山留め設計施工指針 (2002)",
                "Architectural Institute of Japan guideline for earth retaining (2002)",
            ),
        )
        .covering(&[Structure::Excavation])
        .known_as(&["建築学会", "日本建築学会", "山留め設計施工指針"])
    }

    fn rules(&self) -> Result<Vec<RuleFile>, RuleError> {
        Ok([dodome_jra::Jra1999.lend()?, RuleFile::parse_all(RULES)?].concat())
    }
}

dodome_api::register!(Aij2002);
