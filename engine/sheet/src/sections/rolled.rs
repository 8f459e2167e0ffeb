//! The properties of a rolled H section, from its dimensions.

use super::{HDimensions, Section, Shape};
use dodome_api::{Basis, text};
use std::f64::consts::PI;

/// kg/m for each cm² of steel.
const MASS_PER_AREA: f64 = 0.785;

impl Section {
    /// An H section with root fillets of `radius` mm, rounded as catalogues do: to three figures, the area to four.
    pub fn rolled(dimensions: HDimensions, radius: f64) -> Self {
        let HDimensions { depth, width, web, flange } = dimensions;
        let clear = depth - 2.0 * flange;
        // One fillet: its area, its centroid's distance from the corner, and its own second moment.
        let fillet = (1.0 - PI / 4.0) * radius * radius;
        let offset = radius * (10.0 - 3.0 * PI) / (12.0 - 3.0 * PI);
        let own = (1.0 - 5.0 * PI / 16.0) * radius.powi(4) - fillet * offset * offset;
        let fillets = |arm: f64| 4.0 * (own + fillet * arm * arm);

        let area = (2.0 * width * flange + clear * web + 4.0 * fillet).round();
        let strong = (width * depth.powi(3) - (width - web) * clear.powi(3)) / 12.0 + fillets(clear / 2.0 - offset);
        let weak = (2.0 * flange * width.powi(3) + clear * web.powi(3)) / 12.0 + fillets(web / 2.0 + offset);
        let area = figures(area, 4) / 1e2;
        Self {
            name: format!("H-{depth}x{width}x{web}x{flange}"),
            shape: Shape::H,
            mass: figures(area * MASS_PER_AREA, 3),
            area,
            inertia: figures(strong, 3) / 1e4,
            modulus: figures(strong * 2.0 / depth, 3) / 1e3,
            weak_inertia: Some(figures(weak, 3) / 1e4),
            weak_modulus: Some(figures(weak * 2.0 / width, 3) / 1e3),
            dimensions: Some(dimensions),
            lease: false,
            basis: Basis::Unconfirmed,
            citation: text!(
                "公称寸法から計算（フィレット半径 {radius} mm は未確認）",
                "computed from the nominal dimensions; the root radius of {radius} mm is not confirmed"
            ),
        }
    }
}

/// `value` to `count` significant figures; a tie goes to the even one.
fn figures(value: f64, count: usize) -> f64 {
    format!("{value:.*e}", count - 1).parse().unwrap_or(value)
}
