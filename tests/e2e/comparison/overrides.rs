use super::{CANTILEVER, REGISTRY, THREE_STRUTS, against_pack, compared, factor};
use dodome_host::rules::Effect::{self, *};

/// The effect of a pack's one override, whether it was measured, and whether the summary warns of it.
fn judged(project: &str, body: &str) -> (Effect, bool, bool) {
    let outcome = &against_pack(project, body).results["acme"];
    let [entry] = &outcome.overrides[..] else { panic!("{:?}", outcome.overrides) };
    let is_flagged = outcome.notes.iter().any(|note| note.warning && note.text.to_string().contains(&*entry.rule));
    (entry.effect, entry.measured, is_flagged)
}

#[test]
fn whatever_may_loosen_is_flagged() {
    let pressure = |formula| format!("pressures.'pressure.active' = {{ formula = '{formula}', source = 's' }}");
    let check = |field| format!("checks = [{{ id = 'wall.bending', {field}, source = 's' }}]");
    for (body, expected) in [
        (factor("cantilever.length_factor", 3.0), (Stricter, false, false)),
        (factor("cantilever.length_factor", 2.0), (Looser, false, true)),
        (factor("cantilever.length_factor", 2.5), (Confirms, false, false)),
        (pressure("point.effective + ground.load"), (Stricter, true, false)),
        (pressure("0.1 * point.effective"), (Looser, true, true)),
        (check("disabled = true"), (Disables, false, true)),
        (check("limit = '1000'"), (Looser, true, true)),
        (check("when = 'excavation.depth > 10'"), (Looser, true, true)),
        (check("when = 'excavation.depth < 10'"), (Changes, false, true)),
        // The wall that is found gets shorter, and still just passes.
        (
            "formulas.'embedment.chang' = { formula = '2 / cantilever.embedment_beta', source = 's' }".into(),
            (Looser, true, true),
        ),
    ] {
        assert_eq!(judged(CANTILEVER, &body), expected, "{body}");
    }
}

#[test]
fn a_project_s_own_override_is_judged_too() {
    let project = format!("{}{CANTILEVER}", factor("cantilever.length_factor", 2.0));
    assert_eq!(judged(&project, ""), (Looser, false, true));
    let entry = &against_pack(&project, "").results["acme"].overrides[0];
    assert_eq!([&*entry.origin, &entry.value.to_string(), &entry.replaced.to_string()], ["project", "2", "2.5"]);
}

#[test]
fn an_adopted_pressure_gives_its_standard_s_loads_and_stays_unconfirmed() {
    let adopted =
        &against_pack(THREE_STRUTS, "adopt.'apparent.intensity' = { from = 'railway-2001', source = 'in-house' }")
            .results["acme"];
    let railway = &compared(THREE_STRUTS, &REGISTRY, &["railway-2001"]).results[0];
    assert_eq!(adopted.number("support.S2.load").unwrap(), railway.number("support.S2.load").unwrap());
    assert!(adopted.unconfirmed.contains(&"apparent.intensity".into()));
    assert!(adopted.overrides.iter().any(|entry| &*entry.rule == "apparent.intensity" && entry.measured));
}
