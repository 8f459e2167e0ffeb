use super::*;
use crate::plane::Point;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const METHODS: [Method; 3] = [Method::Fellenius, Method::ModifiedFellenius, Method::Bishop];

fn line<const N: usize>(points: [[f64; 2]; N]) -> Polyline {
    Polyline::new(points).unwrap()
}

fn circle(x: f64, y: f64, radius: f64) -> Circle {
    Circle { centre: Point::new(x, y), radius }
}

fn mass(slope: &Slope, circle: Circle) -> Mass {
    let mut mass = Mass::default();
    Section::new(slope.clone()).cut(&circle.arc_under(&slope.surface).unwrap(), 50, &mut mass);
    mass
}

fn safety(slope: &Slope, circle: Circle, method: Method) -> f64 {
    mass(slope, circle).balance(method).unwrap().safety()
}

fn least(slope: &Slope, search: &Search) -> Found {
    search.run(&Section::new(slope.clone())).unwrap()
}

#[track_caller]
fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found / expected - 1.0).abs() <= tolerance, "{found} against {expected}");
}

/// The example of Fredlund and Krahn (1977), in feet and pounds.
fn fredlund_krahn() -> (Slope, Circle) {
    let surface = line([[0.0, 60.0], [60.0, 60.0], [140.0, 20.0], [180.0, 20.0]]);
    (Slope::new(surface, vec![Layer::new(120.0, 20.0, 600.0)]), circle(120.0, 90.0, 80.0))
}

#[test]
fn fredlund_and_krahns_factors_dry_and_with_a_water_table() {
    let (mut slope, circle) = fredlund_krahn();
    assert_close(safety(&slope, circle, Method::Fellenius), 1.928, 0.002);
    assert_close(safety(&slope, circle, Method::Bishop), 2.080, 0.003);
    (slope.water, slope.gamma_water) = (Some(line([[0.0, 40.0], [140.0, 20.0]])), 62.4);
    assert_close(safety(&slope, circle, Method::Fellenius), 1.693, 0.002);
    assert_close(safety(&slope, circle, Method::Bishop), 1.834, 0.003);
}

/// The figures are PySlope's at 500 slices, as `tests/peers/slip_pyslope.py` prints them.
#[test]
fn layers_water_and_a_load_agree_with_pyslope() {
    let layer = |bottom, gamma, phi, c| Layer { bottom: Some(Polyline::level(bottom)), ..Layer::new(gamma, phi, c) };
    let layers = vec![layer(26.0, 18.0, 30.0, 5.0), layer(18.0, 19.0, 25.0, 15.0), layer(0.0, 20.0, 35.0, 20.0)];
    let slope = Slope {
        water: Some(Polyline::level(19.0)),
        gamma_water: 9.81,
        loads: vec![Strip { from: 22.0, to: 28.0, pressure: 10.0 }],
        ..Slope::new(line([[0.0, 30.0], [30.0, 30.0], [45.0, 20.0], [75.0, 20.0]]), layers)
    };
    for (circle, ordinary, bishop) in
        [(circle(40.0, 36.0, 17.0), 1.5400, 1.7019), (circle(39.0, 40.0, 24.0), 2.2894, 2.5368)]
    {
        assert_close(safety(&slope, circle, Method::Fellenius), ordinary, 0.002);
        assert_close(safety(&slope, circle, Method::Bishop), bishop, 0.002);
    }
}

#[test]
fn a_vertical_cut_in_clay_has_taylors_stability_number() {
    let slope =
        Slope::new(line([[-20.0, 0.0], [0.0, 0.0], [0.0, 5.0], [20.0, 5.0]]), vec![Layer::new(20.0, 0.0, 30.0)]);
    let found = least(&slope, &Search::new(Method::Fellenius));
    assert_close(found.balance.safety(), 3.83 * 30.0 / 100.0, 0.002);
    assert_eq!(found.edges, []);
}

#[test]
fn a_strip_load_on_clay_fails_at_5_52_c() {
    let mut slope = Slope::new(line([[-10.0, 0.0], [10.0, 0.0]]), vec![Layer::new(18.0, 0.0, 20.0)]);
    slope.loads.push(Strip { from: 0.0, to: 3.0, pressure: 100.0 });
    assert_close(least(&slope, &Search::new(Method::Bishop)).balance.safety(), 5.52 * 0.2, 0.002);
}

#[test]
fn sand_fails_at_its_surface_as_an_infinite_slope_does() {
    let mut slope =
        Slope::new(line([[-9.0, 0.0], [0.0, 0.0], [20.0, 10.0], [30.0, 10.0]]), vec![Layer::new(19.0, 35.0, 0.0)]);
    let tan_phi = libm::tan(35f64.to_radians());
    for (kh, method) in [0.0, 0.15].into_iter().flat_map(|kh| METHODS.map(|method| (kh, method))) {
        slope.kh = kh;
        let found = least(&slope, &Search::new(method));
        assert_close(found.balance.safety(), tan_phi * (1.0 - kh * 0.5) / (0.5 + kh), 0.001);
        assert_eq!(found.edges, [Edge::Shallow]);
    }
}

#[test]
fn an_earthquake_drives_a_half_disc_by_its_centroid() {
    let slope = Slope { kh: 0.2, ..Slope::new(line([[-9.0, 7.0], [9.0, 7.0]]), vec![Layer::new(18.0, 0.0, 10.0)]) };
    let expected = 10.0 * std::f64::consts::PI * 25.0 / (0.2 * 18.0 * 2.0 / 3.0 * 125.0);
    assert_close(safety(&slope, circle(0.0, 7.0, 5.0), Method::Fellenius), expected, 0.002);
}

#[test]
fn a_drowned_slope_is_a_dry_one_of_buoyant_weight() {
    let (mut slope, circle) = fredlund_krahn();
    let buoyant = Slope::new(slope.surface.clone(), vec![Layer::new(120.0 - 62.4, 20.0, 600.0)]);
    (slope.water, slope.gamma_water) = (Some(Polyline::level(75.0)), 62.4);
    for method in [Method::ModifiedFellenius, Method::Bishop] {
        assert_close(safety(&slope, circle, method), safety(&buoyant, circle, method), 0.002);
    }
}

#[test]
fn a_layer_s_own_head_stands_in_for_the_water_table() {
    let (dry, circle) = fredlund_krahn();
    let table = dry.surface.moved(0.0, -1.0);
    let mut confined = Slope { gamma_water: 9.8, ..dry.clone() };
    confined.layers[0].head = Some(table.clone());
    let wet = Slope { water: Some(table), gamma_water: 9.8, ..dry };
    assert_close(safety(&confined, circle, Method::Fellenius), safety(&wet, circle, Method::Fellenius), 1e-9);
}

#[test]
fn a_body_weighs_as_the_load_that_it_puts_on_the_ground() {
    let (slope, circle) = fredlund_krahn();
    let outline = Polygon::new([[50.0, 60.0], [56.0, 60.0], [56.0, 70.0], [50.0, 70.0]]);
    let built = Slope { bodies: vec![Body { outline, gamma: 150.0 }], ..slope.clone() };
    let loaded = Slope { loads: vec![Strip { from: 50.0, to: 56.0, pressure: 1500.0 }], ..slope };
    assert_close(safety(&built, circle, Method::Bishop), safety(&loaded, circle, Method::Bishop), 1e-9);
}

#[test]
fn a_back_analysed_cohesion_gives_the_factor_that_was_asked_for() {
    let (mut slope, circle) = fredlund_krahn();
    for method in METHODS {
        slope.layers[0].cohesion = mass(&slope, circle).cohesion_for(method, 1.2, |_| true).unwrap().0;
        assert_close(safety(&slope, circle, method), 1.2, 1e-6);
    }
}

#[test]
fn circles_that_are_no_slip_surface_are_refused() {
    let surface = fredlund_krahn().0.surface;
    assert_eq!(circle(120.0, 90.0, 30.0).arc_under(&surface), Err(CircleError::MissesGround));
    assert_eq!(circle(500.0, 0.0, 30.0).arc_under(&surface), Err(CircleError::MissesGround));
    assert_eq!(circle(120.0, 90.0, 110.0).arc_under(&surface), Err(CircleError::LeavesSection));
    assert_eq!(circle(90.0, 45.0, 30.0).arc_under(&surface), Err(CircleError::Overhangs));
}

#[test]
fn a_minimum_on_a_limit_of_the_search_says_so() {
    let slope = fredlund_krahn().0;
    let search = Search::new(Method::Fellenius);
    assert_eq!(least(&slope, &search).edges, []);
    assert_eq!(least(&slope, &Search { left: (0.0, 20.0), ..search.clone() }).edges, [Edge::Left]);
    assert!(least(&slope, &Search { floor: Some(19.0), ..search }).edges.contains(&Edge::Floor));
}

fn mirrored(slope: &Slope) -> Slope {
    let mut image = slope.clone();
    image.surface = slope.surface.mirrored();
    image.water = slope.water.as_ref().map(Polyline::mirrored);
    image.layers.iter_mut().for_each(|layer| layer.bottom = layer.bottom.as_ref().map(Polyline::mirrored));
    image.loads.iter_mut().for_each(|load| (load.from, load.to) = (-load.to, -load.from));
    image
}

prop_compose! {
    /// A benched slope of up to four dipping layers, perhaps with water, a load and an earthquake.
    fn slopes()(
        benches in prop::collection::vec((0.3..2.5, 2.0..7.0, 1.0..4.0), 1..4),
        soils in prop::collection::vec((16.0..21.0, 5.0..38.0, 4.0..40.0, 0.4..7.0), 1..5),
        dip in -0.05..0.25, water in prop::option::of(0.1..0.8), load in 0.0..40.0, kh in prop::option::of(0.05..0.25),
    ) -> Slope {
        let mut points = vec![[-25.0, 0.0], [0.0, 0.0]];
        let (mut x, mut y): (f64, f64) = (0.0, 0.0);
        for (batter, rise, berm) in benches {
            (x, y) = (x + batter * rise + berm, y + rise);
            points.extend([[x - berm, y], [x, y]]);
        }
        points.push([x + 30.0, y]);
        let mut level = y;
        let layers = soils.into_iter().map(|(gamma, phi, cohesion, thickness): (f64, f64, f64, f64)| {
            level -= thickness;
            let bottom = Some(line([[x - 60.0, level - 60.0 * dip], [x + 60.0, level + 60.0 * dip]]));
            Layer { bottom, gamma_sat: gamma + 1.0, ..Layer::new(gamma, phi, cohesion) }
        });
        Slope {
            water: water.map(|share: f64| line([[0.0, -0.5], [x + 5.0, share * y]])),
            gamma_water: 9.8,
            loads: vec![Strip { from: x, to: x + 6.0, pressure: load }],
            kh: kh.unwrap_or(0.0),
            ..Slope::new(Polyline::new(points).unwrap(), layers.collect())
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 12, max_shrink_iters: 0, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn a_mirrored_slope_has_the_same_factor(slope in slopes(), method in prop::sample::select(&METHODS[..])) {
        let search = Search::new(method);
        let (found, image) = (least(&slope, &search), mirrored(&slope));
        assert_close(least(&image, &search).balance.safety(), found.balance.safety(), 0.001);

        let Arc { circle: Circle { centre, radius }, left, right } = found.arc;
        let flip = |point: Point| Point::new(-point.x, point.y);
        let arc = Arc { circle: Circle { centre: flip(centre), radius }, left: flip(right), right: flip(left) };
        let mut mass = Mass::default();
        Section::new(image).cut(&arc, 50, &mut mass);
        assert_close(mass.balance(method).unwrap().safety(), found.balance.safety(), 1e-6);
    }

    #[test]
    fn a_far_denser_search_finds_no_more(slope in slopes(), method in prop::sample::select(&METHODS[..2])) {
        let search = Search::new(method);
        let dense = least(&slope, &Search { density: 120, ..search.clone() });
        assert_close(least(&slope, &search).balance.safety(), dense.balance.safety(), 0.003);
    }

    #[test]
    fn no_circle_of_a_grid_of_centres_is_worse_under_a_wall(
        depth in 3.0..12.0f64, embedment in 0.3..1.5f64, phi in 0.0..35.0, cohesion in 10.0..40.0,
    ) {
        let surface = line([[-60.0, -depth], [0.0, -depth], [0.0, 0.0], [60.0, 0.0]]);
        let slope = Slope::new(surface, vec![Layer { cohesion_gain: 2.0, ..Layer::new(18.0, phi, cohesion) }]);
        let toe = Point::new(0.0, -depth * (1.0 + embedment));
        let found = least(&slope, &Search { under: vec![toe], ..Search::new(Method::Fellenius) });
        prop_assert!(found.arc.passes_under(toe));
        for (i, j) in (-20..10).flat_map(|i| (0..20).map(move |j| (i, j))) {
            let centre = Point::new(f64::from(i) * 0.4, f64::from(j) * 0.6);
            let rival = safety(&slope, Circle { centre, radius: centre.distance(toe) }, Method::Fellenius);
            prop_assert!(found.balance.safety() < 1.001 * rival, "{} against {rival}", found.balance.safety());
        }
    }
}
