//! A permanent wall in its ground, with its dimensions.

use super::parts::metres;
use crate::figure::{Dash, Drawing, Figure, Fill, Label, Pen, Rect, Side, Vertical};
use crate::number::trimmed;
use dodome_api::Lang;
use dodome_host::diagram::{WallSection, Xy};

pub(super) fn figure(wall: &WallSection, lang: Lang) -> Figure {
    let mut drawing = Drawing::to_scale(extent(wall), Vertical::Up, (125.0, 100.0));
    drawing.layer("FILL").polygon(&wall.fill, Pen::NONE, Fill::Sand);
    body(&mut drawing, wall, if wall.stony { Fill::Cross } else { Fill::Concrete });
    dimensions(&mut drawing, wall);
    if let Some([foot, head]) = wall.cut_face {
        drawing.label(middle(foot, head), Label::new(lang.pick("切土面", "Cut face"), Side::BelowRight));
    }
    if let Some([foot, head]) = wall.fence {
        drawing.label(middle(foot, head), Label::new(lang.pick("防護柵", "Fence"), Side::Right));
    }
    drawing.scale_bar();
    drawing.finish()
}

pub(super) fn middle(a: Xy, b: Xy) -> Xy {
    (a.0.midpoint(b.0), a.1.midpoint(b.1))
}

/// How far the ground in front is drawn.
fn front_reach(wall: &WallSection) -> f64 {
    -0.25 * wall.top[0].1
}

pub(super) fn extent(wall: &WallSection) -> Rect {
    let parts = [&wall.outline, &wall.fill, &wall.backing].into_iter().flatten().copied();
    Rect::around(parts.chain(wall.key.into_iter().chain(wall.fence).flatten()).chain([(front_reach(wall), 0.0)]))
}

/// The wall, what stands on it, and the lines of the ground.
pub(super) fn body(drawing: &mut Drawing, wall: &WallSection, fill: Fill) {
    drawing.layer("BACKING").polygon(&wall.backing, Pen::NONE, Fill::White);
    drawing.polygon(&wall.backing, Pen::THIN, Fill::Gravel);
    drawing.layer("GROUND").line(&wall.ground, Pen::MEDIUM);
    if let Some(front) = wall.front {
        drawing.line(&[(front_reach(wall), front.1), front], Pen::MEDIUM);
    }
    if let Some(face) = wall.cut_face {
        drawing.line(&face, Pen::MEDIUM.dashed(Dash::Chain));
    }
    drawing.layer("WALL").polygon(&wall.outline, Pen::MEDIUM, fill);
    if let Some([a, b]) = wall.key {
        drawing.rectangle(a, b, Pen::MEDIUM, fill);
    }
    if let Some(fence) = wall.fence {
        drawing.layer("FENCE").line(&fence, Pen::THICK);
    }
}

fn dimensions(drawing: &mut Drawing, wall: &WallSection) {
    let ([front, back], width, reach) = (wall.top, wall.base_width, front_reach(wall));
    let on_paper = |length: f64| length / drawing.mm(1.0);
    let (under, aside) = (6.0 + on_paper(wall.key.map_or(0.0, |[_, corner]| -corner.1)), on_paper(-reach));
    let over = 4.0 + on_paper(wall.fence.map_or(0.0, |[foot, head]| head.1 - foot.1));
    drawing.layer("DIMENSION").dimension(front, back, over, metres(back.0 - front.0));
    drawing.dimension((0.0, 0.0), (0.0, front.1), aside + 10.0, format!("H = {}", metres(front.1)));
    if let Some((_, embedment)) = wall.front.filter(|front| front.1 > 0.0) {
        drawing.dimension((0.0, 0.0), (0.0, embedment), aside + 4.0, metres(embedment));
    }
    let mut outer = under;
    if let Some([thickness, toe, heel]) = wall.footing {
        for (from, to) in [(0.0, toe), (toe, width - heel), (width - heel, width)].into_iter().filter(|(a, b)| a < b) {
            drawing.dimension((from, 0.0), (to, 0.0), -under, metres(to - from));
        }
        drawing.dimension((0.0, 0.0), (0.0, thickness), 4.0, metres(thickness));
        outer += 6.0;
    }
    drawing.dimension((0.0, 0.0), (width, 0.0), -outer, format!("B = {}", metres(width)));
    for ((batter, at), side) in wall.batters.into_iter().zip([Side::Left, Side::Right]) {
        if batter != 0.0 {
            drawing.label(at, Label::new(format!("1:{}", trimmed(batter.abs(), 3)), side));
        }
    }
}
