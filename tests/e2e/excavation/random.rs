//! What must hold in any ground.

use super::*;
use dodome_host::sheet::Recording;
use proptest::prelude::*;

fn soil() -> impl Strategy<Value = String> {
    let sand = (3..50).prop_map(|n| format!(r#"soil = "sand", n = {n}"#));
    prop_oneof![sand, (1..20).prop_map(|n| format!(r#"soil = "clay", n = {n}"#))]
}

fn dig() -> impl Strategy<Value = (Dig, &'static str)> {
    let layers = prop::collection::vec((0.5..6.0f64, soil()), 1..5);
    let parts =
        (layers, soil(), 0..3usize, 1.5..3.5f64, 0.0..12.0f64, any::<bool>(), prop::sample::select(&STANDARDS[..]));
    parts.prop_map(|(layers, last, supports, last_lift, water, piles, standard)| {
        let supports = &[1.0, 4.0][..supports];
        let mut dig = Dig::to(supports.last().unwrap_or(&0.0) + last_lift).strutted(supports);
        dig.layers.clear();
        for (thickness, soil) in layers.into_iter().chain([(30.0, last)]) {
            dig.layers.push((dig.layers.last().map_or(0.0, |above| above.0) + thickness, soil));
        }
        let wall = format!("{}, axial_load = 60", if piles { PILES } else { SHEETS });
        (dig.ground(&format!("water = {water}")).wall(&wall).with("excavation = { width = 10, length = 30 }"), standard)
    })
}

fn verdicts(outcome: &Outcome) -> Vec<(String, Verdict)> {
    outcome.checks.iter().map(|check| (check.id.to_string(), check.verdict)).collect()
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn splitting_a_layer_changes_nothing((dig, standard) in dig(), index in 0..5usize, share in 0.05..0.95f64) {
        // The Kinki manual takes φ from the overburden at the middle of a layer, which docs/verdicts.md lists.
        let standard = if standard == "mlit-kinki-2012" { "jra-1999" } else { standard };
        let (mut split, index) = (dig.clone(), index % dig.layers.len());
        let top = index.checked_sub(1).map_or(0.0, |above| dig.layers[above].0);
        let (bottom, soil) = dig.layers[index].clone();
        split.layers.insert(index, (top + share * (bottom - top).min(8.0), soil));
        let (whole, split) = (dig.under(standard), split.under(standard));
        prop_assert_eq!(verdicts(&whole), verdicts(&split));
        // The least of heave is flat, so its radius is found less sharply than its safety.
        for (id, value) in whole.values.iter().filter(|(id, _)| !id.starts_with("layer.") && !id.ends_with("radius")) {
            let (before, after) = (value.number().unwrap(), number(&split, id));
            prop_assert!((before - after).abs() <= 1e-5 * before.abs().max(1.0), "{id}: {before} became {after}");
        }
    }

    #[test]
    fn a_strong_thin_layer_is_not_stepped_over(gap in 0.1..3.0f64, thickness in 0.1..0.3f64) {
        let (soft, top) = (clay(15.0), 6.0 + gap);
        let layers = [(top, &*soft), (top + thickness, &clay(3000.0)), (40.0, &soft)];
        let outcome = Dig::to(6.0).strutted(&[1.0]).layers(&layers).toe(30.0).road();
        let balance = number(&outcome, "stage.3.balance_depth");
        prop_assert!(balance > gap && balance < gap + thickness, "{balance}");
        assert_verdict(&outcome, "embedment.weak_below", Verdict::NotChecked, "weak ground lies below");
    }

    #[test]
    fn recording_changes_no_number((dig, standard) in dig()) {
        let (full, bare) = (dig.under(standard), attempt_under(standard, &dig.text(), Recording::Off).unwrap());
        prop_assert_eq!(verdicts(&full), verdicts(&bare));
        prop_assert!(full.checks.iter().zip(&bare.checks).all(|(a, b)| a.ratio == b.ratio));
    }

    #[test]
    fn a_toe_that_was_found_passes_when_it_is_stated((dig, standard) in dig()) {
        let found = dig.under(standard);
        if let Some(toe) = found.number("wall.toe").filter(|toe| *toe < dig.layers.last().unwrap().0) {
            let stated = dig.toe(toe).under(standard);
            for id in ["embedment.length", "wall.bearing", "boiling", "piping", "heave"] {
                prop_assert_eq!(found.check(id).unwrap().verdict, stated.check(id).unwrap().verdict, "{}", id);
            }
            assert_verdict(&stated, "embedment.length", Verdict::Ok, "");
        }
    }
}
