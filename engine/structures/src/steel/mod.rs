//! Steel members.

pub mod member;
