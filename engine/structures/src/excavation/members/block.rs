//! The block of ground that an anchor pulls on, after Kranz. Its base runs from the foot of the wall's wedge to the
//! middle of the body.

use crate::{
    excavation::{
        column::SoilColumn,
        site::{Level, Site},
    },
    vocabulary::term,
};
use dodome_api::text;
use dodome_sheet::sheet::{Gap, Sheet};

/// What [`state`] states.
pub const NAMES: [&str; 8] = [
    term::ANCHOR_BLOCK_WIDTH,
    term::ANCHOR_BLOCK_DEPTH,
    term::ANCHOR_BLOCK_WEIGHT,
    term::ANCHOR_BLOCK_PHI,
    term::ANCHOR_BLOCK_C,
    term::ANCHOR_WALL_THRUST,
    term::ANCHOR_BODY_THRUST,
    term::ANCHOR_BLOCK_PULL,
];
const LINE: [&str; 4] = [term::SUPPORT_DEPTH, term::ANCHOR_ANGLE, term::ANCHOR_FREE_LENGTH, term::ANCHOR_BOND_LENGTH];

/// The distance from the wall and the depth of a point of an anchor's body, `share` of the way along it.
fn on_body(level: &Level, share: f64) -> Option<[f64; 2]> {
    let anchor = level.support.anchor.as_ref()?;
    let length = anchor.free_length + share * anchor.bond_length.unwrap_or_default();
    let (sin, cos) = libm::sincos(anchor.angle.to_radians());
    Some([cos * length, level.support.depth + sin * length])
}

/// The distance from the wall and the depth of the middle of the body; none if the level is no anchor.
pub fn body_middle(sheet: &mut Sheet, level: &Level) -> Option<[f64; 2]> {
    on_body(level, 0.5).inspect(|_| sheet.declare_values(level.at, &LINE))
}

pub fn state(sheet: &mut Sheet, site: &Site, level: &Level) -> Result<(), Gap> {
    let (at, mark) = (level.at, sheet.mark());
    sheet.number(at, term::ANCHOR_BOND_LENGTH)?;
    let Some([width, depth]) = body_middle(sheet, level) else { return Ok(()) };
    sheet.state_result(at, term::ANCHOR_BLOCK_WIDTH, width, mark);
    sheet.state_result(at, term::ANCHOR_BLOCK_DEPTH, depth, mark);
    if depth <= 0.0 {
        return Err(Gap::Fails(text!("アンカー体が地表面より下にありません", "the body is not below the surface")));
    } else if depth >= site.end() {
        return Err(Gap::Lacks(text!(
            "アンカー体までの地層が必要です",
            "the ground must be described down to the body"
        )));
    }

    let mark = sheet.mark();
    sheet.declare_values(at, &[term::ANCHOR_BLOCK_WIDTH, term::ANCHOR_BLOCK_DEPTH]);
    let foot = sheet.number(at, term::ANCHOR_WEDGE_FOOT)?;
    let ground = SoilColumn::behind(sheet, site, site.deepest())?;
    let of_block = sheet.reads_since(mark);
    // A level base still lies in some layer.
    let [top, bottom] = [depth.min(foot) - 1e-3, depth.max(foot)];
    let sums = [
        (term::ANCHOR_BLOCK_WEIGHT, term::POINT_EFFECTIVE, [top, bottom], width / (bottom - top)),
        (term::ANCHOR_BLOCK_PHI, term::LAYER_PHI, [top, bottom], 1.0 / (bottom - top)),
        (term::ANCHOR_BLOCK_C, term::POINT_C, [top, bottom], 1.0 / (bottom - top)),
        (term::ANCHOR_WALL_THRUST, term::PRESSURE_ACTIVE, [0.0, foot], 1.0),
        (term::ANCHOR_BODY_THRUST, term::PRESSURE_ACTIVE, [0.0, depth], 1.0),
    ];
    for (name, of, [top, bottom], factor) in sums {
        let mark = sheet.mark_with(&of_block);
        let sum = ground.trace(sheet, of, top, bottom)?.force(top, bottom);
        sheet.state_result(at, name, factor * sum, mark);
    }

    let mark = sheet.mark_with(&of_block);
    let mut pull = sheet.number(at, term::SUPPORT_DESIGN_LOAD)?;
    for other in site.deepest().standing.iter().map(|index| &site.levels[*index]).filter(|other| other.at != at) {
        let (Some(start), Some(end)) = (on_body(other, 0.0), on_body(other, 1.0)) else { continue };
        sheet.declare_values(other.at, &LINE);
        let share = share_inside([start, end], [width, depth], foot);
        if share > 0.0 {
            pull += share * sheet.number(other.at, term::SUPPORT_DESIGN_LOAD)?;
        }
    }
    sheet.state_result(at, term::ANCHOR_BLOCK_PULL, pull, mark);
    Ok(())
}

/// How much of a body lies in the block whose base runs from the depth `foot` on the wall to `corner`.
fn share_inside(body: [[f64; 2]; 2], [width, depth]: [f64; 2], foot: f64) -> f64 {
    let short_of_back = body.map(|[x, _]| width - x);
    let above_base = body.map(|[x, z]| foot + (depth - foot) * x / width - z);
    let inside = |[start, end]: [f64; 2]| match (start >= 0.0, end >= 0.0) {
        (true, true) => [0.0, 1.0],
        (true, false) => [0.0, start / (start - end)],
        (false, true) => [start / (start - end), 1.0],
        (false, false) => [0.0, 0.0],
    };
    let ([from, to], [also_from, also_to]) = (inside(short_of_back), inside(above_base));
    (f64::min(to, also_to) - f64::max(from, also_from)).max(0.0)
}
