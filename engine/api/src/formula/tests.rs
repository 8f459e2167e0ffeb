use super::*;
use proptest::{prelude::*, test_runner::RngSeed};
use std::sync::Arc;

/// Knows `a`, `b`, `soil`, `wet` and the table `twice`, and notes what is read.
struct Known<'a> {
    formula: &'a Formula,
    numbers: [f64; 2],
    read: Vec<&'a str>,
}

impl<'a> Known<'a> {
    fn new(formula: &'a Formula, numbers: [f64; 2]) -> Self {
        Self { formula, numbers, read: Vec::new() }
    }
}

impl<'a> Context<'a> for Known<'a> {
    type Error = Fault;

    fn value(&mut self, name: usize) -> Result<Datum<'a>, Fault> {
        let id = self.formula.names()[name].id.as_str();
        self.read.push(id);
        match id {
            "a" => Ok(self.numbers[0].into()),
            "b" => Ok(self.numbers[1].into()),
            "soil" => Ok(Datum::Word("clay")),
            "wet" => Ok(true.into()),
            _ => Err(Fault::Unknown),
        }
    }

    fn lookup(&mut self, _: usize, argument: f64) -> Result<f64, Fault> {
        Ok(2.0 * argument)
    }

    fn is_stated(&mut self, name: usize) -> bool {
        self.formula.names()[name].id == "a"
    }

    fn fault(&mut self, fault: Fault) -> Fault {
        fault
    }
}

impl<'a> Naming<'a> for Known<'a> {
    fn identify(&mut self, name: usize) -> (Arc<str>, Arc<str>) {
        let id: Arc<str> = self.formula.names()[name].id.as_str().into();
        (id.clone(), id)
    }
}

const NUMBERS: [f64; 2] = [3.0, -2.0];

fn evaluated(text: &str, numbers: [f64; 2]) -> Result<Literal, Fault> {
    let formula = Formula::parse(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    formula.evaluate(&mut Known::new(&formula, numbers)).map(Literal::from)
}

fn derived(text: &str, numbers: [f64; 2]) -> Result<Derivation, Fault> {
    let formula = Formula::parse(text).unwrap();
    formula.derive(&mut Known::new(&formula, numbers))
}

fn assert_values(cases: &[(&str, f64)]) {
    for &(text, expected) in cases {
        let value = evaluated(text, NUMBERS).unwrap().datum().number().unwrap();
        assert!((value - expected).abs() < 1e-12, "{text} gives {value}");
    }
}

#[test]
fn operators_bind_as_in_arithmetic() {
    assert_values(&[
        ("1 + 2 * 3", 7.0),
        ("(1 + 2) * 3", 9.0),
        ("10 - 4 - 3", 3.0),
        ("24 / 4 / 2", 3.0),
        ("24 / 4 * 2", 12.0),
        ("2 ^ 3 ^ 2", 512.0),
        ("2 * 3 ** 2", 18.0),
        ("-2 ^ 2", -4.0),
        ("b ^ 2", 4.0),
        ("2 ^ -1 * 6", 3.0),
        ("a - -b", 1.0),
        ("1.5e2 - 1E-1 + .5", 150.4),
    ]);
    for test in [
        "true or true and false",
        "not a < b",
        "not (not wet and false)",
        "a + 1 > 2 * 1 and b < 0",
        "0.1 + 0.2 <= 0.3",
    ] {
        assert_eq!(evaluated(test, NUMBERS), Ok(Literal::Flag(true)), "{test}");
    }
    for test in ["not wet and false", "0.1 + 0.2 > 0.3", "1.000001 <= 1", "soil != 'clay'", "stated(b)"] {
        assert_eq!(evaluated(test, NUMBERS), Ok(Literal::Flag(false)), "{test}");
    }
}

#[test]
fn functions_work_in_degrees() {
    assert_values(&[
        ("sin(30) + cos(60) + tan(45)", 2.0),
        ("asin(0.5) + acos(0.5) + atan(1)", 135.0),
        ("4 * atan_rad(1) / pi", 1.0),
        ("ln(exp(2)) + sqrt(16) + abs(b)", 8.0),
        ("min(a, b, 0) + max(1, a)", 1.0),
        ("round_up(7.01, 0.5)", 7.5),
        ("round_up(0.1 * 3, 0.1)", 0.3),
        ("twice(a + 1)", 8.0),
    ]);
}

#[test]
fn a_formula_may_be_typed_in_full_width() {
    assert_values(&[
        ("０．５　＊　（ａ＋１）÷ ２", 1.0),
        ("ＭＡＸ（a，b）× 2 − 1", 5.0),
        ("if(a ≧ 3 and soil ＝ ”clay”, 1, 0)", 1.0),
    ]);
}

#[test]
fn only_the_branch_that_is_taken_is_read() {
    let formula = Formula::parse("if(a < 0 and x > 0, y, wet or z, b, unknown())").unwrap();
    let mut known = Known::new(&formula, NUMBERS);
    assert_eq!(formula.evaluate(&mut known), Ok(Datum::Number(-2.0)));
    assert_eq!(known.read, ["a", "wet", "b"]);
    assert_eq!(formula.names().len(), 6);
}

#[test]
fn a_fault_is_never_swallowed() {
    for (text, fault) in [
        ("1 / (a - 3)", Fault::DivisionByZero),
        ("max(0, sqrt(b))", Fault::NotFinite),
        ("min(1, exp(1000))", Fault::NotFinite),
        ("if(ln(0) < 1, 1, 2)", Fault::NotFinite),
        ("round_up(1, 0)", Fault::NotFinite),
        ("soil + 1", Fault::NotNumber),
        ("soil == 1", Fault::NotNumber),
        ("0 < a < 2", Fault::NotNumber),
        ("if(a, 1, 2)", Fault::NotTest),
        ("if(a < 0, 1, unknown())", Fault::Unknown),
        ("if(a < 0, 1, fails())", Fault::Fails),
    ] {
        assert_eq!(evaluated(text, NUMBERS), Err(fault), "{text}");
    }
}

#[test]
fn a_syntax_error_names_its_character() {
    for (text, column) in [
        ("", 1),
        ("1 +", 4),
        ("(1 + 2", 7),
        ("2a", 1),
        ("深さ 2", 4),
        ("'clay", 1),
        ("sqrt(1, 2)", 10),
        ("if(wet, 1)", 10),
        ("1e999", 1),
        ("max(1,)", 7),
    ] {
        assert_eq!(Formula::parse(text).expect_err(text).column, column, "{text}");
    }
}

#[test]
fn length_and_nesting_are_bounded() {
    let nested = |open: &str, close: &str, depth| format!("{}1{}", open.repeat(depth), close.repeat(depth));
    for (open, close) in [("(", ")"), ("-", ""), ("abs(", ")"), ("1+", ""), ("1^", "")] {
        assert!(evaluated(&nested(open, close, MAX_DEPTH - 1), NUMBERS).is_ok(), "{open}");
        assert!(Formula::parse(&nested(open, close, 500)).unwrap_err().to_string().contains("nested"), "{open}");
    }
    assert!(Formula::parse(&nested("(", ")", 100_000)).unwrap_err().to_string().contains("bytes"));
}

#[test]
fn a_derivation_shows_the_branch_its_reasons_and_what_governs() {
    let derivation = derived("if(a > 5, 0, soil == 'clay', max(b ^ 2 - b, twice(a) + 1), 1)", NUMBERS).unwrap();
    assert_eq!(derivation.math.print(Style::Symbols), "max(b^2 - b, twice(a) + 1)");
    assert_eq!(derivation.math.print(Style::Numbers), "max((-2)^2 - (-2), 6 + 1)");
    let conditions: Vec<String> = derivation.conditions.iter().map(Math::print_condition).collect();
    assert_eq!(conditions, ["a ≤ 5 (3 ≤ 5)", "soil = clay"]);
    assert_eq!(derivation.governing, Some(1));
}

#[test]
fn numbers_print_to_five_figures() {
    for (value, printed) in [
        (1234.567, "1234.6"),
        (-0.000_123_456, "-0.00012346"),
        (2e7, "2e7"),
        (1.5e-5, "1.5e-5"),
        (-0.0, "0"),
        (9.999_99, "10"),
    ] {
        assert_eq!(number(value), printed);
    }
}

/// Arithmetic in which every operation has its own brackets.
fn arithmetic() -> impl Strategy<Value = String> {
    let leaf = prop::sample::select(&["a", "b", "2", "0.5", "pi", "twice(b)"][..]).prop_map(str::to_owned);
    leaf.prop_recursive(5, 40, 3, |inner| {
        let sign = prop::sample::select(&["+", "-", "*", "/", "^"][..]);
        prop_oneof![
            4 => (inner.clone(), sign, inner.clone()).prop_map(|(x, sign, y)| format!("({x} {sign} {y})")),
            1 => inner.clone().prop_map(|x| format!("(-{x})")),
            1 => (inner.clone(), inner.clone()).prop_map(|(x, y)| format!("max({x}, sin({y}))")),
            1 => (inner.clone(), inner.clone(), inner).prop_map(|(x, y, z)| format!("if({x} < {y}, {y}, {z})")),
        ]
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, rng_seed: RngSeed::Fixed(8), failure_persistence: None, ..Default::default() })]

    /// The inputs print exactly, so any difference would be a lost or misplaced bracket.
    #[test]
    fn what_is_printed_evaluates_to_the_same_value(text in arithmetic(), a in -40..40, b in -40..40) {
        let numbers = [f64::from(a) / 4.0, f64::from(b) / 4.0];
        let value = evaluated(&text, numbers);
        let derivation = derived(&text, numbers);
        prop_assert!(value.is_err() || derivation.is_ok());
        if let (Ok(value), Ok(derivation)) = (value, derivation) {
            for style in [Style::Symbols, Style::Numbers] {
                prop_assert_eq!(evaluated(&derivation.math.print(style), numbers), Ok(value.clone()));
                for condition in &derivation.conditions {
                    prop_assert_eq!(evaluated(&condition.print(style), numbers), Ok(Literal::Flag(true)));
                }
            }
        }
    }
}
