//! What the types that are written as text have in common.

/// XSD 1.1 has a year 0000, and a float `+INF`.
pub(crate) const IS_XSD_1_1: bool = false;

pub(crate) const SPACES: [char; 4] = [' ', '\t', '\n', '\r'];

pub(crate) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether XML 1.0 allows the character.
pub(crate) fn is_xml_char(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..)
}

/// Serializes a type as the string that XML has for it.
macro_rules! serde_as_text {
    ($($type:ty),*) => {$(
        #[cfg(feature = "serde")]
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        #[cfg(feature = "serde")]
        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let text = <String as serde::Deserialize>::deserialize(deserializer)?;
                text.parse().map_err(serde::de::Error::custom)
            }
        }
    )*};
}

/// Gives an enumeration `ALL`, `VALUES`, `as_str`, `FromStr` and `Display`.
/// The variant after `or` holds the text of a value that the schema lacks.
macro_rules! enumeration {
    ($type:ident { $($variant:ident => $text:literal,)* }) => {
        xsd::enumeration!(@listed $type { $($variant => $text,)* });

        impl $type {
            /// The text that XML has for this value.
            pub const fn as_str(self) -> &'static str {
                Self::VALUES[self as usize]
            }
        }
    };
    ($type:ident { $($variant:ident => $text:literal,)* } or $unlisted:ident) => {
        xsd::enumeration!(@listed $type { $($variant => $text,)* });

        impl $type {
            /// The text that XML has for this value.
            pub fn as_str(&self) -> &str {
                match self {
                    $(Self::$variant => $text,)*
                    Self::$unlisted(text) => text,
                }
            }
        }
    };
    (@listed $type:ident { $($variant:ident => $text:literal,)* }) => {
        impl $type {
            /// Every variant, in the order of the schema.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];
            /// The text of each of `ALL`.
            pub const VALUES: &'static [&'static str] = &[$($text),*];
        }

        impl std::str::FromStr for $type {
            type Err = xsd::Error;

            fn from_str(text: &str) -> Result<Self, xsd::Error> {
                Ok(Clone::clone(&Self::ALL[xsd::index_of(Self::VALUES, text)?]))
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.as_str())
            }
        }
    };
}

/// Lets a SOAP-encoded array be used as the `Vec` that it holds.
macro_rules! array {
    ($type:ident . $field:ident : $item:ty) => {
        impl std::ops::Deref for $type {
            type Target = Vec<$item>;

            fn deref(&self) -> &Vec<$item> {
                &self.$field
            }
        }

        impl std::ops::DerefMut for $type {
            fn deref_mut(&mut self) -> &mut Vec<$item> {
                &mut self.$field
            }
        }

        impl From<Vec<$item>> for $type {
            fn from($field: Vec<$item>) -> Self {
                Self { $field }
            }
        }
    };
}

pub(crate) use {array, enumeration, serde_as_text};

pub(crate) fn index_of(values: &[&str], text: &str) -> Result<usize, super::Error> {
    let index = values.iter().position(|value| *value == text);
    index.ok_or_else(|| not_among(values).with_value(text))
}

pub(crate) fn not_among(values: &[&str]) -> super::Error {
    const SHOWN: usize = 20;
    let rest = if values.len() > SHOWN { ", …" } else { "" };
    let shown = values[..values.len().min(SHOWN)].join(", ");
    super::Error::new(super::messages::ENUMERATION, shown + rest)
}
