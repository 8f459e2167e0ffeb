//! The intermediate pile: what it carries, its buckling length over the stages, and the ground under it.

use super::plan;
use crate::{
    excavation::site::{Level, Site, StageState},
    ground::{
        bearing,
        subgrade::{self, Mean},
    },
    steel::member::{Member, Named},
    vocabulary::{display, scope, term},
};
use dodome_api::{
    Text,
    formula::Datum,
    project::{Fixing, Support, SupportType},
    text,
};
use dodome_sheet::{
    outcome::Cell,
    sheet::{At, Gap, Sheet},
};

/// What [`state_buckling_length`] states.
const BUCKLING: [&str; 2] = [term::PILE_BUCKLING_LENGTH, term::PILE_FIXING_DEPTH];

/// `struts` has each level of struts with the scope of its strut.
pub fn design(sheet: &mut Sheet, site: &Site, struts: &[(Level, At)]) -> Result<(), Gap> {
    let pile = site.project.intermediate_pile.as_ref();
    if pile.is_none() && !struts.iter().any(|(level, _)| rests_on_piles(site, level.support)) {
        return Ok(());
    }
    let section = Named::new("intermediate_pile.section", pile.map(|pile| pile.section.as_str()));
    let member = Member {
        kind: scope::PILE,
        name: "",
        title: text!("中間杭", "Intermediate pile"),
        section,
        steel: pile.and_then(|pile| pile.steel),
        lengths: [term::PILE_BUCKLING_LENGTH; 2],
        axial_force: term::PILE_AXIAL_FORCE,
        moment: None,
    };
    let at = member.open(sheet, At::ROOT)?;
    let Some(pile) = pile else {
        let lack = Gap::Lacks(text!(
            "切ばりが中間杭で支えられています。[intermediate_pile] の入力が必要です",
            "the struts rest on intermediate piles: state [intermediate_pile]"
        ));
        let names = [
            term::PILE_TOE,
            term::PILE_AXIAL_LOAD,
            term::MEMBER_DEPTH,
            term::BEARING_INSTALLATION,
            term::PILE_STRUT_LOAD,
        ];
        names.iter().chain(&BUCKLING).chain(&bearing::NAMES).for_each(|name| sheet.withhold(at, name, lack.clone()));
        return Ok(());
    };
    sheet.count_per_pile(at);
    sheet.state_input(at, term::PILE_TOE, pile.toe);
    sheet.state_if_given(at, term::PILE_GIVEN_LENGTH, pile.strut_length);
    pile.strut_length.inspect(|carried| plan::doubt_carried_length(sheet, at, *carried, struts));
    sheet.state_or_zero(at, term::PILE_AXIAL_LOAD, pile.axial_load, || "intermediate_pile.axial_load".into());
    sheet.state_or_usual(at, term::BEARING_INSTALLATION, pile.installation, term::PILE_USUAL_INSTALLATION)?;
    sheet.state_result(at, term::BEARING_CARRIER, Datum::Word("intermediate"), sheet.mark());
    sheet.alias(at, term::BEARING_AREA, term::PILE_TIP_AREA);
    sheet.alias(at, term::BEARING_PERIMETER, term::PILE_PERIMETER);
    sheet.run_or_withhold(at, &[term::PILE_STRUT_LOAD], |sheet| {
        state_strut_load(sheet, at, struts, pile.strut_length)
    })?;
    sheet.work_out(at, &[term::PILE_AXIAL_FORCE, term::PILE_WIDTH, term::PILE_EI])?;
    sheet.run_or_withhold(at, &BUCKLING, |sheet| state_buckling_length(sheet, site, at))?;
    sheet.work_out(at, &[term::MEMBER_COMPRESSION, term::MEMBER_ALLOWABLE_COMPRESSION])?;
    let mark = sheet.mark();
    sheet.declare_values(at, &[term::EXCAVATION_DEPTH, term::PILE_TOE]);
    bearing::state(sheet, at, &site.strata, [site.depth, pile.toe], mark)
}

fn rests_on_piles(site: &Site, strut: &Support) -> bool {
    strut.vertical_span.zip(plan::least_length(site, strut)).is_some_and(|(span, length)| span < length)
        || strut.bays.iter().any(|bay| [bay.from, bay.to].contains(&Fixing::Pile))
}

/// Every level counts, though some may never stand together.
fn state_strut_load(sheet: &mut Sheet, at: At, struts: &[(Level, At)], carried: Option<f64>) -> Result<(), Gap> {
    let (mark, mut sum) = (sheet.mark(), 0.0);
    sheet.declare_values(at, &[term::PILE_GIVEN_LENGTH]);
    let columns = [term::PILE_LEVEL, term::STRUT_VERTICAL_LOAD, term::PILE_CARRIED_LENGTH, term::PILE_LEVEL_LOAD];
    let mut table = sheet.table(at, display::PILE_LEVELS, &columns);
    for (level, strut) in struts {
        sum += sheet.trial(*strut, |sheet, trial| {
            // Stated in the trial, the length keeps the load out of the strut's own calculation.
            let length = carried.map_or_else(|| sheet.number(trial, term::STRUT_VERTICAL_SPAN), Ok)?;
            sheet.state_input(trial, term::PILE_CARRIED_LENGTH, length);
            let load = sheet.number(trial, term::PILE_LEVEL_LOAD)?;
            if let Some(table) = &mut table {
                let name = Text::same(level.support.name.as_str());
                sheet.add_working(table, trial, term::PILE_LEVEL_LOAD, || name.clone())?;
                let weight = sheet.number(trial, term::STRUT_VERTICAL_LOAD)?;
                table.rows.push(vec![Cell::Text(name), weight.into(), length.into(), load.into()]);
            }
            Ok::<_, Gap>(load)
        })?;
    }
    if let Some(mut table) = table {
        table.total = vec![Cell::Empty, Cell::Empty, Cell::Empty, sum.into()];
        sheet.add_table(table);
    }
    sheet.state_result(at, term::PILE_STRUT_LOAD, sum, mark);
    Ok(())
}

fn state_buckling_length(sheet: &mut Sheet, site: &Site, at: At) -> Result<(), Gap> {
    let (mark, mut longest, mut fixing_depth) = (sheet.mark(), 0.0_f64, 0.0);
    let columns = [
        term::PILE_STAGE,
        term::PILE_INTERVAL,
        term::PILE_OPEN_LENGTH,
        term::PILE_KH,
        term::PILE_BETA,
        term::PILE_STAGE_LENGTH,
    ];
    let mut table = sheet.table(at, display::PILE_STAGES, &columns);
    let lengthens =
        |step: &&StageState| step.floor > 0.0 && (step.stage.excavate.is_some() || !step.stage.remove.is_empty());
    for step in site.steps.iter().filter(lengthens) {
        sheet.trial(at, |sheet, trial| {
            site.declare_layout(sheet, step);
            let (interval, lowest) = held_lengths(site, step);
            sheet.state_input(trial, term::PILE_INTERVAL, interval);
            sheet.state_input(trial, term::PILE_OPEN_LENGTH, step.floor - lowest);
            let mean = Mean {
                kh: term::PILE_KH,
                beta: term::PILE_BETA,
                table: display::PILE_KH_LAYERS,
                reach: term::PILE_KH_REACH,
            };
            subgrade::state_mean_kh(sheet, trial, &site.front(step), step.floor, mean)?;
            longest = longest.max(sheet.number(trial, term::PILE_STAGE_LENGTH)?);
            if step.at == site.deepest().at {
                fixing_depth = 1.0 / sheet.number(trial, term::PILE_BETA)?;
            }
            if let Some(table) = &mut table {
                let title = sheet.title(step.at).clone();
                for name in &columns[4..] {
                    sheet.add_working(table, trial, name, || title.clone())?;
                }
                let numbers = columns[1..].iter().map(|name| sheet.number(trial, name).map(Cell::Number));
                table.rows.push(std::iter::once(Ok(Cell::Text(title))).chain(numbers).collect::<Result<_, _>>()?);
            }
            Ok::<_, Gap>(())
        })?;
    }
    table.into_iter().for_each(|table| sheet.add_table(table));
    sheet.state_result(at, term::PILE_BUCKLING_LENGTH, longest, mark);
    sheet.state_result(at, term::PILE_FIXING_DEPTH, fixing_depth, mark);
    Ok(())
}

/// The greatest distance between the points that hold the pile, from its head at the surface, and the lowest of them.
fn held_lengths(site: &Site, step: &StageState) -> (f64, f64) {
    let supports = step.standing.iter().map(|level| site.levels[*level].support);
    let holding = supports.filter(|support| matches!(support.kind, SupportType::Strut | SupportType::Slab));
    holding.fold((0.0, 0.0), |(interval, above), support| (f64::max(interval, support.depth - above), support.depth))
}
