//! The lines of a ground as inputs of the sheet, so that a derivation can reach them.

use crate::vocabulary::{scope, term};
use dodome_api::{Text, project::Level, text};
use dodome_sheet::sheet::{At, Reads, Sheet};

/// States the corners of the line `name`.
pub fn state_line(sheet: &mut Sheet, at: At, name: &str, title: &Text, points: &[[f64; 2]]) -> Reads {
    let mark = sheet.mark();
    for (number, [x, y]) in (1..).zip(points).filter(|_| sheet.is_recording()).collect::<Vec<_>>() {
        let title = title.join(" ", &text!("点{number}", "point {number}"));
        let corner = sheet.open(at, scope::CORNER, &format!("{name}-{number}"), title);
        sheet.state_input(corner, term::CORNER_X, *x);
        sheet.state_input(corner, term::CORNER_Y, *y);
        sheet.declare_values(corner, &[term::CORNER_X, term::CORNER_Y]);
    }
    sheet.reads_since(mark)
}

pub fn state_level(sheet: &mut Sheet, at: At, name: &str, title: &Text, level: Option<&Level>) -> Reads {
    let mark = sheet.mark();
    match level {
        Some(Level::Line(points)) => return state_line(sheet, at, name, title, points),
        Some(Level::Flat(y)) => {
            let corner = sheet.open(at, scope::CORNER, name, title.clone());
            sheet.state_input(corner, term::CORNER_Y, *y);
            sheet.declare_values(corner, &[term::CORNER_Y]);
        }
        None => {}
    }
    sheet.reads_since(mark)
}
