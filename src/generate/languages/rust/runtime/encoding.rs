//! The encodings that need no tables.

use std::borrow::Cow;

use super::{messages, Error};

/// The text of a document, by its first bytes or its declaration.
pub(crate) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    match bytes {
        [0xFF, 0xFE, ..] | [b'<', 0, ..] => return from_utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, b'<', ..] => return from_utf16(bytes, u16::from_be_bytes),
        _ => {}
    }
    match declared_encoding(bytes).unwrap_or("UTF-8").to_ascii_uppercase().as_str() {
        "ISO-8859-1" | "LATIN1" => Ok(bytes.iter().copied().map(char::from).collect()),
        name @ ("UTF-8" | "US-ASCII" | "ASCII") => {
            std::str::from_utf8(bytes).map(Cow::from).map_err(|_| Error::new(messages::BYTES, name))
        }
        name => Err(Error::new(messages::ENCODING, name)),
    }
}

fn declared_encoding(bytes: &[u8]) -> Option<&str> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|byte| *byte == b'>').next()?;
    std::str::from_utf8(declaration).ok()?.split_once("encoding")?.1.split(['"', '\'']).nth(1)
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'_, str>, Error> {
    let units: Option<Vec<u16>> = bytes.chunks(2).map(|pair| pair.try_into().ok().map(unit)).collect();
    let text = units.and_then(|units| String::from_utf16(&units).ok());
    text.map(Cow::from).ok_or_else(|| Error::new(messages::BYTES, "UTF-16"))
}
