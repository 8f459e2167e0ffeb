//! Numbers from publications.

use super::*;
use dodome_host::plugins::TestResult;

/// 近畿地方整備局 設計便覧(案), 3-79 to 3-93, as finally designed. The wall is SP-IV at 45% of its second moment.
fn kinki_example() -> Outcome {
    let strut = |(number, stiffness): (u32, u32)| {
        let depth = 3 * number - 2;
        format!(r#"{{ name = "S{number}", type = "strut", depth = {depth}, stiffness = {stiffness} }},"#)
    };
    let struts: String = (1..).zip([176_064, 176_064, 260_232, 176_064, 176_064]).map(strut).collect();
    let layers = [
        (3.0, r#"soil = "sand", n = 6, gamma = 19, phi = 24.4, kh = 4000"#),
        (10.0, r#"soil = "clay", n = 8, gamma = 16, qu = 100, kh = 5300"#),
        (15.0, r#"soil = "sand", n = 15, gamma = 19, kh = 10000, head = 9"#),
        (40.0, r#"soil = "clay", n = 25, gamma = 18, qu = 300, kh = 16800"#),
    ];
    // The water is that of the figures on 3-85. Only the fourth dig's differs from what the levels give.
    let stages = r#"{ excavate = 2, water_pressure_outside = [[2, 0], [3, 10], [3, 0], [10, 0], [10, 10], [15, 60]] },
        { install = "S1" }, { excavate = 5 }, { install = "S2" }, { excavate = 8 }, { install = "S3" },
        { excavate = 11, water_pressure = [[11, 0], [15, 50]] }, { install = "S4" },
        { excavate = 14, water_pressure = [[14, 0], [15, 10]] }, { install = "S5" }, { excavate = 15 }"#;
    let works = Works::propped().ground("surcharge = 10, water = 2").layers(&layers).supports(&struts).stages(stages);
    works.wall(r#"type = "custom", ei = 36477, toe = 20"#).road()
}

#[test]
fn every_dig_of_the_kinki_manuals_elasto_plastic_example_is_met() {
    let digs: [(u32, [f64; 3], &[f64]); 6] = [
        (1, [32.37, 61.63, 32.43], &[]),
        (3, [26.39, 65.62, 65.5], &[60.06]),
        (5, [26.79, 93.89, 118.01], &[15.52, 184.88]),
        (7, [57.42, 268.46, 247.62], &[38.54, 11.54, 402.87]),
        (9, [67.87, 301.76, 274.02], &[36.86, 19.73, 310.84, 190.21]),
        (11, [67.76, 289.57, 276.41], &[36.88, 17.60, 307.48, 180.99, 27.05]),
    ];
    let outcome = kinki_example();
    for (stage, wall, loads) in digs {
        let tolerance = if stage < 7 { 0.015 } else { 0.007 };
        for (name, published) in ["displacement", "moment", "shear"].into_iter().zip(wall) {
            assert_near(&outcome, &format!("stage.{stage}.wall.{name}"), published, tolerance);
        }
        for (level, published) in (1..).zip(loads) {
            assert_near(&outcome, &format!("stage.{stage}.support.S{level}.load"), *published, tolerance);
        }
    }
    assert_near(&outcome, "stage.9.balance_depth", 2.029, 1e-3);
    assert_near(&outcome, "stage.11.balance_depth", 0.525, 1e-3);
    assert_exact(&outcome, "wall.allowable_displacement", 300.0);
    assert_verdict(&outcome, "wall.displacement", Verdict::Ok, "");
    assert!(outcome.checks.iter().all(|check| !check.id.contains("water_diagram")));
}

#[test]
fn each_borrowing_standard_passes_its_own_published_cases() {
    let ids = ["aij-2002", "railway-2001", "jswa-1992"].map(Into::into);
    for report in REGISTRY.test(&ids, &[]).unwrap() {
        // The first two findings are that the rules load, and that they run on the samples, of which there are none.
        let cases = &report.findings[2..];
        assert!(cases.len() >= 2 && cases.iter().all(|case| case.result == TestResult::Passed), "{cases:#?}");
    }
}
