use crate::document::*;
use crate::drawings::section;
use crate::{Error, Format};
use dodome_api::Lang;
use std::path::Path;

const HOSTILE: &str = "</style><script>alert(1)</script>\"}\\\u{0}=1+1 '土留め'";

fn document() -> Document {
    let mut table = Table::new(HOSTILE, [ColumnHead::new(HOSTILE, HOSTILE, HOSTILE)]);
    table.push([Cell::text(HOSTILE)]);
    table.push([Cell::Code(HOSTILE.into())]);
    table.push([Cell::Reference("a".into())]);
    let step = WorkedStep {
        id: "a".into(),
        title: HOSTILE.into(),
        symbol: HOSTILE.into(),
        unit: HOSTILE.into(),
        ..WorkedStep::default()
    };
    let mut chapter = Section::new(HOSTILE, vec![Block::Table(table)]);
    chapter.sections = vec![Section::new("first", vec![]), Section::new("second", vec![Block::Step(step)])];
    let cover = vec![(HOSTILE.into(), HOSTILE.into())];
    let chapters = vec![chapter.clone(), chapter, Section::new("History", vec![]), Section::new("", vec![])];
    Document { title: HOSTILE.into(), subject: HOSTILE.into(), cover, chapters, ..Document::default() }
}

#[test]
fn a_users_text_stays_text_on_the_page() {
    let page = document().html();
    assert!(!page.contains("<script") && !page.contains('\0'));
    assert_eq!(page.matches("</style>").count(), 1);
    assert!(page.contains("&lt;script&gt;alert(1)"));
}

#[test]
fn a_reference_is_the_number_of_the_first_section_that_gives_the_value() {
    assert!(document().html().contains(r##"<a href="#s1-2">1.2</a>"##));
}

#[test]
fn any_titles_make_sheet_names_that_excel_takes() {
    assert!(document().render(Format::Xlsx).unwrap().starts_with(b"PK"));
}

#[test]
fn the_format_comes_from_the_name_in_any_case() {
    assert_eq!(Format::of(Path::new("計算書.PDF")).unwrap(), Format::Pdf);
    assert!(matches!(Format::of(Path::new("a.docx")), Err(Error::Format(_))));
}

#[test]
fn a_failed_rendering_leaves_the_old_file_whole() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.dxf");
    std::fs::write(&path, "old").unwrap();
    assert!(matches!(document().write(&path), Err(Error::NoDrawing)));
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "old");
}

#[test]
fn a_ratio_past_one_never_prints_as_one() {
    assert_eq!(
        [0.625, 0.285, 0.999, 1.0, 1.004, 1.00002, 1.2].map(ratio),
        ["0.63", "0.29", "1.00", "1.00", "1.004", "1.00002", "1.20"]
    );
}

#[test]
fn labels_of_twenty_thin_layers_and_ten_supports_keep_apart() {
    use serde_json::json;
    for anchored in [false, true] {
        let soils = ["clay", "sand", "gravel", "rock"];
        let mut layers: Vec<_> =
            (1..=20).map(|i| json!({"bottom": 0.3 * i as f64, "soil": soils[i % 4], "n": 3 * i})).collect();
        layers.push(json!({"bottom": 60, "soil": "sand", "n": 40, "name": "洪積第二砂質土層（礫混じり）"}));
        let supports: Vec<_> = (0..10).map(|i| match anchored {
            true => json!({"name": format!("A{i}"), "type": "anchor", "depth": 1 + 2 * i, "anchor": {"angle": 30, "free_length": 16 - i, "bond_length": 6}}),
            false => json!({"name": format!("S{i}"), "type": "strut", "depth": 1 + 2 * i, "section": "H-400-lease"}),
        }).collect();
        let stages: Vec<_> = (1..=11).map(|i| json!({"excavate": 2 * i})).collect();
        let project = json!({
            "format": 1, "ground": {"layers": layers, "water": 1.5, "surcharge": 10, "strips": [{"load": 30, "offset": 2, "width": 3}]},
            "wall": {"type": "sheet-pile", "section": "SP-VL", "toe": 30}, "excavation": {"width": 12},
            "supports": supports, "stages": stages,
        });
        let figure = section(&serde_json::from_value(project).unwrap(), None, Lang::Ja).unwrap();
        assert!(figure.texts().count() > 45);
        crate::figure::tests::assert_no_text_overlaps(&figure);
    }
}
