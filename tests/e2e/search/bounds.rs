//! Bounds that are mistakes, and the quantities that are minimised.

use super::*;
use dodome_host::search::Quantities;

#[test]
fn bounds_that_cannot_be_met_are_refused_with_their_place() {
    let refusals = [
        ("toe = { min = 12, max = 10 }", "design.toe.min: min (12) exceeds max (10)"),
        ("toe = { min = 30 }", "design.toe: no value within these bounds"),
        ("toe = { step = 0.001 }", "design.toe: there are more than 1000 values"),
        ("support_spacing = { min = 0 }", "design.support_spacing: 0 is out of range"),
        ("wall_section = ['SP-IX']", "design.wall_section: unknown section"),
        ("wall_section = ['H-300-lease']", "design.wall_section: H-300-lease is no section for this member"),
        ("top_width = { min = 0.3 }", "design.top_width: this cannot be varied in this project"),
        ("levels = { min = 0 }", "design.levels: these are no numbers of levels"),
        ("levels = { min = 9 }", "design: the levels do not fit"),
        ("keep = ['toe']\ntoe = { min = 9 }", "design.toe: toe has bounds, and is also in keep"),
        ("keep = ['depth']\nforbidden = [{ top = 3, bottom = 5 }]", "design.forbidden: S2 stands at a forbidden depth"),
        ("standards = ['jra-2099']", "design.standards"),
        ("prices = { concrete = 1 }", "design.prices: the price of steel is missing"),
    ];
    for (bounds, words) in refusals {
        let said = attempt(&two_struts(), bounds, Effort::AtMost(1)).expect_err(bounds).to_string();
        assert!(said.contains(words) && said.starts_with("wall.toml:"), "{bounds}: {said}");
    }
}

#[test]
fn a_search_past_the_limit_is_refused() {
    for effort in [Effort::Exhaustive, Effort::AtMost(search::MOST_CANDIDATES + 1)] {
        assert!(attempt(&two_struts(), "", effort).unwrap_err().to_string().contains("more than the limit of 200000"));
    }
}

#[test]
fn quantities_are_those_of_a_metre_of_one_wall() {
    let of = |text: &str| {
        let case = case(text, None);
        Quantities::of(&case.project.value, &case.rules)
    };
    let members = "wale_count = 2\nvertical_span = 4.0\nknee_brace = { reach = 1.0, angle = 30 }\n";
    let text = strutted("SP-III", 12.0, &[(1.0, 300)]).replace("spacing = 3.0\n", &format!("spacing = 3.0\n{members}"));
    let found = of(&(text + "[intermediate_pile]\nsection = 'H-350-lease'\ntoe = 10.0\n"));
    assert_close(Some(found.wall_steel), 150.0 * 12.0);
    let (strut, braces, pile) = (100.0 * 8.0 / 2.0, 2.0 * 100.0 * 2.0, 150.0 * 10.0 / 2.0);
    assert_close(Some(found.support_steel), 2.0 * 200.0 + (strut + braces + pile) / 3.0);

    let wall = |keys: &str| of(&cantilever("", 10.0).replace("type = \"sheet-pile\"\nsection = \"\"", keys));
    let pipes = wall("type = 'pipe-sheet-pile'\ndiameter = 800\nthickness = 12\nspacing = 1.0");

    assert_close(Some(pipes.wall_steel), std::f64::consts::PI * (0.4 * 0.4 - 0.388 * 0.388) * 10.0 * 7850.0);
    let cast = wall("type = 'diaphragm'\nthickness = 800\nconcrete = 30\nreinforcement = { area = 40, cover = 100 }");
    assert_close(Some(cast.concrete), 8.0);
    assert_close(Some(cast.wall_steel), 2.0 * 40e-4 * 10.0 * 7850.0);
}
