//! Walls put together at random.

use super::*;
use dodome_host::diagram::Diagram;
use dodome_report::drawings;
use proptest::{prelude::*, sample::select};

/// One of `options`, with its `#` replaced by a number of `range`.
fn part(options: &'static [&'static str], range: std::ops::Range<f64>) -> impl Strategy<Value = String> {
    (select(options), range).prop_map(|(option, number)| option.replace('#', &format!("{number:.2}")))
}

fn project() -> impl Strategy<Value = String> {
    const SHAPES: &[&str] = &[
        "type = \"gravity\", top_width = 0.5, front_batter = 0.4, back_batter = #",
        "type = \"gravity\", top_width = 1, back_batter = #, footing = { thickness = 0.4, toe = 0.5, heel = 0.5 }",
        "type = \"leaning\", top_width = 0.8, front_batter = 0.6, back_batter = -#",
        "type = \"crib\", top_width = 1.5, gamma = 18, front_batter = #, back_batter = -#",
        "type = \"inverted-t\", top_width = 0.3, footing = { thickness = 0.4, toe = #, heel = 2 }, key = { offset = 1, width = 0.4, depth = 0.3 }",
    ];
    const GROUNDS: &[&str] = &[
        "slope = #",
        "slope = -#",
        "height = 1.5, slope = #",
        "surface = [[1, 0], [8, #]]",
        "surface = [[0, 1], [3, -1], [#, 2]]",
        "slope = #, cut = { offset = 0.5, angle = 55 }",
        "slope = #, pressure = \"coulomb\"",
        "surface = [[#, 3]], pressure = \"slip-plane\", plane = { angle = 35, height = 0.5 }",
        "strips = [{ load = #, offset = 1, width = 2 }]",
    ];
    const CASES: &[&str] =
        &["", "surcharge = #", "seismic = #", "seismic = #, water_behind = 1.2", "water_behind = 1, water_front = #"];
    const MORE: &[&str] = &[
        "",
        "",
        "",
        "frame = { weight = #, angle = 50, spacing = 2, width = 0.3 }",
        "slope.layers = [{ gamma = 18, phi = 25, c = # }]",
    ];
    let parts = (part(SHAPES, 0.01..0.6), part(GROUNDS, 0.0..40.0), part(CASES, 0.01..0.5), part(MORE, 0.0..40.0));
    (parts, 2.0..10.0, 0..50, select(&[0, 0, 4, 30][..])).prop_map(|((shape, ground, case, more), height, phi, c)| {
        let (shape, fill) =
            (format!("height = {height:.1}, {shape}"), format!("gamma = 19, phi = {phi}, c = {c}, {ground}"));
        wall(&shape, &fill, "phi = 32, allowable_bearing = 300, embedment = 0.5", &case) + &more
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    /// The sheet works the thrust out anew from the wedge's geometry, and must reach what the search did.
    #[test]
    fn a_wall_is_refused_at_a_key_or_is_worked_and_drawn(project in project()) {
        let text = format!("format = 1\nstandard = \"tottori-slope\"\n{project}");
        let worked = Case::parse(&text, Path::new("wall.toml"), &Reach::Anywhere, &REGISTRY, None)
            .and_then(|case| Ok((case.check(Recording::Workings)?, case)));
        match worked {
            Err(mistakes) => prop_assert!(mistakes.0.iter().all(|mistake| mistake.key.is_some()), "{mistakes}"),
            Ok((outcome, case)) => {
                for sketch in &outcome.diagrams {
                    if let Diagram::Wedges { critical, .. } = sketch.diagram {
                        assert_exact(&outcome, &format!("{}thrust", sketch.scope), critical.1);
                    }
                }
                for placed in drawings::figures(&case.project.value, &outcome, Lang::En) {
                    prop_assert!(!placed.figure.svg().contains("NaN"), "{}", placed.id);
                }
            }
        }
    }
}
