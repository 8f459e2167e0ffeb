mod comparison;
mod excavation;
mod fuzz;
mod members;
mod permanent;
mod references;
mod support;
