use super::*;
use proptest::{prelude::*, test_runner::RngSeed};

#[test]
fn what_people_type_gives_the_same_project() {
    for change in [
        ("water = 2.0", "Ｗａｔｅｒ　＝　２．０　＃　水位 \"GL"),
        ("water = 2.0", "water\u{a0}= 2\u{200b}"),
        ("water = 2.0", "water = 02.00\nSEA-WATER = FALSE"),
        ("[wall]", "　［ＷＡＬＬ］"),
        ("10.0", "\"１０\""),
        ("13.0", "13."),
        ("\"sand\", n", "”砂質土”，N"),
        ("\"sand\", n", "“ＳＡＮＤ\"、n"),
        ("\"clay\"", "\"粘性土”"),
        ("\"sheet-pile\"", "'Sheet Pile'"),
        ("\"sheet-pile\"", "‘鋼矢板’"),
        ("\"strut\"", "\"切梁\""),
        ("name = \"S1\"", "name = \"Ｓ１ \""),
        ("install = \"S1\"", "install = \"ｓ１\""),
        ("1.5", "\"１．５\""),
        ("format = 1", "\u{feff}format = 1.0"),
    ] {
        for end in ["\n", "\r\n", "\r"] {
            assert_eq!(read(&changed(&[change]).replace('\n', end)), Ok(read(STRUTTED).unwrap()), "{change:?}");
        }
    }
}

#[test]
fn a_file_is_read_in_any_encoding_from_any_folder() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("Ａ断面 (予備).toml");
    let utf16 = format!("\u{feff}{STRUTTED}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let plain = parse_project(STRUTTED, &path, &Reach::Anywhere).unwrap();
    for bytes in [encoding_rs::SHIFT_JIS.encode(&STRUTTED.replace('\n', "\r\n")).0.into_owned(), utf16] {
        std::fs::write(&path, bytes).unwrap();
        let document = read_project(&path).unwrap();
        assert_eq!((&document.value, document.origin.sha256()), (&plain.value, plain.origin.sha256()));
    }
}

#[test]
fn the_hash_of_one_file_is_its_sha256() {
    let mut origin = dodome_sheet::origin::Reading::default();
    origin.add_toml(Path::new("a"), "abc".to_owned(), None);
    // The first example of FIPS 180-2.
    assert_eq!(origin.sha256(), "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(8), failure_persistence: None, ..Default::default() })]

    #[test]
    fn repairing_punctuation_leaves_the_users_text_alone(title in "[a1１＃#　\"'“”‘’\\\\\n＝、ー]{0,12}") {
        let written = toml::Value::from(title.as_str()).to_string();
        let text = changed(&[("\"切ばり式　Ａ断面\"", &written), ("water =", "water　＝")]);
        prop_assert_eq!(read(&text).map(|project| project.title), Ok(title));
    }
}
