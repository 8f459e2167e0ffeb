//! Slip circles a second, and whole searches. `tests/peers/slip_pyslope.py` times PySlope on the same slope.

use divan::{Bencher, counter::ItemsCount};
use dodome_mechanics::plane::{Point, Polyline, Strip};
use dodome_mechanics::slip::{Circle, Layer, Mass, Method, Search, Section, Slope};
use dodome_mechanics::wedge::Fill;

fn main() {
    divan::main();
}

/// 10 m high at 1:1.5, in three layers, with water and a load on the crest.
fn slope() -> Slope {
    let surface = Polyline::new([[0.0, 30.0], [30.0, 30.0], [45.0, 20.0], [75.0, 20.0]]).unwrap();
    let layer = |bottom, gamma, phi, c| Layer { bottom: Some(Polyline::level(bottom)), ..Layer::new(gamma, phi, c) };
    Slope {
        water: Some(Polyline::level(19.0)),
        gamma_water: 9.81,
        loads: vec![Strip { from: 22.0, to: 28.0, pressure: 10.0 }],
        ..Slope::new(
            surface,
            vec![layer(26.0, 18.0, 30.0, 5.0), layer(18.0, 19.0, 25.0, 15.0), layer(0.0, 20.0, 35.0, 20.0)],
        )
    }
}

/// One thread, 50 slices, from a centre and radius to the safety factor.
#[divan::bench(args = [Method::Fellenius, Method::Bishop])]
fn given_circles(bencher: Bencher, method: Method) {
    let section = Section::new(slope());
    let circles: Vec<Circle> = (0..1000)
        .map(|i| {
            let centre = Point::new(38.0 + 0.5 * f64::from(i % 10), 34.0 + f64::from(i / 10 % 10));
            Circle { centre, radius: centre.y - 19.5 + 0.5 * f64::from(i / 100) }
        })
        .collect();
    let mut mass = Mass::default();
    bencher.counter(ItemsCount::new(circles.len())).bench_local(|| {
        let factors = circles.iter().map(|circle| {
            section.cut(&circle.arc_under(&section.slope().surface).unwrap(), 50, &mut mass);
            mass.balance(method).unwrap().safety()
        });
        factors.fold(f64::INFINITY, f64::min)
    });
}

/// All cores, unless RAYON_NUM_THREADS says otherwise. The items are the circles tried.
#[divan::bench(args = [Method::Fellenius, Method::Bishop], sample_count = 30)]
fn default_search(bencher: Bencher, method: Method) {
    let search = || Search::new(method).run(&Section::new(slope())).unwrap();
    bencher.counter(ItemsCount::new(search().tried)).bench(search);
}

#[divan::bench]
fn trial_wedge(bencher: Bencher) {
    let fill = Fill { loads: vec![Strip::everywhere(10.0)], ..Fill::plane(5.0, 10.0, 15.0, 19.0, 30.0, 20.0) };
    bencher.bench(|| divan::black_box(&fill).critical());
}
