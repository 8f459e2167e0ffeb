use super::*;
use dodome_api::project::Soil;
use dodome_sheet::origin::Document;
use std::fs;

const SECTION: &str = "format = 1\ninclude = '..\\共通 設定.toml'\n[wall]\ntoe = 9.0\n[[stages]]\nexcavate = 3.0\n";
const WALL: &str = "[wall]\ntype = 'sheet-pile'\nsection = 'SP-III'\n[[stages]]\nexcavate = 3.0\n";
const TABLE: &str = "地下水位,1.5\n深度,土質,N値\n0.8,盛土,\n4.0,砂質シルト,3\n20.0,砂礫,40\n";

/// Writes the files, and reads the first, which lies in a folder of its own.
fn job(files: &[(&str, &str)]) -> Result<Document<Project>, String> {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("断面")).unwrap();
    files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
    let reach = Reach::Within(folder.path().to_owned());
    parse_project(files[0].1, &folder.path().join(files[0].0), &reach).map_err(|mistakes| mistakes.to_string())
}

fn with_table(ground: &str, table: &str) -> Result<Document<Project>, String> {
    job(&[("a.toml", &format!("format = 1\n[ground]\nfile = '土質.csv'\n{ground}\n{WALL}")), ("土質.csv", table)])
}

fn shared() -> String {
    let (head, rest) = STRUTTED.split_once("[[supports]]").unwrap();
    head.to_owned() + &rest[rest.find("[factors").unwrap()..]
}

#[test]
fn a_section_takes_what_it_does_not_state_from_the_shared_file() {
    let document = job(&[("断面/a.toml", SECTION), ("共通 設定.toml", &shared())]).unwrap();
    let (wall, whole) = (document.value.wall.unwrap(), read(STRUTTED).unwrap());
    assert_eq!((wall.toe, wall.section.as_deref()), (Some(9.0), Some("SP-III")));
    assert_eq!((document.value.ground, document.value.factors), (whole.ground, whole.factors));
    let other = job(&[("断面/a.toml", SECTION), ("共通 設定.toml", &shared().replace("17.0", "18.0"))]).unwrap();
    assert_ne!(document.origin.sha256(), other.origin.sha256());
}

#[test]
fn the_later_of_two_shared_files_wins() {
    let own = "format = 1\ninclude = ['b.toml', 'c.toml']\n[[stages]]\nexcavate = 3.0";
    let document = job(&[("a.toml", own), ("b.toml", &shared()), ("c.toml", "[ground]\nwater = 0.5")]).unwrap();
    assert_eq!(document.value.ground.unwrap().water, Some(0.5));
}

#[test]
fn a_mistake_is_placed_in_the_file_that_holds_it() {
    let said = job(&[("断面/a.toml", SECTION), ("共通 設定.toml", &shared().replace("17.0", "1700"))]).unwrap_err();
    assert!(said.contains("共通 設定.toml:9: ground.layers[1].gamma"), "{said}");
    let own =
        format!("{SECTION}[ground]\nlayers = [{{ bottom = 20 }}]\n[factors.'boiling.required_safety']\nvalue = 1");
    let said = job(&[("断面/a.toml", &own), ("共通 設定.toml", &shared())]).unwrap_err();
    assert!(said.contains("a.toml:8: ground.layers[1].soil") && said.contains("a.toml:9: factors."), "{said}");
}

#[test]
fn an_include_that_cannot_be_read_is_refused_at_its_line() {
    for (other, parts) in [
        ("\ninclude = 'a.toml'", ["b.toml:2: include", "cycle"]),
        ("include = 'none.toml'", ["b.toml:1: include", "no such file"]),
        ("include = '../x.toml'", ["b.toml:1: include", "outside"]),
        ("include = 3.5", ["b.toml:1: include", "not a file name"]),
        (&format!("include = [{}]", "'c.toml',".repeat(16)), ["b.toml:1", "limit of 16"]),
    ] {
        let said = job(&[("a.toml", "format = 1\ninclude = 'b.toml'"), ("b.toml", other), ("c.toml", "")]).unwrap_err();
        assert!(parts.iter().all(|part| said.contains(part)), "{said}");
    }
}

#[test]
fn a_named_table_gives_the_layers_and_the_project_changes_them() {
    let changes = "layers = [{ bottom = 20, phi = 38 }, { bottom = 0.8, soil = 'sand', n = 5 }]";
    let document = with_table(changes, TABLE).unwrap();
    assert_eq!(document.origin.notes(), []);
    let ground = document.value.ground.unwrap();
    let layers: Vec<_> = ground.layers.iter().map(|layer| (layer.bottom, layer.soil, layer.n, layer.phi)).collect();
    let expected = [
        (0.8, Soil::Sand, Some(5.0), None),
        (4.0, Soil::Clay, Some(3.0), None),
        (20.0, Soil::Gravel, Some(40.0), Some(38.0)),
    ];
    assert_eq!((ground.water, &layers[..]), (Some(1.5), &expected[..]));
    assert_eq!(with_table(&format!("water = 1\n{changes}"), TABLE).unwrap().value.ground.unwrap().water, Some(1.0));
}

#[test]
fn what_the_import_left_open_stays_a_note() {
    let document = with_table("layers = [{ bottom = 0.8, soil = 'sand' }]", TABLE).unwrap();
    let [note] = document.origin.notes() else { panic!("{:?}", document.origin.notes()) };
    assert!(note.to_string().starts_with("土質.csv:3: the layer down to 0.80 m has neither N"), "{note}");
}

#[test]
fn what_a_named_table_cannot_settle_is_a_mistake() {
    let classed = TABLE.replace("盛土", "砂");
    for (ground, table, parts) in [
        ("", TABLE, ["土質.csv:3: ground.layers[1]", "{ bottom = 0.8, soil ="]),
        ("", &classed.replace("1.5", "TP+12.0"), ["a.toml:2: ground.water", "State water"]),
        ("", &classed.replace(",40", ",900"), ["土質.csv:5: ground.layers[3].n", "out of range"]),
        ("layers = [{ bottom = 5 }]", &classed, ["a.toml:4: ground.layers[1]", "0.8, 4, 20"]),
        ("layers = [{ bottom = 20, phi = 99 }]", &classed, ["a.toml:4: ground.layers[1].phi", "out of range"]),
    ] {
        let said = with_table(ground, table).unwrap_err();
        assert!(parts.iter().all(|part| said.contains(part)), "{said}");
    }
}

#[test]
fn a_log_is_found_from_the_file_that_names_it() {
    let shared = format!("[ground]\nfile = '土質.csv'\n{WALL}");
    let document =
        job(&[("断面/a.toml", SECTION), ("共通 設定.toml", &shared), ("土質.csv", "bottom,soil,n\n20,sand,9")]);
    assert_eq!(document.unwrap().value.ground.unwrap().layers[0].n, Some(9.0));
}
