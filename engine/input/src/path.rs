//! The paths that [`dodome_sheet::key`] writes, taken apart.

use dodome_sheet::spelling::narrow;

/// No key of the model is so deep.
const DEEPEST: usize = 16;

/// A key of a table, or an item of a list.
#[derive(Debug, Clone, PartialEq)]
pub enum Segment {
    Name(String),
    /// Counted from 0.
    Index(usize),
}

/// The steps of a path such as `ground.layers[2].gamma` or `factors."boiling.required_safety".value`.
pub fn parse(path: &str) -> Option<Vec<Segment>> {
    let mut steps = Vec::new();
    let mut rest = path.trim();
    loop {
        let (name, after) = match rest.strip_prefix('"') {
            Some(quoted) => quoted.split_once('"')?,
            None => rest.split_at(rest.find(['.', '[']).unwrap_or(rest.len())),
        };
        steps.push(Segment::Name(Some(name).filter(|name| !name.is_empty())?.to_owned()));
        rest = after;
        while let Some(inside) = rest.strip_prefix('[') {
            let (number, after) = inside.split_once(']')?;
            steps.push(Segment::Index(narrow(number).trim().parse::<usize>().ok()?.checked_sub(1)?));
            rest = after;
        }
        if rest.is_empty() {
            return (steps.len() <= DEEPEST).then_some(steps);
        }
        rest = rest.strip_prefix('.')?;
    }
}
