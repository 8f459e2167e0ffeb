//! The ground in front of a wall, held against the embedment and the soil that is counted on there.

use super::wall::Wall;
use crate::{
    slope::{
        conditions::Described,
        ground::{bottoms, line},
    },
    vocabulary::{limit, term},
};
use dodome_api::{project::Slope, text};
use dodome_mechanics::plane::Polyline;
use dodome_sheet::sheet::{At, Gap, Sheet};

pub(super) fn hold_against_foundation(sheet: &mut Sheet, wall: &Wall, slope: &Slope) -> Result<(), Gap> {
    let Some(foundation) = wall.project.foundation.as_ref().filter(|_| !slope.surface.is_empty()) else {
        return Ok(());
    };
    let Some(embedment) = foundation.embedment else { return Ok(()) };
    let ground = line(slope.surface.iter().copied().chain([[0.0, embedment]]))?;
    let berm = sheet.number(At::ROOT, term::FOUNDATION_BERM)?;
    let accuracy = sheet.number(At::ROOT, term::SLOPE_ACCURACY)?;
    let steepest = sheet.number_within(At::ROOT, term::FOUNDATION_STEEPEST_FRONT, [0.0, 89.0])?;
    let near = ground.between(-berm, 0.0);
    let lowest = near.y_range().0;
    let under_passive = foundation.passive.as_ref().and_then(|soil| {
        let reach = soil.height * libm::tan((45.0 + soil.phi / 2.0).to_radians());
        Some(ground.between(-reach, 0.0).y_range().0).filter(|lowest| *lowest < soil.height - accuracy)
    });
    let reason = if lowest < embedment - accuracy {
        text!(
            "つま先から {berm} m 以内で、前面の地表が底面から {lowest:.2} m の高さまで下がります。foundation.embedment をこの高さ以下にするか、slope.surface を直してください",
            "within {berm} m of the toe the ground falls to {lowest:.2} m over the base: keep foundation.embedment within that, or correct slope.surface"
        )
    } else if let Some(lowest) = under_passive {
        text!(
            "受働くさびの範囲で、前面の地表が底面から {lowest:.2} m の高さまで下がります。foundation.passive を消すか、その height を下げてください",
            "over the passive wedge the ground falls to {lowest:.2} m over the base: delete foundation.passive, or lower its height"
        )
    } else if near
        .points()
        .iter()
        .any(|point| point.y > embedment - point.x * libm::tan(steepest.to_radians()) + accuracy)
    {
        text!(
            "前面の地表が根入れの高さから {steepest}° より急に立ち上がり、円弧すべりはその土を押さえに見込んでいます。slope.surface と foundation.embedment を合わせてください",
            "the ground in front rises from the embedment at over {steepest}°, and the circles count on its weight: make slope.surface and foundation.embedment agree"
        )
    } else {
        return Ok(());
    };
    sheet.leave_open(At::ROOT, limit::FOUNDATION_FRONT_GROUND, reason);
    Ok(())
}

/// The soil that is counted on in front is that of the layer which lies there.
pub(super) fn hold_cohesion_against_layers(sheet: &mut Sheet, wall: &Wall, slope: &Slope) -> Result<(), Gap> {
    let Some(soil) = wall.project.foundation.as_ref().and_then(|it| it.passive.as_ref()) else { return Ok(()) };
    let is_under = |bottom: &Option<Polyline>| bottom.as_ref().is_none_or(|it| it.y_at(0.0) < soil.height / 2.0);
    let layer = bottoms(slope)?.0.iter().position(is_under).and_then(|index| slope.layers.get(index));
    if let Some(c) = layer.map(|layer| layer.c).filter(|c| *c < soil.c) {
        let reason = text!(
            "前面土の粘着力が、その高さの地層の {c} kN/m² を超えています。foundation.passive.c か slope.layers を直してください",
            "the cohesion in front is more than the {c} kN/m² of the layer there: correct foundation.passive.c, or slope.layers"
        );
        sheet.leave_open(At::ROOT, limit::FOUNDATION_FRONT_GROUND, reason);
    }
    Ok(())
}

/// States how far from the toe the ground falls under the base, if it does.
pub(super) fn state_edge(sheet: &mut Sheet, wall: &Wall, slope: &Described) {
    let foundation = wall.project.foundation.as_ref();
    let toe = [0.0, foundation.and_then(|it| it.embedment).unwrap_or(0.0)];
    let points: Vec<_> = slope.slope.surface.iter().copied().chain([toe]).collect();
    let Some(&[[x0, y0], [x1, y1]]) = points.windows(2).rfind(|two| two[0][1] < 0.0) else { return };
    let mark = sheet.mark_with(&slope.surface);
    sheet.declare_values(At::ROOT, &[term::FOUNDATION_EMBEDMENT]);
    sheet.state_result(At::ROOT, term::FOUNDATION_EDGE, (x1 - x0) * y1 / (y1 - y0) - x1, mark);
    if foundation.is_some_and(|it| it.allowable_bearing.or(it.ultimate_bearing).is_some()) {
        let premise = text!(
            "指定した支持力度は、前面の地盤が下がることを考慮した値である",
            "The stated bearing pressure allows for the ground that falls away in front"
        );
        sheet.premise(At::ROOT, "bearing_at_edge", premise);
    }
}
