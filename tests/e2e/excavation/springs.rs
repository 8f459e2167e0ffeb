//! The subgrade reaction: a stage's own, and the mean that a cantilever's forces take.

use super::*;
use dodome_host::sheet::Recording;

const STAGED: &str = "method = \"elasto-plastic\"";

/// Two free digs, of which the second states `keys`.
fn dug_twice(kh: u32, keys: &str) -> Dig {
    let sand = SAND.replace("10000", &kh.to_string());
    Dig::to(2.0).layers(&[(4.0, &sand), (60.0, &sand)]).toe(10.0).then(&format!("{{ excavate = 3{keys} }}"))
}

#[test]
fn a_dig_s_own_springs_act_as_the_layers_would_from_that_dig_on() {
    for method in ["", STAGED] {
        let run = |kh, keys| dug_twice(kh, keys).with(method).road();
        let (softened, stiff, soft) = (run(10_000, ", kh = [4000, 4000]"), run(10_000, ""), run(4000, ""));
        for (id, like) in [("stage.1.wall.displacement", &stiff), ("stage.2.wall.displacement", &soft)] {
            assert_near(&softened, id, number(like, id), 2e-3);
        }
        assert!(number(&soft, "wall.displacement") > 1.1 * number(&stiff, "wall.displacement"));
    }
}

#[test]
fn springs_that_stiffen_are_beyond_a_total_load_method() {
    let stiffened = dug_twice(4000, ", kh = [4000, 10000]").with(STAGED).road();
    assert_verdict(&stiffened, "stage.2.analysis.late_improvement", Verdict::NotChecked, "two-sided");
}

#[test]
fn springs_that_do_not_fit_the_layers_are_refused_at_their_key() {
    for keys in [", kh = [4000]", ", kh = [4000, -1]", " }, { water = 9, kh = [1, 1]"] {
        let mistakes = attempt_under("jra-1999", &dug_twice(4000, keys).text(), Recording::Off).unwrap_err();
        assert!(mistakes.0.iter().any(|it| it.key.as_deref().is_some_and(|key| key.contains("].kh"))), "{mistakes}");
    }
}

#[test]
fn the_kinki_manual_keeps_the_embedment_s_mean_for_the_forces() {
    let dig = Dig::to(3.0).layers(&[(4.0, &SAND.replace("10000", "2000")), (60.0, SAND)]);
    let mean = |ei: f64| {
        let kh = |depth: f64| (2000.0 + 10_000.0 * (depth - 1.0)) / depth;
        kh(root(1.0, 9.0, |depth| depth * (kh(depth) / (4.0 * ei)).sqrt().sqrt() - 1.0))
    };
    assert_near(&dig.road(), "stage.1.cantilever.kh", mean(0.45 * 33_600.0), 1e-5);
    assert_near(&dig.under("mlit-kinki-2012"), "stage.1.cantilever.kh", mean(33_600.0), 1e-5);
}
