//! The methods that follow the wall through the works as a beam on springs.

mod criteria;
mod curve;
mod facing;
mod limits;
mod model;
mod neighbours;
mod plan;
mod preload;
mod pressures;
mod profile;
mod results;
mod side;
mod solution;
mod stated_water;
mod supports;
mod tie_rod;
mod toe;
mod water;

use super::{base, embedment::Criteria, frame, site::Site};
use crate::vocabulary::{scope, term};
use dodome_api::{Text, Topic, project::Method, text};
use dodome_sheet::sheet::{At, Gap, Sheet};
use plan::Plan;
use side::WallSide;

/// Gives every stage its forces, and returns the criteria of the embedment.
pub fn analyse(sheet: &mut Sheet, site: &Site, method: Method) -> Result<Criteria, Gap> {
    limits::vet(sheet, site, method)?;
    if sheet.shows_workings() {
        sheet.note(At::ROOT, Topic::Analysis, describe(method));
    }
    let Some(facing) = &site.project.facing else {
        return analyse_sides([WallSide::new(sheet, site, 0.0)], method).map(|[criteria]| criteria);
    };
    let project = facing::mirror(site, facing, method)?;
    let mut far = sheet.annex(scope::FACING, text!("対面壁", "Facing wall"));
    far.state_declared(At::ROOT, &project.inputs);
    let (mut far_site, _) = frame::open(&mut far, &project).map_err(facing::blame)?;
    (far_site.is_facing, far_site.needs.own) = (true, site.needs.facing.clone());
    facing::explain(&mut far, site, &far_site, method);
    let sides = [WallSide::new(sheet, site, 0.0), WallSide::new(&mut far, &far_site, facing.surface)];
    let [criteria, far_criteria] = analyse_sides(sides, method)?;
    frame::close(&mut far, &far_site, far_criteria)?;
    base::doubt_unstated_head(&mut far, &far_site)?;
    facing::doubt_head(&mut far, site, &far_site)?;
    sheet.attach(far)?;
    Ok(criteria)
}

fn describe(method: Method) -> Text {
    let beam = text!(
        "壁を、地盤と支保工のばねに支えられたはりとして、施工段階ごとに解く。",
        "The wall is solved at each stage as a beam on the springs of the ground and the supports. "
    );
    let own = match method {
        Method::ElastoPlastic => text!(
            "荷重は背面側の側圧から掘削側の静止側圧を引いたものとし、掘削側の側圧が受働側圧に達した範囲を塑性領域とする。支保工は、設置したときの壁の変位（先行変位）からの増分に抵抗する",
            "The load is the pressure behind less the at-rest pressure in front; ground that reaches the passive pressure \
             is plastic. A support resists the displacement since it was installed"
        ),
        Method::TwoSided => text!(
            "両側の側圧は、前の段階の値から壁の変位に応じて主働側圧と受働側圧の間で変わり、どちらかに達した範囲を塑性領域とする",
            "The pressure on each face carries over from the last stage, and follows the displacement between the active \
             and the passive limit, where the ground is plastic"
        ),
        _ => Text::default(),
    };
    Text::each(|lang| format!("{}{}", beam.get(lang), own.get(lang)).trim_end().to_owned())
}

fn state_settings(sheet: &mut Sheet, site: &Site, method: Method) {
    let element = site.project.analysis.as_ref().and_then(|analysis| analysis.element);
    sheet.state_if_given(At::ROOT, term::MOVEMENT_STATED_REACH, site.rest_depth());
    sheet.state_if_given(At::ROOT, term::ANALYSIS_GIVEN_ELEMENT, element);
    for step in site.steps.iter().filter(|_| method == Method::TwoSided) {
        let lining = step.stage.stiffen.as_ref();
        sheet.state_if_given(step.at, term::LINING_TOP, lining.map(|lining| lining.top));
        sheet.state_if_given(step.at, term::LINING_BOTTOM, lining.map(|lining| lining.bottom));
        sheet.state_if_given(step.at, term::LINING_EI, lining.map(|lining| lining.ei));
    }
}

fn analyse_sides<const N: usize>(mut sides: [WallSide; N], method: Method) -> Result<[Criteria; N], Gap> {
    let plan = Plan::new(&sides.each_ref().map(|side| side.site), method);
    for side in sides.iter_mut() {
        state_settings(side.sheet, side.site, method);
        stated_water::vet(side.sheet, side.site, false)?;
        side.pressures = pressures::open(side.sheet, side.site, &plan)?;
        criteria::state(side, &plan)?;
        side.mark = side.sheet.mark();
        supports::state_springs(side.sheet, side.site)?;
        side.rods = supports::open(side.sheet, side.site)?;
    }
    let solution = toe::solve(&mut sides, &plan);
    if let Err(error @ Gap::Error(_)) = solution {
        return Err(error);
    }
    if let [near, far] = &mut sides[..] {
        let (of_near, of_far) = (near.sheet.ids_since(near.mark), far.sheet.ids_since(far.mark));
        near.sheet.state_link(At::ROOT, term::ANALYSIS_JOINED, of_far);
        far.sheet.state_link(At::ROOT, term::ANALYSIS_JOINED, of_near);
    }
    for (index, side) in sides.iter_mut().enumerate() {
        results::state(side, &plan, solution.as_ref().map(|solution| solution.of(index)))?;
    }
    match solution {
        Ok(solution) => {
            neighbours::state(sides[0].sheet, sides[0].site, sides[0].mark, || solution.of(0).deflections())?;
            for (index, side) in sides.iter_mut().enumerate() {
                let depths = solution.of(index).mesh.depths();
                let toe = depths[depths.len() - 1];
                stated_water::hold_against_levels(side, toe)?;
                if method != Method::TwoSided {
                    preload::hold_against_the_ground(side, toe)?;
                }
            }
            curve::show(&mut sides, &plan, &solution)?;
        }
        Err(gap) => neighbours::state(sides[0].sheet, sides[0].site, sides[0].mark, || Err(gap))?,
    }
    Ok(sides.map(|side| side.criteria))
}

/// What a project asks of a staged analysis, after a hand method has found its forces.
pub fn follow_hand_method(sheet: &mut Sheet, site: &Site, method: Method) -> Result<(), Gap> {
    limits::vet(sheet, site, method)?;
    stated_water::vet(sheet, site, true)?;
    for mut rod in supports::open(sheet, site)? {
        rod.seat_at_virtual_support(sheet, site)?;
        rod.state(sheet);
        rod.design(sheet)?;
    }
    neighbours::state(sheet, site, sheet.mark(), || {
        Err(Gap::Lacks(text!(
            "この計算方法では背面地盤の変位が求まりません。method を elasto-plastic にしてください",
            "this method gives no movement of the ground: set the method to elasto-plastic"
        )))
    })
}
