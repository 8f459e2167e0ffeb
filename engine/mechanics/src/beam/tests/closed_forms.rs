use std::f64::consts::FRAC_PI_4;

use libm::{atan, cos, cosh, exp, sin, sinh};

use super::*;

const EI: f64 = 40_000.0;
const K: f64 = 10_000.0;
/// (K / 4EI)^¼
const BETA: f64 = 0.5;

/// A beam in elastic ground below depth 0, pushed by `force` at `depth`.
fn pushed(mesh: &Mesh, depth: f64, force: f64) -> Beam<'_> {
    let mut beam = Beam::new(mesh, EI);
    beam.beds.push(at_points(mesh, |_, middle| if middle > 0.0 { Spring::elastic(K) } else { Spring::NONE }));
    beam.supports.push(support(mesh, depth, Spring::constant(-force)));
    beam
}

#[test]
fn hetenyi_finite_beam_loaded_at_its_middle() {
    let mesh = uniform(0.0, 6.0, &[3.0], 0.025);
    let state = from_rest(&pushed(&mesh, 3.0, 100.0)).unwrap();
    let l = BETA * 6.0;
    let below = sinh(l) + sin(l);
    assert_near(largest(&state.displacement), 100.0 * BETA / (2.0 * K) * (cosh(l) + cos(l) + 2.0) / below, 1e-3);
    assert_near(state.displacement[0], 200.0 * BETA / K * cosh(l / 2.0) * cos(l / 2.0) / below, 1e-3);
    assert_near(state.moment[2 * mesh.node_at(3.0)], 100.0 / (4.0 * BETA) * (cosh(l) - cos(l)) / below, 1e-3);
    assert_near(largest(&state.shear), 50.0, 1e-6);
}

#[test]
fn chang_pile_with_its_head_in_the_ground() {
    let mesh = uniform(0.0, 30.0, &[], 0.05);
    let state = from_rest(&pushed(&mesh, 0.0, 100.0)).unwrap();
    assert_near(state.displacement[0], 100.0 / (2.0 * EI * BETA.powi(3)), 1e-3);
    assert_near(state.rotation[0], -100.0 / (2.0 * EI * BETA.powi(2)), 1e-3);
    assert_near(largest(&state.moment), 100.0 / BETA * exp(-FRAC_PI_4) * sin(FRAC_PI_4), 1e-3);
}

#[test]
fn chang_protruding_pile() {
    let mesh = uniform(-3.0, 30.0, &[0.0], 0.05);
    let state = from_rest(&pushed(&mesh, -3.0, 100.0)).unwrap();
    let (bh, arm) = (BETA * 3.0, 1.0 + 2.0 * BETA * 3.0);
    assert_near(state.displacement[0], 100.0 * ((1.0 + bh).powi(3) + 0.5) / (3.0 * EI * BETA.powi(3)), 1e-3);
    assert_near(largest(&state.moment), 100.0 / (2.0 * BETA) * (arm * arm + 1.0).sqrt() * exp(-atan(1.0 / arm)), 1e-3);
}

#[test]
fn chang_pile_with_a_fixed_head() {
    let mesh = uniform(0.0, 30.0, &[], 0.05);
    let mut beam = pushed(&mesh, 0.0, 100.0);
    beam.restraints.push(Restraint { node: 0, stiffness: RIGID, origin: 0.0 });
    let state = from_rest(&beam).unwrap();
    assert_near(state.displacement[0], 100.0 / (4.0 * EI * BETA.powi(3)), 1e-3);
    assert_near(state.moment[0], 100.0 / (2.0 * BETA), 1e-3);
}

#[test]
fn nodes_a_hair_apart_change_nothing() {
    let plain = uniform(0.0, 30.0, &[], 0.05);
    let expected = from_rest(&pushed(&plain, 0.0, 100.0)).unwrap();
    for gap in [1e-3, 1e-5] {
        let breaks: Vec<f64> = (0..30).flat_map(|m| [0.0, gap, 2.0 * gap].map(|by| f64::from(m) + by)).collect();
        let mesh = uniform(0.0, 30.0, &breaks, 0.05);
        let state = from_rest(&pushed(&mesh, 0.0, 100.0)).unwrap();
        assert_near(state.displacement[0], expected.displacement[0], gap / 10.0);
    }
}

/// Two spans of 5 m under 12 kN/m.
fn two_spans(mesh: &Mesh, middle: Spring) -> Beam<'_> {
    let mut beam = Beam::new(mesh, EI);
    beam.load.fill(12.0);
    let pin = Spring::elastic(f64::INFINITY);
    beam.supports = vec![support(mesh, 0.0, pin), support(mesh, 5.0, middle), support(mesh, 10.0, pin)];
    beam
}

#[test]
fn continuous_beam_on_rigid_supports() {
    let mesh = uniform(0.0, 10.0, &[5.0], 0.05);
    let state = from_rest(&two_spans(&mesh, Spring::elastic(RIGID).holding_only())).unwrap();
    assert_near(state.moment[2 * mesh.node_at(5.0)], -12.0 * 25.0 / 8.0, 1e-3);
    assert_near(state.shear[0], 3.0 * 12.0 * 5.0 / 8.0, 1e-3);
}

#[test]
fn a_support_that_only_pulls_the_other_way_goes_slack() {
    let mesh = uniform(0.0, 10.0, &[5.0], 0.05);
    let state = from_rest(&two_spans(&mesh, Spring::elastic(RIGID).within(f64::NEG_INFINITY, 0.0))).unwrap();
    assert_near(largest(&state.displacement), 5.0 * 12.0 * 1e4 / (384.0 * EI), 1e-3);
}

#[test]
fn stiffening_acts_on_later_load_only() {
    let mesh = uniform(0.0, 10.0, &[5.0], 0.05);
    let mut beam = two_spans(&mesh, Spring::NONE);
    let first = from_rest(&beam).unwrap();
    beam.rigidity.fill(4.0 * EI);
    beam.load.fill(24.0);
    let second = solve(&beam, &first).unwrap();
    assert_near(largest(&second.displacement), 1.25 * 5.0 * 12.0 * 1e4 / (384.0 * EI), 1e-3);
    assert_near(largest(&second.moment), 24.0 * 100.0 / 8.0, 1e-6);
}

#[test]
fn stepped_cantilever() {
    let mesh = uniform(0.0, 4.0, &[2.0], 1.0);
    let mut beam = Beam::new(&mesh, EI);
    beam.rigidity[2..].fill(2.0 * EI);
    beam.supports = vec![support(&mesh, 0.0, Spring::constant(-10.0)), support(&mesh, 4.0, Spring::elastic(RIGID))];
    beam.restraints.push(Restraint { node: 4, stiffness: RIGID, origin: 0.0 });
    assert_near(from_rest(&beam).unwrap().displacement[0], 10.0 / 3.0 * (8.0 / EI + 56.0 / (2.0 * EI)), 1e-4);
}

/// A short pile in ground of uniform strength p gives way under (√2 − 1)·p·L, turning about L/√2.
#[test]
fn collapse_comes_at_the_limit_load() {
    let mesh = uniform(0.0, 5.0, &[], 0.02);
    let limit = (2f64.sqrt() - 1.0) * 50.0 * 5.0;
    let attempt = |force: f64| {
        let mut beam = pushed(&mesh, 0.0, force);
        beam.beds[0].fill(Spring::elastic(K).within(-50.0, 50.0));
        from_rest(&beam)
    };
    assert!(attempt(0.999 * limit).is_ok());
    let Err(Failure::Collapse(Mechanism::Rotation { pivot, toe_forward: false, .. })) = attempt(1.001 * limit) else {
        panic!("the pile should overturn");
    };
    assert_near(pivot, 5.0 / 2f64.sqrt(), 0.01);
}

#[test]
fn a_strut_shares_a_force_between_two_piles() {
    let mesh = uniform(0.0, 30.0, &[], 0.05);
    let rest = State::at_rest(&mesh);
    let link = Link { nodes: [0, 0], spring: Spring::elastic(20_000.0).holding_only() };
    let [near, far] = solve_pair([&pushed(&mesh, 0.0, 100.0), &pushed(&mesh, 0.0, 0.0)], &[link], [&rest; 2]).unwrap();
    let pile = 2.0 * EI * BETA.powi(3);
    let shared = 100.0 / pile / (2.0 / pile + 1.0 / 20_000.0);
    assert_near(near.displacement[0], (100.0 - shared) / pile, 1e-3);
    assert_near(far.displacement[0], -shared / pile, 1e-3);
}

#[test]
fn two_joined_piles_collapse_at_twice_the_limit_of_one() {
    let mesh = uniform(0.0, 5.0, &[], 0.02);
    let rest = State::at_rest(&mesh);
    let limit = 2.0 * (2f64.sqrt() - 1.0) * 50.0 * 5.0;
    let attempt = |force: f64| {
        let mut piles = [pushed(&mesh, 0.0, force), pushed(&mesh, 0.0, 0.0)];
        piles.iter_mut().for_each(|pile| pile.beds[0].fill(Spring::elastic(K).within(-50.0, 50.0)));
        let link = Link { nodes: [0, 0], spring: Spring::elastic(20_000.0).holding_only() };
        solve_pair([&piles[0], &piles[1]], &[link], [&rest; 2]).map(|_| ())
    };
    assert_eq!(attempt(0.999 * limit), Ok(()));
    assert_eq!(attempt(1.001 * limit), Err(Failure::Collapse(Mechanism::Joint)));
}

#[test]
fn nonsense_is_refused() {
    let mesh = uniform(0.0, 5.0, &[], 0.5);
    let spoilers: [fn(&mut Beam); 4] = [
        |beam| beam.rigidity[1] = 0.0,
        |beam| beam.load[1] = f64::NAN,
        |beam| beam.beds[0][1] = Spring::elastic(K).within(1.0, -1.0),
        |beam| beam.supports[0].node = 99,
    ];
    for spoil in spoilers {
        let mut beam = pushed(&mesh, 0.0, 1.0);
        spoil(&mut beam);
        assert!(matches!(from_rest(&beam), Err(Failure::Invalid(_))));
    }
}
