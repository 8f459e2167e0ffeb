//! `jswa-1992` as a shared library.

dodome_api::export!(dodome_jswa::Jswa1992);
