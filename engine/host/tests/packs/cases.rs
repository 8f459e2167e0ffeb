use super::{assert_says, registry};
use dodome_api::{Identity, PressureRule, Row, RuleError, RuleFile, Standard, Text};
use dodome_host::plugins::{Finding, Registry, TestResult};
use std::sync::atomic::{AtomicU32, Ordering};

fn last_finding(registry: &Registry, id: &str) -> Finding {
    registry.test(&[id.into()], &[]).unwrap().remove(0).findings.pop().unwrap()
}

fn case(body: &str) -> Finding {
    last_finding(&registry(&[("acme", "toy", &format!("[[tests]]\n{body}"))]).unwrap(), "acme")
}

#[test]
fn a_case_holds_given_values_against_known_answers() {
    let finding = case(
        "given = { 'toy.load' = 70, 'toy.shape' = 'round' }
         values = { 'toy.stress' = 105.1, 'toy.plain' = 2 }
         checks = { 'toy.stress' = 'ng', 'toy.least' = 'OK' }",
    );
    assert_eq!((finding.result, finding.details), (TestResult::Passed, vec![]));
}

#[test]
fn a_failing_case_says_where_and_what_it_found() {
    let cases: &[(&str, &[&str])] = &[
        ("values = { 'toy.stress' = 90.1 }", &["acme.toml:5", "expected 90.1, found 90"]),
        ("checks = { 'toy.stress' = 'ng' }", &["acme.toml:5", "found ok", "90 and the limit 100"]),
        ("checks = { 'toy.stres' = 'ok' }", &["acme.toml:5", "did you mean toy.stress"]),
        ("values = { 'toy.stres' = 90 }", &["acme.toml:5", "did you mean toy.stress"]),
        ("given = { 'toy.laod' = 1 }\nvalues = { 'toy.plain' = 2 }", &["acme.toml:5", "did you mean toy.load"]),
        ("given = { 'toy.shape' = 'odd' }\nvalues = { 'toy.plain' = 2 }", &["acme.toml:5", "flat, round"]),
        ("project = 'absent.toml'\nvalues = { 'toy.plain' = 2 }", &["acme.toml:5", "no such file"]),
        ("title = 'idle'", &["acme.toml:4", "expects nothing"]),
    ];
    for (body, parts) in cases {
        let finding = case(body);
        assert_eq!(finding.result, TestResult::Failed, "{body}");
        assert_says(&finding.details[0], parts);
    }
}

#[test]
fn a_pack_without_cases_does_not_pass() {
    assert_eq!(last_finding(&registry(&[("acme", "toy", "")]).unwrap(), "acme").result, TestResult::NotRun);
}

/// A plugin whose one rule is the given function.
#[derive(Clone, Copy)]
struct Coded(fn(f64) -> f64);

impl Standard for Coded {
    fn identity(&self) -> Identity {
        Identity::new("coded", Text::same("Coded")).extending("toy")
    }

    fn rules(&self) -> Result<Vec<RuleFile>, RuleError> {
        RuleFile::parse_all(&[
            "pressures.'toy.plain' = { inputs = ['toy.load'], source = { at = 's', basis = 'user' } }
            tests = [{ checks = { 'toy.stress' = 'ok' } }]",
        ])
    }

    fn pressure_rules(&self) -> Vec<Box<dyn PressureRule>> {
        vec![Box::new(*self)]
    }
}

impl PressureRule for Coded {
    fn id(&self) -> &str {
        "toy.plain"
    }

    fn pressures(&self, profile: &[Row<'_>]) -> Result<Vec<f64>, RuleError> {
        profile.iter().map(|row| row.number("toy.load").map(self.0)).collect()
    }
}

#[test]
fn conformance_finds_code_that_remembers_or_fails() {
    static CALLS: AtomicU32 = AtomicU32::new(0);
    static PURE: Coded = Coded(|load| load / 30.0);
    static DRIFTING: Coded = Coded(|_| 1.0 + f64::from(CALLS.fetch_add(1, Ordering::Relaxed)) / 1000.0);
    static INFINITE: Coded = Coded(|load| load / 0.0);
    let faults = |standard: &'static Coded| {
        let mut registry = registry(&[]).unwrap();
        registry.add_standard(standard).unwrap();
        let findings = registry.test(&["coded".into()], &[]).unwrap().remove(0).findings.into_iter();
        findings.filter(|it| it.result == TestResult::Failed).map(|it| it.details[0].to_string()).collect::<String>()
    };
    assert_eq!(faults(&PURE), "");
    assert_says(faults(&DRIFTING), &["its values change"]);
    assert_says(faults(&INFINITE), &["coded", "NaN or infinity"]);
}
