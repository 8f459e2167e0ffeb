use super::*;
use crate::beam::{Mechanism, Mesh};

const EI: f64 = 40_000.0;
const KH: f64 = 10_000.0;
/// (KH / 4EI)^¼
const BETA: f64 = 0.5;
const ELASTIC: Method = Method::TotalLoad { yields: false, preload_apart: true };
const PLASTIC: Method = Method::TotalLoad { yields: true, preload_apart: true };

fn mesh(toe: f64) -> Mesh {
    Mesh::new(0.0, toe, [], |_, _| 0.025)
}

/// A column from each point's depth, and zero above `surface`.
fn below(mesh: &Mesh, surface: f64, value: impl Fn(f64) -> f64) -> Vec<f64> {
    (0..mesh.points()).map(|p| if mesh.middle(p / 2) > surface { value(mesh.point_depth(p)) } else { 0.0 }).collect()
}

/// Dry sand of 18 kN/m³ under `surcharge`, with coefficients of 1/3, 1/2 and 3.
fn sand(mesh: &Mesh, surface: f64, surcharge: f64) -> Face {
    let times = |k: f64| below(mesh, surface, |depth| k * (18.0 * (depth - surface) + surcharge));
    Face {
        kh: below(mesh, surface, |_| KH),
        active: times(1.0 / 3.0),
        rest: times(0.5),
        passive: times(3.0),
        water: times(0.0),
        vertical: times(1.0),
        exponent: below(mesh, -1.0, |_| 0.5),
        width: Vec::new(),
    }
}

fn in_sand(toe: f64, floors: &[f64], surcharge: f64) -> Wall {
    let mesh = mesh(toe);
    let ground = |&floor: &f64| {
        let front = sand(&mesh, floor, if floor == 0.0 { surcharge } else { 0.0 });
        Ground { floor, behind: sand(&mesh, 0.0, surcharge), front, pin: None }
    };
    Wall { grounds: [0.0].iter().chain(floors).map(ground).collect(), mesh, rigidity: EI }
}

/// A long wall with 20 kN/m² above each floor and nothing below, in ground that never yields.
fn uniformly_loaded(floors: &[f64], pin: Option<f64>) -> Wall {
    let mut wall = in_sand(30.0, floors, 0.0);
    for ground in &mut wall.grounds {
        ground.behind.active = below(&wall.mesh, ground.floor, |_| 20.0).iter().map(|p| 20.0 - p).collect();
        ground.front.rest.fill(0.0);
        ground.front.passive = below(&wall.mesh, ground.floor, |_| 1e6);
        ground.pin = pin;
    }
    wall
}

fn strut(depth: f64, preload: f64) -> Prop {
    Prop { depth, stiffness: 30_000.0, preload, rotational_stiffness: 0.0, crosses: true }
}

fn dig(ground: usize) -> Stage {
    Stage { ground, ..Stage::default() }
}

fn install(ground: usize, prop: usize) -> Stage {
    Stage { install: vec![prop], ..dig(ground) }
}

fn run(method: Method, walls: &[Wall], props: &[Prop], stages: &[Stage]) -> Vec<Rc<[Response]>> {
    let analysis = analyse(method, walls, props, stages);
    assert_eq!(analysis.stopped, None);
    analysis.stages
}

#[track_caller]
fn assert_near(got: f64, expected: f64) {
    assert!((got - expected).abs() <= 1e-3 * expected.abs(), "{got} is not {expected}");
}

#[test]
fn every_one_sided_method_starts_as_changs_cantilever() {
    let (height, force, bh) = (3.0, 60.0, BETA * 1.5);
    let at_floor = force * (1.0 + bh) / (2.0 * EI * BETA.powi(3));
    let by_turning = force * (1.0 + 2.0 * bh) / (2.0 * EI * BETA.powi(2)) * height;
    for method in [ELASTIC, PLASTIC, Method::Cumulative { fixity: 0.2 }, Method::VirtualSupport { fixity: 0.2 }] {
        let stages = run(method, &[uniformly_loaded(&[height], None)], &[], &[dig(1)]);
        assert_near(stages[0][0].displacement[0], at_floor + by_turning + 20.0 * 81.0 / (8.0 * EI));
    }
}

#[test]
fn a_separate_preload_adds_a_beam_on_the_springs_behind() {
    let stages = run(PLASTIC, &[in_sand(30.0, &[2.0], 0.0)], &[strut(0.0, 50.0)], &[dig(1), install(1, 0)]);
    assert_near(stages[1][0].displacement[0] - stages[0][0].displacement[0], -2.0 * 50.0 * BETA / KH);
    assert_eq!(stages[1][0].loads, [Some(50.0)]);
}

#[test]
fn a_separate_preload_is_added_on_to_later_stages() {
    let last = |preload: f64| {
        let stages = [dig(1), install(1, 0), dig(2)];
        run(PLASTIC, &[in_sand(30.0, &[2.0, 5.0], 0.0)], &[strut(0.0, preload)], &stages)[2][0].clone()
    };
    let (plain, preloaded) = (last(0.0), last(50.0));
    assert_near(preloaded.displacement[0] - plain.displacement[0], -2.0 * 50.0 * BETA / KH);
    assert_near(preloaded.loads[0].unwrap() - plain.loads[0].unwrap(), 50.0);
}

#[test]
fn removal_returns_a_total_load_wall_to_the_cantilever() {
    let walls = [in_sand(14.0, &[1.0, 3.0], 0.0)];
    let stages = [dig(1), install(1, 0), dig(2), Stage { remove: vec![0], ..dig(2) }];
    let removed = &run(PLASTIC, &walls, &[strut(0.5, 0.0)], &stages)[3][0];
    assert_near(removed.displacement[0], run(PLASTIC, &walls, &[], &[dig(2)])[0][0].displacement[0]);
    assert_eq!(removed.loads, [None]);
}

#[test]
fn a_stiff_rotational_spring_fixes_the_head() {
    let prop = Prop { stiffness: 1e10, rotational_stiffness: 1e10, ..strut(0.0, 0.0) };
    let mut wall = uniformly_loaded(&[6.0], None);
    wall.grounds[1].front.kh.iter_mut().for_each(|kh| *kh *= 1e6);
    wall.grounds[1].front.passive.fill(1e12);
    let moment = run(ELASTIC, &[wall], &[prop], &[install(0, 0), dig(1)])[1][0].moment[0];
    assert!((moment / (-20.0 * 36.0 / 12.0) - 1.0).abs() < 0.04, "{moment}");
}

/// Free earth support: the passive wedge balances the active one about the strut.
#[test]
fn a_propped_wall_collapses_just_short_of_the_balance_depth() {
    let balance = |toe: f64| 6.0 * toe.powi(3) / 3.0 - 54.0 * ((toe - 5.0).powi(3) / 3.0 + 2.5 * (toe - 5.0).powi(2));
    let toe = (200..400).map(|step| f64::from(step) * 0.025).find(|&toe| balance(toe) < 0.0).unwrap();
    for method in [PLASTIC, Method::TwoSided] {
        let stopped =
            |toe| analyse(method, &[in_sand(toe, &[5.0], 0.0)], &[strut(0.0, 0.0)], &[install(0, 0), dig(1)]).stopped;
        assert_eq!(stopped(toe + 0.025), None);
        assert!(matches!(stopped(toe - 0.05), Some(Failure::Collapse(Mechanism::Rotation { toe_forward: true, .. }))));
    }
}

#[test]
fn two_sided_ground_answers_a_preload_from_both_sides() {
    let mut wall = in_sand(30.0, &[], 200.0);
    wall.grounds[0].behind.active.fill(0.0);
    wall.grounds[0].front.active.fill(0.0);
    let response = &run(Method::TwoSided, &[wall], &[strut(0.0, 20.0)], &[install(0, 0)])[0][0];
    let beta = (2.0 * KH / (4.0 * EI)).sqrt().sqrt();
    assert_near(response.displacement[0], -2.0 * 20.0 * beta / (2.0 * KH));
}

#[test]
fn digging_leaves_part_of_the_stress_in_front() {
    let mut wall = in_sand(30.0, &[2.0], 0.0);
    let rest = wall.grounds[0].behind.rest.clone();
    wall.grounds[1].front.kh.fill(0.0);
    (wall.grounds[1].behind.active, wall.grounds[1].behind.passive) = (vec![-1e6; rest.len()], vec![1e6; rest.len()]);
    let point = 2 * wall.mesh.node_at(8.0);
    let response = &run(Method::TwoSided, &[wall], &[], &[dig(1)])[0][0];
    assert_near(response.front[point], 0.5 * 18.0 * 8.0 * (6.0f64 / 8.0).sqrt());
}

#[test]
fn a_lining_moves_nothing_until_the_next_load() {
    let walls = [in_sand(14.0, &[2.0, 5.0], 0.0)];
    let last = |rigidity: f64| {
        let line = Stage { stiffen: Some(Stiffening { top: 0.0, bottom: 14.0, rigidity }), ..dig(1) };
        let stages = run(Method::TwoSided, &walls, &[strut(1.0, 0.0)], &[dig(1), install(1, 0), line, dig(2)]);
        assert_eq!(stages[2][0].displacement, stages[0][0].displacement);
        Peak::of(&walls[0].mesh, &stages[3][0].displacement).magnitude
    };
    assert!(last(10.0 * EI) < 0.8 * last(EI));
}

#[test]
fn equal_facing_walls_are_one_wall_and_unequal_ones_sway() {
    let stages = [dig(1), install(1, 0), dig(2)];
    let (props, wall) = ([strut(1.0, 40.0)], |surcharge| in_sand(12.0, &[2.0, 5.0], surcharge));
    for method in [PLASTIC, Method::TwoSided] {
        let alone = &run(method, &[wall(10.0)], &props, &stages)[2][0];
        let equal = &run(method, &[wall(10.0), wall(10.0)], &props, &stages)[2];
        assert_near(equal[1].displacement[200], alone.displacement[200]);
        assert_near(equal[1].loads[0].unwrap(), alone.loads[0].unwrap());
        let unequal = &run(method, &[wall(10.0), wall(0.0)], &props, &stages)[2];
        assert_eq!(unequal[0].loads, unequal[1].loads);
        assert!(unequal[0].displacement[40] > alone.displacement[40]);
    }
}

#[test]
fn the_virtual_support_span_is_partly_fixed_and_gives_its_reaction_back() {
    let mut wall = uniformly_loaded(&[4.0, 6.0], None);
    (wall.grounds[1].pin, wall.grounds[2].pin) = (Some(5.0), Some(8.0));
    let pin = 2 * wall.mesh.node_at(5.0) - 1;
    let (props, stages) = ([strut(0.0, 0.0)], [install(0, 0), dig(1), dig(2)]);
    let simple = run(Method::VirtualSupport { fixity: 0.0 }, std::slice::from_ref(&wall), &props, &stages);
    // 80 kN at 2 m of a 5 m span; then 40 kN, and the pin's 32 kN, at 5 m of an 8 m span.
    assert_near(simple[1][0].loads[0].unwrap(), 48.0);
    assert_near(simple[2][0].loads[0].unwrap(), 48.0 + 72.0 * 3.0 / 8.0);
    let fixed_end = -20.0 * 16.0 * (2.0 * 25.0 - 16.0) / (8.0 * 25.0);
    assert_near(
        run(Method::VirtualSupport { fixity: 0.3 }, &[wall], &props, &stages)[1][0].moment[pin],
        0.3 * fixed_end,
    );
}

#[test]
fn the_virtual_support_needs_firm_ground_above_the_toe() {
    let walls = [uniformly_loaded(&[4.0], Some(31.0))];
    let analysis =
        analyse(Method::VirtualSupport { fixity: 0.2 }, &walls, &[strut(0.0, 0.0)], &[install(0, 0), dig(1)]);
    assert_eq!((analysis.stages.len(), analysis.stopped), (1, Some(Failure::Collapse(Mechanism::Unpinned))));
}

#[test]
fn elastic_steps_on_one_pin_sum_to_the_total_load() {
    let walls = [uniformly_loaded(&[3.0, 5.0], None)];
    let stages = [install(0, 0), dig(1), dig(2)];
    let whole = &run(ELASTIC, &walls, &[Prop { stiffness: 1e10, ..strut(0.0, 0.0) }], &stages)[2][0];
    let summed = &run(Method::Cumulative { fixity: 0.25 }, &walls, &[strut(0.0, 10.0)], &stages)[2][0];
    let load = whole.loads[0].unwrap();
    assert_near(summed.loads[0].unwrap(), load);
    assert_near(summed.moment[200], whole.moment[200]);
    assert_near(summed.displacement[0], (load - 10.0) / 30_000.0);
}

#[test]
fn the_cumulative_method_puts_a_share_of_the_span_moment_on_the_support() {
    let walls = [uniformly_loaded(&[3.0, 6.0], None)];
    let (props, stages) = ([strut(0.0, 0.0), strut(2.0, 0.0)], [install(0, 0), dig(1), install(1, 1), dig(2)]);
    let [pinned, fixed] = [0.0, 0.25].map(|fixity| run(Method::Cumulative { fixity }, &walls, &props, &stages));
    let step = pinned[3][0].moment.iter().zip(&pinned[2][0].moment).fold(0.0, |most: f64, (a, b)| most.max(a - b));
    let point = 2 * walls[0].mesh.node_at(2.0);
    assert_near(fixed[3][0].moment[point] - pinned[3][0].moment[point], -0.25 * step);
}
