mod mistakes;
mod reference;
mod shared;
mod typing;

use super::*;
use crate::files::{Reach, limits};
use dodome_api::project::Project;
use dodome_sheet::mistake::Mistakes;
use std::path::Path;

const STRUTTED: &str = r#"format = 1
title = "切ばり式　Ａ断面"
standard = "jra-1999"

[ground]
surcharge = 10.0
water = 2.0
layers = [
  { bottom = 4.0, soil = "sand", n = 8, gamma = 17.0 },
  { bottom = 25.0, soil = "clay", n = 30, gamma = 19.0 },
]

[wall]
type = "sheet-pile"
section = "SP-III"
toe = 13.0

[[supports]]
name = "S1"
type = "strut"
depth = 1.0

[[stages]]
excavate = 2.0

[[stages]]
install = "S1"

[[stages]]
excavate = 5.0

[factors."boiling.required_safety"]
value = 1.5
source = "特記仕様書"
"#;

fn read(text: &str) -> Result<Project, Mistakes> {
    parse_project(text, Path::new("a.toml"), &Reach::Anywhere).map(|document| document.value)
}

fn changed(changes: &[(&str, &str)]) -> String {
    changes.iter().fold(STRUTTED.to_owned(), |text, (from, to)| {
        assert!(text.contains(from), "{from}");
        text.replacen(from, to, 1)
    })
}

#[test]
fn all_mistakes_come_at_once_with_their_lines() {
    let text = changed(&[("surcharge", "surchage"), ("17.0", "1700"), ("25.0", "3.0"), ("\"S1\"\n\n", "\"S2\"\n\n")]);
    let said = read(&text).unwrap_err().to_string();
    for part in [
        "a.toml:6: ground.surchage: unknown key. Did you mean surcharge?",
        "a.toml:9: ground.layers[1].gamma: 1700 is out of range (5 to 35 kN/m³). If that is in kg/m³, write 16.68",
        "a.toml:10: ground.layers[2].bottom: ",
        "a.toml:18: supports[1]: no stage installs S1",
        "a.toml:27: stages[2].install: supports has no S2",
    ] {
        assert!(said.contains(part), "{part}\n{said}");
    }
}

#[test]
fn a_pack_is_read() {
    let text = "format = 1\nid = 'ACME-2026'\nname = '社内'\n[[checks]]\nid = 'a'\nrelation = '≧'\nsource = { at = '3', basis = 'User' }";
    let pack = parse_pack(text, Path::new("p.toml"), &Reach::Anywhere).unwrap().value;
    assert_eq!(pack.id.as_deref(), Some("acme-2026"));
    assert_eq!(pack.checks[0].relation, Some(dodome_api::rules::Relation::AtLeast));
}
