//! `aij-2002` as a shared library.

dodome_api::export!(dodome_aij::Aij2002);
