//! A wall followed through the stages of its excavation, on the one solver of [`crate::beam`] and with its signs.
//!
//! Forces and stiffnesses are per metre of wall. Pressures are total, and given at each point of the wall's mesh.

mod frame;
mod incremental;
mod model;
mod response;
mod stepper;
#[cfg(test)]
mod tests;
mod total_load;
mod two_sided;

pub use model::{Face, Ground, Method, Prop, Stage, Stiffening, Wall};
pub use response::{Peak, Response};

use crate::beam::Failure;
use std::rc::Rc;
use stepper::Stepper;

/// The stages that reached equilibrium, and why the next did not.
#[derive(Debug, Clone)]
pub struct Analysis {
    /// For each stage, the response of each wall.
    pub stages: Vec<Rc<[Response]>>,
    pub stopped: Option<Failure>,
}

/// Takes one wall, or two that face each other, through `stages`.
pub fn analyse(method: Method, walls: &[Wall], props: &[Prop], stages: &[Stage]) -> Analysis {
    let mut analysis = Analysis { stages: Vec::with_capacity(stages.len()), stopped: None };
    let mut run = || {
        model::validate(method, walls, props, stages)?;
        let mut stepper: Box<dyn Stepper> = match method {
            Method::TotalLoad { yields, preload_apart } => {
                Box::new(total_load::TotalLoad::new(walls, props, yields, preload_apart))
            }
            Method::TwoSided => Box::new(two_sided::TwoSided::new(walls, props)),
            Method::Cumulative { .. } | Method::VirtualSupport { .. } => {
                Box::new(incremental::Incremental::new(method, &walls[0], props))
            }
        };
        let mut before = 0;
        for stage in stages {
            analysis.stages.push(stepper.advance(stage, before)?);
            before = stage.ground;
        }
        Ok(())
    };
    analysis.stopped = run().err();
    analysis
}
