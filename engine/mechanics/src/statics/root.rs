//! Where a condition starts to hold.

/// The least argument found to hold, between one that does not and one that does; to within a nanometre.
pub fn first_holding<E>(
    mut fails_at: f64,
    mut holds_at: f64,
    mut holds: impl FnMut(f64) -> Result<bool, E>,
) -> Result<f64, E> {
    while (holds_at - fails_at).abs() > 1e-9 {
        let middle = (fails_at + holds_at) / 2.0;
        if holds(middle)? { holds_at = middle } else { fails_at = middle }
    }
    Ok(holds_at)
}

/// The roots of `a·x² + b·x + c` strictly between 0 and 1, rising.
pub(super) fn unit_roots(a: f64, b: f64, c: f64) -> impl Iterator<Item = f64> {
    // This form loses no digits when `a` is nearly zero. NaN and infinity fall out in the filter.
    let q = -(b + (b * b - 4.0 * a * c).sqrt().copysign(b)) / 2.0;
    let roots = if q / a < c / q { [q / a, c / q] } else { [c / q, q / a] };
    roots.into_iter().filter(|root| *root > 0.0 && *root < 1.0)
}

/// The first argument past `from` at which a cubic is no longer negative.
pub(super) fn first_of_cubic(from: f64, to: f64, cubic: impl Fn(f64) -> f64) -> Option<f64> {
    let at = |share: f64| from + share * (to - from);
    let [f0, f1, f2, f3] = [0.0, 1.0 / 3.0, 2.0 / 3.0, 1.0].map(|share| cubic(at(share)));
    let a = 4.5 * (f3 - 3.0 * f2 + 3.0 * f1 - f0);
    let b = 4.5 * (2.0 * f0 - 5.0 * f1 + 4.0 * f2 - f3);
    // Between its turning points it is monotone, so no crossing is missed. One at the very start is rounding.
    let turns = unit_roots(3.0 * a, 2.0 * b, f3 - f0 - a - b).filter(|share| *share > 1e-6);
    let mut last = from;
    for next in turns.map(at).chain([to]) {
        if cubic(next) >= 0.0 {
            return first_holding(last, next, |x| Ok::<_, ()>(cubic(x) >= 0.0)).ok();
        }
        last = next;
    }
    None
}
