use super::{assert_says, outcome, registry};
use proptest::prelude::*;

fn formula(formula: &str) -> String {
    format!("[formulas.\"toy.plain\"]\nsource = 's'\nformula = '{formula}'")
}

#[test]
fn each_mistake_names_its_line_and_cure() {
    let h = "[sections.X]\nsource = 's'\nshape = 'h'\ndepth = 300\nwidth = 300\nweb = 10\nflange = 15";
    let cases: &[(&str, &[&str])] = &[
        ("[factors.\"toy.laod\"]\nvalue = 1\nsource = 's'", &["acme.toml:4", "did you mean toy.load"]),
        ("[factors.\"toy.load\"]\nvalue = 1", &["acme.toml:4", "source"]),
        ("[factors.\"toy.load\"]\nvalue = 1\nsource = ' '", &["acme.toml:6", "no source"]),
        ("[factors.\"toy.load\"]\nvalue = -1\nsource = 's'", &["acme.toml:4", "not negative"]),
        ("[factors.\"toy.load\"]\nvalue = 'many'\nsource = 's'", &["acme.toml:4", "number"]),
        ("[factors.\"toy.shape\"]\nvalue = 'square'\nsource = 's'", &["acme.toml:4", "flat, round"]),
        ("[factors.\"toy.curve\"]\nvalue = 1\nsource = 's'", &["acme.toml:4", "a table"]),
        ("[factors.\"toy.curve\"]\nrows = [[2, 1], [1, 1]]\nsource = 's'", &["acme.toml:4", "do not rise"]),
        ("[confirm.\"toy.alowable\"]\nsource = 's'", &["acme.toml:4", "did you mean toy.allowable"]),
        ("[[checks]]\nid = 'toy.lest'\nlimit = '5'\nsource = 's'", &["acme.toml:4", "did you mean toy.least"]),
        ("[[checks]]\nid = 'toy.lest'\ndisabled = true\nsource = 's'", &["acme.toml:4", "did you mean toy.least"]),
        ("[[checks]]\nid = 'a'\nholds = 'true'\nper = 'storey'\nsource = 's'", &["acme.toml:7", "storey"]),
        ("[[checks]]\nid = 'a'\nholds = 'toy.load'\nsource = 's'", &["acme.toml:6", "for a test"]),
        ("[[checks]]\nid = 'a'\ninputs = ['toy.load']\nsource = 's'", &["acme.toml:4", "write a formula"]),
        ("[[checks]]\nid = 'a'\nsource = 's'\ndemand = '1'\nlimit = '1 / 0'", &["acme.toml:8", "divides by zero"]),
        ("[[checks]]\nid = 'a'\nsource = 's'\ndemand = '1'\nlimit = 'toy.lod'", &["acme.toml:8", "toy.load?"]),
        ("[[checks]]\nid = ' '\nsource = 's'\nholds = 'true'", &["acme.toml:4", "id"]),
        ("[formulas.\"toy.shape\"]\nsource = 's'\nformula = '\"flatt\"'", &["acme.toml:4", "flatt", "flat, round"]),
        ("[adopt.'toy.laod']\nsource = 's'\nfrom = 'toy'", &["acme.toml:4", "did you mean toy.load"]),
        ("[adopt.'toy.load']\nsource = 's'\nfrom = 'toyy'", &["acme.toml:6", "did you mean toy"]),
        ("[adopt.'toy.load']\nsource = 's'\nfrom = 'acme'", &["acme.toml:6", "extends nothing"]),
        ("[adopt.'toy.load']\nsource = ''\nfrom = 'toy'", &["acme.toml:4", "no source"]),
        (&formula("2 * (3 +"), &["acme.toml:6", "character 9"]),
        (&formula("toy.load / (toy.load - 30)"), &["acme.toml:6", "divides by zero"]),
        (&formula("sqrt(-toy.load)"), &["acme.toml:6", "NaN"]),
        (&formula("1e308"), &["acme.toml:4", "rule toy.stress of toy", "infinity"]),
        (&formula("toy.stress"), &["acme.toml:4", "toy.stress → toy.plain"]),
        (&formula("toy.curve"), &["acme.toml:6", "table(argument)"]),
        (&formula("if(toy.shape == \"flt\", 1, 2)"), &["acme.toml:6", "never \"flt\""]),
        (&formula("read(\"notes.txt\")"), &["acme.toml:6", "read"]),
        (&formula(&format!("{}1{}", "(".repeat(500), ")".repeat(500))), &["acme.toml:6", "deep"]),
        (h, &["acme.toml:4", "lacks", "radius"]),
        (&format!("{h}\nradius = 13\nmodulus = 13500"), &["acme.toml:12", "far from"]),
        (&h.replace("flange = 15", "flange = 150"), &["acme.toml:4", "no H"]),
        ("[sections.SP-III]\nsource = 's'\nweb = 13", &["acme.toml:6", "not used"]),
    ];
    let faults = cases.iter().filter_map(|(body, parts)| {
        let said = outcome(body).map_or_else(|mistakes| mistakes.to_string(), |_| "nothing".into());
        (!parts.iter().all(|part| said.contains(part))).then(|| format!("{parts:?} in {said}"))
    });
    assert_eq!(faults.collect::<Vec<_>>().join("\n"), "");
}

#[test]
fn a_broken_chain_is_blamed_on_its_link() {
    let fault = |packs: &[_]| registry(packs).and_then(|registry| registry.rules("a")).unwrap_err();
    assert_says(fault(&[("a", "b", ""), ("b", "a", "")]), &["b.toml:3", "a → b → a"]);
    assert_says(fault(&[("a", "a", "")]), &["a.toml:3", "a → a"]);
    assert_says(fault(&[("a", "toyy", "")]), &["a.toml:3", "did you mean toy"]);
    assert_says(fault(&[("a", "toy", ""), ("a", "toy", "# other")]), &["a.toml:2", "already taken"]);
    assert_says(fault(&[("project", "toy", "")]), &["project.toml:2", "already taken"]);
    assert!(registry(&[("a", "toy", ""), ("a", "toy", "")]).is_ok());
}

/// `count` formulas that each read the next, `width` times.
fn chain(count: usize, width: usize, wrap: impl Fn(String) -> String) -> String {
    let link = |index: usize| {
        let next = if index + 1 == count { "1".to_owned() } else { vec![format!("f{}", index + 1); width].join(" + ") };
        format!("formulas.f{index} = {{ formula = '{}', source = 's' }}\n", wrap(next))
    };
    (0..count).map(link).collect::<String>() + &formula("f0")
}

#[test]
fn chains_of_formulas_end_soon_or_are_refused() {
    assert_eq!(outcome(&chain(31, 2, |next| next)).unwrap().number("f0"), Some(f64::from(1 << 30)));
    assert_says(outcome(&chain(2000, 1, |next| next)).unwrap_err(), &["acme.toml", "chain too far"]);
}

#[test]
fn the_deepest_formulas_fit_the_program_s_stack() {
    let body = chain(37, 1, |next| format!("{}{next}{}", "abs(".repeat(60), ")".repeat(60)));
    let run = std::thread::Builder::new().stack_size(16 << 20).spawn(move || outcome(&body));
    assert_eq!(run.unwrap().join().unwrap().unwrap().number("f0"), Some(1.0));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: proptest::test_runner::RngSeed::Fixed(5), ..Default::default() })]

    #[test]
    fn any_formula_gives_a_finite_number_or_a_located_mistake(
        written in r#"(toy\.(load|shape|curve|stress|plain)|[01]|1e308|"flat"|true|[-+*/^(),<]|==| and |if\(|sqrt\(|stated\(|unknown\(\)){1,6}"#,
    ) {
        match outcome(&formula(&written)) {
            Ok(outcome) => prop_assert!(outcome.values.values().all(|value| value.number().is_some_and(f64::is_finite))),
            Err(mistakes) => prop_assert!(mistakes.0.iter().all(|mistake| mistake.line.is_some()), "{mistakes}"),
        }
    }
}
