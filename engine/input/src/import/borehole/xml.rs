//! Parses XML within bounds, and reads the records of a log.

use crate::{
    files::limits,
    import::{Remark, quoted},
};
use dodome_api::text;
use dodome_sheet::spelling::{self, one_line};
use roxmltree::{Document, Node, ParsingOptions};

/// The quotes in one tag and its text: two for each attribute.
const MOST_QUOTES: usize = 256;

/// A parsed file that can tell the line of each element.
pub struct Xml<'a> {
    document: Document<'a>,
    line_ends: Vec<usize>,
}

/// An element whose children are named after it: `標準貫入試験` holds `標準貫入試験_開始深度`.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    node: Node<'a, 'a>,
    pub line: usize,
}

impl<'a> Xml<'a> {
    /// Nothing is fetched, the DTD included, and no entity can be declared.
    pub fn parse(content: &'a str) -> Result<Self, Remark> {
        let line_ends: Vec<usize> = content.match_indices('\n').map(|(offset, _)| offset).collect();
        let line_of = |offset: usize| line_ends.partition_point(|&end| end < offset) + 1;
        if let Some(offset) = content.find("<!ENTITY") {
            let reason = text!(
                "実体宣言（<!ENTITY）を含む XML は読み込みません。宣言を削除してください",
                "XML that declares entities (<!ENTITY) is not read; remove the declaration"
            );
            return Err(Remark::at(line_of(offset), reason));
        }
        // The parser compares each attribute of an element with all its others.
        if content
            .split('<')
            .any(|piece| piece.bytes().filter(|byte| matches!(byte, b'"' | b'\'')).count() > MOST_QUOTES)
        {
            return Err(text!("XML の要素に属性が多すぎます", "an XML element has too many attributes").into());
        }
        // The declaration is skipped, along with any blank lines before it: the text is already decoded.
        let start = match content.trim_start().starts_with("<?xml") {
            true => content.find("?>").map_or(0, |offset| offset + 2),
            false => 0,
        };
        let options = ParsingOptions { allow_dtd: true, nodes_limit: limits::XML_NODES, ..Default::default() };
        let document = Document::parse_with_options(&content[start..], options).map_err(|error| {
            use roxmltree::Error::{NodesLimitReached, UnclosedRootNode, UnexpectedEndOfStream};
            let (limit, cause) = (limits::XML_NODES, one_line(&error.to_string()));
            match error {
                NodesLimitReached => text!(
                    "XML の要素数が上限の {limit} を超えています",
                    "the XML has more nodes than the limit of {limit}"
                )
                .into(),
                UnclosedRootNode | UnexpectedEndOfStream => text!(
                    "XML が途中で終わっています。ファイルを取り直してください",
                    "the XML is cut short; get a whole copy of the file"
                )
                .into(),
                _ => Remark::at(
                    line_of(start) - 1 + error.pos().row as usize,
                    text!("XML の書式が正しくありません（{cause}）", "the XML is malformed ({cause})"),
                ),
            }
        })?;
        let limit = limits::XML_DEPTH;
        if document.descendants().any(|node| node.is_element() && node.ancestors().nth(limit + 1).is_some()) {
            return Err(text!(
                "XML の入れ子が上限の {limit} 段を超えています",
                "the XML nests deeper than the limit of {limit}"
            )
            .into());
        }
        // Nodes count their offsets from `start`; a line end before it counts as lying before all of them.
        let line_ends = line_ends.iter().map(|end| (end + 1).saturating_sub(start)).collect();
        Ok(Self { document, line_ends })
    }

    pub fn root_name(&self) -> String {
        quoted(self.document.root_element().tag_name().name())
    }

    pub fn root_attribute(&self, name: &str) -> Option<&str> {
        let mut attributes = self.document.root_element().attributes();
        attributes.find(|attribute| attribute.name().eq_ignore_ascii_case(name)).map(|attribute| attribute.value())
    }

    /// The elements called `name` that hold anything. Blank records are part of the format.
    pub fn records(&self, name: &str) -> Vec<Record<'_>> {
        let is_filled = |node: &Node| node.descendants().any(|part| part.is_text() && !text_of(part).is_empty());
        let named = self.document.descendants().filter(|node| node.tag_name().name() == name);
        let line_of = |node: Node| self.line_ends.partition_point(|&next| next <= node.range().start) + 1;
        named.filter(is_filled).map(|node| Record { node, line: line_of(node) }).collect()
    }

    /// The text of the first element called `name` that has any.
    pub fn first_text(&self, name: &str) -> Option<String> {
        self.records(name).first().map(|record| text_of(record.node))
    }
}

impl Record<'_> {
    /// The fields, by their names after the record's own.
    pub fn fields(&self) -> impl Iterator<Item = (&str, String)> {
        let own = self.node.tag_name().name();
        self.node.children().filter_map(move |child| {
            Some((child.tag_name().name().strip_prefix(own)?.strip_prefix('_')?, text_of(child)))
        })
    }

    /// The text of a field; empty if it is absent.
    pub fn text(&self, field: &str) -> String {
        self.fields().find(|(name, _)| *name == field).map(|(_, text)| text).unwrap_or_default()
    }

    pub fn number(&self, field: &str) -> Option<f64> {
        spelling::number(&self.text(field))
    }
}

fn text_of(node: Node) -> String {
    let texts = node.children().chain([node]).filter(Node::is_text).filter_map(|part| part.text());
    one_line(&texts.collect::<String>())
}
