//! The order in which a section reads: each check comes straight after the workings that lead to it.

use super::entry::{Item, LAST, PlacedItem};
use super::wording::Wording;
use dodome_host::outcome::{How, Value};
use std::collections::HashMap;

/// `entries` are in the order of calculation, which asks for values as it goes and so mixes the checks' workings.
/// Each group ends with its check, or holds none.
pub(super) fn by_check<'e>(words: &Wording, entries: &[&'e PlacedItem<'e>]) -> Vec<Vec<&'e PlacedItem<'e>>> {
    let needs = needs(words, entries);
    let check =
        |index: &usize| if let Item::Check(check) = entries[*index].item { Some(&raw const *check) } else { None };
    let mut checks: Vec<_> = (0..entries.len()).filter(|index| check(index).is_some()).collect();
    // They all lie in the outcome's list, so this is the order of the rules and of the summary.
    checks.sort_by_key(check);
    let mut leading = Order::new(&needs);
    checks.iter().for_each(|&check| leading.add(check));

    let (mut order, mut groups) = (Order::new(&needs), Vec::new());
    for check in checks.into_iter().map(Some).chain([None]) {
        // What leads to no check stands as early as it can.
        for (index, entry) in entries.iter().enumerate() {
            let is_ready = needs[index].iter().all(|&need| order.has[need]) && entry.position != LAST;
            if !leading.has[index] && (is_ready || check.is_none()) {
                order.add(index);
            }
        }
        groups.push(std::mem::take(&mut order.list));
        check.into_iter().for_each(|check| order.add(check));
        groups.push(std::mem::take(&mut order.list));
    }
    groups.into_iter().map(|group| group.into_iter().map(|index| entries[index]).collect()).collect()
}

/// For each entry, those that must come before it: the values that it reads, and the tables that a solver sums up.
/// Any other table keeps its place.
fn needs(words: &Wording, entries: &[&PlacedItem]) -> Vec<Vec<usize>> {
    let places: HashMap<_, _> = (0..).zip(entries).filter_map(|(index, entry)| Some((entry.id()?, index))).collect();
    let is_table = |index: usize| matches!(entries[index].item, Item::Table(_));
    let is_solved =
        |index: usize| matches!(entries[index].item, Item::Value(_, Value { how: How::Procedure { .. }, .. }));
    let is_summed = |index: usize| (index..entries.len()).find(|&next| !is_table(next)).is_some_and(is_solved);
    let of_entry = |(index, entry): (usize, &&PlacedItem)| {
        let mut needs: Vec<usize> = entry.reads(words).iter().filter_map(|id| places.get(&**id).copied()).collect();
        let follows = |&before: &usize| is_table(before) && is_summed(index) || is_table(index) && !is_summed(index);
        needs.extend(index.checked_sub(1).filter(follows));
        needs.sort_unstable();
        needs
    };
    let mut needs: Vec<_> = entries.iter().enumerate().map(of_entry).collect();
    // A search reads, for its trials, what is later worked from its own result.
    for index in (0..entries.len()).filter(|&index| is_solved(index)) {
        let leads_back = |need: usize| {
            let mut reached = Order::new(&needs);
            reached.add(need);
            reached.has[index]
        };
        needs[index] = needs[index].iter().copied().filter(|&need| !leads_back(need)).collect();
    }
    needs
}

struct Order<'a> {
    needs: &'a [Vec<usize>],
    has: Vec<bool>,
    list: Vec<usize>,
}

impl<'a> Order<'a> {
    fn new(needs: &'a [Vec<usize>]) -> Self {
        Self { needs, has: vec![false; needs.len()], list: Vec::new() }
    }

    fn add(&mut self, index: usize) {
        if !std::mem::replace(&mut self.has[index], true) {
            self.needs[index].iter().for_each(|&need| self.add(need));
            self.list.push(index);
        }
    }
}
