use crate::support::Desk;

#[test]
fn every_rule_has_a_citation_and_a_basis() {
    let desk = Desk::new();
    for standard in desk.run("standards --format json").json()["standards"].as_array().unwrap() {
        let id = standard["id"].as_str().unwrap();
        let rules = desk.run(&format!("standards {id} --format json")).exits(0).json()["rules"].take();
        let text = desk.run(&format!("standards {id}")).exits(0).stdout;
        assert_eq!(text.matches("    出典: ").count(), rules.as_array().unwrap().len());
        for rule in rules.as_array().unwrap() {
            assert!(["reproduced", "documented", "unconfirmed"].contains(&rule["basis"].as_str().unwrap()), "{rule}");
            assert!(rule["citation"]["ja"] != "" && rule["citation"]["en"] != "", "{rule}");
        }
    }
}

#[test]
fn a_pack_is_listed_with_what_it_changes() {
    let desk = Desk::new();
    let check = "[[checks]]\nid = 'wall.bending'\ndisabled = true\nsource = '協議 4'";
    desk.write("p.toml", format!("format = 1\nid = 'acme'\nname = '社内基準'\nextends = 'jra-1999'\n{check}"));
    desk.run("standards --plugin p.toml").exits(0).prints(&["jswa-1992", "社内基準 (extends jra-1999)"]);
    let own = desk.run("standards acme --plugin p.toml --basis user --lang en");
    assert_eq!(own.prints(&["協議 4 [user]", "In acme: disabled. jra-1999 has"]).stdout.matches("Source:").count(), 1);
    desk.run("standards jra --lang en").refuses(&["did you mean jra-1999?"]);
}

#[test]
fn a_borrowing_pack_shows_as_one_in_every_listing() {
    let desk = Desk::new();
    desk.write("new.toml", "format = 1\nid = 'new'\nborrows = 'jra-1999'");
    desk.write("wall.toml", crate::support::example("cantilever"));
    let run = |line: &str| desk.run(&format!("{line} --plugin new.toml --lang en"));
    run("standards").exits(0).prints(&["new (borrows jra-1999)"]);
    run("diff jra-1999 new --all").exits(0).prints(&["Equal only by borrowing", "borrowed from jra-1999"]);
    let comparison = run("compare wall.toml --standards jra-1999,new --format json").json();
    let borrowed = &comparison["borrowed"][0];
    assert_eq!([&borrowed["standard"], &borrowed["from"]], ["new", "jra-1999"]);
    assert_eq!(comparison["results"]["new"]["overrides"], serde_json::json!([]));
}

#[test]
fn a_plugin_that_borrows_nothing_sends_no_key_that_an_older_program_refuses() {
    let identity = dodome_api::Identity::new("new", dodome_api::Text::default());
    let sent = serde_json::to_string(&(identity, dodome_api::RuleFile::default())).unwrap();
    assert!(!sent.contains("borrows"), "{sent}");
}
