//! Prints an imported ground as the `[ground]` table of a project file.

use super::{Imported, Layer, Remark};
use dodome_api::{Lang, Text};
use dodome_sheet::spelling::one_line;

impl Imported {
    /// The `[ground]` table, with each warning as a comment at the line that it is about.
    pub fn to_toml(&self, lang: Lang) -> String {
        let mut lines = vec!["[ground]".to_owned()];
        let general = self.about.iter().chain(self.warnings.iter().map(|warning| &warning.text));
        lines.extend(general.map(|text| comment([text], lang)));
        let water_comment = trailing(&self.water_warnings, lang);
        lines.push(match self.water {
            Some(depth) => format!("water = {depth:?}{water_comment}"),
            None if self.water_warnings.is_empty() => {
                let hint = lang.pick("地下水があれば深さ (m) を記入", "give its depth (m) if there is groundwater");
                format!("# water =  # {hint}")
            }
            None => format!("# water ={water_comment}"),
        });
        lines.push("layers = [".to_owned());
        for layer in &self.layers {
            lines.push(format!("  {{ {} }},{}", fields(layer).join(", "), trailing(&layer.warnings, lang)));
        }
        lines.push("]\n".to_owned());
        lines.join("\n")
    }
}

fn fields(layer: &Layer) -> Vec<String> {
    layer.entries().iter().map(|(key, value)| format!("{key} = {value}")).collect()
}

fn trailing(warnings: &[Remark], lang: Lang) -> String {
    match warnings {
        [] => String::new(),
        _ => format!("  {}", comment(warnings.iter().map(|warning| &warning.text), lang)),
    }
}

fn comment<'a>(texts: impl IntoIterator<Item = &'a Text>, lang: Lang) -> String {
    let parts: Vec<String> = texts.into_iter().map(|text| one_line(text.get(lang))).collect();
    format!("# {}", parts.join(" / "))
}
