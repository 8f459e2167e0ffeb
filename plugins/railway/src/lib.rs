//! The railway standard. Little of it is known, and the rest is borrowed from the road guideline.

use dodome_api::{Identity, RuleError, RuleFile, Standard, Structure, Text};

#[rustfmt::skip]
const RULES: &[&str] = &[
    include_str!("../rules/sources.toml"),
    include_str!("../rules/method.toml"),
    include_str!("../rules/conventional.toml"),
    dodome_jra::HEAVE_FORMULAS,
    include_str!("../rules/base.toml"),
    include_str!("../rules/tests.toml"),
];

/// `railway-2001`.
pub struct Railway2001;

impl Standard for Railway2001 {
    fn identity(&self) -> Identity {
        Identity::new(
            "railway-2001",
            Text::new("鉄道構造物等設計標準 掘削土留め工 (2001)", "Railway design standard for excavations (2001)"),
        )
        .covering(&[Structure::Excavation])
        .known_as(&["鉄道標準", "鉄道", "鉄道総研"])
    }

    fn rules(&self) -> Result<Vec<RuleFile>, RuleError> {
        Ok([dodome_jra::Jra1999.lend()?, RuleFile::parse_all(RULES)?].concat())
    }
}

dodome_api::register!(Railway2001);
