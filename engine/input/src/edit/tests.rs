use super::*;
use proptest::prelude::*;

const FILE: &str = r#"# 第1工区
format = 1

[ground]
# 報告書 p.12
water = 2.0  # 豊水期
layers = [  # No.3
  { bottom = 3.0, soil = "sand" },  # 埋土
  # 圧密試験あり
  { bottom = 9.0, soil = "clay" },  # Ac
]

# 一次掘削
[[stages]]
excavate = 2.0

[[stages]]
install = "S1"

[wall]
TOE = 12.0
"#;

fn edited(change: impl FnOnce(&mut Draft) -> Result<(), Mistake>) -> String {
    let mut draft = Draft::parse(FILE, Path::new("a.toml")).unwrap();
    change(&mut draft).unwrap();
    draft.to_string()
}

#[test]
fn a_new_value_changes_nothing_else() {
    assert_eq!(edited(|it| it.set("ground.water", 3)), FILE.replace("water = 2.0", "water = 3.0"));
    assert_eq!(edited(|it| it.set("wall.toe", 12.5)), FILE.replace("12.0", "12.5"));
    assert_eq!(edited(|it| it.set("ground.layers[2].n", 3)), FILE.replace("\"clay\" }", "\"clay\", n = 3 }"));
    assert_eq!(edited(|it| it.remove("ground.layers[2].soil")), FILE.replace(", soil = \"clay\"", ""));
}

#[test]
fn the_tables_that_lead_to_a_key_are_added() {
    let text = edited(|it| {
        it.set("supports[1].name", "S1")?;
        it.set("factors.\"boiling.required_safety\".value", 1.5)
    });
    let added = "\n[[supports]]\nname = \"S1\"\n\n[factors]\n\"boiling.required_safety\" = { value = 1.5 }\n";
    assert_eq!(text, format!("{FILE}{added}"));
}

#[test]
fn comments_follow_their_rows() {
    let (sand, clay) = (
        "  { bottom = 3.0, soil = \"sand\" },  # 埋土\n",
        "  # 圧密試験あり\n  { bottom = 9.0, soil = \"clay\" },  # Ac\n",
    );
    let both = [sand, clay].concat();
    assert_eq!(edited(|it| it.remove("ground.layers[1]")), FILE.replace(sand, ""));
    assert_eq!(edited(|it| it.remove("ground.layers[2]")), FILE.replace(clay, ""));
    assert_eq!(edited(|it| it.swap_with_next("ground.layers[1]")), FILE.replace(&both, &[clay, sand].concat()));
    let text = edited(|it| it.insert("ground.layers[2]", json!({ "bottom": 5.5 })));
    assert_eq!(text, FILE.replace(&both, &[sand, "  { bottom = 5.5 },\n", clay].concat()));
}

#[test]
fn tables_with_headers_keep_their_place() {
    let (dig, install) = ("\n# 一次掘削\n[[stages]]\nexcavate = 2.0\n", "\n[[stages]]\ninstall = \"S1\"\n");
    let text = edited(|it| it.swap_with_next("stages[1]"));
    assert_eq!(text, FILE.replace(&[dig, install].concat(), &[install, dig].concat()));
    let text = edited(|it| it.insert("stages[1]", json!({ "water": 1.5 })));
    assert_eq!(text, FILE.replace(dig, &["\n[[stages]]\nwater = 1.5\n", dig].concat()));
}

#[test]
fn the_comment_above_a_removed_key_stays() {
    assert_eq!(edited(|it| it.remove("ground.water")), FILE.replace("water = 2.0  # 豊水期\n", ""));
}

#[test]
fn an_adopted_table_brings_its_comments() {
    let other = Draft::parse("[ground]\n# No.7\nlayers = [\n  { bottom = 4.0 },  # 推定\n]\n", Path::new("")).unwrap();
    let text = edited(|it| it.adopt("ground", &other));
    assert!(text.contains("water = 2.0  # 豊水期\n# No.7\nlayers = [\n  { bottom = 4.0 },  # 推定\n]\n"), "{text}");
}

#[test]
fn what_is_included_shows_under_what_is_stated() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("shared.toml"), "[wall]\ntoe = 9.0\nsection = \"SP-III\"\n").unwrap();
    let path = folder.path().join("a.toml");
    let draft = Draft::parse("include = \"shared.toml\"\n[wall]\ntoe = 12.0\n", &path).unwrap();
    assert_eq!(draft.merged(&path, &Reach::Anywhere).unwrap()["wall"], json!({ "toe": 12.0, "section": "SP-III" }));
}

#[test]
fn a_place_that_cannot_be_is_refused_by_its_key() {
    for key in ["", "a..b", "stages[0].water", "stages[4].water", "stages.water", "format.x", "wall[1]", "a[x]"] {
        let mut draft = Draft::parse(FILE, Path::new("a.toml")).unwrap();
        assert_eq!(draft.set(key, 1).unwrap_err().key.as_deref(), Some(key));
    }
}

#[test]
fn full_width_punctuation_is_mended_as_the_reader_mends_it() {
    assert_eq!(Draft::parse("toe＝１２．５\n", Path::new("")).unwrap().get("toe"), Some(json!(12.5)));
    assert_eq!(Draft::parse("\ntoe = = 1\n", Path::new("")).unwrap_err().0[0].line, Some(2));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn the_text_always_says_what_was_set(edits in prop::collection::vec((
        0..4,
        r"(ground|stages|wall|new)(\[[1-3]\])?(\.(layers|water|toe)(\[[1-3]\])?(\.bottom)?)?",
        prop_oneof![".*".prop_map(Json::from), Just(json!(1.5)), Just(json!({ "a": [[1, 2]] })), Just(json!([{ "b": 1 }]))],
    ), 1..12)) {
        let mut draft = Draft::parse(FILE, Path::new("")).unwrap();
        for (action, key, value) in edits {
            let done = match action {
                0 => draft.set(&key, value.clone()),
                1 => draft.insert(&key, value.clone()),
                2 => draft.remove(&key),
                _ => draft.swap_with_next(&key),
            };
            draft = Draft(draft.to_string().parse().unwrap());
            if action < 2 && done.is_ok() {
                prop_assert_eq!(draft.get(&key), Some(value), "{}", key);
            }
        }
    }
}
