//! What a design promises.

use super::*;
use dodome_api::project::Project;
use dodome_host::{
    outcome::Verdict,
    search::{Measure, Objective},
};
use std::sync::atomic::{AtomicUsize, Ordering};

fn best(design: &Design) -> Project {
    case(&design.best[0].text, None).project.value
}

#[test]
fn a_failing_project_comes_back_passing_with_its_comments() {
    let text = strutted("SP-II", 8.0, &[(1.0, 200), (5.5, 200)]);
    assert_eq!(check(&text).verdict, Overall::Ng);
    let design = attempt(&text, "levels = { min = 2 }", Effort::AtMost(900)).unwrap();
    assert_eq!((design.start.verdict, design.verdict), (Overall::Ng, Overall::Ok));
    for proposal in &design.best {
        assert!(passes(&proposal.text));
        for comment in ["[ground]  # from the boring\n", "\"  # in stock\n", "# level 2\n", "7.0  # formation\n"] {
            assert!(proposal.text.contains(comment), "{comment} in {}", proposal.text);
        }
    }
}

#[test]
fn levels_are_added_and_dropped_with_their_stages() {
    let three = strutted("SP-IV", 14.0, &[(1.0, 350), (3.0, 350), (5.0, 350)]);
    for (text, count) in [(two_struts(), 3), (three, 2)] {
        let design = design(&text, &format!("levels = {{ min = {count}, max = {count} }}"));
        let project = best(&design);
        assert!(passes(&design.best[0].text));
        assert_eq!((project.supports.len(), project.stages.len()), (count, 2 * count + 1));
        for (at, support) in project.supports.iter().enumerate() {
            assert_eq!(support.name, format!("S{}", at + 1));
            assert_eq!(project.stages[2 * at].excavate, Some(support.depth + 1.0));
            assert_eq!(project.stages[2 * at + 1].install[..], [support.name.as_str()]);
        }
        assert_eq!(project.stages[2 * count].excavate, Some(7.0));
    }
}

#[test]
fn no_support_stands_at_a_forbidden_depth() {
    let design = design(&two_struts(), "forbidden = [{ top = 3.2, bottom = 4.6 }, { top = 0, bottom = 0.7 }]");
    assert!(!design.best.is_empty());
    for support in design.best.iter().flat_map(|proposal| case(&proposal.text, None).project.value.supports) {
        assert!(support.depth > 0.7 && !(3.2..=4.6).contains(&support.depth), "{}", support.depth);
    }
}

#[test]
fn several_standards_hold_at_once() {
    let text = example("cantilever");
    let (alone, both) = (design(&text, ""), design(&text, "standards = ['jswa-1992']"));
    let under = |design: &Design, id| case(&design.best[0].text, Some(id)).check(Recording::Off).unwrap().verdict;
    let lengths = ["jra-1999", "jswa-1992"]
        .map(|id| number(&case(&both.best[0].text, Some(id)).check(Recording::Values).unwrap(), "wall.length"));
    assert_eq!([under(&both, "jra-1999"), under(&both, "jswa-1992")], [Overall::Ok; 2]);
    // It is one wall, whichever standard checks it.
    assert_eq!(lengths[0], lengths[1]);
    assert!(both.best[0].amount > alone.best[0].amount);
}

#[test]
fn a_check_is_not_escaped_by_making_it_inapplicable() {
    let pack = "format = 1\nid = 'acme'\nname = 'Acme'\nextends = 'jra-1999'\n[[checks]]\nid = 'acme.movement'\n\
        title = 'Movement'\nwhen = 'wall.length >= 11'\ndemand = 'wall.displacement'\nlimit = '1'\nsource = 'x'\n";
    let (mut registry, path) = (REGISTRY.clone(), Path::new("wall.toml"));
    registry.add_pack(dodome_host::input::parse_pack(pack, Path::new("acme.toml"), &Reach::Anywhere).unwrap()).unwrap();
    let [long, short] = [12.0, 10.5]
        .map(|toe| Case::parse(&cantilever("SP-III", toe), path, &Reach::Anywhere, &registry, Some("acme")).unwrap());
    // A shorter wall passes, but only because the check is then not made.
    assert_eq!([&long, &short].map(|case| case.check(Recording::Off).unwrap().verdict), [Overall::Ng, Overall::Ok]);
    let design = search::design(&long, &registry, &Reach::Anywhere, &Default::default(), &|_| true).unwrap();
    assert!(design.best.is_empty() && design.exhaustive);
    let obstacle = &design.obstacles[0].check;
    assert_eq!((&*obstacle.id, obstacle.verdict), ("acme.movement", Verdict::NotApplicable));
}

#[test]
fn a_member_that_cannot_be_checked_is_left_alone() {
    let text = two_struts().replacen("length = 8.0\n", "", 1);
    let (design, before) = (design(&text, ""), case(&text, None).project.value);
    assert_eq!((check(&text).verdict, design.verdict), (Overall::Incomplete, Overall::Incomplete));
    assert!(!design.unchecked.is_empty() && !design.notes.is_empty());
    let after = best(&design);
    assert_eq!((&after.supports[0], &after.stages), (&before.supports[0], &before.stages));
    assert!(design.best[0].amount < design.start.amount);
}

#[test]
fn such_a_member_is_moved_only_if_nothing_passes_otherwise() {
    // The first level must lie within a metre of the top.
    let text = strutted("SP-IV", 14.0, &[(1.5, 350), (4.0, 350)]).replacen("length = 8.0\n", "", 1);
    assert_eq!(check(&text).verdict, Overall::Ng);
    let design = design(&text, "");
    assert_eq!((design.verdict, best(&design).supports[0].depth), (Overall::Incomplete, 1.0));
    assert!(design.notes.iter().any(|note| note.to_string().contains("may have grown")));
}

#[test]
fn if_nothing_passes_it_names_the_obstacle_and_the_nearest() {
    let design = design(&cantilever("SP-III", 5.0), "toe = { max = 6 }\nkeep = ['wall_section']");
    assert!(design.verdict == Overall::Ng && design.best.is_empty() && design.exhaustive);
    let longest = check(&cantilever("SP-III", 6.0));
    let obstacle = design.obstacles.iter().find(|it| &*it.check.id == "embedment.length").unwrap();
    assert!(obstacle.always);
    assert_close(obstacle.check.ratio, number(&longest, "embedment.required") / 3.0);
    assert_close(design.nearest.unwrap().amount, 150.0 * 6.0);
}

#[test]
fn prices_change_the_answer() {
    let text = example("soldier-pile");
    let (light, cheap) = (design(&text, ""), design(&text, "prices = { steel = 100000, pile_length = 900000 }"));
    assert_eq!((light.objective, cheap.objective), (Some(Objective::Steel), Some(Objective::Cost)));
    let (light, cheap) = (&light.best[0], &cheap.best[0]);
    assert!(cheap.quantities.pile_length < light.quantities.pile_length);
    assert!(cheap.quantities.steel() > light.quantities.steel());
    let outcome = check(&cheap.text);
    let piles = number(&outcome, "wall.length") / number(&outcome, "wall.spacing");
    assert_close(cheap.amount, 100.0 * cheap.quantities.wall_steel + 900000.0 * piles);
}

#[test]
fn a_wider_spacing_puts_more_of_the_deck_on_each_pile() {
    let design = design(&example("soldier-pile"), "wall_spacing = { min = 1.8, max = 1.8 }");
    assert_eq!(best(&design).wall.unwrap().axial_load, 25.0 * 1.8 / 1.5);
    let wider = best(&self::design(&example("strutted"), "support_spacing = { min = 5, max = 5 }"));
    assert_eq!((wider.intermediate_pile.unwrap().axial_load, wider.supports[0].wale_axial_width), (62.5, Some(5.0)));
}

#[test]
fn a_margin_can_be_asked_for() {
    let design = design(&cantilever("SP-IV", 12.0), "max_ratio = 0.7");
    let outcome = check(&design.best[0].text);
    for id in ["embedment.length", "wall.displacement", "wall.bending"] {
        assert!(outcome.check(id).unwrap().ratio.unwrap() <= 0.7, "{id}");
    }
}

#[test]
fn the_trade_buys_less_displacement_with_more_steel() {
    let design = design(&cantilever("SP-IV", 12.0), "");
    let front = &design.trade.front;
    assert!(design.trade.measure == Measure::Displacement && front.len() > 1);
    assert!(front.windows(2).all(|pair| pair[0].amount < pair[1].amount && pair[0].measure > pair[1].measure));
    for point in front {
        let [section, toe] = [0, 1].map(|at| point.settings[at].value.to_string());
        assert_close(
            Some(point.measure),
            number(&check(&cantilever(&section, toe.parse().unwrap())), "wall.displacement"),
        );
    }
}

#[test]
fn the_answer_is_the_same_on_any_number_of_threads() {
    let answers = [1, 5].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| serde_json::to_string(&design(&two_struts(), "")).unwrap())
    });
    assert!(answers[0].contains("\"exhaustive\":false"));
    assert_eq!(answers[0], answers[1]);
}

#[test]
fn it_reports_progress_and_stops_when_asked() {
    let calls = AtomicUsize::new(0);
    let watch = |progress: search::Progress| {
        calls.fetch_add(1, Ordering::Relaxed);
        assert!(progress.done <= progress.total);
        progress.done < 10
    };
    let stopped = search::design(&case(&two_struts(), None), &REGISTRY, &Reach::Anywhere, &Default::default(), &watch);
    assert_eq!(stopped.unwrap_err().to_string(), "cancelled");
    assert!((10..200).contains(&calls.into_inner()));
}

#[test]
fn every_example_and_reference_case_can_be_designed() {
    let folders = ["examples", "examples/permanent", "tests/references"].map(repository);
    let files = folders.iter().flat_map(|folder| std::fs::read_dir(folder).unwrap()).map(|entry| entry.unwrap().path());
    for path in files.filter(|path| path.extension().is_some_and(|it| it == "toml") && !path.ends_with("pack.toml")) {
        let case = Case::read(&path, &REGISTRY, None).unwrap();
        let effort = Effort::AtMost(if case.project.value.slope.is_some() { 2 } else { 24 });
        let options = DesignOptions { effort, shown: 1, ..DesignOptions::default() };
        let design = search::design(&case, &REGISTRY, &Reach::Anywhere, &options, &|_| true);
        let design = design.unwrap_or_else(|mistakes| panic!("{}: {mistakes}", path.display()));
        if design.start.verdict != Overall::Ng {
            // To close an open check may take more.
            let closes = (design.start.verdict, design.verdict) == (Overall::Incomplete, Overall::Ok);
            assert!(closes || design.verdict == design.start.verdict, "{}", path.display());
            assert!(closes || design.best[0].amount <= design.start.amount, "{}", path.display());
        }
    }
}
