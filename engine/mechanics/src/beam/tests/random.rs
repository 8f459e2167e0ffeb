//! Random walls, from limp to massive and from mud to rock, end in equilibrium or in a true collapse.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

#[derive(Debug, Clone)]
struct Wall {
    length: f64,
    floor: f64,
    rigidity: f64,
    two_sided: bool,
    /// Thickness, spring stiffness, active coefficient, cohesion.
    layers: Vec<(f64, f64, f64, f64)>,
}

/// Depth as a share of the floor's, stiffness, earlier displacement.
type Strut = (f64, f64, f64);

fn decades(from: f64, to: f64) -> impl Strategy<Value = f64> {
    (from..to).prop_map(libm::exp10)
}

fn walls() -> impl Strategy<Value = Wall> {
    let thickness = prop_oneof![4 => 0.5..8.0, 1 => Just(0.001)];
    let layers = vec((thickness, decades(2.0, 6.0), 0.15..1.0, prop_oneof![Just(0.0), 0.0..150.0]), 1..8);
    (4.0..40.0, 0.1..0.95, decades(3.0, 7.5), any::<bool>(), layers).prop_map(
        |(length, share, rigidity, two_sided, layers)| Wall {
            length,
            floor: share * length,
            rigidity,
            two_sided,
            layers,
        },
    )
}

fn struts(stiffest: f64) -> impl Strategy<Value = Vec<Strut>> {
    vec((0.0..1.0, decades(3.0, stiffest), -0.01..0.05), 0..5)
}

fn strut_spring(&(_, stiffness, earlier): &Strut) -> Spring {
    Spring::through(stiffness, earlier, 0.0).holding_only()
}

impl Wall {
    fn bottoms(&self) -> impl Iterator<Item = f64> {
        self.layers.iter().scan(0.0, |depth, layer| {
            *depth += layer.0;
            Some(*depth)
        })
    }

    fn mesh(&self, supports: impl Iterator<Item = f64>) -> Mesh {
        Mesh::new(0.0, self.length, self.bottoms().chain([self.floor]).chain(supports), |_, _| 0.25)
    }

    fn beam<'a>(&self, mesh: &'a Mesh) -> Beam<'a> {
        // The stiffness, and the active and passive pressures, under `cover` of soil.
        let soil = |middle: f64, cover: f64| {
            let index = self.bottoms().position(|bottom| middle < bottom).unwrap_or(self.layers.len() - 1);
            let (_, k, ka, c) = self.layers[index];
            (k, (18.0 * cover * ka - 2.0 * c * ka.sqrt()).max(0.0), 18.0 * cover / ka + 2.0 * c / ka.sqrt())
        };
        let mut beam = Beam::new(mesh, self.rigidity);
        beam.beds.push(at_points(mesh, |depth, middle| {
            let (k, active, passive) = soil(middle, (depth - self.floor).max(0.0));
            let least = if self.two_sided { active } else { f64::NEG_INFINITY };
            if middle < self.floor { Spring::NONE } else { Spring::through(k, 0.0, active).within(least, passive) }
        }));
        beam.beds.push(at_points(mesh, |depth, middle| {
            let (k, active, passive) = soil(middle, depth);
            let behind = Spring::through(k, 0.0, -active.max(9.0 * depth)).within(-passive, -active);
            if self.two_sided { behind } else { Spring::constant(-active) }
        }));
        beam
    }

    fn strutted<'a>(&self, mesh: &'a Mesh, struts: &[Strut]) -> Beam<'a> {
        let supports = struts.iter().map(|strut| support(mesh, strut.0 * self.floor, strut_spring(strut)));
        Beam { supports: supports.collect(), ..self.beam(mesh) }
    }
}

/// The work of the load less the most that the springs can do, in a rigid movement, summed directly.
fn excess_work(beam: &Beam, movement: impl Fn(f64) -> f64) -> f64 {
    let most = |spring: &Spring, by: f64| if by == 0.0 { 0.0 } else { (spring.max * by).max(spring.min * by) };
    let ground = (0..beam.mesh.points()).map(|point| {
        let by = movement(beam.mesh.point_depth(point));
        let resisted: f64 = beam.beds.iter().map(|bed| most(&bed[point], by)).sum();
        0.5 * beam.mesh.length(point / 2) * (beam.load[point] * by - resisted)
    });
    ground.sum::<f64>()
        - beam.supports.iter().map(|s| most(&s.spring, movement(beam.mesh.depths()[s.node]))).sum::<f64>()
}

fn same_moments(one: &State, other: &State) -> bool {
    let allowed = 1e-4 * largest(&one.moment) + 1e-2;
    one.moment.iter().zip(&other.moment).all(|(a, b)| (a - b).abs() <= allowed)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..ProptestConfig::with_cases(3000) })]

    #[test]
    fn a_wall_stands_or_has_a_mechanism(wall in walls(), struts in struts(11.0)) {
        let mesh = wall.mesh(struts.iter().map(|strut| strut.0 * wall.floor));
        let beam = wall.strutted(&mesh, &struts);
        match from_rest(&beam) {
            Ok(state) => prop_assert!(state.imbalance < 1e-5),
            Err(Failure::Collapse(Mechanism::Rotation { pivot, toe_forward, .. })) => {
                let sense = if toe_forward { 1.0 } else { -1.0 };
                prop_assert!(excess_work(&beam, |depth| sense * (depth - pivot)) > 0.0);
            }
            Err(failure) => prop_assert!(false, "{failure:?}"),
        }
    }

    #[test]
    fn the_start_does_not_matter(wall in walls(), struts in struts(7.0)) {
        let mesh = wall.mesh(struts.iter().map(|strut| strut.0 * wall.floor));
        let beam = wall.strutted(&mesh, &struts);
        if let (Ok(direct), Ok(start)) = (from_rest(&beam), from_rest(&wall.beam(&mesh))) {
            prop_assert!(same_moments(&direct, &solve(&beam, &start).unwrap()));
        }
    }

    #[test]
    fn a_pair_stands_or_collapses(near in walls(), far in walls(), struts in struts(7.0)) {
        let depths = || struts.iter().map(|strut| strut.0 * near.floor.min(far.floor));
        let meshes = [near.mesh(depths()), far.mesh(depths())];
        let link = |(depth, strut)| Link { nodes: [0, 1].map(|i| meshes[i].node_at(depth)), spring: strut_spring(strut) };
        let links: Vec<Link> = depths().zip(&struts).map(link).collect();
        let rest = meshes.each_ref().map(State::at_rest);
        let result = solve_pair([&near.beam(&meshes[0]), &far.beam(&meshes[1])], &links, rest.each_ref());
        prop_assert!(matches!(result, Ok(_) | Err(Failure::Collapse(_))), "{result:?}");
    }

    #[test]
    fn a_symmetric_pair_is_one_wall_on_half_struts(wall in walls(), struts in struts(7.0)) {
        let mesh = wall.mesh(struts.iter().map(|strut| strut.0 * wall.floor));
        let alone = wall.strutted(&mesh, &struts);
        let whole = |s: &Support| Link { nodes: [s.node; 2], spring: Spring { stiffness: s.spring.stiffness / 2.0, ..s.spring } };
        let links: Vec<Link> = alone.supports.iter().map(whole).collect();
        match (from_rest(&alone), solve_pair([&wall.beam(&mesh); 2], &links, [&State::at_rest(&mesh); 2])) {
            (Ok(one), Ok([near, far])) => prop_assert!(same_moments(&one, &near) && same_moments(&one, &far)),
            (Err(Failure::Collapse(_)), Err(Failure::Collapse(_))) => {}
            (one, pair) => prop_assert!(false, "{:?} but {:?}", one.err(), pair.err()),
        }
    }
}
