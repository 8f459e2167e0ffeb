//! Every reader answers any input with a result or a message. docs/import.md says how to run these for longer.

mod mutator;

use dodome_api::{Lang, formula::Formula};
use dodome_host::{
    files::{self, Reach},
    import::import,
    input::{parse_pack, parse_project},
    mistake::Mistakes,
    sections,
};
use mutator::fuzz;
use std::{
    io::{Cursor, Read, Write},
    path::Path,
};
use zip::{CompressionMethod, ZipArchive, ZipWriter, write::SimpleFileOptions};

const LOG: &str = include_str!("../../../examples/job/BED0001.XML");
const TABLE: &str = include_str!("../../../examples/job/soil-table.csv");
const PROJECT: &str = r#"format = 1
title = "A"
standard = "jra-1999"
[ground]
water = 2.0
layers = [
  { bottom = 4.0, soil = "sand", n = 8, gamma = 17.0 },
  { bottom = 25.0, soil = "粘性土", n = 10, c = 60 },
]
[excavation]
width = 8.0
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
source = "特記"
"#;
const PACK: &str = r#"format = 1
id = "acme"
name = { ja = "社内", en = "Ours" }
extends = "jra-1999"
[factors.table]
rows = [[0, 1.5], [10, 2]]
source = { at = "3.2", basis = "user" }
[[checks]]
id = "acme.displacement"
demand = "wall.displacement"
limit = "0.005 * excavation.depth * 1000"
source = "4.1"
"#;
const TOML_WORDS: &str = "true|1979-05-27|[]|{}|[1]|include|file|layers|remove|water|stages|S1|anchor|diaphragm|ＴＯＥ";

/// Every mistake names the file, and reads in both languages.
fn said(mistakes: Mistakes) -> String {
    assert!(!mistakes.0.is_empty());
    for mistake in &mistakes.0 {
        assert!(mistake.file.is_some() && !mistake.message.get(Lang::Ja).is_empty(), "{mistake:?}");
    }
    mistakes.to_string()
}

/// Whatever is imported prints as TOML, with one layer for each and its bottoms in order.
fn imported(bytes: &[u8]) -> String {
    let ground = match import(bytes, Path::new("f"), None) {
        Ok(ground) => ground,
        Err(mistakes) => return said(mistakes),
    };
    let printed: toml::Table = ground.to_toml(Lang::Ja).parse().unwrap();
    let layers = printed["ground"]["layers"].as_array().unwrap();
    let bottoms: Vec<f64> = layers.iter().map(|layer| layer["bottom"].as_float().unwrap()).collect();
    assert!(printed.len() == 1 && bottoms.len() == ground.layers.len());
    assert!(bottoms[0] > 0.0 && bottoms.is_sorted_by(|a, b| a < b), "{bottoms:?}");
    assert!(ground.layers.iter().flat_map(|layer| &layer.constants).all(|(_, value)| (0.0..1e9).contains(value)));
    ground.all_warnings().map(|warning| format!("{}\n", warning.text)).collect()
}

#[test]
fn projects() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("BED0001.XML"), LOG).unwrap();
    let shared = include_str!("../../../examples/job/shared.toml");
    std::fs::write(folder.path().join("shared.toml"), shared).unwrap();
    let (path, reach) = (folder.path().join("a.toml"), Reach::Within(folder.path().to_owned()));
    let seeds = [PROJECT, PROJECT, shared, include_str!("../../../examples/job/section-a.toml")];
    fuzz("project", &seeds, TOML_WORDS, 400, |bytes| match files::decode(bytes) {
        Ok(text) => parse_project(&text, &path, &reach).map_or_else(said, |_| String::new()),
        Err(reason) => reason.to_string(),
    });
}

#[test]
fn packs() {
    fuzz("pack", &[PACK], TOML_WORDS, 400, |bytes| {
        let text = String::from_utf8_lossy(bytes);
        parse_pack(&text, Path::new("p.toml"), &Reach::Anywhere).map_or_else(said, |_| String::new())
    });
}

#[test]
fn formulas() {
    let seeds =
        ["if(soil == 'clay' and not n > 4, 0.3 * γ * H, max(1e-3, table(n)^2 / -sin(30)))", "stated(a.b) or unknown()"];
    fuzz("formula", &seeds, "if(|not |^|**|≦|×|min(|e+|π", 3000, |bytes| {
        let text = String::from_utf8_lossy(bytes);
        Formula::parse(&text).map_or_else(|error| error.to_string(), |_| String::new())
    });
}

#[test]
fn section_names() {
    fuzz(
        "section",
        &["Ｈ－３００×３００×１０×１５", "H-350-lease", "FSP-Ⅲw型"],
        "x|H|リース|SP|V",
        300,
        |bytes| {
            let found = sections::find(&String::from_utf8_lossy(bytes), sections::catalogue().iter());
            found.map_or_else(|mistake| mistake.cure.to_string(), |section| section.name.clone())
        },
    );
}

#[test]
fn borehole_logs() {
    let words = "自沈|00|GL-|m|なし|<a>|</a>|<![CDATA[|]]>|<!--|<?xml|?>|&#0;|&#10;|&a;|<!DOCTYPE|質|混じり|岩|3.00";
    fuzz("log", &[LOG], words, 400, imported);
}

#[test]
fn soil_tables() {
    let tall = "深度;;層厚;土質;N値\n上端;下端;;;\n(m);(cm);(m);;(回)\n0;110;1,1;砂;50/12\n1,1;330;2,2;〃;自沈";
    let words = "深度|層厚|下端|上端|土質|N値|γ|kh|年代|水位|(tf/m2)|(mm)|合計|〃|GL-|;| |以上|1,000|砂|※";
    fuzz("table", &[TABLE, tall, "depth soil n\n0-1.5 sand 3\n1.5-4 clay >50"], words, 150, imported);
}

/// The parts of a workbook, each as a line with its name and then its XML, so that mutants get past the checksums.
fn unpacked_workbook() -> String {
    let mut book = rust_xlsxwriter::Workbook::new();
    let (sheet, plain) = (book.add_worksheet(), rust_xlsxwriter::Format::new());
    sheet.write_row(1, 0, ["層厚", "土質", "N値"]).unwrap().write_column(2, 0, [1.5, 2.0]).unwrap();
    sheet.merge_range(2, 1, 3, 1, "砂", &plain).unwrap().write_formula(2, 2, "=1+2").unwrap();
    sheet.write_with_format(3, 2, 4, &plain.set_num_format("0.0")).unwrap();
    let mut archive = ZipArchive::new(Cursor::new(book.save_to_buffer().unwrap())).unwrap();
    let mut parts = String::new();
    for name in [
        "_rels/.rels",
        "xl/workbook.xml",
        "xl/_rels/workbook.xml.rels",
        "xl/styles.xml",
        "xl/sharedStrings.xml",
        "xl/worksheets/sheet1.xml",
    ] {
        let mut xml = String::new();
        archive.by_name(name).unwrap().read_to_string(&mut xml).unwrap();
        parts += &format!("\0{name}\n{}", xml.replace("><row", ">\n<row").replace("><c ", ">\n<c "));
    }
    parts
}

fn packed(parts: &[u8]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for part in parts.split(|&byte| byte == 0) {
        let Some(end) = part.iter().position(|&byte| byte == b'\n') else { continue };
        if archive.start_file(String::from_utf8_lossy(&part[..end]), stored).is_ok() {
            archive.write_all(&part[end + 1..]).unwrap();
        }
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn workbooks() {
    let words = "s|e|d|b|str|inlineStr|XFD|ZZZZZZZZ|A0|:|1048577|<v>|</c>|<is><t>a</t></is>|_x000D_|hidden|../";
    fuzz("workbook", &[&unpacked_workbook()], words, 150, |parts| imported(&packed(parts)));
}
