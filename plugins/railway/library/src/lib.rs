//! `railway-2001` as a shared library.

dodome_api::export!(dodome_railway::Railway2001);
