//! Sweeps and sensitivity runs, against the check of files with the same changes.

use super::*;
use dodome_api::Lang;
use dodome_host::search::{Sensitivity, SensitivityOptions, Sweep, SweepOptions};

fn attempt(text: &str, vary: &[&str]) -> Result<Sweep, Mistakes> {
    let options = SweepOptions { vary: vary.iter().map(|it| (*it).to_owned()).collect(), ..SweepOptions::default() };
    search::sweep(&case(text, None), &REGISTRY, &options, &|_| true)
}

#[track_caller]
fn sweep(text: &str, vary: &[&str]) -> Sweep {
    attempt(text, vary).unwrap_or_else(|mistakes| panic!("{mistakes}"))
}

fn sensitivity(text: &str) -> Sensitivity {
    search::sensitivity(&case(text, None), &REGISTRY, &SensitivityOptions::default(), &|_| true).unwrap()
}

#[track_caller]
fn assert_row(sweep: &Sweep, row: usize, text: &str) {
    let (row, outcome) = (&sweep.rows[row], check(text));
    assert_eq!(row.verdict, Some(outcome.verdict));
    assert!(sweep.values.len() > 3);
    for (column, value) in sweep.values.iter().zip(&row.values) {
        assert_eq!(*value, outcome.number(&column.id), "{}", column.id);
    }
}

#[test]
fn each_row_is_the_check_of_that_file() {
    let sweep = sweep(&cantilever("SP-III", 9.0), &["wall.section=SP-II,SP-IV", "ground.water=3:1:0.7"]);
    assert_eq!(sweep.rows.len(), 6);
    let rows = ["SP-II", "SP-IV"].into_iter().flat_map(|section| ["3", "2.3", "1.6"].map(|water| (section, water)));
    for (row, (section, water)) in rows.enumerate() {
        assert_row(&sweep, row, &cantilever(section, 9.0).replace("water = 2.0", &format!("water = {water}")));
    }
}

#[test]
fn keys_are_taken_as_people_write_them() {
    let spellings: [(&[&str], &str); 6] = [
        (
            &["ground.layers.2.phi=30", "layer.2.phi=30", "layers[2].PHI=30", "地盤.地層[2].せん断抵抗角＝３０"],
            "ground.layers[2].phi",
        ),
        (&["water=2", "地下水位=2"], "ground.water"),
        (
            &["supports.S2.depth=4", "support.s2.depth=4", "supports[S2].depth=4", "supports[last].depth=4"],
            "supports[2].depth",
        ),
        (&["excavation.depth=7", "stage.5.excavate=7"], "stages[5].excavate"),
        (&["layers.*.c=0"], "ground.layers[*].c"),
        (
            &["boiling.required_safety=1.2", "factors.\"boiling.required_safety\".value=1.2"],
            "factors.\"boiling.required_safety\"",
        ),
    ];
    for (written, key) in spellings.iter().flat_map(|(all, key)| all.iter().map(move |written| (written, key))) {
        let sweep = sweep(&two_struts(), &[written]);
        assert_eq!(sweep.inputs[0].key, *key);
        assert_row(&sweep, 0, &two_struts());
    }
}

#[test]
fn shares_factors_and_standards_can_be_swept() {
    let text = two_struts();
    let halved = text.replace("n = 8,", "n = 4,").replace("n = 15,", "n = 7.5,").replace("n = 30,", "n = 15,");
    assert_row(&sweep(&text, &["ground.layers[*].n=50%:100%:50%"]), 0, &halved);
    let stricter = format!("{text}[factors.'boiling.required_safety']\nvalue = 4\nsource = 'x'\n");
    assert_row(&sweep(&text, &["boiling.required_safety=1:4:3"]), 1, &stricter);
    assert_row(&sweep(&text, &["standard=jra-1999,jswa-1992"]), 1, &text.replace("jra-1999", "jswa-1992"));
}

#[test]
fn a_row_that_is_no_project_says_why_and_the_turn_is_found() {
    let sweep = sweep(&cantilever("SP-III", 9.0), &["toe=2:12:2"]);
    assert!(sweep.rows[0].mistake.as_ref().unwrap().get(Lang::En).contains("reaches the wall's toe"));
    let needed = 3.0 + number(&check(&cantilever("SP-III", 9.0)), "embedment.required");
    // Past Chang's length, the wall is in doubt until its passive resistance suffices too.
    let [turn, settled] = &sweep.turns[..] else { panic!("{:?}", sweep.turns) };
    assert!(passes(&cantilever("SP-III", settled.holds)) && !passes(&cantilever("SP-III", settled.fails)));
    assert!(turn.fails < needed && needed <= turn.holds && turn.holds - turn.fails < 0.101, "{turn:?}");
}

#[test]
fn mistakes_in_a_range_are_named() {
    let refusals: [(&[&str], &str); 16] = [
        (&["ground.watr=1:2:1"], "Did you mean ground.water?"),
        (&["ground.layers[0].phi=30"], "Give a number from 1 to 3"),
        (&["phi=20:30:5"], "ground.layers[1].phi"),
        (&["ground.layers=1"], "not the key of one number"),
        (&["inputs.acme.class=1,2"], "Load the rule pack that declares it"),
        (&["supports[1].inputs.acme.jack=1,2"], "no input acme.jack is declared there"),
        (&["ground.file=a.csv,b.csv"], "cannot be varied"),
        (&["ground.water"], "there is no range"),
        (&["ground.water=1:2"], "three numbers"),
        (&["ground.water=1:2:0"], "the step is 0"),
        (&["ground.water=nan:2:1"], "no number"),
        (&["layer.1.phi=30:90:10"], "60 is out of range"),
        (&["factors.boiling.safety_required=1"], "there is no factor"),
        (&["water=1,2", "ground.water=3"], "varied twice"),
        (&["water=0:3:0.01", "surcharge=0:300:1"], "90601 combinations are more than the limit of 50000"),
        (&["toe=1:2:1"], "none of these values can be analysed"),
    ];
    for (vary, words) in refusals {
        let said = attempt(&two_struts(), vary).expect_err(words).to_string();
        assert!(said.contains(words), "{vary:?}: {said}");
    }
}

/// The ratio of sliding goes as 1/μ, so it fails at μ times that ratio.
#[test]
fn the_effect_and_the_turn_of_friction_follow_from_the_formula() {
    let run = sensitivity(&example("gravity-wall"));
    let at = run.inputs.iter().position(|it| it.input.key == "foundation.friction").unwrap();
    let sliding = run.tornadoes.iter().find(|it| it.check.id.ends_with("sliding")).unwrap();
    let (ratio, effect) = (sliding.check.ratio.unwrap(), sliding.effects.iter().find(|it| it.input == at).unwrap());
    assert_close(effect.ratios[0], ratio / 0.9);
    assert_close(effect.ratios[1], ratio / 1.1);
    let (friction, turn) = (&run.inputs[at], run.inputs[at].turns.iter().find(|turn| turn.fails < 0.6).unwrap());
    assert!(
        friction.derived && turn.fails < 0.6 * ratio && 0.6 * ratio <= turn.holds && turn.holds - turn.fails < 0.0011
    );
    let width = |effect: &search::Effect| (effect.ratios[0].unwrap() - effect.ratios[1].unwrap()).abs();
    assert!(sliding.effects.windows(2).all(|pair| width(&pair[0]) >= width(&pair[1]) - 0.01));
}

#[test]
fn a_length_that_was_found_is_held_while_the_ground_varies() {
    let run = sensitivity(&cantilever("SP-III", 9.0).replace("toe = 9.0\n", ""));
    let held = cantilever("SP-III", run.held[0].own.unwrap());
    let turn = &run.inputs.iter().find(|it| it.input.key == "ground.layers[2].n").unwrap().turns[0];
    let fails = |n: f64| check(&held.replace("n = 15,", &format!("n = {n},"))).verdict == Overall::Ng;
    assert!(!fails(turn.holds) && fails(turn.fails));
}
