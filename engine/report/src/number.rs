//! Numbers as figures and tables print them.

/// `value` with this many decimals, a half rounded away from zero as by hand, and no sign on a zero.
pub fn fixed(value: f64, decimals: usize) -> String {
    if !value.is_finite() {
        return (if value.is_nan() {
            "—"
        } else if value > 0.0 {
            "∞"
        } else {
            "-∞"
        })
        .into();
    }
    let text = format!("{:.decimals$}", value * (1.0 + 4.0 * f64::EPSILON));
    match text.strip_prefix('-') {
        Some(digits) if digits.bytes().all(|b| matches!(b, b'0' | b'.')) => digits.into(),
        _ => text,
    }
}

/// As [`fixed`], with its sign always.
pub fn signed(value: f64, decimals: usize) -> String {
    format!("{}{}", if value < 0.0 { "−" } else { "+" }, fixed(value.abs(), decimals))
}

/// As [`fixed`], without trailing zeros.
pub fn trimmed(value: f64, decimals: usize) -> String {
    let text = fixed(value, decimals);
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').into() } else { text }
}

/// The decimals that show `value` to this many significant figures.
pub fn decimals_for(value: f64, figures: usize) -> usize {
    if value == 0.0 || !value.is_finite() {
        return 0;
    }
    (figures as f64 - 1.0 - libm::log10(value.abs()).floor()).clamp(0.0, 12.0) as usize
}

/// The decimals that show a stated number as it was written.
pub fn decimals_of(value: f64) -> usize {
    trimmed(value, 9).split_once('.').map_or(0, |(_, decimals)| decimals.len())
}

/// A unit as the trade writes it.
pub fn unit(unit: &str, lang: dodome_api::Lang) -> String {
    if unit == "1/m" { "m⁻¹".into() } else { unit.replace("pile", lang.pick("本", "pile")) }
}

/// Two decimals, or as many more as show that a ratio is past 1.
pub fn ratio(value: f64) -> String {
    let hides_excess = |&decimals: &usize| value > 1.0 + 1e-9 && fixed(value, decimals) == fixed(1.0, decimals);
    fixed(value, (2..9).find(|decimals| !hides_excess(decimals)).unwrap_or(9))
}
