//! The key to a figure's pens and fills.

use super::{Drawing, Fill, Label, Marker, PAGE_WIDTH, Pen, Side, View};

/// One entry of a legend.
#[derive(Debug, Clone, PartialEq)]
pub struct Key {
    pub name: String,
    pub pen: Pen,
    pub fill: Fill,
    pub marker: Option<Marker>,
}

impl Key {
    pub fn line(name: impl Into<String>, pen: Pen) -> Self {
        Self { name: name.into(), pen, fill: Fill::None, marker: None }
    }

    pub fn area(name: impl Into<String>, fill: Fill) -> Self {
        Self { fill, ..Self::line(name, Pen::HAIR) }
    }
}

const SAMPLE: f64 = 8.0;

impl Drawing {
    /// Lists the named keys, each once, in rows from the point `(left, top)` of the paper.
    pub fn legend(&mut self, (left, top): (f64, f64), keys: impl IntoIterator<Item = Key>) -> &mut Self {
        let mut listed: Vec<Key> = Vec::new();
        let (mut x, mut y) = (left, top + 2.0);
        self.layer("LEGEND").with_view(View::PAPER, |d| {
            for key in keys {
                if key.name.is_empty() || listed.contains(&key) {
                    continue;
                }
                let label = Label::new(&key.name, Side::Right).within(PAGE_WIDTH - left - SAMPLE - 2.0);
                let width = SAMPLE + 1.0 + label.length();
                if x + width > PAGE_WIDTH {
                    (x, y) = (left, y + 4.2);
                }
                match key.fill {
                    Fill::None => d.line(&[(x, y), (x + SAMPLE, y)], key.pen),
                    fill => d.rectangle((x, y - 1.4), (x + SAMPLE, y + 1.4), key.pen, fill),
                };
                if let Some(marker) = key.marker {
                    d.marker((x + SAMPLE / 2.0, y), marker);
                }
                d.text((x + SAMPLE, y), label);
                x += width + 4.0;
                listed.push(key);
            }
        });
        self
    }
}
