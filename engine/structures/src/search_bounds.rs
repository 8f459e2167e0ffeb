//! The bounds of a search, among themselves. The search itself holds them against the structure.

use crate::objections::Objections;
use dodome_api::{
    Choice,
    project::{DesignSettings, Variable},
    text,
};
use dodome_sheet::key;

pub fn check(settings: &DesignSettings, found: &mut Objections) {
    for &variable in Variable::ALL {
        let (id, path) = (variable.id(), key::child("design", variable.id()));
        if let Some(bounds) = settings.bounds(variable) {
            found.at_most(&path, ("min", bounds.min), ("max", bounds.max));
        }
        if settings.states(variable) && settings.keep.contains(&variable) {
            let message = text!("keep にある {id} に範囲があります", "{id} has bounds, and is also in keep");
            found.add(path, message, text!("どちらかを消してください", "Delete one of them"));
        }
    }
    for (index, range) in settings.forbidden.iter().enumerate() {
        found.at_most(&key::item("design.forbidden", index), ("top", Some(range.top)), ("bottom", Some(range.bottom)));
    }
}
