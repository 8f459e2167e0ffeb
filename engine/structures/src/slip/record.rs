//! Writes one circle down: its balance, its slices and its figure.

use super::{
    circles::{Circles, Worst},
    range,
};
use crate::{
    plot::{xy, xys},
    vocabulary::{display, scope, term},
};
use dodome_api::{Choice, Text, Topic, project::SlipMethod, text};
use dodome_mechanics::{
    plane::Polyline,
    slip::{Arc, Edge, Found, Mass, Method},
};
use dodome_sheet::{
    diagram::{Diagram, SlipArc, SlipSection, Stratum, Surcharge},
    outcome::Cell,
    sheet::{At, Gap, Mark, Sheet},
};

/// In m: an end this near to a limit is on it.
const NEAR: f64 = 0.1;
/// How many other circles a figure shows.
const RIVALS: usize = 12;

pub(super) fn balance(sheet: &mut Sheet, at: At, trial: &Circles, worst: &Worst, mark: Mark) -> Result<(), Gap> {
    let (method, circle, mut mass) = (trial.search.method, worst.arc.circle, Mass::default());
    for (name, number) in [
        (term::SLIP_CENTRE_X, circle.centre.x),
        (term::SLIP_CENTRE_Y, circle.centre.y),
        (term::SLIP_RADIUS, circle.radius),
    ] {
        match worst.found {
            Some(_) => sheet.state_result(at, name, number, mark),
            None => {
                sheet.state_input(at, name, number);
                sheet.declare_values(at, &[name]);
            }
        }
    }
    if let Some(found) = &worst.found {
        search(sheet, at, trial, found, mark);
    }
    trial.section.cut(&worst.arc, trial.search.slices, &mut mass);
    let balance = mass.balance(method).ok_or_else(|| {
        Gap::Lacks(text!(
            "この円には滑動力が生じません。円を確かめてください",
            "nothing drives this circle to slide: check the circle"
        ))
    })?;
    let safety = balance.safety();
    if sheet.is_recording() {
        sheet.note(at, Topic::Slip, form(method, mass.inertia_drive != 0.0));
    }
    slices(sheet, at, &mass, method, safety);
    sheet.state_result(at, term::SLIP_COHESION, balance.resisting.cohesion, mark);
    sheet.state_result(at, term::SLIP_FRICTION, balance.resisting.friction, mark);
    sheet.state_result(at, term::SLIP_DRIVING, balance.driving, mark);
    let stated_safety = sheet.number(at, term::SLIP_SAFETY)?;

    if method != Method::Bishop
        && let Some(bishop) = mass.balance(Method::Bishop)
    {
        sheet.state_result(at, term::SLIP_BISHOP_SAFETY, bishop.safety(), mark);
    }
    range::doubt_steep_toe(sheet, at, method, &mass, safety)?;
    sheet.draw(at, Topic::Slip, || Diagram::Slip(figure(trial, worst, &mass, stated_safety)));
    Ok(())
}

/// The forms differ in wet ground, so a result always names its own.
fn form(method: Method, is_shaken: bool) -> Text {
    let (eased, driven) = if is_shaken { (" − kh·W·sinθ", " + kh·W·h/R") } else { ("", "") };
    let (name, normal) = match method {
        Method::Fellenius => (SlipMethod::Fellenius, format!("N' = W·cosθ − u·l{eased} ≥ 0")),
        Method::ModifiedFellenius => (SlipMethod::ModifiedFellenius, format!("N' = (W − u·b)·cosθ{eased} ≥ 0")),
        Method::Bishop => (SlipMethod::Bishop, "N' = (W − u·b)/mα, l = b/mα, mα = cosθ + sinθ·tanφ/Fs".to_owned()),
    };
    let form = name.title().join(": ", &Text::same(format!("{normal}, T = W·sinθ{driven}")));
    let lever = text!(
        "（h は円の中心からスライスの重心までの鉛直距離。載荷重には慣性力を見込まない）",
        " (h runs from the centre down to the slice's centre of gravity; loads have no inertia)"
    );
    if is_shaken { form.join("", &lever) } else { form }
}

/// Says how many circles were tried, and whether a worse one may lie beyond the limits.
fn search(sheet: &mut Sheet, at: At, trial: &Circles, found: &Found, mark: Mark) {
    let (ground, limits) = (trial.ground, &trial.search);
    let surface = &ground.slope.surface;
    let mut is_enclosed = true;
    for edge in &found.edges {
        // A limit that the user chose is only noted; the end of what was described leaves the search open.
        let (place, is_chosen) = match edge {
            Edge::Left if ground.outlet.is_some() => continue,
            Edge::Left => (
                text!("左端", "left limit"),
                ground.is_walled_in || limits.left.0 >= surface.first().x || found.arc.left.x >= limits.left.1 - NEAR,
            ),
            Edge::Right => (
                text!("右端", "right limit"),
                limits.right.1 <= surface.last().x || found.arc.right.x <= limits.right.0 + NEAR,
            ),
            Edge::Floor => (text!("下限", "floor"), trial.has_chosen_floor),
            Edge::Shallow => (text!("最も浅い円", "shallowest circle"), true),
        };
        is_enclosed &= is_chosen;
        let note = text!("最も危険な円が探索範囲の端にあります", "The worst circle lies on the edge of the search");
        sheet.note(at, Topic::Slip, note.join(": ", &place));
    }
    if trial.has_chosen_floor {
        let premise = text!(
            "slip.search.floor より下の地盤は堅固で、すべり面が入らない",
            "The ground under slip.search.floor is too firm for a slide to enter"
        );
        sheet.premise(At::ROOT, "slip_floor", premise);
    }
    if limits.least_sag > 0.0 {
        let premise = text!(
            "slip.search.least_depth より浅い表層のすべりは、のり面保護工で防ぐ",
            "A facing holds the skin that is shallower than slip.search.least_depth"
        );
        sheet.premise(At::ROOT, "slip_skin", premise);
    }
    sheet.tag(at, scope::SEARCH);
    sheet.state_result(at, term::SLIP_CIRCLES, found.tried as f64, mark);
    sheet.state_result(at, term::SLIP_IS_ENCLOSED, is_enclosed, mark);
}

fn slices(sheet: &mut Sheet, at: At, mass: &Mass, method: Method, safety: f64) {
    let columns = [
        (term::SLICE_X, true),
        (term::SLICE_WIDTH, true),
        (term::SLICE_LENGTH, true),
        (term::SLICE_ANGLE, true),
        (term::SLICE_WEIGHT, true),
        (term::SLICE_INERTIA, mass.inertia_drive != 0.0),
        (term::SLICE_PORE_PRESSURE, mass.slices.iter().any(|slice| slice.pore_pressure > 0.0)),
        (term::SLICE_PHI, true),
        (term::SLICE_COHESION, true),
        (term::SLICE_FRICTION, true),
        (term::SLICE_DRIVING, true),
    ];
    let rows = mass.slices.iter().map(|slice| {
        let (resisting, sin) = (slice.resistance(method, mass.sense, safety), mass.sense * slice.sin);
        let numbers = [
            slice.base.x,
            slice.width,
            slice.length,
            libm::atan2(sin, slice.cos).to_degrees(),
            slice.weight,
            slice.inertia,
            slice.pore_pressure,
            libm::atan(slice.tan_phi).to_degrees(),
            resisting.cohesion,
            resisting.friction,
            slice.weight * sin + slice.inertia_drive,
        ];
        numbers.into_iter().zip(columns).filter(|(_, column)| column.1).map(|(number, _)| Cell::from(number)).collect()
    });
    let names: Vec<_> = columns.iter().filter(|column| column.1).map(|column| column.0).collect();
    let water = (mass.water_drive != 0.0).then(|| {
        let mut row = vec![Cell::Empty; names.len()];
        (row[0], row[names.len() - 1]) = (Cell::Text(text!("端部の水圧", "Open water")), mass.water_drive.into());
        row
    });
    let summed =
        [term::SLICE_LENGTH, term::SLICE_WEIGHT, term::SLICE_COHESION, term::SLICE_FRICTION, term::SLICE_DRIVING];
    sheet.tabulate(at, display::SLIP_SLICES, &names, &summed, rows.chain(water));
}

fn figure(trial: &Circles, worst: &Worst, mass: &Mass, safety: f64) -> SlipSection {
    let (ground, slope) = (trial.ground, &trial.ground.slope);
    let points = |line: Option<&Polyline>| line.map_or_else(Vec::new, |line| xys(line.points()));
    let on_surface = |x: f64| {
        let x = x.clamp(slope.surface.first().x, slope.surface.last().x);
        (x, slope.surface.y_at(x))
    };
    let layers = slope.layers.iter().zip(&ground.names).map(|(layer, name)| Stratum {
        name: name.clone(),
        bottom: points(layer.bottom.as_ref()),
        gamma: layer.gamma,
        phi: layer.phi,
        cohesion: layer.cohesion,
        cohesion_gain: layer.cohesion_gain,
    });
    let loads = slope.loads.iter().map(|load| Surcharge {
        from: on_surface(load.from),
        to: on_surface(load.to),
        load: load.pressure,
    });
    let sides = mass.slices.iter().skip(1).map(|slice| slice.base.x - slice.width / 2.0);
    let mut rivals: Vec<_> = worst.found.iter().flat_map(|found| &found.grid).collect();
    rivals.sort_by(|a, b| a.1.total_cmp(&b.1));
    let arc = |arc: &Arc| SlipArc {
        centre: xy(arc.circle.centre),
        radius: arc.circle.radius,
        ends: [xy(arc.left), xy(arc.right)],
    };
    SlipSection {
        surface: xys(slope.surface.points()),
        layers: layers.collect(),
        water: points(slope.water.as_ref()),
        surcharges: loads.collect(),
        bodies: slope.bodies.iter().map(|body| &body.outline.0).chain(&ground.walls).map(|body| xys(body)).collect(),
        arc: arc(&worst.arc),
        slices: sides.map(|x| [on_surface(x), (x, worst.arc.circle.y_at(x))]).collect(),
        rivals: rivals.iter().step_by(3).take(RIVALS).map(|(rival, _)| arc(rival)).collect(),
        safety,
    }
}
