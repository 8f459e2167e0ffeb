//! Tests that run the program.

<<<<<<< HEAD
mod check;
mod explain;
mod folders;
mod generated;
mod import;
mod libraries;
mod new;
=======
mod audit;
mod packs;
>>>>>>> c82a117 (Let a pack adopt another standard's rule, list the names of formulas, and add the guides)
mod serve;
mod standards;
mod support;
mod usage;
