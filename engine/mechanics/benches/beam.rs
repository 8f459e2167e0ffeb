//! The four excavation stages of a three-strut wall by the elasto-plastic method: mesh, pressures and solution.
//! `tests/peers/staged_opensees.py` builds the same model.

use divan::{Bencher, black_box};
use dodome_mechanics::beam::{self, Beam, Mesh, Spring, State, Support};

const TOE: f64 = 20.0;
const RIGIDITY: f64 = 150_000.0;
const SURCHARGE: f64 = 10.0;
const WATER: f64 = 2.0;
const FLOORS: [f64; 4] = [2.0, 5.5, 9.0, 12.0];
/// Depth and stiffness.
const STRUTS: [(f64, f64); 3] = [(1.0, 50_000.0), (4.5, 70_000.0), (8.0, 90_000.0)];
/// Top, bottom, unit weight, friction angle (0 for the clay), cohesion, kh.
const LAYERS: [[f64; 6]; 4] = [
    [0.0, 3.0, 17.0, 26.0, 0.0, 5_400.0],
    [3.0, 9.0, 16.0, 0.0, 35.0, 2_000.0],
    [9.0, 14.0, 18.0, 32.0, 0.0, 13_500.0],
    [14.0, 30.0, 20.0, 41.0, 0.0, 30_000.0],
];

fn overburden(depth: f64) -> f64 {
    LAYERS.iter().map(|&[top, bottom, gamma, ..]| gamma * (depth.clamp(top, bottom) - top)).sum()
}

/// Active, at-rest and passive coefficients of a sand.
fn coefficients(phi: f64) -> [f64; 3] {
    let (phi, delta) = (phi.to_radians(), phi.to_radians() / 3.0);
    let (sin, root) = (libm::sin(phi), (libm::sin(phi + delta) * libm::sin(phi) / libm::cos(delta)).sqrt());
    [(1.0 - sin) / (1.0 + sin), 1.0 - sin, (1.0 - sin * sin) / (1.0 - root).powi(2)]
}

fn analyse(elements: usize, floors: &[f64]) -> State {
    let breaks = LAYERS.iter().map(|layer| layer[1]).chain(floors.iter().copied()).chain(STRUTS.map(|strut| strut.0));
    let mesh = Mesh::new(0.0, TOE, breaks, |_, _| TOE / elements as f64);
    let sands = LAYERS.map(|layer| coefficients(layer[3]));
    let weights: Vec<f64> = mesh.depths().iter().map(|&depth| overburden(depth)).collect();
    let mut beam = Beam::new(&mesh, RIGIDITY);
    beam.beds.push(vec![Spring::NONE; mesh.points()]);
    let mut state = State::at_rest(&mesh);
    for &floor in floors {
        let (dug, mut layer) = (overburden(floor), 0);
        for point in 0..mesh.points() {
            let (depth, middle) = (mesh.point_depth(point), mesh.middle(point / 2));
            layer += usize::from(middle > LAYERS[layer][1]);
            let ([.., phi, c, kh], [ka, k0, kp]) = (LAYERS[layer], sands[layer]);
            let behind = weights[Mesh::node_of(point)] + SURCHARGE;
            let front = (behind - SURCHARGE - dug).max(0.0);
            let (outer, inner) = (10.0 * (depth - WATER).max(0.0), 10.0 * (depth - floor).max(0.0));
            let (active, rest, passive) = if phi == 0.0 {
                ((0.7 - 0.025 * floor).max(0.5) * (behind - front) + 0.7 * front, 0.7 * front, front + 2.0 * c)
            } else {
                (ka * (behind - outer) + outer, k0 * (front - inner) + inner, kp * (front - inner) + inner)
            };
            beam.load[point] = (active - rest).max(0.0);
            let ground = Spring::elastic(kh).within(f64::NEG_INFINITY, passive - rest);
            beam.beds[0][point] = if middle > floor { ground } else { Spring::NONE };
        }
        state = beam::solve(&beam, &state).expect("the wall stands");
        if let Some(&(depth, stiffness)) = STRUTS.get(beam.supports.len()).filter(|strut| strut.0 + 1.0 <= floor) {
            let node = mesh.node_at(depth);
            let spring = Spring::through(stiffness, state.displacement[node], 0.0).holding_only();
            beam.supports.push(Support { node, spring });
        }
    }
    state
}

#[divan::bench(args = [200, 2000], min_time = 1)]
fn elements(count: usize) -> State {
    analyse(black_box(count), &FLOORS)
}

/// The same excavation in ten times the stages.
#[divan::bench(min_time = 1)]
fn forty_stages(bencher: Bencher) {
    let tops = [0.0].into_iter().chain(FLOORS);
    let steps = |(top, floor): (f64, f64)| (1..=10).map(move |step| top + (floor - top) * f64::from(step) / 10.0);
    let floors: Vec<f64> = tops.zip(FLOORS).flat_map(steps).collect();
    bencher.bench(|| analyse(200, black_box(&floors)));
}

fn main() {
    let state = analyse(200, &FLOORS);
    let largest = |values: &[f64]| values.iter().fold(0.0, |most: f64, value| most.max(value.abs()));
    println!("last stage: {:.3} mm, {:.2} kN·m/m", 1000.0 * largest(&state.displacement), largest(&state.moment));
    divan::main();
}
