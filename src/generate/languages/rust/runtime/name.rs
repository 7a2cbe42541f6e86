//! Names in namespaces.

use std::{fmt, str::FromStr};

use super::{serde_as_text, Error};

/// `xs:QName`. Its text form is `{namespace}name`, and its prefix does not count in comparisons.
#[derive(Debug, Clone, Default, Eq)]
pub struct QName {
    /// Empty for no namespace.
    pub namespace: String,
    pub local_name: String,
    /// The prefix to write it with, where that is free.
    pub prefix: String,
}

impl QName {
    pub fn new(namespace: &str, local_name: &str) -> Self {
        let prefix = if namespace.is_empty() { "" } else { "ns" };
        Self { namespace: namespace.into(), local_name: local_name.into(), prefix: prefix.into() }
    }

    pub fn is(&self, namespace: &str, local_name: &str) -> bool {
        self.local_name == local_name && self.namespace == namespace
    }
}

impl PartialEq for QName {
    fn eq(&self, other: &Self) -> bool {
        self.is(&other.namespace, &other.local_name)
    }
}

impl FromStr for QName {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let parts = text.strip_prefix('{').and_then(|rest| rest.rsplit_once('}'));
        let (namespace, local_name) = parts.unwrap_or(("", text));
        if !is_ncname(local_name) {
            return Err(Error::invalid("QName", text));
        }
        Ok(Self::new(namespace, local_name))
    }
}

impl fmt::Display for QName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.namespace.is_empty() {
            write!(f, "{{{}}}", self.namespace)?;
        }
        f.write_str(&self.local_name)
    }
}

serde_as_text!(QName);

/// Whether the text is an XML name without a colon.
pub(crate) fn is_ncname(text: &str) -> bool {
    let starts = |c| {
        matches!(c, 'A'..='Z' | '_' | 'a'..='z' | '\u{C0}'..='\u{D6}' | '\u{D8}'..='\u{F6}'
            | '\u{F8}'..='\u{2FF}' | '\u{370}'..='\u{37D}' | '\u{37F}'..='\u{1FFF}' | '\u{200C}'..='\u{200D}'
            | '\u{2070}'..='\u{218F}' | '\u{2C00}'..='\u{2FEF}' | '\u{3001}'..='\u{D7FF}'
            | '\u{F900}'..='\u{FDCF}' | '\u{FDF0}'..='\u{FFFD}' | '\u{10000}'..='\u{EFFFF}')
    };
    let follows =
        |c| matches!(c, '-' | '.' | '0'..='9' | '\u{B7}' | '\u{300}'..='\u{36F}' | '\u{203F}' | '\u{2040}');
    text.starts_with(starts) && text.chars().all(|c| starts(c) || follows(c))
}
