//! Where a condition starts to hold.

/// Where `margin` turns from negative to not negative, between two arguments given with their margins.
/// The result is always one at which it holds.
pub fn first_holding<E>(
    mut fails: [f64; 2],
    mut holds: [f64; 2],
    mut margin: impl FnMut(f64) -> Result<f64, E>,
) -> Result<f64, E> {
    const CLOSE: f64 = 1e-9;
    let mut last_held = None;
    for round in 0.. {
        let width = holds[0] - fails[0];
        if width <= 2.0 * CLOSE {
            break;
        }
        // False position, with the weight of an end that stays halved. A margin that jumps is left to bisection.
        let share = if round < 20 { fails[1] / (fails[1] - holds[1]) } else { 0.5 };
        let next = fails[0] + (share * width).max(CLOSE).min(width - CLOSE);
        let value = margin(next)?;
        let (moved, other) = if value >= 0.0 { (&mut holds, &mut fails) } else { (&mut fails, &mut holds) };
        *moved = [next, value];
        if last_held.replace(value >= 0.0) == Some(value >= 0.0) {
            other[1] /= 2.0;
        }
    }
    Ok(holds[0])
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
    let mut last = [from, f0.min(0.0)];
    for next in turns.map(at).chain([to]).map(|x| [x, cubic(x)]) {
        if next[1] >= 0.0 {
            return first_holding(last, next, |x| Ok::<_, ()>(cubic(x))).ok();
        }
        last = next;
    }
    None
}
