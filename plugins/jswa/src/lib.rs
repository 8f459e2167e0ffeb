//! The sewage works standard. What a printout under it does not show is borrowed from the road guideline.

use dodome_api::{Identity, RuleError, RuleFile, Standard, Structure, Text};

#[rustfmt::skip]
const RULES: &[&str] = &[
    include_str!("../rules/sources.toml"),
    include_str!("../rules/pressure.toml"),
    include_str!("../rules/wall.toml"),
    include_str!("../rules/embedment.toml"),
    include_str!("../rules/soldier.toml"),
    include_str!("../rules/tests.toml"),
];

/// `jswa-1992`.
pub struct Jswa1992;

impl Standard for Jswa1992 {
    fn identity(&self) -> Identity {
        Identity::new(
            "jswa-1992",
            Text::new(
                "下水道事業団 設計基準(案) 土木設計編 (1992)",
                "Japan Sewage Works Agency design standard (1992)",
            ),
        )
        .covering(&[Structure::Excavation])
        .known_as(&["下水道事業団", "日本下水道事業団", "下水道"])
    }

    fn rules(&self) -> Result<Vec<RuleFile>, RuleError> {
        Ok([dodome_jra::Jra1999.lend()?, RuleFile::parse_all(RULES)?].concat())
    }
}

dodome_api::register!(Jswa1992);
