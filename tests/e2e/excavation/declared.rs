//! Inputs that a pack declares, for the project, each layer and each support.

use super::*;
use dodome_host::{
    compare,
    outcome::How,
    search::{self, SweepOptions},
};

const RULES: &str = r#"
headlines = ["acme.limit"]
inputs."acme.importance" = { title = "Importance", choices = { A = "近接施工", B = "一般" }, source = "s" }
inputs."acme.plasticity" = { unit = "%", range = [0, 200], per = "layer", source = "s" }
inputs."acme.jack" = { unit = "kN/m", range = [1, 5000], per = "support", source = "s" }
formulas."acme.limit" = { formula = 'if(acme.importance == "A", 10, 100) * excavation.depth', source = "s" }
checks = [
  { id = "acme.moment", demand = "wall.moment", limit = "acme.limit", source = "s" },
  { id = "acme.soil", per = "layer", demand = "acme.plasticity", limit = "50", source = "s" },
  { id = "acme.jacks", per = "support", demand = "support.load", limit = "acme.jack", source = "s" },
]
"#;

fn dig(inputs: &str) -> String {
    let stated = format!("{SAND}, inputs = {{ 'acme.plasticity' = 20 }}");
    let dig = Dig::to(8.0).wall(PILES).layers(&[(5.0, SAND), (60.0, &stated)]).strutted(&[1.0, 4.0]);
    let text = dig.with(&format!("inputs = {{ {inputs} }}")).text();
    text.replace("name = \"S2\"", "name = \"S2\", inputs = { 'acme.jack' = 288 }")
}

#[track_caller]
fn checked(inputs: &str) -> Outcome {
    attempt_with("jra-1999", RULES, &dig(inputs)).unwrap()
}

#[test]
fn each_part_reads_its_own_and_a_missing_one_leaves_the_check_unmade() {
    let outcome = checked("'acme.importance' = 'A'");
    assert_exact(&outcome, "acme.limit", 80.0);
    assert!(matches!(outcome.choices["acme.importance"].how, How::Input));
    assert!(outcome.headlines.iter().any(|headline| &*headline.id == "acme.limit"));
    assert_eq!(outcome.check("layer.2.acme.soil").unwrap().ratio, Some(0.4));
    assert!((outcome.check("support.S2.acme.jacks").unwrap().ratio.unwrap() - 36.0 * 4.0 / 288.0).abs() < 1e-9);
    assert_verdict(&outcome, "layer.1.acme.soil", Verdict::NotChecked, "in the layer's inputs");
    assert_verdict(&outcome, "support.S1.acme.jacks", Verdict::NotChecked, "in the support's inputs");
    assert_verdict(&checked(""), "acme.moment", Verdict::NotChecked, "\"acme.importance\" under [inputs]");
}

#[test]
fn a_word_may_be_typed_in_any_width_or_as_its_title() {
    for written in ["'ACME.Importance' = 'ｂ'", "'acme.importance' = '一般'"] {
        assert_exact(&checked(written), "acme.limit", 800.0);
    }
}

#[test]
fn a_wrong_value_is_refused_at_its_key() {
    let mistakes = [
        (dig("'acme.importance' = 'C'"), "inputs.\"acme.importance\": C is not one of its choices. Choose from A"),
        (dig("'acme.jack' = 5"), "does not belong here. State \"acme.jack\" in the support's inputs"),
        (dig("'acme.importance' = 'A', 'ACME.importance' = 'B'"), "stated twice"),
        (dig("acme.importance = 'A'"), "Put it in quotes, as in \"acme.importance\""),
        (dig("").replace("= 288", "= 9999"), "supports[2].inputs.\"acme.jack\": 9999 is out of range"),
        (dig("").replace("= 288", "= 'big'"), "big is not a number"),
        (factor("acme.importance", "'A'") + &dig(""), "is an input, not a rule"),
    ];
    for (tables, words) in mistakes {
        let said = attempt_with("jra-1999", RULES, &tables).unwrap_err().to_string();
        assert!(said.starts_with("wall.toml:") && said.contains(words), "{said}");
    }
}

#[test]
fn a_wrong_declaration_is_refused() {
    let mistakes = [
        ("inputs.'wall.toe' = { source = 's' }", "already taken"),
        ("inputs.a = { range = [2, 1], source = 's' }", "runs backwards"),
        ("inputs.a = { range = [1, 2], choices = { x = 'x' }, source = 's' }", "not both"),
        ("inputs.a = { choices = {}, source = 's' }", "nothing to choose from"),
        ("headlines = ['wall.momnet']", "did you mean wall.moment"),
        (
            "inputs.a = { choices = { x = 'x' }, source = 's' }\nchecks = [{ id = 'c', holds = 'a == \"y\"', source = 's' }]",
            "never \"y\"",
        ),
    ];
    for (rules, words) in mistakes {
        let said = attempt_with("jra-1999", rules, &dig("")).unwrap_err().to_string();
        assert!(said.starts_with("acme.toml:") && said.contains(words), "{said}");
    }
}

#[test]
fn another_standard_notes_the_input_and_still_runs() {
    let registry = with_pack("jra-1999", RULES).unwrap();
    let case = case_in(&registry, "acme", &dig("'acme.importance' = 'A'")).unwrap();
    let comparison = compare::compare(&case.project, &registry, &["jra-1999".into(), "acme".into()]).unwrap();
    assert!(warns(&comparison.results["jra-1999"], "does not declare the input acme.importance"));
    let row = comparison.values.iter().find(|row| &*row.id == "acme.limit").unwrap();
    assert_eq!(row.cells.iter().map(|cell| cell.value).collect::<Vec<_>>(), [None, Some(80.0)]);
    assert!(warns(&checked("'acme.importanse' = 'A'"), "did you mean acme.importance"));
}

#[test]
fn a_sweep_varies_it() {
    let registry = with_pack("jra-1999", RULES).unwrap();
    let case = case_in(&registry, "acme", &dig("'acme.importance' = 'B'")).unwrap();
    let column = |vary: &str, id: &str| {
        let options = SweepOptions { vary: vec![vary.into()], show: vec![id.into()] };
        let sweep = search::sweep(&case, &registry, &options, &|_| true).unwrap();
        sweep.rows.iter().map(|row| row.values[0].unwrap()).collect::<Vec<_>>()
    };
    assert_eq!(column("acme.importance=A,B", "acme.limit"), [80.0, 800.0]);
    assert_eq!(column("acme.plasticity=10,60", "layer.1.acme.plasticity"), [10.0, 60.0]);
    assert_eq!(column("layer.1.acme.plasticity=10,60", "layer.2.acme.plasticity"), [20.0, 20.0]);
    assert_eq!(column("supports[S2].inputs.\"acme.jack\"=50%,200%", "support.S2.acme.jack"), [144.0, 576.0]);
}
