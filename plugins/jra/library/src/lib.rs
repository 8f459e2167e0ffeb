//! `jra-1999` as a shared library.

dodome_api::export!(dodome_jra::Jra1999);
