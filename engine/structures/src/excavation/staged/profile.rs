//! One stage's curves, at enough of the nodes to draw them.

use crate::vocabulary::{display, term};
use dodome_api::project::Method;
use dodome_mechanics::{
    beam::Mesh,
    staged::{Ground, Peak, Response},
};
use dodome_sheet::sheet::{At, Sheet};

/// Between corners, about this many depths are kept over the wall's length.
const STATIONS: f64 = 50.0;

/// `width` is that of the ground which the wall's forces stand for.
pub fn show(sheet: &mut Sheet, at: At, method: Method, width: f64, mesh: &Mesh, ground: &Ground, response: &Response) {
    if !sheet.is_recording() {
        return;
    }
    let points = stations(mesh, ground, response);
    let curve = |value: &dyn Fn(usize) -> f64| points.iter().map(|point| rounded(value(*point))).collect::<Vec<_>>();
    let of = |values: &[f64]| curve(&|point| width * values[point]);
    let within = |zones: &[[f64; 2]]| curve(&|point| f64::from(is_within(mesh, zones, point)));
    let mut curves = vec![
        (term::RESPONSE_BACK_PRESSURE, of(&response.behind)),
        (term::RESPONSE_FRONT_PRESSURE, of(&response.front)),
        (term::RESPONSE_DISPLACEMENT, curve(&|point| 1000.0 * response.displacement[Mesh::node_of(point)])),
        (term::RESPONSE_MOMENT, of(&with_peak(mesh, response))),
        (term::RESPONSE_SHEAR, of(&response.shear)),
    ];
    if method == Method::TwoSided {
        curves.push((term::RESPONSE_BACK_ACTIVE_LIMIT, of(&ground.behind.active)));
        curves.push((term::RESPONSE_BACK_PASSIVE_LIMIT, of(&ground.behind.passive)));
        curves.push((term::RESPONSE_FRONT_ACTIVE_LIMIT, of(&ground.front.active)));
        curves.push((term::RESPONSE_BACK_PLASTIC, within(&response.plastic_behind)));
    } else {
        curves.push((term::RESPONSE_FRONT_REST, of(&ground.front.rest)));
    }
    curves.push((term::RESPONSE_FRONT_PASSIVE_LIMIT, of(&ground.front.passive)));
    curves.push((term::RESPONSE_FRONT_PLASTIC, within(&response.plastic_front)));
    sheet.profile(at, display::WALL_RESPONSE, curve(&|point| mesh.point_depth(point)), curves);
}

/// The moments, with the peak that lies between two nodes drawn at the greater.
fn with_peak(mesh: &Mesh, response: &Response) -> Vec<f64> {
    let at_node = Peak::of(mesh, &response.moment).magnitude;
    let peak = Peak::of_moment(mesh, &response.moment, &response.shear).magnitude;
    response
        .moment
        .iter()
        .map(|moment| if moment.abs() == at_node { peak.copysign(*moment) } else { *moment })
        .collect()
}

/// Four decimals keep a result short, and are finer than any drawing.
fn rounded(value: f64) -> f64 {
    (value * 1e4).round() / 1e4 + 0.0
}

fn is_within(mesh: &Mesh, zones: &[[f64; 2]], point: usize) -> bool {
    zones.iter().any(|[top, bottom]| (*top..=*bottom).contains(&mesh.middle(point / 2)))
}

/// The points to keep: both sides of every jump, the peaks, the corners of the pressures, and some between.
fn stations(mesh: &Mesh, ground: &Ground, response: &Response) -> Vec<usize> {
    let depths = mesh.depths();
    let peaks = [&response.displacement, &response.moment, &response.shear].map(|values| Peak::of(mesh, values).depth);
    let spacing = (depths[mesh.elements()] - depths[0]) / STATIONS;
    let jumping = [&response.behind, &response.front, &response.shear, &response.moment, &ground.front.passive];
    let (mut points, mut last) = (vec![0], depths[0]);
    for (node, &depth) in depths.iter().enumerate().take(mesh.elements()).skip(1) {
        let [above, below] = [2 * node - 1, 2 * node];
        let changes = |zones: &[[f64; 2]]| is_within(mesh, zones, above) != is_within(mesh, zones, below);
        let jumps = jumping.iter().any(|values| (values[above] - values[below]).abs() > 1e-4)
            || changes(&response.plastic_front)
            || changes(&response.plastic_behind);
        // A stretch is divided evenly, so the elements change length at most of its ends.
        let turns = (mesh.length(node) - mesh.length(node - 1)).abs() > 1e-9;
        if jumps || turns || peaks.contains(&depth) || depth - last > 0.999 * spacing {
            points.extend([above].into_iter().chain(jumps.then_some(below)));
            last = depth;
        }
    }
    points.push(mesh.points() - 1);
    points
}
