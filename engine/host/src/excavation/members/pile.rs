//! The intermediate pile: what it carries, its buckling length over the stages, and the ground under it.

use super::section::{Member, Named};
use crate::{
    excavation::{
        bearing, cantilever,
        site::{Level, Site, Step},
    },
    outcome::Cell,
    sheet::{At, Gap, Sheet},
};
use dodome_api::{
    Text,
    project::{Fixing, Installation, Support, SupportType},
    text,
};

/// What the procedure finds for the pile's checks.
const FOUND: [&str; 5] =
    ["pile.strut_load", "pile.buckling_length", "pile.fixing_depth", "bearing.tip_n", "bearing.friction"];

/// `struts` has each level of struts with the scope of its strut.
pub fn design(sheet: &mut Sheet, site: &Site, struts: &[(Level, At)]) -> Result<(), Gap> {
    let pile = site.project.intermediate_pile.as_ref();
    if pile.is_none() && !struts.iter().any(|(level, _)| rests_on_piles(level.support)) {
        return Ok(());
    }
    let section = Named::new("intermediate_pile.section", pile.map(|pile| pile.section.as_str()));
    let member = Member {
        kind: "pile",
        name: "",
        title: text!("中間杭", "Intermediate pile"),
        section,
        steel: pile.and_then(|pile| pile.steel),
        lengths: ["pile.buckling_length"; 2],
        axial_force: "pile.axial_force",
        moment: None,
    };
    let at = member.open(sheet, At::ROOT)?;
    let Some(pile) = pile else {
        let lack = Gap::Lacks(text!(
            "切ばりが中間杭で支えられています。[intermediate_pile] の入力が必要です",
            "the struts rest on intermediate piles: state [intermediate_pile]"
        ));
        let names = ["pile.toe", "pile.axial_load", "member.depth", "bearing.installation"];
        names.iter().chain(&FOUND).for_each(|name| sheet.withhold(at, name, lack.clone()));
        return Ok(());
    };
    sheet.count_per_pile(at);
    sheet.state(at, "pile.toe", pile.toe);
    sheet.state(at, "pile.axial_load", pile.axial_load);
    sheet.state(at, "bearing.installation", pile.installation.unwrap_or(Installation::Driven));
    sheet.alias(at, "bearing.area", "pile.tip_area");
    sheet.alias(at, "bearing.perimeter", "pile.perimeter");
    sheet.attempt(at, &FOUND[..1], |sheet| state_strut_load(sheet, at, struts, pile.strut_length))?;
    sheet.show(at, &["pile.axial_force", "pile.width", "pile.ei"])?;
    sheet.attempt(at, &FOUND[1..3], |sheet| state_buckling_length(sheet, site, at))?;
    sheet.show(at, &["member.compression", "member.allowable_compression"])?;
    bearing::state(sheet, at, &site.strata, site.depth, pile.toe)
}

fn rests_on_piles(strut: &Support) -> bool {
    strut.vertical_span.zip(strut.length).is_some_and(|(span, length)| span < length)
        || strut.bays.iter().any(|bay| [bay.from, bay.to].contains(&Fixing::Pile))
}

/// Every level counts, though some may never stand together.
fn state_strut_load(sheet: &mut Sheet, at: At, struts: &[(Level, At)], carried: Option<f64>) -> Result<(), Gap> {
    let (mark, mut sum) = (sheet.mark(), 0.0);
    let columns = ["pile.level", "strut.vertical_load", "pile.carried_length", "pile.level_load"];
    let mut table = sheet.table(at, "pile.levels", &columns);
    for (level, strut) in struts {
        sum += sheet.trial(*strut, |sheet, trial| {
            // Stated in the trial, the length keeps the load out of the strut's own calculation.
            let length = carried.map_or_else(|| sheet.number(trial, "strut.vertical_span"), Ok)?;
            sheet.state(trial, "pile.carried_length", length);
            let load = sheet.number(trial, "pile.level_load")?;
            if let Some(table) = &mut table {
                let name = Text::same(level.support.name.as_str());
                sheet.add_working(table, trial, "pile.level_load", || name.clone())?;
                let weight = sheet.number(trial, "strut.vertical_load")?;
                table.rows.push(vec![Cell::Text(name), weight.into(), length.into(), load.into()]);
            }
            Ok::<_, Gap>(load)
        })?;
    }
    if let Some(mut table) = table {
        table.total = vec![Cell::Empty, Cell::Empty, Cell::Empty, sum.into()];
        sheet.add_table(table);
    }
    sheet.solved(at, "pile.strut_load", sum, mark);
    Ok(())
}

fn state_buckling_length(sheet: &mut Sheet, site: &Site, at: At) -> Result<(), Gap> {
    let (mark, mut longest, mut fixing_depth) = (sheet.mark(), 0.0_f64, 0.0);
    let columns = ["pile.stage", "pile.interval", "pile.open_length", "pile.kh", "pile.beta", "pile.stage_length"];
    let mut table = sheet.table(at, "pile.stages", &columns);
    let lengthens = |step: &&Step| step.floor > 0.0 && (step.stage.excavate.is_some() || !step.stage.remove.is_empty());
    for step in site.steps.iter().filter(lengthens) {
        sheet.trial(at, |sheet, trial| {
            let (interval, lowest) = held_lengths(site, step);
            sheet.state(trial, "pile.interval", interval);
            sheet.state(trial, "pile.open_length", step.floor - lowest);
            cantilever::state_mean_kh(sheet, trial, &site.front(step), step.floor, ["pile.kh", "pile.beta"])?;
            longest = longest.max(sheet.number(trial, "pile.stage_length")?);
            if step.at == site.deepest().at {
                fixing_depth = 1.0 / sheet.number(trial, "pile.beta")?;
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
    sheet.solved(at, "pile.buckling_length", longest, mark);
    sheet.solved(at, "pile.fixing_depth", fixing_depth, mark);
    Ok(())
}

/// The greatest distance between the points that hold the pile, from its head at the surface, and the lowest of them.
fn held_lengths(site: &Site, step: &Step) -> (f64, f64) {
    let supports = step.standing.iter().map(|level| site.levels[*level].support);
    let holding = supports.filter(|support| matches!(support.kind, SupportType::Strut | SupportType::Slab));
    holding.fold((0.0, 0.0), |(interval, above), support| (f64::max(interval, support.depth - above), support.depth))
}
