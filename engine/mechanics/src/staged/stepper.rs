//! What the methods have in common.

use super::{Response, Stage};
use crate::beam::Failure;
use std::rc::Rc;

/// A method on its way through the stages.
pub(super) trait Stepper {
    /// The responses after `stage`, which follows the ground `before`.
    fn advance(&mut self, stage: &Stage, before: usize) -> Result<Rc<[Response]>, Failure>;
}
