use super::*;
use proptest::{prelude::*, test_runner::RngSeed};

fn line(top: f64, bottom: f64, upper: f64, lower: f64) -> Diagram {
    [Piece { top, bottom, values: [upper, lower] }].into_iter().collect()
}

fn traced(stretches: &[[f64; 2]], function: impl Fn(f64) -> f64) -> Diagram {
    trace(stretches, |points| Ok::<_, ()>(points.iter().map(|(_, depth)| function(*depth)).collect())).unwrap()
}

#[track_caller]
fn assert_near(got: f64, expected: f64, tolerance: f64) {
    assert!((got - expected).abs() <= tolerance * expected.abs().max(1.0), "{got} is not {expected}");
}

#[test]
fn a_triangular_load_on_a_simple_beam_has_the_textbook_peak() {
    let span = Span::simple(2.0, 8.0, &line(2.0, 8.0, 0.0, 30.0));
    assert_near(span.reactions[0], 30.0 * 6.0 / 6.0, 1e-12);
    assert_near(span.peak_shear(), 30.0 * 6.0 / 3.0, 1e-12);
    assert_near(span.peak_depth(), 2.0 + 6.0 / 3f64.sqrt(), 1e-12);
    assert_near(span.moment(span.peak_depth()), 30.0 * 36.0 / (9.0 * 3f64.sqrt()), 1e-12);
}

#[test]
fn an_overhang_bends_the_other_way() {
    let span = Span::overhang(0.0, 3.0, &line(0.0, 5.0, 10.0, 10.0));
    assert_near(span.moment(span.peak_depth()), -10.0 * 9.0 / 2.0, 1e-12);
}

#[test]
fn a_curve_and_a_jump_are_followed() {
    assert_near(traced(&[[0.0, 3.0]], |z| z * z).force(0.0, 3.0), 9.0, 2e-4);
    assert_near(traced(&[[0.0, 3.0]], |z| if z < 1.3 { 0.0 } else { 10.0 }).force(0.0, 3.0), 17.0, 1e-4);
}

#[test]
fn uniform_pressures_balance_where_the_closed_form_says() {
    // 20·t²/2 = 100·(t² − 3²)/2 about a support at the top.
    let (active, passive) = (line(0.0, 20.0, 20.0, 20.0), line(3.0, 20.0, 100.0, 100.0));
    let balance = Balance { pivot: 0.0, active, passive, water: NetWater::default() };
    assert_near(balance.toe(1.0, 3.0, 20.0).unwrap(), (900.0f64 / 80.0).sqrt(), 1e-8);
    assert_eq!(balance.toe(5.0, 3.0, 20.0), None);
}

#[test]
fn a_balance_that_is_lost_again_within_one_piece_is_found() {
    let (active, passive) = (line(0.0, 30.0, 0.0, 300.0), line(1.0, 30.0, 50.0, 50.0));
    let balance = Balance { pivot: 0.0, active, passive, water: NetWater::default() };
    assert!(balance.resisting(30.0) < balance.driving(30.0));
    let toe = balance.toe(1.0, 1.0, 30.0).unwrap();
    assert!(toe < 1.2);
    assert_near(25.0 * (toe * toe - 1.0), 10.0 * toe * toe * toe / 3.0, 1e-7);
}

#[test]
fn net_water_is_a_triangle_with_its_apex_at_the_floor() {
    let water = NetWater::new(2.0, 7.0, 7.0, 10.0).to(11.0);
    assert_near(water.force(0.0, 11.0), 50.0 * 9.0 / 2.0, 1e-12);
    assert_eq!(NetWater::new(5.0, 4.0, 7.0, 10.0).to(11.0), Diagram::default());
}

#[test]
fn heave_circles_sum_a_strength_that_grows_with_depth() {
    let strength = line(0.0, 40.0, 10.0, 90.0);
    let circles = HeaveCircles { centre: 5.0, behind: strength.clone(), front: strength.between(8.0, 40.0) };
    // ∫(20 + 2·6·cos θ)dθ over a quarter turn behind, and over 60° in front.
    let expected = 20.0 * std::f64::consts::PI * (0.5 + 1.0 / 3.0) + 12.0 * (1.0 + 3f64.sqrt() / 2.0);
    assert_near(circles.resistance(6.0), expected, 1e-12);
    assert_eq!(circles.weakest(6.0, 20.0), 6.0);
}

#[test]
fn the_weakest_heave_circle_touches_the_firm_ground_under_soft_clay() {
    let mut strength = line(0.0, 10.0, 50.0, 50.0);
    strength.append(line(10.0, 17.3, 10.0, 10.0));
    strength.append(line(17.3, 40.0, 200.0, 200.0));
    let circles = HeaveCircles { centre: 5.0, behind: strength.clone(), front: strength.between(5.0, 40.0) };
    assert_near(circles.weakest(3.0, 30.0), 12.3, 1e-6);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn the_greatest_of_three_lines_is_traced_exactly(lines in prop::array::uniform3((-50.0..50.0, -20.0..20.0))) {
        let function = |z: f64| lines.iter().map(|(a, b): &(f64, f64)| a + b * z).fold(f64::MIN, f64::max);
        let diagram = traced(&[[0.0, 4.0], [4.0, 10.0]], function);
        prop_assert!(diagram.pieces.len() <= 4);
        for depth in (0..100).map(|step| 0.05 + 0.1 * f64::from(step)) {
            assert_near(diagram.over(depth, depth)[0], function(depth), 1e-5);
        }
    }
}
