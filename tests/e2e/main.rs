mod excavation;
mod fuzz;
mod permanent;
mod references;
mod support;
