//! What several of these figures draw alike.

use crate::figure::Drawing;
use crate::number::{fixed, trimmed};
use dodome_host::diagram::{Surcharge, Xy};

/// Draws each load along `ground`, with its name on its longest piece.
pub(super) fn surcharges(drawing: &mut Drawing, loads: &[Surcharge], ground: &[Xy]) {
    for load in loads {
        let corners = ground.iter().copied().filter(|corner| load.from.0 < corner.0 && corner.0 < load.to.0);
        let points: Vec<_> = [load.from].into_iter().chain(corners).chain([load.to]).collect();
        let pieces = || points.windows(2).filter(|piece| piece[0].0 < piece[1].0);
        let longest = pieces().max_by(|a, b| (a[1].0 - a[0].0).total_cmp(&(b[1].0 - b[0].0)));
        for piece in pieces() {
            let name = (Some(piece) == longest).then(|| format!("q = {} kN/m²", trimmed(load.load, 1)));
            drawing.layer("LOAD").load(piece[0], piece[1], name.unwrap_or_default());
        }
    }
}

pub(super) fn metres(length: f64) -> String {
    fixed(length, 3)
}
