//! Standards that go wrong in each way that a plugin's code can, and one that does not.

use dodome_api::{Check, Identity, Measure, PressureRule, Row, RuleError, RuleFile, Standard, Text};

const RULES: &str = r#"
[formulas."faulty.limit"]
inputs = ["excavation.depth"]
source = { at = "test", basis = "user" }

[[checks]]
id = "faulty.depth"
inputs = ["excavation.depth", "faulty.limit"]
source = { at = "test", basis = "user" }
"#;

/// Its id says what goes wrong.
#[derive(Clone, Copy)]
struct Faulty(&'static str);

impl Standard for Faulty {
    fn identity(&self) -> Identity {
        Identity::new(self.0, Text::same(self.0)).extending("jra-1999")
    }

    fn rules(&self) -> Result<Vec<RuleFile>, RuleError> {
        match self.0 {
            "rules-panic" => panic!("out of rules"),
            "rules-uncited" => RuleFile::parse_all(&["[factors.x]\nvalue = 1"]),
            "rules-nan" => RuleFile::parse_all(&["[factors.x]\nvalue = nan\nsource = { at = 'a', basis = 'user' }"]),
            _ => RuleFile::parse_all(&[RULES]),
        }
    }

    fn pressure_rules(&self) -> Vec<Box<dyn PressureRule>> {
        vec![Box::new(*self)]
    }

    fn checks(&self) -> Vec<Box<dyn Check>> {
        vec![Box::new(*self)]
    }
}

impl PressureRule for Faulty {
    fn id(&self) -> &str {
        "faulty.limit"
    }

    fn pressures(&self, profile: &[Row<'_>]) -> Result<Vec<f64>, RuleError> {
        match self.0 {
            "value-panic" => panic!("out of values"),
            "value-nan" => Ok(vec![f64::NAN; profile.len()]),
            "value-missing" => Ok(Vec::new()),
            _ => profile.iter().map(|row| Ok(4.0 * row.number("excavation.depth")?)).collect(),
        }
    }
}

impl Check for Faulty {
    fn id(&self) -> &str {
        "faulty.depth"
    }

    fn measure(&self, inputs: Row<'_>) -> Result<Measure, RuleError> {
        let (demand, limit) = (inputs.number("excavation.depth")?, inputs.number("faulty.limit")?);
        match self.0 {
            "check-panic" => panic!("out of checks"),
            "check-infinite" => Ok(Measure { demand, limit: f64::INFINITY }),
            "check-error" => Err(RuleError::Failed("no licence".to_owned())),
            _ => Ok(Measure { demand, limit }),
        }
    }
}

dodome_api::export!(
    Faulty("sound"),
    Faulty("rules-panic"),
    Faulty("rules-uncited"),
    Faulty("rules-nan"),
    Faulty("value-panic"),
    Faulty("value-nan"),
    Faulty("value-missing"),
    Faulty("check-panic"),
    Faulty("check-infinite"),
    Faulty("check-error"),
);
