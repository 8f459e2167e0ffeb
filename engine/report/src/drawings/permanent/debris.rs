//! A slope that may collapse, and the pocket that catches it.

use super::{parts::metres, wall::middle};
use crate::figure::{Dash, Drawing, Figure, Fill, Key, Label, Marker, Pen, Rect, Side, Vertical};
use crate::number::trimmed;
use dodome_api::Lang;
use dodome_host::diagram::Runout;

pub(super) fn figure(runout: &Runout, lang: Lang) -> Figure {
    let parts = [&runout.wall, &runout.ground, &runout.failure, &runout.pocket].into_iter().flatten();
    let mut drawing = Drawing::to_scale(Rect::around(parts.copied()), Vertical::Up, (135.0, 105.0));
    let slope = runout.ground.iter().filter(|point| point.0 >= runout.foot.0);
    let failing: Vec<_> = slope.chain(runout.failure.iter().rev()).copied().collect();
    drawing.layer("FAILURE").polygon(&failing, Pen::THIN.dashed(Dash::Dashed), Fill::Sand);
    drawing.layer("POCKET").polygon(&runout.pocket, Pen::HAIR, Fill::Light);
    drawing.layer("GROUND").line(&runout.ground, Pen::MEDIUM);
    drawing.layer("WALL").polygon(&runout.wall, Pen::MEDIUM, Fill::Grey);
    if let Some(fence) = runout.fence {
        drawing.layer("FENCE").line(&fence, Pen::THICK);
    }
    for (number, &(at, governs)) in (1..).zip(&runout.points) {
        let name = Label::new(format!("{}{number}", lang.pick("地点", "Point ")), Side::AboveLeft);
        let (marker, name) = if governs { (Marker::Square, name.bold()) } else { (Marker::Ring, name.small()) };
        drawing.layer("SURVEY").marker(at, marker).label(at, name);
    }
    if let (Some(&start), Some(&crest)) = (runout.ground.first(), runout.ground.last()) {
        let (foot, right) = (runout.foot, runout.failure.last().map_or(crest.0, |end| end.0));
        let height = format!("H = {}", metres(crest.1 - foot.1));
        drawing.layer("DIMENSION").dimension((right, foot.1), (right, crest.1), -5.0, height);
        if foot.0 > start.0 {
            drawing.dimension(start, (foot.0, start.1), -9.0, format!("X = {}", metres(foot.0 - start.0)));
        }
        if let Some(angle) = runout.angle {
            drawing.label(middle(foot, crest), Label::new(format!("θu = {}°", trimmed(angle, 1)), Side::AboveLeft));
        }
    }
    let top = drawing.covered().y1 + 6.0;
    let keys = [
        Key::area(lang.pick("崩壊のおそれのある土層", "Soil that may fail"), Fill::Sand),
        Key::area(lang.pick("土砂捕捉容量", "Pocket"), Fill::Light),
    ];
    drawing.legend((10.0, top), keys).scale_bar();
    drawing.finish()
}
