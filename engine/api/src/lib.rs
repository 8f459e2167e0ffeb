//! The traits, model, formulas and C entry that a dodome plugin depends on.
