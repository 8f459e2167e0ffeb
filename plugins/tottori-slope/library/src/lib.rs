//! tottori-slope as a shared library.

dodome_api::export!(dodome_tottori_slope::TottoriSlope);
