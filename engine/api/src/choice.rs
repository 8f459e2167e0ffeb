//! Closed lists of words, such as soils and wall types.

use crate::Text;
use schemars::{Schema, json_schema};
use serde_json::{Map, json};

/// One word of a closed list, with its names in both languages.
pub trait Choice: Copy + 'static {
    /// Every word of the list.
    const ALL: &'static [Self];

    /// The word as files and results spell it.
    fn id(self) -> &'static str;

    /// The word as users read it.
    fn title(self) -> Text;

    /// Other spellings that a file may use, besides the titles.
    fn aliases(self) -> &'static [&'static str];
}

pub(crate) fn schema<C: Choice>() -> Schema {
    let ids: Vec<_> = C::ALL.iter().map(|choice| choice.id()).collect();
    let titles: Map<_, _> = C::ALL.iter().map(|choice| (choice.id().to_owned(), json!(choice.title()))).collect();
    let aliases: Map<_, _> = C::ALL
        .iter()
        .flat_map(|choice| choice.aliases().iter().map(|alias| ((*alias).to_owned(), json!(choice.id()))))
        .collect();
    json_schema!({ "type": "string", "enum": ids, "x-titles": titles, "x-aliases": aliases })
}

/// Declares a [`Choice`]: `Variant = "id", "和名", "English name" | "alias" | ...;`
macro_rules! choice {
    ($(#[$meta:meta])* $name:ident { $($variant:ident = $id:literal, $ja:literal, $en:literal $(| $alias:literal)*;)+ }) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize, serde::Deserialize)]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = $en] #[serde(rename = $id)] $variant,)+
        }

        impl $crate::Choice for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),+];

            fn id(self) -> &'static str {
                match self { $(Self::$variant => $id,)+ }
            }

            fn title(self) -> $crate::Text {
                match self { $(Self::$variant => $crate::Text::new($ja, $en),)+ }
            }

            fn aliases(self) -> &'static [&'static str] {
                match self { $(Self::$variant => &[$($alias),*],)+ }
            }
        }

        impl schemars::JsonSchema for $name {
            fn schema_name() -> std::borrow::Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
                $crate::choice::schema::<Self>()
            }
        }
    };
}

pub(crate) use choice;
