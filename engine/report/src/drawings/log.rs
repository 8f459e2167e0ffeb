//! The boring log: each layer's name, bottom, soil and N-value.

use crate::figure::{Drawing, Fill, Label, Pen, Side};
use crate::number::{fixed, trimmed};
use dodome_api::project::{Ground, Soil};
use dodome_api::{Choice, Lang};

/// The paper that the log takes, and its parts, in mm.
pub(super) const LOG_WIDTH: f64 = NAMES + COLUMN + N_CHART;
const NAMES: f64 = 37.0;
const COLUMN: f64 = 7.0;
const N_CHART: f64 = 18.0;
/// Logs plot N-values up to this.
const GREATEST_N: f64 = 50.0;

pub(crate) fn soil_fill(soil: Soil) -> Fill {
    match soil {
        Soil::Clay => Fill::Clay,
        Soil::Sand => Fill::Sand,
        Soil::Gravel => Fill::Gravel,
        _ => Fill::Rock,
    }
}

/// Draws the log down to `bottom`, with its right edge at `right`.
pub(super) fn draw(d: &mut Drawing, ground: &Ground, right: f64, bottom: f64, lang: Lang) {
    let (zero, left) = (right - d.mm(N_CHART), right - d.mm(N_CHART + COLUMN));
    let full = right - d.mm(1.5);
    let x_of = |n: f64| zero + (full - zero) * n.min(GREATEST_N) / GREATEST_N;
    d.layer("N-VALUE").rectangle((zero, 0.0), (full, bottom), Pen::HAIR, Fill::None);
    for n in [10.0, 20.0, 30.0, 40.0] {
        d.line(&[(x_of(n), 0.0), (x_of(n), bottom)], Pen::GRID);
    }
    for n in [0.0, GREATEST_N] {
        d.text((x_of(n), 0.0), Label::new(fixed(n, 0), Side::Above).small());
    }
    d.text((x_of(25.0), 0.0), Label::new(lang.pick("N値", "N"), Side::Above));
    let above = -d.mm(4.5);
    d.layer("LOG")
        .text((left, above), Label::new(lang.pick("土層（深度 m）", "Layer (depth, m)"), Side::AboveLeft).small());

    let (mut top, mut names) = (0.0, Vec::new());
    for (index, layer) in ground.layers.iter().enumerate() {
        if top >= bottom {
            break;
        }
        let end = layer.bottom.min(bottom);
        let middle = (top + end) / 2.0;
        d.layer("LOG").rectangle((left, top), (zero, end), Pen::THIN, soil_fill(layer.soil));
        let name = layer.name.clone().unwrap_or_else(|| layer.soil.title().get(lang).into());
        let mut figures = format!(" {}{}", lang.pick("～", "to "), fixed(layer.bottom, 2));
        if let Some(n) = layer.n {
            d.layer("N-VALUE").rectangle((zero, top), (x_of(n), end), Pen::THIN, Fill::Light);
            // A layer too thin for a number of its own has it beside its name.
            if end - top > d.mm(3.2) {
                let side = if n > 30.0 { Side::Left } else { Side::Right };
                d.text((x_of(n), middle), Label::new(trimmed(n, 1), side).small());
            } else {
                figures += &format!(" N={}", trimmed(n, 1));
            }
        }
        let room = NAMES - 5.5 - Label::from(&figures).small().length();
        let name = Label::from(format!("{} {name}", index + 1)).small().within(room);
        names.push((middle, Label::from(format!("{}{figures}", name.text())).small()));
        top = layer.bottom;
    }
    d.layer("LOG").column(left, Side::Left, names);
}
