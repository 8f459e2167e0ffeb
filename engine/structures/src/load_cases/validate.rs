//! Load cases, and the earthquake that they may draw on.

use super::{DesignCase, case::kind_of};
use crate::{naming, objections::Objections, slip::validate::check_level};
use dodome_api::{
    Choice,
    project::{CaseKind, Earthquake, LoadCase, Project, Soil, ThrustMethod},
    text,
};
use dodome_sheet::{key, spelling::fold};

/// `all` are the cases that may be checked, with those that are added.
pub fn check(project: &Project, all: &[DesignCase], found: &mut Objections) {
    naming::check("load_cases", project.load_cases.iter().map(|case| case.name.as_str()), found);

    for case in all.iter().filter(|case| !case.is_twin) {
        check_method(case, found);
        let Some((index, written)) = case.written else { continue };
        let path = key::item("load_cases", index);
        let added = |other: &&DesignCase| other.is_twin || other.written.is_none();
        if all.iter().filter(added).any(|other| fold(&other.name) == fold(&case.name)) {
            found.add(
                format!("{path}.name"),
                text!(
                    "名前 {} は自動で加わるケースが使います",
                    "the name {} is taken by a case that is added by itself",
                    case.name
                ),
                text!("別の名前にするか、kind を確かめてください", "Choose another name, or check this case's kind"),
            );
        }
        check_kind(project, &path, case.kind, written, found);
        check_loads(project, &path, case, written, found);
    }
    if let Some(earthquake) = &project.earthquake {
        check_earthquake(project, earthquake, found);
    }
}

fn check_method(case: &DesignCase, found: &mut Objections) {
    let by_formula = matches!(case.method, ThrustMethod::Coulomb | ThrustMethod::Coefficients);
    let what = if by_formula && case.written.is_some() && case.water_behind() > 0.0 {
        text!("背面の水位", "water in the fill")
    } else if case.method == ThrustMethod::Coefficients && case.kind == CaseKind::Seismic {
        text!("地震", "an earthquake")
    } else {
        return;
    };
    let message = dodome_api::Text::each(|lang| {
        let (what, name) = (what.get(lang), &case.name);
        lang.pick(
            format!("この算定法は{what}（ケース {name}）を扱えません"),
            format!("this method cannot take {what} (case {name})"),
        )
    });
    found.add("backfill.pressure", message, text!("trial-wedge を使ってください", "Use trial-wedge"));
}

fn check_kind(project: &Project, path: &str, kind: CaseKind, case: &LoadCase, found: &mut Objections) {
    let stated =
        [("seismic", case.seismic.is_some_and(|k| k > 0.0)), ("seismic_vertical", case.seismic_vertical != 0.0)];
    let derived = project.earthquake.is_some() && case.seismic.is_none();
    let (needs, may): (&[&str], &[&str]) = match kind {
        CaseKind::Seismic if derived => (&[], &["seismic_vertical"]),
        CaseKind::Seismic => (&["seismic"], &["seismic_vertical"]),
        _ => (&[], &[]),
    };
    found.keys(path, &kind.title(), &stated, needs, may);
    if matches!(kind, CaseKind::Impact | CaseKind::Deposit) && project.debris.is_none() {
        let cure = text!("待受式擁壁と [debris] を書いてください", "Describe a catch wall and its [debris]");
        found.add(format!("{path}.kind"), text!("崩壊土砂がありません", "there is no debris"), cure);
    }
}

fn check_loads(project: &Project, path: &str, case: &DesignCase, written: &LoadCase, found: &mut Objections) {
    let stated = [
        ("surcharge", written.surcharge > 0.0),
        ("water_behind", written.water_behind.is_some()),
        ("water_front", written.water_front.is_some()),
        ("load_on_heel", written.load_on_heel.is_some()),
        ("forces", !written.forces.is_empty()),
    ];
    let Some(wall) = &project.retaining_wall else {
        found.keys(path, &text!("擁壁のない斜面", "a slope without a wall"), &stated, &[], &[]);
        return check_slip(project, path, written, found);
    };
    if wall.masonry.is_some() {
        found.keys(path, &wall.kind.title(), &stated, &[], &["surcharge"]);
    } else if project.backfill.is_none() {
        found.keys(path, &text!("背面土のない擁壁", "a wall without fill"), &stated, &[], &["forces"]);
    }
    let fill = project.backfill.as_ref().and_then(|fill| fill.height).unwrap_or(wall.height);
    let behind = if written.water_behind.is_some() { "water_behind" } else { "water_front" };
    found.at_most(path, (behind, Some(case.water_behind())), ("backfill.height", Some(fill)));
    found.at_most(
        path,
        ("water_front", written.water_behind.and(written.water_front)),
        ("retaining_wall.height", Some(wall.height)),
    );
    check_slip(project, path, written, found);
}

fn check_slip(project: &Project, path: &str, case: &LoadCase, found: &mut Objections) {
    if project.slope.is_some() {
        let stated = [("seismic_vertical", case.seismic_vertical != 0.0)];
        found.keys(path, &text!("円弧すべり", "slip circles"), &stated, &[], &[]);
        check_level(&format!("{path}.water_table"), case.water_table.as_ref(), found);
    } else {
        let stated = [("water_table", case.water_table.is_some())];
        found.keys(path, &text!("[slope] のない計算", "a project without a [slope]"), &stated, &[], &[]);
    }
}

fn check_earthquake(project: &Project, earthquake: &Earthquake, found: &mut Objections) {
    if earthquake.ground_class.is_some() != earthquake.layers.is_empty() {
        found.add(
            "earthquake.ground_class",
            text!("地盤種別が一つに決まりません", "the class of the ground is missing or given twice"),
            text!("ground_class と layers のどちらか一方を書いてください", "State either ground_class or layers"),
        );
    }
    for (index, layer) in earthquake.layers.iter().enumerate() {
        if layer.n.is_none() && layer.vs.is_none() && layer.soil != Soil::Rock {
            let message = text!("この層の硬さがわかりません", "the stiffness of this layer is unknown");
            found.add(
                key::item("earthquake.layers", index),
                message,
                text!("n か vs を書いてください", "State its n or its vs"),
            );
        }
    }
    let mut shaken = project.load_cases.iter().filter(|case| kind_of(case) == CaseKind::Seismic).peekable();
    if shaken.peek().is_some() && shaken.all(|case| case.seismic.is_some()) {
        found.add(
            "earthquake",
            text!("どの地震時のケースも震度を直接指定しています", "every seismic case states its own coefficient"),
            text!(
                "この表を消すか、ケースの seismic を kind = \"seismic\" に替えてください",
                "Delete this table, or write kind = \"seismic\" in place of a case's coefficient"
            ),
        );
    }
}
