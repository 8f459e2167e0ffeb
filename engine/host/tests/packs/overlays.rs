use super::{assert_says, outcome, pack, registry};
use dodome_api::{Basis, formula::Style};
use dodome_host::{
    outcome::{How, PluginKind, Verdict},
    sections,
};

#[test]
fn a_pack_changes_factors_tables_choices_and_formulas() {
    for (body, stress) in [
        ("", 30.0 * 2.0 * 1.5),
        ("factors.\"toy.load\" = { value = 40, source = 's' }", 40.0 * 2.0 * 1.5),
        ("factors.\"ＴＯＹ.load\" = { value = '４０', source = 's' }", 40.0 * 2.0 * 1.5),
        ("factors.\"toy.curve\" = { rows = [[0, 1], [20, 5]], source = 's' }", 30.0 * 2.0 * 2.0),
        ("factors.\"toy.curve\" = { rows = [[0, 1], [20, 5]], lookup = 'up-to', source = 's' }", 30.0 * 2.0 * 5.0),
        ("factors.\"toy.shape\" = { value = 'Round', source = 's' }", 30.0 * 1.5),
        ("formulas.\"toy.plain\" = { formula = 'toy.load / 10', source = 's' }", 30.0 * 3.0 * 1.5),
    ] {
        assert_eq!(outcome(body).unwrap().number("toy.stress"), Some(stress), "{body}");
    }
}

#[test]
fn an_added_check_prints_its_workings_and_says_when_it_does_not_apply() {
    let check = |when| {
        format!("[[checks]]\nid = 'a'\ndemand = 'toy.load'\nlimit = 'toy.allowable / 4'\nwhen = '{when}'\nsource = 's'")
    };
    let made = outcome(&check("toy.load > 20")).unwrap();
    assert_eq!(made.check("a").map(|check| (check.verdict, check.ratio)), Some((Verdict::Ng, Some(1.2))));
    let How::Formula { derivation, .. } = &made.values["a.limit"].how else { panic!("no formula") };
    assert_eq!(derivation.math.print(Style::Numbers).replace(' ', ""), "100/4");

    let idle = outcome(&check("toy.load > 50")).unwrap();
    assert_eq!(idle.check("a").unwrap().verdict, Verdict::NotApplicable);
    assert_says(idle.check("a").unwrap().reason.as_ref().unwrap(), &["toy.load > 50"]);
}

#[test]
fn confirming_a_rule_keeps_its_value_and_takes_it_off_the_list() {
    assert_eq!(outcome("").unwrap().unconfirmed, ["toy.allowable".into()]);
    let confirmed = outcome("confirm.\"toy.allowable\".source = 'Book p. 12'").unwrap();
    let rule = confirmed.rule("toy.allowable").unwrap();
    assert!(confirmed.unconfirmed.is_empty());
    assert_eq!(
        (rule.basis, rule.citation.to_string(), rule.statement().to_string()),
        (Basis::User, "Book p. 12".into(), "100".into())
    );
}

#[test]
fn a_pack_cannot_claim_a_basis_of_ours() {
    let rules = pack("factors.\"toy.load\" = { value = 1, source = { at = 'p. 1', basis = 'reproduced' } }").unwrap();
    assert_eq!(rules.rules().value("toy.load").unwrap().basis, Basis::User);
}

#[test]
fn an_override_that_rules_itself_out_is_still_listed() {
    let result = outcome("formulas.\"toy.stress\" = { formula = '1', when = 'false', source = 's' }").unwrap();
    assert_eq!(result.check("toy.stress").unwrap().verdict, Verdict::NotApplicable);
    assert_eq!(&*result.rule("toy.stress").unwrap().origin, "acme");
}

#[test]
fn packs_extend_packs_in_any_order_of_loading() {
    let site = ("site", "firm", "factors.\"toy.plain\" = { value = 3, source = 's' }");
    let firm = ("firm", "toy", "factors.\"toy.load\" = { value = 40, source = 's' }");
    let rules = registry(&[site, firm]).unwrap().rules("site").unwrap();
    let origin = |id| rules.rules().value(id).unwrap().origin.to_string();
    assert_eq!(["toy.plain", "toy.load", "toy.allowable"].map(origin), ["site", "firm", "toy"]);
    let chain: Vec<_> = rules.rules().plugins.iter().map(|plugin| (plugin.id.as_str(), plugin.kind)).collect();
    assert_eq!(chain, [("toy", PluginKind::BuiltIn), ("firm", PluginKind::Pack), ("site", PluginKind::Pack)]);
}

#[test]
fn one_project_s_pack_does_not_leak_into_another_s_rules() {
    let shared = registry(&[("site", "firm", "")]).unwrap();
    assert!(shared.rules("site").is_err());
    for load in [40, 50] {
        let text = format!(
            "format = 1\nid = 'firm'\nextends = 'toy'\nfactors.\"toy.load\" = {{ value = {load}, source = 's' }}"
        );
        let mut own = shared.clone();
        own.add_pack(dodome_input::read::parse_pack(&text, "firm.toml".as_ref(), &Default::default()).unwrap())
            .unwrap();
        assert_eq!(
            own.rules("site").unwrap().rules().value("toy.load").unwrap().statement().to_string(),
            load.to_string()
        );
    }
    assert!(shared.rules("site").is_err());
}

#[test]
fn a_helper_of_a_replaced_formula_is_no_misspelling() {
    let firm = "factors.k = { value = 2, source = 's' }\nformulas.\"toy.plain\" = { formula = 'k', source = 's' }";
    let site = "formulas.\"toy.plain\" = { formula = '3', source = 's' }";
    assert!(registry(&[("firm", "toy", firm), ("site", "firm", site)]).unwrap().rules("site").is_ok());
}

#[test]
fn the_hash_of_the_rules_follows_what_they_say() {
    let hash = |value, source| {
        pack(&format!("factors.\"toy.load\" = {{ value = {value}, source = '{source}' }}")).unwrap().sha256().to_owned()
    };
    assert_eq!(hash(40, "a"), hash(40, "b"));
    assert_ne!(hash(40, "a"), hash(41, "a"));
}

#[test]
fn a_pack_adds_and_corrects_sections() {
    let rules = pack(
        "sections.H-ACME = { shape = 'h', depth = 300, width = 300, web = 10, flange = 15, radius = 13, source = 's' }
         sections.sp-iii = { modulus = 1300, source = 'catalogue' }",
    )
    .unwrap();
    // The published properties of H-300x300x10x15.
    let added = sections::find("h-acme", rules.sections()).unwrap();
    assert_eq!([added.area, added.inertia, added.modulus], [118.4, 20200.0, 1350.0]);
    let corrected = sections::find("Ⅲ型", rules.sections()).unwrap();
    assert_eq!((corrected.modulus, corrected.inertia, corrected.basis), (1300.0, 16800.0, Basis::User));
}
