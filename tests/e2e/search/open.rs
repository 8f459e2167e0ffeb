//! No search counts an open check as passed, or leans on a waiver that the project did not need.

use super::*;
use dodome_host::{
    outcome::Verdict,
    plugins::Registry,
    search::{SensitivityOptions, SweepOptions},
};

const WAIVER: &str = "\n[[waivers]]\ncheck = 'acme.open'\nreason = 'elsewhere'\n";
const ONE_SECTION: &str = "\n[design]\nkeep = ['wall_section']\n";

/// A pack whose one check is open unless `test` holds.
fn open_unless(test: &str) -> Registry {
    let check = format!("id = 'acme.open'\nholds = 'if({test}, true, unknown())'\nsource = 'x'");
    with_pack("jra-1999", &format!("[[checks]]\n{check}")).unwrap()
}

fn wall(registry: &Registry, toe: f64, more: &str) -> Case {
    let text = cantilever("SP-IV", toe) + more;
    Case::parse(&text, Path::new("wall.toml"), &Reach::Anywhere, registry, Some("acme")).unwrap()
}

fn search(registry: &Registry, toe: f64, more: &str) -> Design {
    let case = wall(registry, toe, &format!("{more}{ONE_SECTION}"));
    search::design(&case, registry, &Reach::Anywhere, &Default::default(), &|_| true).unwrap()
}

fn toe(design: &Design) -> f64 {
    design.best[0].project.wall.as_ref().unwrap().toe.unwrap()
}

#[test]
fn a_design_that_closes_an_open_check_beats_a_lighter_one() {
    let design = search(&open_unless("wall.length >= 16"), 14.0, "");
    assert_eq!((design.start.verdict, design.verdict, toe(&design)), (Overall::Incomplete, Overall::Ok, 16.0));
    assert!(design.unchecked.is_empty() && design.incomplete == 0);
}

#[test]
fn where_no_design_closes_it_none_is_counted_as_passing() {
    let design = search(&open_unless("wall.length >= 99"), 14.0, "");
    assert_eq!((design.verdict, design.passed, &*design.unchecked[0].id), (Overall::Incomplete, 0, "acme.open"));
    assert!(design.incomplete > 0 && !design.best[0].text.contains("waivers"));
}

#[test]
fn a_waiver_that_the_project_does_not_need_is_not_leant_on() {
    let registry = open_unless("wall.length >= 16");
    // The ordinary check would pass a shorter wall, on the waiver.
    assert_eq!(wall(&registry, 14.0, WAIVER).check(Recording::Off).unwrap().verdict, Overall::Ok);
    let design = search(&registry, 18.0, WAIVER);
    assert_eq!((design.verdict, toe(&design), design.best[0].waivers.len()), (Overall::Ok, 16.0, 0));
    assert!(design.best[0].text.contains(WAIVER));
}

#[test]
fn a_waiver_that_it_needs_is_kept_and_named() {
    let design = search(&open_unless("wall.length >= 99"), 14.0, WAIVER);
    assert_eq!((design.verdict, design.best[0].waivers.len()), (Overall::Ok, 1));
    assert_eq!(design.unchecked[0].waiver.as_deref(), Some("elsewhere"));
    assert!(design.notes.iter().any(|note| note.to_string().contains("their reasons hold")));
}

#[test]
fn an_open_check_that_blocks_every_design_is_named() {
    for more in ["", WAIVER] {
        let design = search(&open_unless("wall.length <= 5"), 5.0, more);
        let obstacle = &design.obstacles[0].check;
        assert!(design.best.is_empty());
        assert_eq!((&*obstacle.id, obstacle.verdict, &obstacle.waiver), ("acme.open", Verdict::NotChecked, &None));
    }
}

#[test]
fn a_sweep_finds_an_open_range_between_a_failure_and_a_pass() {
    let registry = open_unless("wall.length >= 16");
    let options = SweepOptions { vary: vec!["wall.toe=5,20".into()], show: Vec::new() };
    let sweep = search::sweep(&wall(&registry, 18.0, ""), &registry, &options, &|_| true).unwrap();
    let [first, second] = &sweep.turns[..] else { panic!("{:?}", sweep.turns) };
    assert_eq!(
        [first.verdicts, second.verdicts],
        [[Overall::Incomplete, Overall::Ng], [Overall::Ok, Overall::Incomplete]]
    );
    assert_eq!((second.holds, second.fails, &*second.check.as_ref().unwrap().id), (16.0, 15.9, "acme.open"));
    assert_eq!(sweep.rows.iter().map(|row| row.open.is_some()).collect::<Vec<_>>(), [true, false]);
}

#[test]
fn sensitivity_turns_first_where_a_check_opens() {
    let registry = open_unless("ground.surcharge <= 10.5");
    let options = SensitivityOptions { vary: vec!["ground.surcharge".into()], ..Default::default() };
    let run = search::sensitivity(&wall(&registry, 18.0, ""), &registry, &options, &|_| true).unwrap();
    let turn = &run.inputs[0].turns[0];
    assert_eq!((turn.holds, turn.verdicts), (10.5, [Overall::Ok, Overall::Incomplete]));
}

#[test]
fn digs_are_deepened_to_the_overdig_unless_that_is_waived() {
    let text = two_struts().replace("excavate = 2.0", "excavate = 1.5").replace("excavate = 5.0", "excavate = 4.5");
    assert_eq!(check(&text).verdict, Overall::Ng);
    let waived = text.clone() + &WAIVER.replace("acme.open", "support.S1.overdig");
    for (text, first) in [(text, 1.0), (waived, 0.5)] {
        let design = design(&text, "keep = ['levels']");
        let project = case(&design.best[0].text, None).project.value;
        let overdig = |at: usize| project.stages[2 * at].excavate.unwrap() - project.supports[at].depth;
        assert_eq!((design.verdict, overdig(0), overdig(1)), (Overall::Ok, first, 1.0));
    }
}

#[test]
fn a_staged_design_keeps_to_the_usual_layout_or_comes_back_to_it() {
    let text = format!("method = 'elasto-plastic'\n{}", strutted("SP-IV", 14.0, &[(1.5, 350), (4.0, 350)]));
    assert_verdict(&check(&text), "support.S1.strut.first_level", dodome_host::outcome::Verdict::Ng, "");
    let design = attempt(&text, "keep = ['levels', 'preload']", Effort::AtMost(60)).unwrap();
    assert!(passes(&design.best[0].text) && design.best[0].project.supports[0].depth <= 1.0);
}

#[test]
fn a_wall_that_must_grow_anyway_is_excused_the_checks_that_then_lapse() {
    let check = "id = 'acme.short'\ntitle = 'Short'\nwhen = 'wall.length < 6'\nholds = 'true'\nsource = 'x'";
    let design = search(&with_pack("jra-1999", &format!("[[checks]]\n{check}")).unwrap(), 5.0, "");
    assert_eq!(design.verdict, Overall::Ok);
    assert!(
        design.notes.iter().any(|note| note.to_string().ends_with("are not demanded: Short")),
        "{:?}",
        design.notes
    );
}
