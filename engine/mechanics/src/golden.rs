//! Golden-section search, which needs no smoothness: the minima here often lie on kinks.

/// The argument and value of the least `f` found between `low` and `high`, in `steps` narrowings.
pub(crate) fn least(mut low: f64, mut high: f64, steps: usize, mut f: impl FnMut(f64) -> f64) -> (f64, f64) {
    const SHARE: f64 = 0.381_966_011_250_105;
    let mut at = |x: f64| (x, f(x));
    let (mut left, mut right) = (at(low + SHARE * (high - low)), at(high - SHARE * (high - low)));
    for _ in 0..steps {
        if left.1 <= right.1 {
            (high, right) = (right.0, left);
            left = at(low + SHARE * (high - low));
        } else {
            (low, left) = (left.0, right);
            right = at(high - SHARE * (high - low));
        }
    }
    if left.1 <= right.1 { left } else { right }
}
