//! A mistake shows its line, with the place marked.

use crate::support::{Desk, example};

#[test]
fn every_command_marks_the_place_in_an_included_file_of_any_encoding() {
    let (desk, shared) = (Desk::new(), "# 共通\r\ncover = { \"題名\" = 1 }\r\n");
    desk.write("a.toml", format!("include = ['shared.toml']\n{}", example("cantilever")));
    let utf16: Vec<u8> = format!("\u{feff}{shared}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [shared.into(), encoding_rs::SHIFT_JIS.encode(shared).0.into_owned(), utf16] {
        desk.write("shared.toml", bytes);
        for line in ["check a.toml", "compare a.toml", "explain a.toml", "design a.toml", "report a.toml -o a.html"] {
            desk.run(line)
                .refuses(&["shared.toml:2: ", "\n    2 | cover = { \"題名\" = 1 }\n      |           ^^^^^^\n"]);
        }
    }
}

#[test]
fn a_packs_formula_is_marked_at_the_name_or_the_word_that_is_unknown() {
    let desk = Desk::new();
    for (formula, before, marked) in [
        ("excavation.depth + depth > 0", "excavation.depth + ", "depth"),
        ("layer.soil == \"sannd\"", "layer.soil == \"", "sannd"),
        ("excavation.depth(2) > 0", "", "excavation.depth"),
        ("1 + / 2", "1 + ", "/"),
    ] {
        let check = format!("[[checks]]\nid = 'a.b'\nsource = 's'\nholds = '{formula}'");
        desk.write("p.toml", format!("format = 1\nid = 'p'\nextends = 'jra-1999'\n{check}"));
        let (indent, carets) = (" ".repeat("holds = '".len() + before.len()), "^".repeat(marked.len()));
        desk.run("test p.toml").refuses(&[&format!("    7 | holds = '{formula}'\n      | {indent}{carets}\n")]);
    }
}
