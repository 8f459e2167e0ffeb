use crate::support::{Desk, Run, example};
use unicode_width::UnicodeWidthStr;

/// A desk with the example cantilever as `a.toml`, and `rules` as the pack `acme` over its standard.
fn with_pack(rules: &str) -> Desk {
    let desk = Desk::new();
    desk.write(
        "a.toml",
        example("cantilever").replace("standard = \"jra-1999\"", "standard = 'acme'\npacks = 'acme.toml'"),
    );
    desk.write("acme.toml", format!("format = 1\nid = 'acme'\nextends = 'jra-1999'\n{rules}"));
    desk
}

fn depth_check(limit: &str, source: &str) -> String {
    format!(
        "[[checks]]\nid = 'acme.depth'\ntitle = '掘削深さの上限'\ndemand = 'excavation.depth'\nlimit = '{limit}'\nsource = {source}\n"
    )
}

fn row<'a>(run: &'a Run, id: &str) -> &'a str {
    run.stdout.lines().find(|line| line.ends_with(&format!(" {id}"))).unwrap_or_else(|| panic!("{id}\n{}", run.stdout))
}

#[test]
fn the_table_gives_the_printouts_figures() {
    let desk = Desk::new();
    desk.write("a.toml", example("soldier-pile"));
    let run = desk.run("check a.toml").exits(0).prints(&["自立式 親杭横矢板", "jswa-1992", "総合判定: OK"]);
    // The sewage works printout has 56.1 N/mm² against 210, and an embedment of 9.589 m.
    let cells: Vec<_> = row(&run, "wall.bending").split_whitespace().rev().collect();
    assert_eq!(cells[1..5], ["0.27", "N/mm²", "210", "<="]);
    assert!((cells[5].parse::<f64>().unwrap() - 56.1).abs() < 0.1);
    assert!(row(&run, "embedment.required").contains("9.59"));
    assert!(row(&run, "embedment.governing").contains("半無限長"));
}

#[test]
fn the_columns_line_up_in_both_languages() {
    let desk = Desk::new();
    desk.write("a.toml", example("soldier-pile"));
    for lang in ["ja", "en"] {
        let run = desk.run(&format!("check a.toml --lang {lang}"));
        let signs =
            run.stdout.lines().filter_map(|line| line.find(" <= ").or(line.find(" >= ")).map(|at| line[..at].width()));
        let signs: Vec<_> = signs.collect();
        assert!(signs.len() > 4 && signs.iter().all(|at| *at == signs[0]), "{}", run.stdout);
    }
}

#[test]
fn a_near_miss_fails_and_shows_why() {
    let run = with_pack(&depth_check("2.799999", "'社内基準'")).run("check a.toml").exits(1).prints(&["総合判定: NG"]);
    let cells: Vec<_> = row(&run, "acme.depth").split_whitespace().collect();
    assert_eq!(cells[..7], ["NG", "掘削深さの上限", "2.8", ">", "2.799999", "m", "1.0000004"]);
}

#[test]
fn a_check_that_cannot_be_made_is_incomplete() {
    let desk = with_pack(&depth_check("stage.7.wall.moment", "'社内基準'"));
    desk.run("check a.toml --lang en").exits(3).prints(&["not checked", "has no stage.7.wall.moment", "incomplete"]);
    assert_eq!(desk.run("check a.toml --format json").exits(3).json()["verdict"], "incomplete");
}

#[test]
fn strict_refuses_an_unconfirmed_rule_but_a_failure_still_comes_first() {
    let doubtful = "{ at = '記憶', basis = 'unconfirmed' }";
    let desk = with_pack(&depth_check("5", doubtful));
    desk.run("check a.toml").exits(0).prints(&["掘削深さの上限 *", "未確認の規則"]);
    desk.run("check a.toml --strict").exits(3).prints(&["--strict"]);
    assert_eq!(desk.run("check a.toml --strict --format json").exits(3).json()["verdict"], "incomplete");
    assert_eq!(desk.run("check a.toml --strict --format json").json()["strict"], true);
    assert_eq!(desk.run("check a.toml --format json").json().get("strict"), None);
    with_pack(&depth_check("1", doubtful)).run("check a.toml --strict").exits(1);
}

#[test]
fn a_loosened_rule_stands_out() {
    let desk = with_pack("[[checks]]\nid = 'wall.bending'\ndisabled = true\nsource = '協議 4'");
    desk.run("check a.toml --lang en").exits(0).prints(&["disabled", "協議 4", "loosened rules 1"]);
}

#[test]
fn one_word_changes_the_standard() {
    let desk = Desk::new();
    desk.write("a.toml", example("cantilever"));
    desk.write("b.toml", example("cantilever").replace("jra-1999", "jswa-1992"));
    let by_option = desk.run("check a.toml --format json --standard ＪＳＷＡ-1992").json();
    assert_eq!(by_option["standard"], "jswa-1992");
    assert_eq!(by_option["values"], desk.run("check b.toml --format json").json()["values"]);
    desk.run("check a.toml --standard jswa-1993 --lang en").refuses(&["did you mean jswa-1992"]);
    desk.run("check a.toml --standard tottori-slope --lang en").refuses(&["has no rules for"]);
}

#[test]
fn all_mistakes_come_at_once_with_their_lines() {
    let desk = Desk::new();
    let text = example("cantilever").replace("jra-1999", "jra-1998").replace("SP-III", "SP-IIII");
    let text = text.replace("gamma = 17.0", "gamma = 1700").replace("surcharge", "surchage");
    let at =
        |part: &str, key: &str| format!("a.toml:{}: {key}", 1 + text.lines().position(|it| it.contains(part)).unwrap());
    desk.write("a.toml", &text).run("check a.toml --lang en").refuses(&[
        &at("jra-1998", "standard"),
        &at("surchage", "ground.surchage"),
        &at("1700", "ground.layers[1].gamma"),
        &at("SP-IIII", "wall.section"),
        "jra-1999?",
        "kg/m³",
    ]);
}

#[test]
fn a_title_cannot_steer_the_terminal() {
    let desk = Desk::new();
    desk.write("a.toml", example("cantilever").replace("自立式 鋼矢板", r"\u001b[2J\nOK"));
    for line in [["check", "a.toml"], ["check", "."]] {
        let run = Run::of(desk.command().env_remove("NO_COLOR").env("CLICOLOR_FORCE", "1").args(line));
        assert!(run.stdout.contains('\u{1b}') && run.stdout.contains(" [2J OK"), "{}", run.stdout);
    }
}
