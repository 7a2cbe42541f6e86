//! The words in which the schema is described to the reader, the writer and the validator.

use std::sync::OnceLock;

use super::{Particle, QName};

/// A complex type.
pub struct Record {
    pub fields: &'static [Field],
    /// The Rust name of each field.
    pub labels: &'static [&'static str],
    pub traits: &'static [Trait],
}

/// What a complex type says beyond its fields, which it calls by their labels.
pub enum Trait {
    /// It has this name, and only derived types may be used.
    Abstract(&'static str),
    /// Readers skip the child with this namespace and name.
    IgnoresElement(&'static str, &'static str),
    IgnoresAttribute(&'static str, &'static str),
    /// Its children come in any order.
    Unordered,
    /// It is a SOAP-encoded array, and this is the namespace, name and ranks of its items' type.
    Array(&'static str, &'static str, &'static str),
    /// What its children must match, where bounds and the rules below do not say it all.
    Content(Particle),
    /// At most one of the groups has a field that is present.
    Exclusive(&'static [&'static [&'static str]]),
    /// One of `any_of` is present, if one of `when` is, or if `when` is empty.
    Required {
        any_of: &'static [&'static str],
        when: &'static [&'static str],
    },
}

impl Record {
    /// What messages call a field: its XML name, if it has one.
    pub fn name_of(&self, index: usize) -> &'static str {
        match self.fields[index].name {
            "" => self.labels[index],
            name => name,
        }
    }

    pub fn ignores_element(&self, name: &QName) -> bool {
        self.traits
            .iter()
            .any(|it| matches!(it, Trait::IgnoresElement(namespace, local) if name.is(namespace, local)))
    }

    pub fn ignores_attribute(&self, name: &QName) -> bool {
        self.traits
            .iter()
            .any(|it| matches!(it, Trait::IgnoresAttribute(namespace, local) if name.is(namespace, local)))
    }

    pub fn array_item_type(&self) -> Option<(&'static str, &'static str, &'static str)> {
        self.traits.iter().find_map(|it| match it {
            Trait::Array(namespace, name, ranks) => Some((*namespace, *name, *ranks)),
            _ => None,
        })
    }
}

/// A field of a struct, or a variant of an enum.
pub struct Field {
    pub namespace: &'static str,
    pub name: &'static str,
    pub kind: Kind,
    /// The bounds of an `Option` or a `Vec`. Other fields hold exactly one value.
    pub occurs: Option<(u64, u64)>,
    pub nillable: bool,
    /// The default or fixed value.
    pub preset: Option<&'static str>,
    pub is_fixed: bool,
}

#[derive(Clone, Copy)]
pub enum Kind {
    Attribute(&'static Simple),
    AnyAttribute(&'static [Wildcard]),
    /// Simple content.
    Text(&'static Simple),
    /// Text among elements.
    Mixed,
    /// An element, with its type if that is simple.
    Element(Option<&'static Simple>),
    /// An element whose `xsi:type` is one of these.
    Family(&'static [Field]),
    /// A member of a family. The declared one needs no `xsi:type`.
    Type {
        is_declared: bool,
    },
    Choice(&'static [Field]),
    Any(&'static [Wildcard]),
}

/// A set of namespaces.
pub enum Wildcard {
    Only(&'static [&'static str]),
    Except(&'static [&'static str]),
}

impl Wildcard {
    pub(crate) fn admits(&self, namespace: &str) -> bool {
        match self {
            Self::Only(namespaces) => namespaces.contains(&namespace),
            Self::Except(namespaces) => !namespaces.contains(&namespace),
        }
    }
}

impl Field {
    pub fn is_attribute(&self) -> bool {
        matches!(self.kind, Kind::Attribute(_) | Kind::AnyAttribute(_))
    }

    pub fn is_child(&self) -> bool {
        !self.is_attribute() && !matches!(self.kind, Kind::Text(_))
    }

    pub fn is_mixed(&self) -> bool {
        matches!(self.kind, Kind::Choice([.., Field { kind: Kind::Mixed, .. }]))
    }

    /// Whether it has the name itself, and does not merely admit it by a wildcard.
    pub fn declares(&self, name: &QName) -> bool {
        match self.kind {
            Kind::Any(_) | Kind::AnyAttribute(_) => false,
            Kind::Choice(members) => members.iter().any(|member| member.declares(name)),
            _ => self.admits(name),
        }
    }

    pub fn admits(&self, name: &QName) -> bool {
        match self.kind {
            Kind::Text(_) | Kind::Mixed => false,
            Kind::Choice(members) => members.iter().any(|member| member.admits(name)),
            Kind::Any(wildcards) | Kind::AnyAttribute(wildcards) => {
                wildcards.iter().any(|wildcard| wildcard.admits(&name.namespace))
            }
            _ => name.is(self.namespace, self.name),
        }
    }
}

/// A simple type.
pub struct Simple {
    pub name: &'static str,
    pub variety: Variety,
    pub white_space: WhiteSpace,
    pub facets: &'static [Facet],
}

#[derive(Clone, Copy)]
pub enum Variety {
    String,
    Boolean,
    Decimal,
    Integer,
    /// An integer that fits a primitive type with these bounds.
    Bounded(i64, u64),
    Float,
    Double,
    Duration,
    /// A date or time with this layout.
    Calendar(&'static str),
    HexBinary,
    Base64Binary,
    QName,
    List(&'static Simple),
    Union(&'static [&'static Simple]),
}

impl Variety {
    pub const I8: Self = Self::Bounded(i8::MIN as i64, i8::MAX as u64);
    pub const I16: Self = Self::Bounded(i16::MIN as i64, i16::MAX as u64);
    pub const I32: Self = Self::Bounded(i32::MIN as i64, i32::MAX as u64);
    pub const I64: Self = Self::Bounded(i64::MIN, i64::MAX as u64);
    pub const U8: Self = Self::Bounded(0, u8::MAX as u64);
    pub const U16: Self = Self::Bounded(0, u16::MAX as u64);
    pub const U32: Self = Self::Bounded(0, u32::MAX as u64);
    pub const U64: Self = Self::Bounded(0, u64::MAX);
}

#[derive(Clone, Copy, PartialEq)]
pub enum WhiteSpace {
    Preserve,
    Replace,
    Collapse,
}

pub enum Facet {
    Length(u64),
    MinLength(u64),
    MaxLength(u64),
    TotalDigits(u64),
    FractionDigits(u64),
    MinInclusive(&'static str),
    MinExclusive(&'static str),
    MaxInclusive(&'static str),
    MaxExclusive(&'static str),
    Enumeration(&'static [&'static str]),
    Matches(&'static Pattern),
    /// The user's own.
    Check(fn(&str) -> Result<(), String>),
}

/// A pattern as the schema has it and as `regex` does. It is compiled when it is first used.
pub struct Pattern {
    pub source: &'static str,
    pub translation: &'static str,
    pub compiled: OnceLock<Result<regex::Regex, regex::Error>>,
}
