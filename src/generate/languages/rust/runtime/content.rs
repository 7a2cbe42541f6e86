//! Content that has no type, is nil, or is left to a default.

use std::ops::Deref;

use super::QName;

/// An element kept as it is. In a field that names its element, `name` is not written.
#[derive(Debug, Clone, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct AnyElement {
    pub name: QName,
    /// Prefixes with their namespaces, since values may use them. The outermost element has all in scope.
    pub namespaces: Vec<(String, String)>,
    pub attributes: Vec<AnyAttribute>,
    pub children: Vec<AnyContent>,
}

#[derive(Debug, Clone, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct AnyAttribute {
    pub name: QName,
    pub value: String,
}

#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum AnyContent {
    Element(AnyElement),
    Text(String),
}

/// An element of a simple type that may have `xsi:nil`.
#[derive(Debug, Clone, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Nillable<T> {
    #[default]
    Nil,
    Value(T),
}

/// An element of a complex type that may have `xsi:nil`. When it is nil, only its attributes count.
#[derive(Debug, Clone, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct NillableRecord<T> {
    pub nil: bool,
    pub value: T,
}

/// The value of an element that has a default or fixed value. It dereferences to the value.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Defaulted<T> {
    Given(T),
    /// The element is empty, and this is what the schema puts in its place.
    Implied(T),
}

impl<T: Default> Default for Defaulted<T> {
    fn default() -> Self {
        Self::Given(T::default())
    }
}

impl<T> From<T> for Defaulted<T> {
    fn from(value: T) -> Self {
        Self::Given(value)
    }
}

impl<T> Deref for Defaulted<T> {
    type Target = T;

    fn deref(&self) -> &T {
        let (Self::Given(value) | Self::Implied(value)) = self;
        value
    }
}
