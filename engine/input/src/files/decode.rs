//! From bytes to text, in the encodings that Japanese Windows programs save.

use dodome_api::{Text, text};
use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE};

/// Decodes UTF-8, cp932 or UTF-16, with or without a byte-order mark, and ends every line with `\n`.
///
/// An encoding that the text declares is ignored, because it is often wrong. No character is ever replaced.
pub fn decode(bytes: &[u8]) -> Result<String, Text> {
    let (encoding, body) = match Encoding::for_bom(bytes) {
        Some((encoding, mark)) => (encoding, &bytes[mark..]),
        None => (detect(bytes), bytes),
    };
    let (decoded, malformed) = encoding.decode_without_bom_handling(body);
    // DOS programs end a file with Ctrl-Z, and saving twice can double the byte-order mark.
    let decoded = unify_line_ends(decoded.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}'));
    if decoded.contains('\0') {
        return Err(text!(
            "テキストファイルではありません。UTF-8 のテキストとして保存してください",
            "this is not a text file; save it as UTF-8 text"
        ));
    }
    if malformed {
        let line = decoded.lines().position(|line| line.contains('\u{fffd}')).unwrap_or(0) + 1;
        return Err(text!(
            "{line} 行目に読めない文字があります。文字コードを UTF-8、Shift_JIS、UTF-16 のどれかにして保存してください",
            "line {line} has a character that cannot be decoded; save the file as UTF-8, Shift_JIS or UTF-16"
        ));
    }
    Ok(decoded)
}

fn detect(bytes: &[u8]) -> &'static Encoding {
    // Only UTF-16 text has zero bytes: the high halves of its ASCII characters.
    let zeros = |parity: usize| bytes.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    if even.max(odd) * 20 > bytes.len() {
        return if odd > even { UTF_16LE } else { UTF_16BE };
    }
    // Damaged UTF-8 often passes for cp932 and would turn to nonsense, whereas cp932 seldom looks like UTF-8.
    let (mut japanese, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        japanese += chunk.valid().chars().filter(|character| character.len_utf8() >= 3).count();
        invalid += chunk.invalid().len();
    }
    if invalid == 0 || japanese > 2 * invalid { UTF_8 } else { SHIFT_JIS }
}

fn unify_line_ends(text: &str) -> String {
    if !text.contains('\r') {
        return text.to_owned();
    }
    // A CRLF file converted a second time has CR CR LF.
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    const SAMPLE: &str = "title = \"㈱表示 Ⅲ型 ｼﾙﾄ\"\nn = 3\n";

    fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(bytes).collect()
    }

    #[test]
    fn every_encoding_and_line_end_gives_the_same_text() {
        for end in ["\n", "\r\n", "\r", "\r\r\n"] {
            let plain = SAMPLE.replace('\n', end);
            let marked = format!("\u{feff}{plain}");
            for bytes in [
                plain.clone().into_bytes(),
                marked.clone().into_bytes(),
                SHIFT_JIS.encode(&format!("{plain}\u{1a}")).0.into_owned(),
                utf16(&plain, u16::to_le_bytes),
                utf16(&plain, u16::to_be_bytes),
                utf16(&marked, u16::to_le_bytes),
                utf16(&marked, u16::to_be_bytes),
            ] {
                assert_eq!(decode(&bytes).unwrap(), SAMPLE);
            }
        }
    }

    #[test]
    fn damaged_utf8_is_refused_at_its_line() {
        let bytes = ["# 土留め工の設計\n# ".as_bytes(), b"\xb0\n"].concat();
        assert!(decode(&bytes).unwrap_err().to_string().contains("line 2"));
    }

    #[test]
    fn a_binary_file_is_refused() {
        assert!(decode(b"%PDF-1.7 and some more of it\0\x01").unwrap_err().to_string().contains("not a text file"));
    }
}
