mod closed_forms;
mod random;

use super::*;

fn uniform(top: f64, bottom: f64, breaks: &[f64], size: f64) -> Mesh {
    Mesh::new(top, bottom, breaks.iter().copied(), |_, _| size)
}

/// One value a point, from its depth and the middle of its element.
fn at_points<T>(mesh: &Mesh, value: impl Fn(f64, f64) -> T) -> Vec<T> {
    (0..mesh.points()).map(|point| value(mesh.point_depth(point), mesh.middle(point / 2))).collect()
}

fn support(mesh: &Mesh, depth: f64, spring: Spring) -> Support {
    Support { node: mesh.node_at(depth), spring }
}

fn from_rest(beam: &Beam) -> Result<State, Failure> {
    solve(beam, &State::at_rest(beam.mesh))
}

fn largest(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |most, value| value.abs().max(most))
}

#[track_caller]
fn assert_near(got: f64, expected: f64, share: f64) {
    assert!((got - expected).abs() <= share * expected.abs(), "{got} is not within {share} of {expected}");
}
