use super::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn sin(degrees: f64) -> f64 {
    libm::sin(degrees.to_radians())
}

fn cos(degrees: f64) -> f64 {
    libm::cos(degrees.to_radians())
}

fn tan(degrees: f64) -> f64 {
    sin(degrees) / cos(degrees)
}

/// Mononobe and Okabe's coefficient, which is Coulomb's for `theta` = 0.
fn closed_form(phi: f64, delta: f64, alpha: f64, beta: f64, theta: f64) -> f64 {
    let root = (sin(phi + delta) * sin(phi - beta - theta) / (cos(alpha + delta + theta) * cos(alpha - beta))).sqrt();
    cos(phi - alpha - theta).powi(2)
        / (cos(theta) * cos(alpha).powi(2) * cos(alpha + delta + theta) * (1.0 + root).powi(2))
}

fn thrust(fill: &Fill) -> f64 {
    fill.critical().unwrap().map_or(0.0, |wedge| wedge.thrust)
}

fn close(a: f64, b: f64, tolerance: f64) -> bool {
    (a - b).abs() <= tolerance * b.abs().max(1e-6)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Default::default() })]

    #[test]
    fn plane_ground_gives_coulomb(
        height in 0.5..15.0, phi in 20.0..45.0, friction in 0.0..1.0, alpha in -27.0..30.0, rise in 0.0..0.98,
        surcharge in 0.0..30.0,
    ) {
        let (delta, beta) = (friction * phi, rise * phi);
        let mut fill = Fill::plane(height, alpha, beta, 19.0, phi, delta);
        fill.loads.push(Strip::everywhere(surcharge));
        let on_plan = surcharge * height * cos(alpha) * cos(beta) / cos(alpha - beta);
        let expected = closed_form(phi, delta, alpha, beta, 0.0) * (9.5 * height * height + on_plan);
        prop_assert!(close(thrust(&fill), expected, 1e-7), "{} against {expected}", thrust(&fill));
    }

    #[test]
    fn an_earthquake_gives_mononobe_okabe(
        phi in 25.0..45.0, alpha in -27.0..25.0, rise in 0.0..0.98, kh in 0.0..0.3, kv in -0.1..0.1,
    ) {
        let theta = libm::atan(kh / (1.0 - kv)).to_degrees();
        let beta = rise * (phi - theta);
        let fill = Fill { kh, kv, ..Fill::plane(4.0, alpha, beta, 20.0, phi, phi / 2.0) };
        let expected = 160.0 * (1.0 - kv) * closed_form(phi, phi / 2.0, alpha, beta, theta);
        prop_assert!(close(thrust(&fill), expected, 1e-7), "{} against {expected}", thrust(&fill));
    }

    #[test]
    fn cohesion_with_a_crack_gives_rankine(phi in 0.0..40.0, cohesion in 1.0..25.0, height in 1.0..10.0) {
        let root_ka = tan(45.0 - phi / 2.0);
        let crack_depth = 2.0 * cohesion / (18.0 * root_ka);
        let fill = Fill { cohesion, crack_depth, ..Fill::plane(height, 0.0, 0.0, 18.0, phi, 0.0) };
        let expected = 9.0 * (root_ka * (height - crack_depth).max(0.0)).powi(2);
        prop_assert!((thrust(&fill) - expected).abs() < 1e-6, "{} against {expected}", thrust(&fill));
    }

    #[test]
    fn no_angle_beats_the_critical_one(
        steps in prop::collection::vec((0.0..4.0, -0.5..2.5), 1..6), from in 0.0..6.0, width in 0.2..4.0,
        pressure in 0.0..200.0, alpha in -25.0..25.0, kh in 0.0..0.25, cut in prop::option::of((0.0..3.0, 45.0..62.0)),
    ) {
        let mut fill = Fill { kh, ..Fill::plane(5.0, alpha, 0.0, 19.0, 32.0, 20.0) };
        let mut points = vec![fill.surface.first()];
        for (run, rise) in steps {
            let last = points[points.len() - 1];
            points.push(Point::new(last.x + run, last.y + rise));
        }
        fill.surface = Polyline::new(points).unwrap();
        fill.loads.push(Strip { from, to: from + width, pressure });
        fill.cut = cut.map(|(foot, angle)| CutFace { foot, angle, friction: 21.0, block_friction: 0.0 });
        let dense = (1..2400).filter_map(|step| fill.wedge(f64::from(step) / 20.0)).map(|wedge| wedge.thrust);
        let dense = dense.fold(0.0, f64::max);
        prop_assert!(thrust(&fill) >= dense * (1.0 - 1e-5), "{} against {dense}", thrust(&fill));
    }
}

#[test]
fn water_lightens_the_wedge_as_it_does_rankines_diagram() {
    let water = Some(Water { level: 2.0, gamma_sub: 10.0, gamma_sat: 20.0 });
    let fill = Fill { water, ..Fill::plane(5.0, 0.0, 0.0, 19.0, 30.0, 0.0) };
    assert!(close(thrust(&fill), (19.0 * 9.0 / 2.0 + 57.0 * 2.0 + 10.0 * 4.0 / 2.0) / 3.0, 1e-9));
}

#[test]
fn an_endless_fill_steeper_than_its_friction_angle_has_no_maximum() {
    assert_eq!(Fill::plane(3.0, 0.0, 31.0, 19.0, 30.0, 20.0).critical(), Err(Unbounded));
    assert_eq!(Fill { kh: 0.2, ..Fill::plane(3.0, 0.0, 25.0, 19.0, 30.0, 15.0) }.critical(), Err(Unbounded));
    let at_the_limit = thrust(&Fill::plane(3.0, 0.0, 30.0, 19.0, 30.0, 20.0));
    assert!(close(at_the_limit, 85.5 * closed_form(30.0, 20.0, 0.0, 30.0, 0.0), 1e-4));
}

#[test]
fn a_steep_slope_behind_a_berm_matters_only_within_reach() {
    let level = Fill::plane(5.0, 0.0, 0.0, 19.0, 30.0, 20.0);
    let behind = |berm: f64| Fill {
        surface: Polyline::new([[0.0, 5.0], [berm, 5.0]]).unwrap(),
        slope_beyond: 65.0,
        ..level.clone()
    };
    assert!(close(thrust(&behind(10.0)), 237.5 * closed_form(30.0, 20.0, 0.0, 0.0, 0.0), 1e-7));
    assert_eq!(behind(8.0).critical(), Err(Unbounded));
}

#[test]
fn no_plane_is_flatter_than_the_stable_ground() {
    let fill = Fill { flattest: Some(70.0), ..Fill::plane(4.0, 0.0, 40.0, 20.0, 30.0, 0.0) };
    assert!(close(thrust(&fill), 160.0 / (tan(70.0) - tan(40.0)) * tan(40.0), 1e-6));
}

#[test]
fn a_cut_face_from_the_heel_is_one_block_on_that_face() {
    let cut = Some(CutFace { foot: 0.0, angle: 70.0, friction: 20.0, block_friction: 0.0 });
    let fill = Fill { cut, ..Fill::plane(4.0, 0.0, 0.0, 20.0, 35.0, 0.0) };
    assert!(close(thrust(&fill), 160.0 / tan(70.0) * tan(50.0), 1e-9));
}

#[test]
fn a_distant_cut_face_changes_nothing() {
    let open = Fill::plane(4.0, 10.0, 0.0, 20.0, 35.0, 23.0);
    let cut = Some(CutFace { foot: 12.0, angle: 60.0, friction: 35.0, block_friction: 0.0 });
    assert!(close(thrust(&Fill { cut, ..open.clone() }), thrust(&open), 1e-9));
}

#[test]
fn the_two_blocks_fill_the_space_behind_a_leaning_wall() {
    let cut = Some(CutFace { foot: 0.5, angle: 60.0, friction: 20.0, block_friction: 0.0 });
    let fill = Fill { cut, ..Fill::plane(6.0, -20.0, 0.0, 20.0, 35.0, 23.0) };
    let wedge = fill.wedge(30.0).unwrap();
    let whole =
        Polygon::new([[0.0, 0.0], [0.75, 0.75 * tan(30.0)], [0.5 + 6.0 / tan(60.0), 6.0], [6.0 * tan(20.0), 6.0]]);
    assert!(close(wedge.block.area + wedge.upper.unwrap().0.area, whole.area(), 1e-9));
}

/// With the force between the blocks parallel to the wall's, they are as one rigid wedge on the cut.
#[test]
fn a_cut_face_near_the_heel_of_a_rough_wall_carries_all_the_soil() {
    let cos = |degrees: f64| libm::cos(degrees.to_radians());
    for (alpha, foot) in [(0.0, 0.0), (14.0, 0.0), (14.0, 1e-4), (-10.0, 0.0), (-10.0, 1e-4)] {
        let cut = Some(CutFace { foot, angle: 65.0, friction: 23.0, block_friction: alpha + 20.0 });
        let fill = Fill { cut, ..Fill::plane(4.0, alpha, 0.0, 20.0, 35.0, 20.0) };
        let weight = 160.0 * (1.0 / tan(65.0) + tan(alpha));
        assert!(close(thrust(&fill), weight * cos(90.0 - 42.0) / cos(42.0 - alpha - 20.0), 1e-3), "{alpha} {foot}");
    }
}

#[test]
fn no_plane_starts_within_the_crack() {
    let cut = Some(CutFace { foot: 2.0, angle: 61.0, friction: 23.0, block_friction: 0.0 });
    let fill = Fill { cut, cohesion: 4.0, crack_depth: 0.8, ..Fill::plane(0.5, 14.0, 0.0, 20.0, 35.0, 23.0) };
    assert_eq!(fill.critical(), Ok(None));
}
