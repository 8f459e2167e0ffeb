//! The pressure tables of the sample printout of KTS 土留慣用計算 Ver. 8 (2016), row by row.
//! Its depths run from the wall's top, 0.5 m above the ground.

use super::*;
use dodome_host::outcome::{Cell, Table};
use std::fs;

/// Depths, then Σγh + q, the active load and its lower bound on one pile.
const ACTIVE: [[[f64; 2]; 4]; 9] = [
    [[0.5, 1.5], [10.0, 24.0], [0.0, 6.3], [0.0, 6.3]],
    [[1.5, 1.929], [24.0, 30.0], [6.3, 9.0], [6.3, 9.0]],
    [[1.929, 3.5], [30.0, 52.0], [9.0, 42.0], [9.0, 18.9]],
    [[3.5, 3.8], [52.0, 53.5], [8.4, 8.85], [3.78, 3.91]],
    [[3.8, 4.782], [53.5, 61.35], [6.27, 7.19], [3.91, 4.62]],
    [[4.782, 8.2], [61.35, 88.7], [7.19, 10.39], [4.62, 7.08]],
    [[8.2, 12.032], [88.7, 123.19], [7.08, 10.19], [7.08, 10.19]],
    [[12.032, 13.089], [123.19, 132.7], [10.19, 11.04], [10.19, 11.04]],
    [[13.089, 20.0], [132.7, 194.9], [11.04, 16.64], [11.04, 16.64]],
];

/// Depths, then Σγh, the side resistance and the passive load on one pile.
const PASSIVE: [[[f64; 2]; 4]; 6] = [
    [[3.5, 3.8], [0.0, 1.5], [7.2, 7.2], [14.4, 14.85]],
    [[3.8, 4.782], [1.5, 9.35], [0.0, 0.0], [1.15, 7.19]],
    [[4.782, 8.2], [9.35, 36.7], [0.0, 0.0], [7.19, 28.2]],
    [[8.2, 12.032], [36.7, 71.19], [24.0, 24.0], [87.06, 111.6]],
    [[12.032, 13.089], [71.19, 80.7], [24.0, 24.0], [111.6, 118.36]],
    [[13.089, 20.0], [80.7, 142.9], [24.0, 24.0], [118.36, 162.61]],
];

fn project() -> String {
    let text = fs::read_to_string(repository("tests/references/cantilever-soldier-jswa.toml")).unwrap();
    text[text.find("[ground]").unwrap()..].to_owned()
}

fn table<'o>(outcome: &'o Outcome, id: &str) -> &'o Table {
    outcome.tables.iter().find(|table| &*table.id == id).unwrap_or_else(|| panic!("there is no table {id}"))
}

/// Our column at the two ends of one of the printout's rows.
fn read(table: &Table, name: &str, depths: [f64; 2]) -> [f64; 2] {
    let ends = |cell: &Cell| match *cell {
        Cell::Span(ends) => ends,
        Cell::Number(number) => [number; 2],
        _ => panic!("{name} is empty"),
    };
    let column = table.columns.iter().position(|heading| &*heading.id == name).unwrap();
    let row = table.rows.iter().find(|row| ends(&row[0])[1] > (depths[0] + depths[1]) / 2.0 - 0.5).unwrap();
    let ([top, bottom], [upper, lower]) = (ends(&row[0]), ends(&row[column]));
    depths.map(|depth| upper + (lower - upper) * (depth - 0.5 - top) / (bottom - top))
}

#[track_caller]
fn assert_row(ours: [f64; 2], printed: [f64; 2]) {
    assert!((0..2).all(|end| (ours[end] - printed[end]).abs() < 0.015), "{ours:?} is not {printed:?}");
}

fn assert_active(table: &Table, rows: &[[[f64; 2]; 4]]) {
    for &[depths, overburden, active, least] in rows {
        let width = read(table, "point.width", depths)[0];
        assert_row(read(table, "point.effective", depths).map(|stress| stress + 10.0), overburden);
        assert_row(read(table, "load.active", depths), active);
        assert_row(read(table, "pressure.minimum", depths).map(|pressure| pressure * width), least);
    }
}

#[test]
fn the_load_above_the_floor_is_the_printouts() {
    let outcome = check_under("jswa-1992", &project());
    let active = table(&outcome, "stage.1.active");
    assert_active(active, &ACTIVE[..3]);
    // The lower bound 4.2·z meets 14·z − 14 at z = 1/0.7.
    assert!(matches!(active.rows[0][0], Cell::Span([0.0, corner]) if (corner - 1.0 / 0.7).abs() < 1e-6));
    assert_eq!(outcome.verdict, dodome_host::outcome::Overall::Ok);
    assert_eq!(word(&outcome, "embedment.governing"), "chang");
}

/// Chang's method reads nothing below the floor, so a strut, and a ratio that no depth meets, bring those rows out.
#[test]
fn the_loads_below_the_floor_are_the_printouts() {
    let strut = "[[supports]]\nname = \"S\"\ntype = \"strut\"\ndepth = 0\n[[stages]]\ninstall = \"S\"\n[[stages]]";
    let factor = "[factors.\"balance.moment_safety\"]\nvalue = 100\nsource = \"test\"\n";
    let outcome = check_under("jswa-1992", &(project().replace("[[stages]]", strut) + factor));
    assert_active(table(&outcome, "stage.2.active"), &ACTIVE);
    let passive = table(&outcome, "stage.2.passive");
    for [depths, overburden, side, load] in PASSIVE {
        assert_row(read(passive, "point.effective", depths), overburden);
        assert_row(read(passive, "load.side", depths), side);
        assert_row(read(passive, "load.passive", depths), load);
    }
}

#[test]
fn the_printouts_submerged_weights_and_reactions_follow_from_the_rules() {
    let printed = [(5.0, 1346.0), (8.0, 6728.0), (9.0, 4710.0)];
    let strip =
        |text: String, (weight, kh): &(f64, f64)| text.replace(&format!(", gamma_sub = {weight:.1}, kh = {kh:.1}"), "");
    let text = printed.iter().fold(project(), strip);
    assert!(!text.contains("kh"));
    let outcome = check_under("jswa-1992", &format!("method = \"elasto-plastic\"\n{text}"));
    for (layer, (_, kh)) in (1..).zip(printed) {
        assert_near(&outcome, &format!("layer.{layer}.kh"), kh, 5e-4);
    }
    let outcome = check_under("jswa-1992", &text);
    for (layer, (weight, _)) in (1..).zip(printed) {
        assert_exact(&outcome, &format!("layer.{layer}.gamma_sub"), weight);
    }
}

/// The printout's wall with a strut at its head, and with `inputs` for the project and for its top layer.
fn with_settings(inputs: &str, of_layer: &str) -> Outcome {
    let strut = "[[supports]]\nname = \"S\"\ntype = \"strut\"\ndepth = 0\n[[stages]]\ninstall = \"S\"\n[[stages]]";
    let text = project().replace("[[stages]]", strut).replace("n = 2,", &format!("n = 2, inputs = {{ {of_layer} }},"));
    check_under("jswa-1992", &format!("inputs = {{ {inputs} }}\n{text}"))
}

#[test]
fn the_printouts_settings_change_the_loads_below_the_floor() {
    let load = |outcome: &Outcome, face: &str| {
        read(table(outcome, &format!("stage.2.{face}")), &format!("load.{face}"), [3.5, 3.8])
    };
    assert_row(load(&with_settings(r#""jswa.side_resistance" = "ignored""#, ""), "passive"), [7.2, 7.65]);
    let wider = with_settings("", r#""jswa.passive_multiplier" = 3, "jswa.active_multiplier" = 2"#);
    assert_row(load(&wider, "passive"), [7.2 + 3.0 * 7.2, 7.2 + 3.0 * 7.65]);
    assert_row(load(&wider, "active"), [2.0 * 8.4, 2.0 * 8.85]);
    let loaded = with_settings(r#""jswa.passive_surcharge" = 10"#, "");
    assert_row(load(&loaded, "passive"), [14.4 + 3.0, 14.85 + 3.0]);
    assert_verdict(&loaded, "pressure.passive_surcharge", dodome_host::outcome::Verdict::NotChecked, "waivers");
}

#[test]
fn a_stated_span_of_the_lagging_is_never_less_than_the_gap() {
    for (stated, span) in [(1.4, 1.4), (0.8, 1.2)] {
        assert_exact(&with_settings(&format!(r#""jswa.lagging_span" = {stated}"#), ""), "lagging.span", span);
    }
}
