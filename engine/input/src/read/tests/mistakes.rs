use super::*;

/// Each case: what is replaced, by what, and the parts of the one message that must follow.
fn assert_refused(cases: &[(&str, &str, &[&str])]) {
    for (from, to, parts) in cases {
        let said = read(&changed(&[(from, to)])).expect_err(to).to_string();
        assert!(said.lines().any(|line| parts.iter().all(|part| line.contains(part))), "{parts:?} in\n{said}");
    }
}

#[test]
fn a_bad_value_is_refused_with_its_place_and_cure() {
    assert_refused(&[
        ("17.0", "nan", &["a.toml:9: ground.layers[1].gamma", "not a finite"]),
        ("17.0", "-inf", &["a.toml:9", "not a finite"]),
        ("17.0", "1.8", &["t/m³", "write 17.66"]),
        ("17.0", "\"17 kN\"", &["a.toml:9", "a number (in kN/m³"]),
        ("n = 8", "n = -1", &["layers[1].n", "cannot be negative"]),
        ("toe = 13.0", "toe = 13000", &["a.toml:16: wall.toe", "in mm, write 13 "]),
        ("excavate = 2.0", "excavate = -2.0", &["a.toml:24: stages[1].excavate", "positive"]),
        ("\"sand\"", "\"snad\"", &["layers[1].soil", "Did you mean \"sand\"?"]),
        ("\"sand\"", "\"盛土\"", &["one of \"clay\", \"sand\""]),
        ("depth = 1.0", "depth = 1.0\nwale_count = 1.5", &["a.toml:22", "whole"]),
        ("\"sand\"", "\"砂質シルト\"", &["Did you mean \"clay\"?"]),
        ("[wall]", "[[wall]]", &["a.toml:13: wall", "one table"]),
        ("[[supports]]", "[supports]", &["a.toml:18: supports", "[[ ]]"]),
        ("value = 1.5", "value = nan", &["a.toml:33: factors.\"boiling.required_safety\".value"]),
    ]);
}

#[test]
fn a_wrong_or_missing_key_is_refused() {
    assert_refused(&[
        ("[wall]", "[wal]", &["a.toml:13: wal", "Did you mean wall?"]),
        ("n = 8", "\"N値\" = 8", &["a.toml:9", "Did you mean n?"]),
        ("toe = 13.0", "method = \"conventional\"", &["wall.method", "above the first [heading]"]),
        ("toe = 13.0", "sea_water = true", &["It belongs in ground"]),
        ("n = 8", "n = 8, N = 9", &["written twice"]),
        ("soil = \"sand\", ", "", &["a.toml:9: ground.layers[1].soil", "missing"]),
        ("source = \"特記仕様書\"", "", &["a.toml:32", "source is missing"]),
        ("format = 1", "", &["format = 1"]),
        ("format = 1", "format = 0", &["a.toml:1", "format = 1"]),
    ]);
}

#[test]
fn a_misspelt_key_is_one_mistake() {
    for change in [("section", "sectoin"), ("bottom", "botom"), ("[[stages]]\ninstall", "[[stages]]\ninstal")] {
        assert_eq!(read(&changed(&[change])).unwrap_err().0.len(), 1, "{change:?}");
    }
}

#[test]
fn a_newer_format_is_the_only_mistake() {
    let mistakes = read(&changed(&[("format = 1", "format = 2\nnovelty = 1")])).unwrap_err();
    assert_eq!(mistakes.0.len(), 1);
    assert!(mistakes.to_string().starts_with("a.toml:1: format: the file has the newer format 2"));
}

#[test]
fn text_that_is_no_toml_is_refused_at_its_line() {
    assert_refused(&[
        ("\"sand\"", "sand", &["a.toml:9", "Put words in"]),
        ("13.0", "13.0m", &["a.toml:16", "without units"]),
        ("13.0", "13,5", &["a.toml:16", "thousands"]),
        ("n = 8", "kh = 1,000", &["a.toml:9", "thousands"]),
        ("toe = 13.0", "toe = 13.0\ntoe = 14.0", &["a.toml:17", "only once"]),
        ("\"SP-III\"", "\"C:\\data\"", &["a.toml:15", "write / instead"]),
        ("\"SP-III\"", "\"SP-III", &["a.toml:15", "quotes"]),
    ]);
}

#[test]
fn what_contradicts_itself_is_refused() {
    let stage = |action: &str| format!("excavate = 5.0\n[[stages]]\n{action}");
    assert_refused(&[
        ("bottom = 25.0", "bottom = 4.0", &["a.toml:10", "not below"]),
        ("excavate = 5.0", "excavate = 13.0", &["a.toml:30", "wall's toe"]),
        ("excavate = 5.0", "excavate = 25.0", &["a.toml:30", "last layer"]),
        ("excavate = 5.0", "excavate = 2.0", &["a.toml:30", "not below the last floor"]),
        ("toe = 13.0", "toe = 25.5", &["a.toml:16", "below the last layer"]),
        ("depth = 1.0", "depth = 2.5", &["a.toml:27", "below the floor"]),
        ("depth = 1.0", "depth = -1.0", &["a.toml:21", "above the top"]),
        ("excavate = 5.0", &stage("install = \"S1\""), &["stages[4].install", "already"]),
        ("excavate = 5.0", &stage("name = \"養生\""), &["stages[4]", "does nothing"]),
        ("excavate = 5.0", "excavate = 5.0\nremove = \"S1\"", &["stages[3]", "several actions"]),
        ("install = \"S1\"", "remove = \"S1\"", &["stages[2].remove", "not installed"]),
        (
            "[[stages]]",
            "[[supports]]\nname = \"s1\"\ntype = \"slab\"\ndepth = 0\n[[stages]]",
            &["supports[2].name", "twice"],
        ),
        ("name = \"S1\"", "name = \"S.1\"", &["supports[1].name", "id"]),
        ("[wall]", "[excavation]\nwidth = 5\ndiameter = 5\n[wall]", &["a.toml:15", "both"]),
        ("[ground]", "method = \"自立式\"\n[ground]", &["a.toml:5", "no supports"]),
        ("gamma = 17.0", "gamma = 17.0, gamma_sub = 18", &["layers[1].gamma_sub", "exceeds"]),
    ]);
}

#[test]
fn nothing_that_is_stated_goes_unused() {
    assert_refused(&[
        ("toe = 13.0", "spacing = 1.5", &["a.toml:16: wall.spacing", "not used"]),
        ("toe = 13.0", "steel = \"SM490\"", &["wall.steel", "SY295"]),
        ("\"sheet-pile\"", "\"soldier-pile\"", &["a.toml:13: wall.spacing", "needed"]),
        ("\"strut\"", "\"anchor\"\nsection = \"H300\"", &["supports[1].section", "not used"]),
        ("gamma = 17.0", "relieved_head = 3", &["relieved_head", "head"]),
        ("water = 2.0", "sheet = \"No.1\"", &["ground.sheet", "not used"]),
    ]);
}

#[test]
fn a_support_may_be_installed_again_after_its_removal() {
    let again = "excavate = 5.0\n[[stages]]\nremove = [\"S1\"]\n[[stages]]\ninstall = \"S1\"";
    assert_eq!(read(&changed(&[("excavate = 5.0", again)])).unwrap().stages.len(), 5);
}

#[test]
fn input_past_a_limit_is_refused() {
    assert_refused(&[
        ("layers = [", &format!("layers = [{}", "{},".repeat(499)), &["501 entries", "limit is 500"]),
        ("excavate = 5.0", &"[[stages]]\n".repeat(198), &["201 entries", "limit is 200"]),
        ("13.0", &"[".repeat(100_000), &["a.toml:16", "nesting"]),
        ("toe", &"a.".repeat(1000), &["not valid TOML"]),
        ("toe", &format!("#{}\ntoe", " ".repeat(limits::TOML_BYTES)), &["limit of 2 MB"]),
    ]);
    let nonsense: String = (0..1000).map(|index| format!("k{index} = 1\n")).collect();
    assert_eq!(read(&nonsense).unwrap_err().0.len(), limits::MISTAKES + 1);
}
