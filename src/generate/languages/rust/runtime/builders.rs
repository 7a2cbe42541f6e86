//! Short ways to write descriptions.

use std::sync::OnceLock;

use super::{Facet, Field, Kind, Pattern, Simple, Variety, WhiteSpace, Wildcard};

pub const UNBOUNDED: u64 = u64::MAX;

const fn field(namespace: &'static str, name: &'static str, kind: Kind) -> Field {
    Field { namespace, name, kind, occurs: None, nillable: false, preset: None, is_fixed: false }
}

pub const fn attribute(namespace: &'static str, name: &'static str, simple: &'static Simple) -> Field {
    field(namespace, name, Kind::Attribute(simple))
}

pub const fn any_attribute(wildcards: &'static [Wildcard]) -> Field {
    field("", "", Kind::AnyAttribute(wildcards))
}

pub const fn text(simple: &'static Simple) -> Field {
    field("", "", Kind::Text(simple))
}

pub const fn mixed_text() -> Field {
    field("", "", Kind::Mixed)
}

pub const fn element(namespace: &'static str, name: &'static str) -> Field {
    field(namespace, name, Kind::Element(None))
}

pub const fn declared_type(namespace: &'static str, name: &'static str) -> Field {
    field(namespace, name, Kind::Type { is_declared: true })
}

pub const fn derived_type(namespace: &'static str, name: &'static str) -> Field {
    field(namespace, name, Kind::Type { is_declared: false })
}

pub const fn choice(members: &'static [Field]) -> Field {
    field("", "", Kind::Choice(members))
}

pub const fn any(wildcards: &'static [Wildcard]) -> Field {
    field("", "", Kind::Any(wildcards))
}

impl Field {
    pub const fn of(self, simple: &'static Simple) -> Self {
        Self { kind: Kind::Element(Some(simple)), ..self }
    }

    pub const fn of_any(self, family: &'static [Field]) -> Self {
        Self { kind: Kind::Family(family), ..self }
    }

    pub const fn optional(self) -> Self {
        self.occurs(0, 1)
    }

    pub const fn occurs(self, min: u64, max: u64) -> Self {
        Self { occurs: Some((min, max)), ..self }
    }

    pub const fn nillable(self) -> Self {
        Self { nillable: true, ..self }
    }

    pub const fn or(self, default: &'static str) -> Self {
        Self { preset: Some(default), ..self }
    }

    pub const fn fixed(self, value: &'static str) -> Self {
        Self { preset: Some(value), is_fixed: true, ..self }
    }
}

pub const fn simple(name: &'static str, variety: Variety) -> Simple {
    Simple { name, variety, white_space: WhiteSpace::Collapse, facets: &[] }
}

impl Simple {
    pub const fn preserve_space(self) -> Self {
        Self { white_space: WhiteSpace::Preserve, ..self }
    }

    pub const fn replace_space(self) -> Self {
        Self { white_space: WhiteSpace::Replace, ..self }
    }

    pub const fn facets(self, facets: &'static [Facet]) -> Self {
        Self { facets, ..self }
    }
}

pub const fn pattern(source: &'static str, translation: &'static str) -> Pattern {
    Pattern { source, translation, compiled: OnceLock::new() }
}
