//! A load case and its earthquake, as facts of the sheet.

use super::DesignCase;
use crate::{
    slip,
    vocabulary::{limit, scope, term},
};
use dodome_api::{
    Topic,
    project::{CaseKind, Project, SeismicLayer},
    text,
};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

pub fn state_earthquake(sheet: &mut Sheet, project: &Project) -> Result<(), Gap> {
    let root = At::ROOT;

    let Some(earthquake) = &project.earthquake else { return Ok(()) };
    sheet.state_input(root, term::EARTHQUAKE_REGION, earthquake.region);
    sheet.state_input(root, term::EARTHQUAKE_LEVEL, earthquake.level);
    sheet.state_if_given(root, term::EARTHQUAKE_GROUND_CLASS, earthquake.ground_class);
    if !earthquake.layers.is_empty() {
        sheet.run_or_withhold(root, &[term::EARTHQUAKE_TRAVEL_TIME], |sheet| travel_time(sheet, &earthquake.layers))?;
    }
    sheet.work_out(root, &[term::EARTHQUAKE_COEFFICIENT])
}

fn travel_time(sheet: &mut Sheet, layers: &[SeismicLayer]) -> Result<(), Gap> {
    let (mark, mut time) = (sheet.mark(), 0.0);
    for (number, layer) in (1..).zip(layers) {
        let at = sheet.open(At::ROOT, scope::STRATUM, &number.to_string(), text!("第{number}層", "Layer {number}"));
        sheet.state_input(at, term::STRATUM_SOIL, layer.soil);
        let numbers = [
            (term::STRATUM_THICKNESS, Some(layer.thickness)),
            (term::STRATUM_N, layer.n),
            (term::STRATUM_VS, layer.vs),
        ];
        numbers.into_iter().for_each(|(name, number)| sheet.state_if_given(at, name, number));
        if sheet.flag(at, term::STRATUM_IS_BASE)? {
            break;
        } else if number == layers.len() {
            let premise =
                text!("earthquake.layers の直下が基盤面である", "The seismic base lies right under earthquake.layers");
            sheet.premise(At::ROOT, "seismic_base", premise);
        }
        time += sheet.number(at, term::STRATUM_TRAVEL_TIME)?;
    }
    sheet.state_result(At::ROOT, term::EARTHQUAKE_TRAVEL_TIME, time, mark);
    Ok(())
}

pub fn state_case(sheet: &mut Sheet, at: At, case: &mut DesignCase) -> Result<(), Gap> {
    sheet
        .state_or_default(at, term::CASE_KIND, case.loads().and_then(|case| case.kind), case.kind, || case.key("kind"));
    if case.kind == CaseKind::Seismic {
        sheet.state_if_given(at, term::CASE_KH, case.loads().and_then(|case| case.seismic));
        sheet.work_out(at, &[term::CASE_KH])?;
        doubt_coefficient(sheet, case)?;
    }
    case.table = slip::state_level(sheet, at, "water", &text!("地下水位", "Water table"), case.water_table());
    let is_wet = case.water_behind().max(case.water_front()) > 0.0 || case.water_table().is_some();
    if let Some(driest) = case.water().filter(|_| is_wet && case.written.is_none()) {
        let name = &driest.name;
        let note = text!("水位はケース {name} と同じとします", "Its water is that of the case {name}");
        sheet.note(at, Topic::Conditions, note);
    }
    Ok(())
}

/// A coefficient with a slipped decimal would pass for the check of an earthquake.
fn doubt_coefficient(sheet: &mut Sheet, case: &DesignCase) -> Result<(), Gap> {
    let Some(stated) = case.loads().and_then(|case| case.seismic) else { return Ok(()) };
    let least = sheet.number(At::ROOT, term::EARTHQUAKE_LEAST_COEFFICIENT).ignore_gap()?;
    if let Some(least) = least.filter(|least| stated < *least) {
        let name = &case.name;
        let reason = text!(
            "ケース {name} の設計水平震度 {stated} は、基準の最小値 {least} より小さい値です。seismic を確かめてください",
            "the case {name} has a seismic coefficient of {stated}, under the standard's least of {least}: check its seismic"
        );
        sheet.leave_open(At::ROOT, limit::LOAD_CASE_SEISMIC, reason);
    }
    Ok(())
}

/// A case that is named for an earthquake and states none would run at rest under that name.
pub fn doubt_names(sheet: &mut Sheet, project: &Project) {
    for case in project.load_cases.iter().filter(|case| case.kind.is_none() && case.seismic.is_none()) {
        let name = &case.name;
        if ["seismic", "quake", "地震"].iter().any(|word| name.to_lowercase().contains(word)) {
            let reason = text!(
                "ケース {name} には kind も seismic もなく、常時として計算しています。kind = \"seismic\" か設計水平震度 seismic を、常時なら kind = \"normal\" を書いてください",
                "the case {name} has no kind or coefficient, and is worked at rest: state kind = \"seismic\" or its seismic coefficient, or else kind = \"normal\""
            );
            sheet.leave_open(At::ROOT, limit::LOAD_CASE_SEISMIC, reason);
        }
    }
}

/// Says that the verdict rests on there being no earthquake to design for, if none of `cases` has one.
pub fn trust_calm(sheet: &mut Sheet, project: &Project, cases: &[DesignCase]) {
    if cases.iter().all(|case| case.kind != CaseKind::Seismic) {
        let premise = match &project.retaining_wall {
            Some(wall) if wall.important => text!("地震時は照査していない", "No earthquake is checked"),
            Some(_) => text!(
                "地震時は照査していない。倒壊しても重大な損害がなく、復旧できる",
                "No earthquake is checked: a collapse would do no grave harm, and could be repaired"
            ),
            None => text!(
                "地震時は照査していない。崩壊しても重大な損害がなく、復旧できる",
                "No earthquake is checked: a collapse would do no grave harm, and could be repaired"
            ),
        };
        sheet.premise(At::ROOT, "no_earthquake", premise);
    }
}
