use super::*;

/// The toe at which dry sand gives `ratio` times the driving moment about a support.
fn sand_balance(support: f64, floor: f64, ratio: f64) -> f64 {
    root(floor, 40.0, |toe| {
        integral(floor, toe, |z| 54.0 * (z - floor) * (z - support))
            - ratio * integral(support, toe, |z| 6.0 * z * (z - support))
    })
}

#[test]
fn dry_sand_balances_as_the_integrals_say() {
    let outcome = Dig::to(6.0).strutted(&[1.0]).road();
    let balance = sand_balance(1.0, 6.0, 1.0) - 6.0;
    assert_exact(&outcome, "stage.3.balance_depth", balance);
    assert_exact(&outcome, "stage.3.virtual_support", 2.0 * balance / 3.0);
    assert_exact(&outcome, "embedment.balance", 1.2 * balance);
}

#[test]
fn the_building_guideline_takes_a_ratio_of_moments_and_the_rankine_pressure() {
    let outcome = Dig::to(6.0).strutted(&[1.0, 3.5]).under("aij-2002");
    assert_exact(&outcome, "stage.5.embedment.balance", sand_balance(3.5, 6.0, 1.2) - 6.0);
    assert_exact(&outcome, "support.S2.load", 3.0 * (36.0 - 3.5 * 3.5));
}

#[test]
fn a_stated_lateral_coefficient_includes_the_water() {
    let dig = Dig::to(6.0).ground("surcharge = 0, water = 0").strutted(&[1.0]);
    let outcome = dig.layers(&[(60.0, &format!("{SAND}, lateral_coefficient = 0.7"))]).under("aij-2002");
    assert_exact(&outcome, "support.S1.load", 0.7 * 18.0 * 18.0);
}

#[test]
fn the_apparent_pressure_follows_each_branch_of_its_tables() {
    let stiff = clay(80.0).replace("n = 4", "n = 6");
    let cases = [
        ("jra-1999", 6.0, SAND, 2.0 * 18.0),
        ("jra-1999", 4.0, SAND, 0.75 * 2.0 * 18.0),
        ("jra-1999", 6.0, &clay(80.0), 6.0 * 16.0),
        ("jra-1999", 6.0, &stiff, 4.0 * 16.0),
        ("railway-2001", 6.0, SAND, 0.3 * 18.0 * 6.0),
        ("railway-2001", 6.0, &clay(80.0), 0.5 * 16.0 * 6.0),
        ("railway-2001", 6.0, &stiff, 0.4 * 16.0 * 6.0),
    ];
    for (standard, depth, soil, pressure) in cases {
        let outcome = Dig::to(depth).strutted(&[1.0]).layers(&[(60.0, soil)]).under(standard);
        // In clay the pressure rises from nothing over the first 5 m.
        let height = if soil == SAND { depth } else { depth - 2.5 };
        assert_exact(&outcome, "support.S1.load", pressure * height);
    }
}

#[test]
fn the_thicker_soil_decides_and_the_weights_are_averaged() {
    let outcome = Dig::to(6.0).strutted(&[1.0]).layers(&[(2.0, SAND), (60.0, &clay(200.0))]).road();
    assert_exact(&outcome, "stage.3.virtual_support", 0.75);
    assert_exact(&outcome, "stage.3.apparent.intensity", 6.0 * (2.0 * 18.0 + 4.75 * 16.0) / 6.75);
}

#[test]
fn clay_is_soft_when_half_of_it_is() {
    let (soft, hard) = (clay(200.0), clay(200.0).replace("n = 4", "n = 30"));
    // The virtual support is at 6.75 m.
    for (bottom, factor) in [(3.3, 4.0), (3.4, 6.0)] {
        let outcome = Dig::to(6.0).strutted(&[1.0]).layers(&[(bottom, &soft), (60.0, &hard)]).road();
        assert_exact(&outcome, "stage.3.apparent.intensity", factor * 16.0);
    }
}

#[test]
fn a_small_excavation_takes_the_rankine_pressure() {
    assert_exact(&Dig::to(3.0).strutted(&[0.5]).road(), "support.S1.load", 27.0);
}

#[test]
fn surcharge_adds_height_and_the_clay_corner_can_be_set() {
    let dig = Dig::to(6.0).ground("surcharge = 16").strutted(&[1.0]).layers(&[(60.0, &clay(80.0))]);
    // What exceeds the usual 10 kN/m² also presses from the surface down, and Ka is 1.
    assert_exact(&dig.road(), "support.S1.load", 96.0 * (5.0 / 2.0 + 2.0) + 6.0 * 6.0);
    let cornered = dig.with(r#"factors = { "apparent.clay_corner" = { value = 0.4, source = "test" } }"#).road();
    assert_exact(&cornered, "support.S1.load", 96.0 * (3.4 / 2.0 + 3.6) + 6.0 * 6.0);
}

#[test]
fn each_support_takes_the_load_down_to_the_next() {
    let outcome = Dig::to(8.0).strutted(&[1.0, 4.0]).road();
    assert_exact(&outcome, "stage.5.support.S1.load", 36.0 * 4.0);
    assert_exact(&outcome, "stage.5.support.S2.load", 36.0 * 4.0);
}

#[test]
fn soldier_piles_span_to_the_virtual_support_under_the_load_above_the_floor() {
    let outcome = Dig::to(6.0).strutted(&[1.0]).wall(PILES).road();
    // N > 10 doubles the flange's width.
    let toe = root(6.0, 40.0, |toe| {
        0.6 * integral(6.0, toe, |z| (54.0 * (z - 6.0) - 6.0 * z) * (z - 1.0))
            - 1.5 * integral(1.0, 6.0, |z| 6.0 * z * (z - 1.0))
    });
    assert_exact(&outcome, "stage.3.balance_depth", toe - 6.0);
    let (span, load) = (5.0 + 2.0 * (toe - 6.0) / 3.0, 1.5 * 36.0);
    let upper = load * 5.0 * (span - 2.5) / span;
    assert_exact(&outcome, "stage.3.wall.moment", upper * upper / (2.0 * load));
    assert_exact(&outcome, "stage.3.wall.shear", upper);
    assert_exact(&outcome, "support.S1.load", 36.0 * 6.0);
    assert_exact(&outcome, "lagging.thickness_required", (6.0 * 36.0 * 1.44 / 8.0 * 1e3 / 13.5f64).sqrt());
}

#[test]
fn clay_holds_a_soldier_pile_by_its_sides_unless_it_is_prebored() {
    for (installation, side) in [("driven", 2.0 * 60.0 * 0.3), ("prebored", 0.0)] {
        let wall = format!("{PILES}, installation = \"{installation}\"");
        let outcome = Dig::to(5.0).strutted(&[1.0]).wall(&wall).layers(&[(60.0, &clay(60.0))]).road();
        let toe = root(5.0, 10.0, |toe| {
            integral(5.0, toe, |z| (0.3 * (16.0 * (z - 5.0) + 120.0 - 4.8 * z) + side) * (z - 1.0))
                - 1.5 * integral(1.0, 5.0, |z| 4.8 * z * (z - 1.0))
        });
        assert_exact(&outcome, "stage.3.balance_depth", toe - 5.0);
    }
}

#[test]
fn a_sheet_pile_takes_water_and_the_net_pressure_below_the_floor() {
    let outcome = Dig::to(6.0).ground("surcharge = 0, water = 0").strutted(&[1.0]).road();
    let below = |z: f64, toe: f64| 3.0 * z + 60.0 * (toe - z) / (toe - 6.0) - 27.0 * (z - 6.0);
    let toe = root(6.1, 40.0, |toe| {
        -integral(6.0, toe, |z| below(z, toe) * (z - 1.0)) - integral(1.0, 6.0, |z| 13.0 * z * (z - 1.0))
    });
    assert_exact(&outcome, "stage.3.balance_depth", toe - 6.0);
    let (pin, above) = (6.0 + 2.0 * (toe - 6.0) / 3.0, |z: f64| 18.0 + 10.0 * z);
    // The apparent pressure goes on below the floor, where the load ends once the passive pressure cancels it.
    let behind = |z: f64| 18.0 + 60.0 * (toe - z) / (toe - 6.0);
    let end = root(6.0, pin, |z| 27.0 * (z - 6.0) - behind(z));
    let net = |z: f64| behind(z) - 27.0 * (z - 6.0);
    let about_pin = integral(1.0, 6.0, |z| above(z) * (pin - z)) + integral(6.0, end, |z| net(z) * (pin - z));
    let upper = about_pin / (pin - 1.0);
    let peak = root(1.0, 6.0, |z| integral(1.0, z, above) - upper);
    assert_exact(
        &outcome,
        "stage.3.wall.moment",
        upper * (peak - 1.0) - integral(1.0, peak, |z| above(z) * (peak - z)),
    );

    let (depth, spring) = (pin - 6.0, (pin + 6.0) / 2.0);
    let force = integral(1.0, 6.0, above) + integral(6.0, spring, behind);
    let (span, ei) = (spring - 1.0, 0.45 * 33600.0);
    let deflection = 5.0 * force * span * span * span / (384.0 * ei) + force / 2.0 / (2.0 * 10000.0 * depth);
    assert_exact(&outcome, "stiffness.displacement", 1000.0 * deflection);
}

#[test]
fn removing_a_support_lengthens_the_span() {
    let removed = Dig::to(7.0).strutted(&[1.0, 4.0]).then(r#"{ remove = "S2" }"#).road();
    assert_exact(&removed, "stage.6.balance_depth", sand_balance(1.0, 7.0, 1.0) - 7.0);
    assert_exact(&removed, "support.S1.load", 36.0 * 7.0);
    let overhung = Dig::to(7.0).strutted(&[1.0, 5.0]).then(r#"{ remove = "S1" }"#).road();
    assert_exact(&overhung, "stage.6.wall.moment", 36.0 * 25.0 / 2.0);
}

#[test]
fn improved_ground_resists_from_the_stage_that_makes_it() {
    let slab = r#"improvements = [{ name = "G", top = 6, bottom = 9, c = 150 }]"#;
    let soft = Dig::to(6.0).strutted(&[1.0]).layers(&[(30.0, &clay(15.0))]).with(slab);
    let toe = root(6.0, 9.0, |toe| {
        let active = |z: f64| (16.0 * z - 30.0).max(4.8 * z) * (z - 1.0);
        integral(6.0, toe, |z| (16.0 * (z - 6.0) + 300.0) * (z - 1.0)) - integral(1.0, toe, active)
    });
    assert_near(&soft.road(), "stage.3.balance_depth", toe - 6.0, 1e-5);
    assert_verdict(&soft.then(r#"{ improve = "G" }"#).road(), "embedment.length", Verdict::Ng, "falls short");
}

#[test]
fn no_balance_is_a_finding_and_the_other_checks_still_run() {
    let outcome = Dig::to(8.0).strutted(&[1.0, 4.0]).layers(&[(30.0, &clay(20.0))]).toe(15.0).road();
    assert_verdict(&outcome, "embedment.length", Verdict::Ng, "last layer (30 m)");
    assert_exact(&outcome, "stage.5.virtual_support", 5.0);
    assert!(outcome.check("wall.bending").unwrap().ratio.is_some());
    assert_verdict(&outcome, "forces.without_balance", Verdict::NotChecked, "indicative");
}

#[test]
fn a_very_long_embedment_is_warned_of() {
    let dig = |c| Dig::to(6.0).strutted(&[1.0]).layers(&[(90.0, &clay(c))]).road();
    assert!(warns(&dig(24.5), "very long") && !warns(&dig(50.0), "very long"));
}

#[test]
fn the_standard_chooses_the_method_by_depth_and_ground() {
    let (soft, medium) = (clay(20.0), clay(30.0));
    let cases = [
        ("jra-1999", 10.0, SAND, "conventional"),
        ("jra-1999", 10.5, SAND, "elasto-plastic"),
        ("jra-1999", 8.0, &soft, "conventional"),
        ("jra-1999", 8.5, &soft, "elasto-plastic"),
        ("railway-2001", 14.5, SAND, "conventional"),
        ("railway-2001", 15.0, SAND, "elasto-plastic"),
        ("railway-2001", 7.5, &medium, "elasto-plastic"),
    ];
    for (standard, depth, soil, method) in cases {
        let dig = Dig::to(depth).strutted(&[1.0, 4.0]).layers(&[(60.0, soil)]).toe(25.0);
        let text = dig
            .text()
            .replace("method = \"conventional\"", "")
            .replace("type = \"strut\"", "type = \"strut\", stiffness = 50000");
        assert_eq!(word(&check_under(standard, &text), "method"), method, "{standard} at {depth} m");
    }
    assert_eq!(word(&Dig::to(3.0).road(), "method"), "cantilever");
    assert_verdict(&Dig::to(10.5).strutted(&[1.0]).road(), "method.range", Verdict::Ng, "");
}

#[test]
fn a_limit_on_displacement_is_not_passed_in_silence() {
    let outcome = Dig::to(6.0).strutted(&[1.0]).wall(&format!("{SHEETS}, allowable_displacement = 30")).road();
    assert_verdict(&outcome, "wall.own_displacement", Verdict::NotChecked, "elasto-plastic");
}

#[test]
fn no_support_takes_less_than_the_span_above_puts_on_it() {
    // The pressure is a uniform 2·18, so the span above gives half of its 3 m.
    for (floor, height) in [(5.2, 1.5), (5.8, 1.8)] {
        assert_exact(&Dig::to(floor).strutted(&[1.0, 4.0]).road(), "support.S2.load", 36.0 * height);
    }
}

#[test]
fn after_a_removal_each_support_takes_the_reactions_of_its_spans() {
    let dig = Dig::to(9.0).wall(PILES).strutted(&[1.0, 4.0, 7.0]).then(r#"{ remove = "S2" }"#).road();
    // Soldier piles have no load below the floor: S3 takes half of 6 m, and its part of the last two.
    let span = 2.0 + number(&dig, "stage.8.virtual_support");
    assert_exact(&dig, "stage.8.support.S3.load", 36.0 * (3.0 + 2.0 * (span - 1.0) / span));
}

#[test]
fn a_strip_load_reaches_every_support() {
    let dig = Dig::to(7.0).strutted(&[1.0, 4.0]);
    let loaded = dig.ground("surcharge = 10, strips = [{ load = 60, offset = 0, width = 20 }]").road();
    assert_exact(&loaded, "stage.5.support.S2.load", (36.0 + 60.0 / 3.0) * 3.0);
}

#[test]
fn the_bending_of_every_stage_is_held_against_the_allowable_displacement() {
    let dig = Dig::to(9.0).wall(PILES).strutted(&[1.0, 7.0]).then(r#"{ remove = "S1" }"#).road();
    // With the first strut out, 7 m overhang: w·a⁴/8EI is the least that the head can move.
    let least = 1.5 * 36.0 * 2401.0 / (8.0 * number(&dig, "wall.ei")) * 1e3;
    assert!(least > 300.0 && number(&dig, "wall.span_displacement") > least);
    assert_verdict(&dig, "wall.span_displacement", Verdict::Ng, "");
}

#[test]
fn a_wall_dug_free_and_propped_afterwards_has_no_stiffness_check() {
    let text = Dig::to(3.0).then(r#"{ install = "S" }"#).text();
    let text = text.replace("supports = []", r#"supports = [{ name = "S", type = "strut", depth = 1 }]"#);
    let outcome = check_under("jra-1999", &text);
    assert_verdict(&outcome, "wall.stiffness", Verdict::NotApplicable, "no support stands");
    assert_verdict(&outcome, "stage.1.cantilever.displacement", Verdict::Ok, "");
}

#[test]
fn a_support_at_the_last_floor_is_not_passed_under_no_load() {
    let text = Dig::to(6.0).strutted(&[1.0]).then(r#"{ install = "B" }"#).text();
    let strut = r#"{ name = "B", type = "strut", depth = 6, section = "H-300-lease", spacing = 4, length = 8 },"#;
    let outcome = check_under("jra-1999", &text.replace("supports = [", &format!("supports = [{strut}")));
    assert_verdict(&outcome, "support.B.strut.stress", Verdict::NotChecked, "at the last floor");
}

#[test]
fn what_the_solver_assumes_is_cited_and_unconfirmed_where_it_is_borrowed() {
    let dig = Dig::to(6.0).ground("water = 1").strutted(&[1.0]);
    for id in ["balance.water_diagram", "conventional.embedded_pressure"] {
        let is_listed = |outcome: Outcome| outcome.unconfirmed.iter().any(|listed| &**listed == id);
        assert!(
            dig.road().rule(id).is_some() && !is_listed(dig.road()) && is_listed(dig.under("railway-2001")),
            "{id}"
        );
    }
}

#[test]
fn a_toe_that_kicks_out_under_static_water_is_left_open() {
    let dig =
        Dig::to(4.0).strutted(&[1.0]).ground("surcharge = 0, water = 0").layers(&[(60.0, &format!("{SAND}, kp = 3"))]);
    // About the strut: Ka·γ′ = 3 and water up to 40 kN/m² push, and Kp·γ′ = 27 resists.
    let surplus = |toe: f64| {
        let pushing = |z: f64| (3.0 * z + 10.0 * z.min(4.0)) * (z - 1.0);
        integral(4.0, toe, |z| 27.0 * (z - 4.0) * (z - 1.0) - pushing(z)) - integral(1.0, 4.0, pushing)
    };
    let toe = root(5.0, 20.0, surplus);
    assert_verdict(&dig.clone().toe(toe - 0.05).road(), "embedment.static_water", Verdict::NotChecked, "wall.toe");
    assert!(dig.toe(toe + 0.05).road().check("embedment.static_water").is_none());
}

#[test]
fn a_confined_aquifer_takes_its_pressure_from_the_toe_s_resistance() {
    let sand = format!("{SAND}, kp = 3");
    let dig = Dig::to(3.0).ground("surcharge = 0, water = 2").layers(&[(5.0, &clay(20.0)), (60.0, &sand)]).toe(8.0);
    // Under the clay the water stands 1 m higher than inside, so the sand resists with (3 − 1)·10 less.
    let clay = integral(3.0, 5.0, |z| (7.0 * (z - 3.0) + 40.0) * (8.0 - z));
    let outcome = dig.road();
    let sand = integral(5.0, number(&outcome, "stage.1.cantilever.turning_depth"), |z| {
        (3.0 * (14.0 + 9.0 * (z - 5.0)) - 20.0) * (8.0 - z)
    });
    assert_exact(&outcome, "stage.1.cantilever.toe_resisting", clay + sand);
}
