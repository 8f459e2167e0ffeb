mod fuzz;
mod permanent;
