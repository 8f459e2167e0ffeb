//! A three-strut wall by the elasto-plastic method: mesh, pressures, and the solution of every stage.
//! `tests/peers/staged_opensees.py` builds the same model.

use divan::{AllocProfiler, Bencher, black_box};
use dodome_mechanics::beam::Mesh;
use dodome_mechanics::staged::{self, Analysis, Face, Ground, Method, Prop, Stage, Wall};

#[global_allocator]
static ALLOCATOR: AllocProfiler = AllocProfiler::system();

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

fn ground(mesh: &Mesh, weights: &[f64], sands: &[[f64; 3]; 4], floor: f64) -> Ground {
    let zeros = || vec![0.0; mesh.points()];
    let mut behind = Face { kh: zeros(), active: zeros(), ..Face::default() };
    let mut front = Face { kh: zeros(), rest: zeros(), passive: zeros(), ..Face::default() };
    let (dug, mut layer) = (overburden(floor), 0);
    for point in 0..mesh.points() {
        let (depth, middle) = (mesh.point_depth(point), mesh.middle(point / 2));
        layer += usize::from(middle > LAYERS[layer][1]);
        let ([.., phi, c, kh], [ka, k0, kp]) = (LAYERS[layer], sands[layer]);
        let outside = weights[Mesh::node_of(point)] + SURCHARGE;
        let inside = (outside - SURCHARGE - dug).max(0.0);
        let (outer, inner) = (10.0 * (depth - WATER).max(0.0), 10.0 * (depth - floor).max(0.0));
        let (active, rest, passive) = if phi == 0.0 {
            ((0.7 - 0.025 * floor).max(0.5) * (outside - inside) + 0.7 * inside, 0.7 * inside, inside + 2.0 * c)
        } else {
            (ka * (outside - outer) + outer, k0 * (inside - inner) + inner, kp * (inside - inner) + inner)
        };
        (behind.kh[point], behind.active[point]) = (kh, active);
        if middle > floor {
            (front.kh[point], front.rest[point], front.passive[point]) = (kh, rest, passive);
        }
    }
    Ground { floor, behind, front, pin: None }
}

fn analyse(elements: usize, floors: &[f64]) -> Analysis {
    let breaks = LAYERS.iter().map(|layer| layer[1]).chain(floors.iter().copied()).chain(STRUTS.map(|strut| strut.0));
    let mesh = Mesh::new(0.0, TOE, breaks, |_, _| TOE / elements as f64);
    let sands = LAYERS.map(|layer| coefficients(layer[3]));
    let weights: Vec<f64> = mesh.depths().iter().map(|&depth| overburden(depth)).collect();
    let mut grounds = vec![Ground::default()];
    grounds.extend(floors.iter().map(|&floor| ground(&mesh, &weights, &sands, floor)));

    let props = STRUTS.map(|(depth, stiffness)| Prop {
        depth,
        stiffness,
        preload: 0.0,
        rotational_stiffness: 0.0,
        crosses: true,
    });
    let mut stages = Vec::new();
    for (ground, floor) in (1..).zip(floors) {
        stages.push(Stage { ground, ..Stage::default() });
        let strut = STRUTS.iter().position(|strut| strut.0 + 1.0 == *floor);
        stages.extend(strut.map(|strut| Stage { ground, install: vec![strut], ..Stage::default() }));
    }
    let method = Method::TotalLoad { yields: true, preload_apart: true };
    let analysis = staged::analyse(method, &[Wall { mesh, rigidity: RIGIDITY, grounds }], &props, &stages);
    assert_eq!(analysis.stopped, None);
    analysis
}

#[divan::bench(args = [200, 2000], min_time = 1)]
fn elements(count: usize) -> usize {
    analyse(black_box(count), &FLOORS).stages.len()
}

/// The same excavation in ten times the digs.
#[divan::bench(min_time = 1)]
fn forty_digs(bencher: Bencher) {
    let tops = [0.0].into_iter().chain(FLOORS);
    let steps = |(top, floor): (f64, f64)| (1..=10).map(move |step| top + (floor - top) * f64::from(step) / 10.0);
    let floors: Vec<f64> = tops.zip(FLOORS).flat_map(steps).collect();
    bencher.bench(|| analyse(200, black_box(&floors)).stages.len());
}

fn main() {
    let last = &analyse(200, &FLOORS).stages[6][0];
    let largest = |values: &[f64]| values.iter().fold(0.0, |most: f64, value| most.max(value.abs()));
    println!("last stage: {:.3} mm, {:.2} kN·m/m", 1000.0 * largest(&last.displacement), largest(&last.moment));
    divan::main();
}
