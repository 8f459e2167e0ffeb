//! A load that is straight between depths, and may jump at them.

/// Depths closer than this are one depth.
pub(super) const TOUCH: f64 = 1e-9;

/// One trapezoid.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Piece {
    pub top: f64,
    pub bottom: f64,
    /// At the top and at the bottom.
    pub values: [f64; 2],
}

impl Piece {
    pub fn at(&self, depth: f64) -> f64 {
        self.values[0] + (self.values[1] - self.values[0]) * (depth - self.top) / (self.bottom - self.top)
    }

    pub fn force(&self) -> f64 {
        (self.values[0] + self.values[1]) / 2.0 * (self.bottom - self.top)
    }

    /// Positive for a load below `about`.
    pub fn moment(&self, about: f64) -> f64 {
        let height = self.bottom - self.top;
        self.force() * (self.top - about) + (self.values[0] + 2.0 * self.values[1]) * height * height / 6.0
    }

    fn between(&self, top: f64, bottom: f64) -> Option<Self> {
        let (top, bottom) = (top.max(self.top), bottom.min(self.bottom));
        (bottom > top).then(|| Self { top, bottom, values: [self.at(top), self.at(bottom)] })
    }
}

/// Pieces from the top down, none overlapping. The load is zero outside them.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Diagram {
    pub pieces: Vec<Piece>,
}

impl FromIterator<Piece> for Diagram {
    fn from_iter<I: IntoIterator<Item = Piece>>(pieces: I) -> Self {
        Self { pieces: pieces.into_iter().filter(|piece| piece.bottom - piece.top > TOUCH).collect() }
    }
}

impl Diagram {
    /// The sum of `parts`, each times its factor, with a piece wherever any of them has one.
    pub fn sum(parts: &[(f64, &Diagram)]) -> Self {
        let pieces = parts.iter().flat_map(|(_, part)| &part.pieces);
        let mut depths: Vec<_> = pieces.flat_map(|piece| [piece.top, piece.bottom]).collect();
        depths.sort_by(f64::total_cmp);
        depths.dedup_by(|a, b| *a - *b <= TOUCH);
        let piece = |ends: &[f64]| {
            let each = parts.iter().map(|(factor, part)| part.over(ends[0], ends[1]).map(|value| factor * value));
            let values = each.fold([0.0; 2], |sum, part| [sum[0] + part[0], sum[1] + part[1]]);
            Piece { top: ends[0], bottom: ends[1], values }
        };
        depths.windows(2).map(piece).collect()
    }

    /// The values at the ends of a stretch that lies within one piece, or outside all.
    pub fn over(&self, top: f64, bottom: f64) -> [f64; 2] {
        let middle = (top + bottom) / 2.0;
        let piece = self.pieces.get(self.pieces.partition_point(|piece| piece.bottom < middle));
        piece.filter(|piece| piece.top <= middle).map_or([0.0; 2], |piece| [piece.at(top), piece.at(bottom)])
    }

    /// The part between two depths.
    pub fn between(&self, top: f64, bottom: f64) -> Self {
        self.parts(top, bottom).collect()
    }

    fn parts(&self, top: f64, bottom: f64) -> impl Iterator<Item = Piece> {
        self.pieces.iter().filter_map(move |piece| piece.between(top, bottom))
    }

    /// Adds a diagram that starts no higher than this one ends.
    pub fn append(&mut self, below: Diagram) {
        self.pieces.extend(below.pieces);
    }

    pub fn force(&self, top: f64, bottom: f64) -> f64 {
        self.parts(top, bottom).fold(0.0, |sum, piece| sum + piece.force())
    }

    /// Positive for a load below `about`.
    pub fn moment(&self, top: f64, bottom: f64, about: f64) -> f64 {
        self.parts(top, bottom).fold(0.0, |sum, piece| sum + piece.moment(about))
    }

    /// The greatest value, and no less than zero.
    pub fn peak(&self) -> f64 {
        self.pieces.iter().flat_map(|piece| piece.values).fold(0.0, f64::max)
    }
}
