//! What a document says of an element that its value cannot hold.

use std::collections::HashMap;

use super::{AnyAttribute, Error, QName, Scope, Tag, XSI};

/// For each element from the root down: the index of its field, and its position among the elements there.
pub(crate) type Place = Vec<(usize, u64)>;

pub(crate) type Spellings = HashMap<Place, Spelling>;

/// What reading finds beside the values.
#[derive(Default)]
pub(crate) struct Remarks {
    pub unknown: Vec<Error>,
    pub spellings: Spellings,
}

#[derive(Debug, Clone)]
pub(crate) struct Spelling {
    pub local_name: String,
    /// Its `xsi:type`, unless a variant stands for that.
    pub type_name: Option<QName>,
    /// Its location hints, and `xsi:nil="false"`.
    pub attributes: Vec<AnyAttribute>,
    /// Of a simple value, whose `xsi:type` may depend on how it is spelt.
    pub text: Option<Text>,
}

#[derive(Debug, Clone)]
pub(crate) struct Text {
    pub written: String,
    /// What the writer makes of the value that was read.
    pub formatted: String,
    /// What it means if it is a qualified name.
    pub name: Option<QName>,
}

impl Spelling {
    /// There is none if the values say it all.
    pub fn of(tag: &Tag, scope: &Scope, is_nil: bool, is_derived: bool) -> Option<Self> {
        let type_name = tag.xsi("type").filter(|_| !is_derived).and_then(|name| scope.resolve(name));
        let is_kept = |it: &&AnyAttribute| match it.name.local_name.as_str() {
            _ if it.name.namespace != XSI => false,
            "type" => false,
            "nil" => !is_nil,
            _ => true,
        };
        let attributes: Vec<_> = tag.attributes.iter().filter(is_kept).cloned().collect();
        let has_any = type_name.is_some() || !attributes.is_empty();
        has_any.then(|| Self { local_name: tag.name.local_name.clone(), type_name, attributes, text: None })
    }
}
