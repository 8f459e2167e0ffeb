//! Pens and fills, all of which survive a photocopier.

/// How a line is drawn.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Pen {
    /// In mm of paper.
    pub width: f64,
    pub dash: Dash,
    /// A grey line stands back, and labels may cross it.
    pub grey: bool,
}

impl Pen {
    pub const NONE: Self = Self::solid(0.0);
    pub const GRID: Self = Self::solid(0.08).greyed();
    pub const HAIR: Self = Self::solid(0.13);
    pub const THIN: Self = Self::solid(0.18);
    pub const MEDIUM: Self = Self::solid(0.35);
    pub const THICK: Self = Self::solid(0.6);

    pub const fn solid(width: f64) -> Self {
        Self { width, dash: Dash::Solid, grey: false }
    }

    pub const fn dashed(self, dash: Dash) -> Self {
        Self { dash, ..self }
    }

    pub const fn greyed(self) -> Self {
        Self { grey: true, ..self }
    }

    /// The pen for the `index`th of several curves; ten differ from each other.
    pub fn nth(index: usize) -> Self {
        let pen = if (index / Dash::ALL.len()).is_multiple_of(2) { Self::MEDIUM } else { Self::THICK.greyed() };
        pen.dashed(Dash::ALL[index % Dash::ALL.len()])
    }
}

/// The pattern of a line.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Dash {
    Solid,
    Dashed,
    Dotted,
    Chain,
    DoubleChain,
}

impl Dash {
    pub(super) const ALL: [Self; 5] = [Self::Solid, Self::Dashed, Self::Dotted, Self::Chain, Self::DoubleChain];

    /// Strokes and gaps in turn, in mm.
    pub(super) fn lengths(self) -> &'static [f64] {
        match self {
            Self::Solid => &[],
            Self::Dashed => &[1.8, 0.9],
            Self::Dotted => &[0.4, 0.6],
            Self::Chain => &[3.0, 0.7, 0.5, 0.7],
            Self::DoubleChain => &[3.0, 0.6, 0.4, 0.6, 0.4, 0.6],
        }
    }
}

/// What fills an area. Hatches leave room for labels.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fill {
    None,
    White,
    /// A pale grey, on which labels can be read.
    Light,
    Grey,
    Black,
    Diagonal,
    Cross,
    Horizontal,
    Clay,
    Sand,
    Gravel,
    Rock,
    Concrete,
}

/// A point's symbol.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Marker {
    Dot,
    Ring,
    Square,
    Triangle,
    Cross,
}
