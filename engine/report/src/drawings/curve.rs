//! What a profile's curves mean to a draughtsman. The words of a curve's id say how it is drawn.

use crate::figure::{Point, Series};
use crate::number::{decimals_for, fixed, unit};
use dodome_api::Lang;
use dodome_host::outcome::{Curve, Label, Profile};

fn has_word(curve: &Curve, words: &[&str]) -> bool {
    curve.heading.id.split(['.', '_', '-']).any(|word| words.contains(&word))
}

/// It acts on the excavation's side of the wall.
pub(super) fn is_front(curve: &Curve) -> bool {
    !is_back(curve) && has_word(curve, &["front", "passive", "reaction"])
}

pub(super) fn is_back(curve: &Curve) -> bool {
    has_word(curve, &["back"])
}

/// It bounds another curve, or is there to compare with.
pub(super) fn is_bound(curve: &Curve) -> bool {
    has_word(curve, &["limit", "rest", "minimum"])
}

/// It says only where the ground has yielded.
pub(super) fn is_zone(curve: &Curve) -> bool {
    curve.heading.label.unit.is_empty() && has_word(curve, &["plastic", "yield", "yielded"])
}

pub(super) fn is_pressure(curve: &Curve) -> bool {
    ["kN/m²", "kN/m/pile"].contains(&&*curve.heading.label.unit)
}

pub(super) fn is_visible(curve: &Curve) -> bool {
    curve.values.iter().any(|value| value.abs() > 1e-9)
}

/// A displacement, a moment or a shear force.
pub(super) fn is_response(curve: &Curve) -> bool {
    !is_zone(curve) && !is_bound(curve) && !is_pressure(curve)
}

/// As `(value, depth)`.
pub(super) fn points(profile: &Profile, curve: &Curve) -> Vec<Point> {
    curve.values.iter().copied().zip(profile.depths.iter().copied()).collect()
}

pub(super) fn axis_title(name: &str, label: &Label, lang: Lang) -> String {
    if label.unit.is_empty() { name.into() } else { format!("{name} ({})", unit(&label.unit, lang)) }
}

pub(super) fn depth_title(lang: Lang) -> String {
    lang.pick("深度 (m)", "Depth (m)").into()
}

/// The greatest point to each side of zero, unless it is too small to see.
pub(super) fn peaks(points: &[Point]) -> Vec<Point> {
    let finite = || points.iter().copied().filter(|point| point.0.is_finite());
    let size = finite().map(|point| point.0.abs()).fold(0.0, f64::max);
    let peak = |sign: f64| finite().reduce(|best, point| if sign * point.0 > sign * best.0 { point } else { best });
    [1.0, -1.0]
        .into_iter()
        .filter_map(|sign| peak(sign).filter(|point| sign * point.0 > (0.04 * size).max(1e-9)))
        .collect()
}

pub(super) fn printed(value: f64) -> String {
    fixed(value, decimals_for(value, 4).min(2)).replace('-', "−")
}

/// Writes the curve's peaks beside it.
pub(super) fn with_peaks(series: Series) -> Series {
    peaks(&series.points).into_iter().fold(series, |series, peak| series.callout(peak, printed(peak.0)))
}
