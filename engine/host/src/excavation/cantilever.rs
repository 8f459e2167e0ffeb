//! A stage without supports, by Chang's method: the load above the floor on a long beam in elastic ground.

use super::{
    column::Column,
    loads,
    site::{Site, Step},
    strata::{self, Stratum},
};
use crate::{
    outcome::Cell,
    sheet::{At, Gap, Optional, Sheet},
};
use dodome_api::text;
use dodome_mechanics::statics::{Diagram, Span, first_holding};

/// Gives the stage its `wall.moment`, `wall.shear`, `wall.displacement` and `embedment.chang`.
pub fn analyse(sheet: &mut Sheet, site: &Site, step: &Step) -> Result<(), Gap> {
    let (at, front) = (step.at, site.front(step));
    sheet.tag(at, "free_stage");
    let names = ["cantilever.thrust", "cantilever.overturning", "lagging.pressure"];
    let above = sheet.attempt(at, &names, |sheet| load(sheet, site, step))?;
    sheet.show(at, &["cantilever.arm"])?;
    for [kh, beta] in [["cantilever.embedment_kh", "cantilever.embedment_beta"], ["cantilever.kh", "cantilever.beta"]] {
        sheet.attempt(at, &[kh], |sheet| state_mean_kh(sheet, at, &front, step.floor, [kh, beta]))?;
    }
    sheet.get(at, "embedment.chang").ignore_gap()?;
    sheet.greatest(at, "wall.moment", &[(at, "cantilever.moment")])?;
    sheet.show(at, &["cantilever.moment_depth"])?;
    sheet.greatest(at, "wall.shear", &[(at, "cantilever.thrust"), (at, "cantilever.embedded_shear")])?;
    sheet.greatest(at, "wall.displacement", &[(at, "cantilever.displacement")])?;
    match above.filter(|_| sheet.is_recording()) {
        Some(above) => draw(sheet, at, &above).ignore_gap().map(drop),
        None => Ok(()),
    }
}

/// States the load above the floor, and returns the wall that it acts on.
fn load(sheet: &mut Sheet, site: &Site, step: &Step) -> Result<Span, Gap> {
    let (at, floor, mark) = (step.at, step.floor, sheet.mark());
    let behind = Column::behind(sheet, site, step)?;
    let active = behind.trace(sheet, "load.active", 0.0, floor)?;
    let water = loads::net_water(sheet, site, step)?.to(floor);
    let parts = [("load.active", 1.0, &active), ("load.water", 1.0, &water)];
    let total = Diagram::sum(&[(1.0, &active), (1.0, &water)]);
    let top = total.pieces.first().map_or(0.0, |first| first.top);
    let span = Span::overhang(top.min(-site.wall.stickup), floor, &total);

    loads::show_active(sheet, site, &behind, &active)?;
    loads::draw(sheet, at, "pressure.cantilever", &parts);
    loads::show_resultant(sheet, at, "thrust", &parts, [top, floor], floor);
    sheet.solved(at, "cantilever.thrust", span.reactions[1], mark);
    sheet.solved(at, "cantilever.overturning", span.moment(floor).abs(), mark);
    if !site.is_continuous() {
        sheet.solved(at, "lagging.pressure", active.peak() / site.width(), mark);
    }
    Ok(span)
}

/// States `kh` as the mean over 1/β below `floor`, where the rule `beta` gives β from that same mean.
pub fn state_mean_kh(
    sheet: &mut Sheet,
    at: At,
    front: &[Stratum],
    floor: f64,
    [kh, beta]: [&str; 2],
) -> Result<(), Gap> {
    let mark = sheet.mark();
    let mean = |sheet: &mut Sheet, to| strata::mean(sheet, strata::between(front, floor, to), "layer.kh");
    // β·depth grows with depth whatever the layers, so there is one root.
    let reaches = |sheet: &mut Sheet, to: f64| {
        let mean = mean(sheet, to)?;
        sheet.trial(at, |sheet, trial| {
            sheet.state(trial, kh, mean);
            Ok::<_, Gap>(sheet.number(trial, beta)? * (to - floor) - 1.0)
        })
    };
    let mut short = [floor, -1.0];
    for stratum in front {
        let bottom = [stratum.bottom, reaches(sheet, stratum.bottom)?];
        if bottom[1] < 0.0 {
            short = bottom;
            continue;
        }
        let to = first_holding(short, bottom, |to| reaches(sheet, to))?;
        let mut rows = Vec::new();
        for part in strata::between(front, floor, to) {
            let value = sheet.number(part.at, "layer.kh")?;
            let product = value * part.thickness();
            rows.push(vec![Cell::Span([part.top, part.bottom]), part.thickness().into(), value.into(), product.into()]);
        }
        let columns = ["point.depth", "mean.thickness", "layer.kh", "mean.kh_product"];
        sheet.tabulate(at, &format!("{kh}_layers"), &columns, &[columns[1], columns[3]], rows.into_iter());
        let mean = mean(sheet, to)?;
        sheet.solved(at, kh, mean, mark);
        return sheet.show(at, &[beta]);
    }
    Err(Gap::Fails(text!(
        "1/β の範囲が最下層の下端を超えます。地盤が軟らかすぎるか、地層の入力が浅すぎます",
        "1/β reaches past the last layer: the ground is too soft, or is not described deep enough"
    )))
}

/// Statics above the floor, and Chang's closed form below it, to the depth where it has died away.
fn draw(sheet: &mut Sheet, at: At, above: &Span) -> Result<(), Gap> {
    let names = ["beta", "thrust", "arm", "floor_shift", "rotation_shift", "bending_shift", "moment_depth"];
    let mut numbers = [0.0; 7];
    for (number, name) in numbers.iter_mut().zip(names) {
        *number = sheet.number(at, &format!("cantilever.{name}"))?;
    }
    let [beta, thrust, arm, shift, rotation, bending, peak] = numbers;
    let (floor, height, reach) = (above.bottom, above.bottom - above.top, sheet.number(at, "embedment.chang")?);
    let upper = (0..20).map(|step| above.top + height * f64::from(step) / 20.0).map(|depth| {
        let up = (floor - depth) / height;
        let bent = bending * up * up * (6.0 - 4.0 * up + up * up) / 3.0;
        [depth, shift + rotation * up + bent, above.moment(depth), above.shear(depth)]
    });
    let mut below: Vec<_> = (0..=30).map(|step| reach * f64::from(step) / 30.0).chain([peak]).collect();
    below.sort_by(f64::total_cmp);
    let lower = below.into_iter().map(|down| {
        let (decay, bh) = (libm::exp(-beta * down), beta * arm);
        let (sin, cos) = (decay * libm::sin(beta * down), decay * libm::cos(beta * down));
        let moment = -thrust / beta * (bh * cos + (1.0 + bh) * sin);
        [floor + down, shift * (cos - bh / (1.0 + bh) * sin), moment, -thrust * (cos - (1.0 + 2.0 * bh) * sin)]
    });
    let points: Vec<_> = upper.chain(lower).collect();
    let column = |index: usize| points.iter().map(|point| point[index]).collect();
    let curves =
        vec![("response.displacement", column(1)), ("response.moment", column(2)), ("response.shear", column(3))];
    sheet.profile(at, "wall.response", column(0), curves);
    Ok(())
}
