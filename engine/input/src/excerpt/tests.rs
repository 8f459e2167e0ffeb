use super::*;
use crate::{files::Reach, read::parse_project};
use dodome_api::Text;
use proptest::prelude::*;

const PATH: &str = "a.toml";

fn excerpt(text: &str, mistake: Mistake) -> Option<Excerpt> {
    Excerpt::of_each(&[mistake], Some((Path::new(PATH), text))).remove(0)
}

/// The excerpt of the reader's mistake at `key`, or of its first syntax error.
fn of_project(text: &str, key: Option<&str>) -> Excerpt {
    let mistakes = parse_project(text, Path::new(PATH), &Reach::Anywhere).unwrap_err();
    let mistake = mistakes.0.iter().find(|it| it.key.as_deref() == key).unwrap_or_else(|| panic!("{mistakes}"));
    excerpt(text, mistake.clone()).unwrap()
}

fn at(key: &str, line: usize) -> Mistake {
    Mistake::new(Text::default(), Text::default()).at_key(key).in_file(PATH, Some(line))
}

#[test]
fn an_unknown_key_a_bad_value_and_a_table_that_lacks_a_key_are_each_marked() {
    let text =
        "format = 1\ntitel = 'a'\n[ground]\nlayers = [\n  { bottom = -3, soil = 'sand' },\n  { soil = 'mud' },\n]";
    for (key, line, marked) in [
        ("titel", 2, "titel"),
        ("ground.layers[1].bottom", 5, "-3"),
        ("ground.layers[2].soil", 6, "'mud'"),
        ("ground.layers[2].bottom", 6, "{ soil = 'mud' }"),
    ] {
        let found = of_project(text, Some(key));
        assert_eq!((found.line, &*found.marked), (line, marked));
    }
}

#[test]
fn a_heading_and_a_value_of_several_lines_are_marked_at_their_keys() {
    let text = "[wall]\nx = [\n1]\n[[stages]]\ny.z = 1";
    for (key, line, marked) in
        [("wall", 1, "wall"), ("wall.x", 2, "x"), ("stages[1].a", 4, "[[stages]]"), ("stages[1].y", 5, "y")]
    {
        assert_eq!(excerpt(text, at(key, line)).unwrap().marked, marked);
    }
}

#[test]
fn carets_line_up_under_full_width_characters_in_the_line_as_it_was_typed() {
    let text = "format = 1\nground ＝ { name = '砂',\twater ＝ '深い' }";
    let shown =
        ["    2 | ground ＝ { name = '砂', water ＝ '深い' }", "      |                                   ^^^^^^"];
    assert_eq!(of_project(text, Some("ground.water")).to_string(), shown.join("\n"));
}

#[test]
fn a_syntax_error_is_marked_at_its_column() {
    let found = of_project("format = 1\ntitle = '題' oops\n", None);
    assert_eq!((found.line, &*found.before), (2, "title = '題' "));
    assert!(of_project("title = 'open", None).to_string().ends_with(&format!("| {}^", " ".repeat(13))));
}

#[test]
fn a_formula_is_marked_at_its_character_through_escapes_and_lines() {
    for (string, line, before, marked) in [
        ("'1 + * 2'", 1, "formula = '1 + ", "*"),
        (r#""if(a == \"砂\", \u0031 $ 2)""#, 1, r#"formula = "if(a == \"砂\", \u0031 "#, "$"),
        ("'㎡ ＋ ）'", 1, "formula = '㎡ ＋ ", "）"),
        ("\"\"\"\n1 + \\\n  2 3\"\"\"", 3, "  2 ", "3"),
        ("'1 + '", 1, "formula = '1 +", ""),
    ] {
        let found = excerpt(&format!("formula = {string}"), at("formula", 1)).unwrap();
        assert_eq!((found.line, &*found.before, &*found.marked), (line, before, marked));
    }
}

#[test]
fn a_long_line_is_cut_around_the_place() {
    let filler = "土".repeat(500);
    let found = excerpt(&format!("t = {{ a = '{filler}', b = 7, c = '{filler}' }}"), at("t.b", 1)).unwrap();
    assert!(found.before.starts_with("...土") && found.before.ends_with("', b = "), "{found}");
    assert!(found.marked == "7" && found.after.ends_with("土..."), "{found}");
    assert!([found.before, found.marked, found.after].concat().width() <= 100);
}

#[test]
fn a_log_and_a_line_that_has_since_changed_give_no_excerpt() {
    let in_log = at("ground.layers[1]", 2).in_file("log.csv", Some(2));
    assert_eq!(Excerpt::of_each(&[in_log], Some((Path::new("log.csv"), "深度,土質\n1,砂"))), [None]);
    assert_eq!(excerpt("a = 1", at("a", 9)), None);
}

proptest! {
    #[test]
    fn any_text_gives_two_short_lines_that_steer_nothing(
        string in "['\"]{1,3}[a1 +(\\\\\"\n\t\x1b\u{9b}\u{202e}\u{200b}砂＝]{0,150}['\"]{1,3}",
    ) {
        let text = format!("formula = {string}");
        let mistakes = parse_project(&text, Path::new(PATH), &Reach::Anywhere).unwrap_err().0;
        for found in mistakes.into_iter().chain([at("formula", 1)]).filter_map(|mistake| excerpt(&text, mistake)) {
            let shown = found.to_string();
            prop_assert!(shown.lines().count() == 2 && shown.lines().all(|line| line.width() <= 112));
            prop_assert!(!shown.contains(['\t', '\x1b', '\u{9b}', '\u{202e}']), "{:?}", shown);
        }
    }
}
