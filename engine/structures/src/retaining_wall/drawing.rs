//! The geometry that the figures of a wall are drawn from.

use super::{
    base::Base,
    force::Force,
    pocket::{Pocket, Survey},
    wall::{Loading, Wall},
    wedge::surface_loads,
};
use crate::plot::{xy, xys};
use dodome_api::project::{CaseKind, Debris, Earthwork, Project, RetainingWallType};
use dodome_mechanics::plane::{Point, Polygon};
use dodome_sheet::diagram::{Arrow, Forces, Runout, Surcharge, WallSection, Xy};

/// The wall, with the ground behind it as far as shows its shape.
pub(super) fn section(wall: &Wall) -> WallSection {
    let (shape, fill) = (&wall.shape, wall.fill.as_ref());
    let start = shape.base_width().max(shape.back(shape.height));
    let corners = fill.map_or(start, |(_, terrain)| terrain.surface.last().x + 0.2 * shape.height);
    section_up_to(wall, corners.clamp(start + 0.6 * shape.height, start + 2.5 * shape.height))
}

fn section_up_to(wall: &Wall, end: f64) -> WallSection {
    let (shape, written) = (&wall.shape, wall.written);
    let (width, middle) = (shape.base_width(), shape.thickness.midpoint(shape.height));
    let top = [shape.on_front(shape.height), shape.on_back(shape.height)];
    let embedment = wall.project.foundation.as_ref().and_then(|foundation| foundation.embedment).unwrap_or(0.0);
    let mut section = WallSection {
        outline: xys(&shape.above(0.0).0),
        top: top.map(xy),
        base_width: width,
        batters: [(shape.front_batter, xy(shape.on_front(middle))), (shape.back_batter, xy(shape.on_back(middle)))],
        footing: written.footing.as_ref().map(|_| [shape.thickness, shape.toe, shape.heel]),
        key: written.key.as_ref().map(|key| [(key.offset, 0.0), (key.offset + key.width, -key.depth)]),
        stony: matches!(written.kind, RetainingWallType::Crib | RetainingWallType::Block),
        front: shape.front_up_to(embedment).last().copied().map(xy),
        fence: wall.project.fence.as_ref().map(|fence| post(top[0].towards(top[1], 0.5), fence.height)),
        ..WallSection::default()
    };
    if let Some(masonry) = &written.masonry {
        let thickness = masonry.backing_gravel / 1000.0 * libm::hypot(1.0, shape.front_batter);
        // On a fill its back is steeper than the wall's by 1:0.1.
        let widening = if masonry.earthwork == Earthwork::Fill { 0.1 * shape.height } else { 0.0 };
        let (x, y) = xy(top[1]);
        section.backing = vec![(width, 0.0), (x, y), (x + thickness, y), (width + thickness + widening, 0.0)];
        section.ground = vec![(x, y), (end, y)];
    }
    if let Some((fill, terrain)) = &wall.fill {
        let mut corners = terrain.up_to(end);
        section.ground = xys(&corners);
        corners.extend([Point::new(end, 0.0), Point::new(width, 0.0)]);
        if shape.heel > 0.0 {
            corners.extend([Point::new(width, shape.thickness), shape.on_back(shape.thickness)]);
        }
        let mut soil = Polygon(corners);
        if let Some(cut) = &fill.cut {
            let (foot, run) = (width + cut.offset, 1.0 / libm::tan(cut.angle.to_radians()));
            soil = soil.clipped(|point| foot + run * point.y - point.x);
            let on_face = soil.0.iter().filter(|point| (foot + run * point.y - point.x).abs() < 1e-9);
            let head = on_face.max_by(|a, b| a.y.total_cmp(&b.y));
            section.cut_face = head.map(|&head| [(foot, 0.0), xy(head)]);
        }
        section.fill = xys(&soil.0);
    }
    section
}

fn post(foot: Point, height: f64) -> [Xy; 2] {
    [xy(foot), (foot.x, foot.y + height)]
}

pub(super) fn forces(
    loading: &Loading,
    base: &Base,
    forces: &[Force],
    resultant: Option<f64>,
    surcharge: f64,
) -> Forces {
    let (wall, shape, case) = (loading.wall, &loading.wall.shape, loading.case);
    let blocks = base.thrust.iter().flat_map(|thrust| &thrust.sliding.blocks);
    let start = shape.base_width().max(shape.back(shape.height));
    let end = blocks.clone().flat_map(|block| &block.0).fold(start + 0.3 * shape.height, |x, point| x.max(point.x))
        + 0.1 * shape.height;
    let mut surcharges = Vec::new();
    if let Some((fill, terrain)) = &wall.fill {
        let first = if case.loads_heel || shape.heel == 0.0 { terrain.start().x } else { shape.base_width() };
        // A deposit is no load that a checker would look for on the ground.
        let surcharge = if case.kind == CaseKind::Deposit { case.surcharge() } else { surcharge };
        for load in surface_loads(fill, terrain, surcharge) {
            let [from, to] = [load.from.max(first), load.to.min(end)].map(|x| xy(terrain.at(x)));
            surcharges.extend((from.0 < to.0).then_some(Surcharge { from, to, load: load.pressure }));
        }
    }
    let arrows = forces.iter().filter(|force| force.vertical != 0.0 || force.horizontal != 0.0).map(|force| {
        let Force { name, vertical, horizontal, at } = force.clone();
        Arrow { name, at: xy(at), vertical, horizontal }
    });
    let face = base.thrust.as_ref().map(|thrust| thrust.face);
    let levels = [(-0.15 * shape.height, case.water_front()), (end - 0.15 * shape.height, case.water_behind())];
    Forces {
        wall: section_up_to(wall, end),
        arrows: arrows.collect(),
        blocks: blocks.map(|block| xys(&block.0)).collect(),
        virtual_back: face.filter(|face| face.is_virtual).map(|face| [xy(face.foot), xy(face.top)]),
        plane: base.thrust.as_ref().and_then(|thrust| thrust.sliding.plane).map(|(angle, at)| (angle, xy(at))),
        surcharges,
        water: levels.into_iter().filter(|level| level.1 > 0.0).collect(),
        resultant,
        reaction: base
            .reaction
            .as_ref()
            .ok()
            .map(|spread| [0, 1].map(|end| (spread.places[end], spread.intensities[end]))),
    }
}

pub(super) fn runout(
    project: &Project,
    debris: &Debris,
    wall: Option<&Wall>,
    pocket: &Pocket,
    survey: &Survey,
    full: Polygon,
) -> Runout {
    let slope: Vec<_> = pocket.ground.iter().copied().skip_while(|&point| point != pocket.foot).collect();
    // The depths end with the points; the foot takes the first.
    let depth = |index: usize| survey.depths.get((index + survey.depths.len()).saturating_sub(slope.len())).copied();
    let failure = slope.iter().enumerate().filter_map(|(index, point)| {
        let (a, b) = (slope[index.saturating_sub(1)], slope[(index + 1).min(slope.len() - 1)]);
        let share = depth(index)? / a.distance(b);
        Some((point.x + share * (b.y - a.y), point.y - share * (b.x - a.x)))
    });
    let points = debris.points.iter().enumerate().map(|(index, point)| {
        ((pocket.foot.x + point.distance, pocket.foot.y + point.height), survey.governing == Some(index))
    });
    Runout {
        wall: wall.map_or_else(Vec::new, |wall| xys(&wall.shape.above(0.0).0)),
        fence: project.fence.as_ref().map(|fence| post(pocket.top, fence.height)),
        ground: xys(&pocket.ground),
        foot: xy(pocket.foot),
        angle: debris.slope_angle,
        failure: failure.collect(),
        points: points.collect(),
        pocket: xys(&full.0),
    }
}
