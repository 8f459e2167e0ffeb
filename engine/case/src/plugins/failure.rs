//! What is said when a plugin fails, whether it is linked in or loaded.

use dodome_api::{Text, text};
use dodome_sheet::mistake::Mistake;

pub(super) fn failed(cause: &str) -> Text {
    text!("プラグインがエラーを返しました: {cause}", "the plugin failed: {cause}")
}

pub(super) fn panicked(cause: &str) -> Text {
    text!("プラグインが異常終了（panic）しました: {cause}", "the plugin panicked: {cause}")
}

pub(super) fn ask_its_author(cause: Text) -> Mistake {
    Mistake::new(cause, text!("プラグインの作成者に連絡してください", "tell the plugin's author"))
}
