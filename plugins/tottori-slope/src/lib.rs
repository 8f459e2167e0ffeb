//! Permanent walls, catch walls and slip circles by Tottori Prefecture's steep-slope manual, chapter 8.

use dodome_api::{Identity, RuleError, RuleFile, Standard, Structure, Text};

/// The standard `tottori-slope`.
pub struct TottoriSlope;

impl Standard for TottoriSlope {
    fn identity(&self) -> Identity {
        let name = Text::new("鳥取県 急傾斜地の指針 第8章 擁壁工", "Tottori Prefecture steep-slope manual, chapter 8");
        Identity::new("tottori-slope", name).covering(&[Structure::RetainingWall, Structure::Slope]).known_as(&[
            "tottori",
            "鳥取県",
            "急傾斜",
        ])
    }

    fn rules(&self) -> Result<Vec<RuleFile>, RuleError> {
        RuleFile::parse_all(&[
            include_str!("../rules/materials.toml"),
            include_str!("../rules/choices.toml"),
            include_str!("../rules/earthquake.toml"),
            include_str!("../rules/debris.toml"),
            include_str!("../rules/thrust.toml"),
            include_str!("../rules/stability.toml"),
            include_str!("../rules/bearing.toml"),
            include_str!("../rules/ground.toml"),
            include_str!("../rules/strength.toml"),
            include_str!("../rules/body.toml"),
            include_str!("../rules/reinforced.toml"),
            include_str!("../rules/masonry.toml"),
            include_str!("../rules/slip.toml"),
            include_str!("../rules/cut.toml"),
            include_str!("../rules/examples.toml"),
        ])
    }
}

dodome_api::register!(TottoriSlope);
