//! The Kinki bureau's design manual: the road guideline, with the bureau's own clauses.

use dodome_api::{Identity, RuleError, RuleFile, Standard, Structure, Text};

const SOURCES: &str = include_str!("../rules/sources.toml");

#[rustfmt::skip]
const RULES: &[&str] = &[
    include_str!("../rules/ground.toml"),
    include_str!("../rules/members.toml"),
    include_str!("../rules/tests.toml"),
];

/// `mlit-kinki-2012`.
pub struct MlitKinki2012;

impl Standard for MlitKinki2012 {
    fn identity(&self) -> Identity {
        Identity::new(
            "mlit-kinki-2012",
            Text::new(
                "近畿地方整備局 設計便覧(案) 仮設構造物 (2012)",
                "MLIT Kinki Regional Development Bureau design manual, temporary works (2012)",
            ),
        )
        .covering(&[Structure::Excavation])
        .known_as(&["近畿地整", "近畿地方整備局", "設計便覧"])
    }

    /// The manual builds on the guideline, so the guideline's rules keep their basis. Those that the guideline's
    /// plugin took from this manual alone are unconfirmed there, and documented here.
    fn rules(&self) -> Result<Vec<RuleFile>, RuleError> {
        let (sources, mut guideline) = (RuleFile::parse_all(&[SOURCES])?, dodome_jra::Jra1999.rules()?);
        for file in &mut guideline {
            file.publications.retain(|key, _| !sources[0].publications.contains_key(key));
        }
        Ok([sources, guideline, RuleFile::parse_all(RULES)?].concat())
    }
}

dodome_api::register!(MlitKinki2012);
