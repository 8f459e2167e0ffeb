//! In-house rules over `jra-1999`: the cantilever and conventional methods take the pressure at rest.

use dodome_api::{Identity, PressureRule, Row, RuleError, RuleFile, Standard, Text};

struct Acme;

impl Standard for Acme {
    fn identity(&self) -> Identity {
        Identity::new("acme-rust", Text::new("社内基準（静止土圧）", "In-house rules, pressure at rest"))
            .extending("jra-1999")
    }

    fn rules(&self) -> Result<Vec<RuleFile>, RuleError> {
        RuleFile::parse_all(&[include_str!("../rules.toml")])
    }

    fn pressure_rules(&self) -> Vec<Box<dyn PressureRule>> {
        vec![Box::new(AtRest)]
    }
}

struct AtRest;

impl PressureRule for AtRest {
    fn id(&self) -> &str {
        "pressure.active"
    }

    fn pressures(&self, profile: &[Row<'_>]) -> Result<Vec<f64>, RuleError> {
        profile.iter().map(at_rest).collect()
    }
}

/// Jaky's coefficient, except in clay, times the vertical stress.
fn at_rest(point: &Row<'_>) -> Result<f64, RuleError> {
    let coefficient = match point.word("layer.soil")? {
        "clay" => point.number("acme.clay_k0")?,
        _ => 1.0 - libm::sin(point.number("layer.phi")?.to_radians()),
    };
    Ok(coefficient * (point.number("point.effective")? + point.number("ground.load")?))
}

dodome_api::export!(Acme);
