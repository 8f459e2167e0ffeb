//! The fixed lists of ways to fail, against the standards and packs.

use crate::support::{Desk, example};
use dodome_aij as _;
use dodome_api::{Identity, RuleError, RuleFile, Standard, Structure, Text};
use dodome_host::{
    Case, Recording, Registry, files::Reach, input::parse_pack, outcome::Verdict, plugins::Unanswered, rules::RuleSet,
    vocabulary::VOCABULARY,
};
use dodome_jra as _;
use dodome_jswa as _;
use dodome_kinki as _;
use dodome_railway as _;
use dodome_tottori_slope as _;
use serde_json::{Value, json};
use std::{fs, sync::Arc};

pub fn shipped() -> Vec<Arc<RuleSet>> {
    let registry = Registry::built_in().unwrap();
    let mut all: Vec<_> = registry.identities().map(|identity| registry.rules(&identity.id).unwrap()).collect();
    all.sort_by_key(|set| set.identity().id.clone());
    all
}

#[test]
fn every_check_of_a_shipped_standard_belongs_to_a_way_to_fail() {
    let mut strays = Vec::new();
    for set in shipped() {
        for check in set.rules().iter().filter(|rule| rule.is_check()) {
            let mut ways =
                VOCABULARY.failures.iter().filter(|(_, way)| set.identity().structures.contains(&way.structure));
            if !ways.any(|(id, way)| check.answers(id) || way.with.iter().any(|with| *with == *check.id)) {
                strays.push(format!("{} {}", set.identity().id, check.id));
            }
        }
    }
    assert!(strays.is_empty(), "{strays:#?}");
}

#[test]
fn every_id_that_the_lists_name_exists() {
    let (standards, mut unknown) = (shipped(), Vec::new());
    let is_check = |id: &str| standards.iter().any(|set| set.rules().iter().any(|it| it.is_check() && *it.id == *id));
    for (way, failure) in &VOCABULARY.failures {
        let ids = failure.checks.iter().chain(&failure.with);
        unknown.extend(ids.filter(|id| !is_check(id)).map(|id| format!("{way}: {id}")));
    }
    for (id, limit) in &VOCABULARY.limits {
        assert!(!limit.leaves_open.is_empty(), "{id}");
        let ways = limit.leaves_open.iter().filter(|way| !VOCABULARY.failures.contains_key(way.as_str()));
        unknown.extend(ways.map(|way| format!("{id}: {way}")));
    }
    assert!(unknown.is_empty(), "{unknown:#?}");
}

#[test]
fn a_standard_lists_the_ways_that_it_has_no_check_of() {
    let desk = Desk::new();
    for set in shipped() {
        let (id, ways) = (&set.identity().id, Unanswered::under(&set));
        let listed = desk.run(&format!("standards {id} --format json")).exits(0).json();
        assert_eq!(listed["unanswered"], json!(ways));
        let heading = if ways.is_empty() { "Every way to fail has a check" } else { "Ways to fail without a check" };
        desk.run(&format!("standards {id} --lang en")).prints(&[heading]);
    }
    let off =
        "format = 1\nid = 'acme'\nextends = 'jra-1999'\n[[checks]]\nid = 'boiling'\ndisabled = true\nsource = 'x'";
    desk.write("acme.toml", off);
    for line in ["standards acme --plugin acme.toml", "test acme.toml"] {
        desk.run(&format!("{line} --lang en")).prints(&["boiling.failure", "its checks are disabled"]);
    }
}

fn find<'a>(result: &'a Value, list: &str, id: &str) -> Option<&'a Value> {
    result[list].as_array().unwrap().iter().find(|item| item["id"] == id)
}

/// A standard with no rule at all.
struct Bare;

impl Standard for Bare {
    fn identity(&self) -> Identity {
        Identity::new("bare", Text::same("Bare")).covering(&[Structure::Excavation])
    }

    fn rules(&self) -> Result<Vec<RuleFile>, RuleError> {
        RuleFile::parse_all(&[r#"format = 1
            factors.method = { value = "cantilever", source = { at = "x", basis = "documented" } }"#])
    }
}

#[test]
fn a_way_without_a_check_is_open_until_a_pack_answers_it() {
    const WAY: &str = "wall.displacement_excess";
    let mut registry = Registry::built_in().unwrap();
    registry.add_standard(&Bare).unwrap();
    let check =
        format!("{{ id = 'acme.depth', demand = 'excavation.depth', limit = '3', answers = '{WAY}', source = 'x' }}");
    let pack = format!("format = 1\nid = 'acme'\nextends = 'bare'\nchecks = [{check}]");
    registry.add_pack(parse_pack(&pack, "acme.toml".as_ref(), &Reach::Anywhere).unwrap()).unwrap();
    let under = |id| {
        let case =
            Case::parse(&example("cantilever"), "a.toml".as_ref(), &Reach::Anywhere, &registry, Some(id)).unwrap();
        let outcome = case.check(Recording::Values).unwrap();
        let way = outcome.ways_to_fail.iter().find(|way| &*way.id == WAY).unwrap();
        let is_listed = Unanswered::under(&case.rules).iter().any(|way| &*way.id == WAY && !way.disabled);
        (way.verdict, outcome.check(WAY).is_some_and(|check| check.is_open()), is_listed)
    };
    assert_eq!([under("bare"), under("acme")], [(Verdict::NotChecked, true, true), (Verdict::Ok, false, false)]);

    let desk = Desk::new();
    desk.write("acme.toml", pack.replace("bare", "jra-1999").replace("_excess", "_exces"));
    desk.run("test acme.toml --lang en").refuses(&["there is no way to fail", &format!("did you mean {WAY}?")]);
}

#[test]
fn a_case_beyond_a_model_is_explained_and_reported_under_its_way_to_fail() {
    let desk = Desk::new();
    desk.write("a.toml", example("strutted").replacen("length = 12.0", "length = 10.5", 1));
    let result = desk.run("check a.toml --format json").exits(3).json();
    let open = result["checks"].as_array().unwrap().iter().find(|check| check["verdict"] == "not-checked").unwrap();
    let [id, reason] = [&open["id"], &open["reason"]["en"]].map(|text| text.as_str().unwrap());
    let run = desk.run(&format!("explain a.toml {id} --lang en")).exits(0);
    assert!(
        !run.prints(&[reason, "the range of dodome's model", "Way to fail: A strut buckles"])
            .stdout
            .contains("unknown()")
    );
    desk.run("report a.toml -o a.html --lang en").exits(3);
    let page = fs::read_to_string(desk.path("a.html")).unwrap();
    let row = page.split_once("A strut buckles").unwrap().1.split_once("</tr>").unwrap().0;
    assert!(row.contains("Not checked") && row.contains(reason), "{row}");
}

#[test]
fn a_way_is_waived_only_once_none_of_its_checks_is_open() {
    let desk = Desk::new();
    let check = |id| {
        format!(
            "[[checks]]\nid = '{id}'\nholds = 'unknown()'\nanswers = 'boiling.failure'\nnote = '{id}'\nsource = 'x'\n"
        )
    };
    desk.write(
        "acme.toml",
        format!("format = 1\nid = 'acme'\nextends = 'jra-1999'\n{}{}", check("acme.a"), check("acme.b")),
    );
    let way = |ids: &[&str]| {
        let waivers: String = ids.iter().map(|id| format!("\n[[waivers]]\ncheck = '{id}'\nreason = 'x'\n")).collect();
        desk.write("a.toml", example("cantilever") + &waivers);
        let result = desk.run("check a.toml --plugin acme.toml --standard acme --format json").json();
        (
            find(&result, "ways_to_fail", "boiling.failure").unwrap().clone(),
            find(&result, "checks", "acme.b").unwrap().clone(),
        )
    };
    let (half, open) = way(&["acme.a"]);
    assert_eq!((half.get("waived"), &half["reason"]), (None, &open["reason"]));
    let (whole, _) = way(&["acme.a", "acme.b"]);
    assert_eq!((&whole["verdict"], &whole["waived"]), (&json!("not-checked"), &json!(true)));
}
