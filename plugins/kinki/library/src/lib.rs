//! `mlit-kinki-2012` as a shared library.

dodome_api::export!(dodome_kinki::MlitKinki2012);
