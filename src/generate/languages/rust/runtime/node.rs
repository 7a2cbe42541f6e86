//! A view of any generated value, so that one reader, writer and validator serve all types.

use super::describe::{Field, Kind, Record};
use super::{AnyAttribute, AnyElement, Defaulted, Error, Nillable, NillableRecord, Scope};

pub trait Node {
    fn view(&self) -> View<'_>;
    fn view_mut(&mut self) -> ViewMut<'_>;
}

pub enum View<'a> {
    Scalar(&'a dyn Scalar),
    Struct(&'a dyn Struct),
    Items(&'a dyn Items),
    /// The index of an enum's variant, and what it holds.
    Variant(usize, &'a dyn Node),
    /// Whether the value is implied, and the value.
    Defaulted(bool, &'a dyn Node),
    Element(&'a AnyElement),
    Attribute(&'a AnyAttribute),
    Nothing,
}

pub enum ViewMut<'a> {
    Scalar(&'a mut dyn Scalar),
    Struct(&'a mut dyn Struct),
    Items(&'a mut dyn Items),
    Variants(&'a mut dyn Variants),
    Defaulted(&'a mut dyn Variants),
    Element(&'a mut AnyElement),
    Attribute(&'a mut AnyAttribute),
    Nothing,
}

pub trait Scalar {
    /// Takes the value of a normalised text, and says whether it has one.
    fn read(&mut self, text: &str, scope: &Scope) -> bool;
    fn write(&self, scope: &mut Scope) -> Result<String, Error>;

    /// Becomes the variant for a value that its enumeration lacks, and says whether it has one.
    fn become_unlisted(&mut self, _text: &str) -> bool {
        false
    }
}

pub trait Struct {
    fn record(&self) -> &'static Record;
    fn field(&self, index: usize) -> &dyn Node;
    fn field_mut(&mut self, index: usize) -> &mut dyn Node;

    /// The user's own check.
    fn run_check(&self) -> Result<(), String> {
        Ok(())
    }
}

/// An `Option` or a `Vec`.
pub trait Items {
    fn item(&self, index: usize) -> Option<&dyn Node>;
    /// Adds a default item, to be filled in.
    fn add(&mut self) -> &mut dyn Node;
    fn clear(&mut self);
}

pub trait Variants {
    /// Becomes a variant with a default value, to be filled in.
    fn select(&mut self, index: usize) -> &mut dyn Node;
}

/// Each value that a field holds.
pub(crate) fn values<'a>(field: &Field, node: &'a dyn Node) -> impl Iterator<Item = &'a dyn Node> {
    let repeats = field.occurs.is_some();
    (0..).map_while(move |index| match node.view() {
        View::Items(items) if repeats => items.item(index),
        _ => (index == 0).then_some(node),
    })
}

pub(crate) fn children(fields: &dyn Struct) -> impl Iterator<Item = (&'static Field, &dyn Node)> {
    let all = fields.record().fields.iter().enumerate().filter(|(_, field)| field.is_child());
    all.flat_map(move |(index, field)| values(field, fields.field(index)).map(move |node| (field, node)))
}

/// Text in mixed content does not count as an occurrence.
pub(crate) fn is_text(field: &Field, node: &dyn Node) -> bool {
    match (field.kind, node.view()) {
        (Kind::Choice(members), View::Variant(index, _)) => matches!(members[index].kind, Kind::Mixed),
        _ => false,
    }
}

/// Whether an element is nil, and what it holds.
pub(crate) fn unwrap_nil<'a>(field: &Field, node: &'a dyn Node) -> (bool, &'a dyn Node) {
    match node.view() {
        View::Variant(index, inner) if field.nillable => (index == 1, inner),
        _ => (false, node),
    }
}

macro_rules! node {
    ($(impl$(<$item:ident>)? for $type:ty as $view:ident;)*) => {$(
        impl$(<$item: Node + Default>)? Node for $type {
            fn view(&self) -> View<'_> {
                View::$view(self)
            }

            fn view_mut(&mut self) -> ViewMut<'_> {
                ViewMut::$view(self)
            }
        }
    )*};
}

node! {
    impl<T> for Option<T> as Items;
    impl<T> for Vec<T> as Items;
    impl for AnyElement as Element;
    impl for AnyAttribute as Attribute;
}

impl<T: Node + Default> Items for Option<T> {
    fn item(&self, index: usize) -> Option<&dyn Node> {
        match self {
            Some(item) if index == 0 => Some(item),
            _ => None,
        }
    }

    fn add(&mut self) -> &mut dyn Node {
        self.insert(T::default())
    }

    fn clear(&mut self) {
        *self = None;
    }
}

impl<T: Node + Default> Items for Vec<T> {
    fn item(&self, index: usize) -> Option<&dyn Node> {
        Some(self.get(index)?)
    }

    fn add(&mut self) -> &mut dyn Node {
        let index = self.len();
        self.push(T::default());
        &mut self[index]
    }

    fn clear(&mut self) {
        Vec::clear(self);
    }
}

impl<T: Node> Node for Box<T> {
    fn view(&self) -> View<'_> {
        T::view(self)
    }

    fn view_mut(&mut self) -> ViewMut<'_> {
        T::view_mut(self)
    }
}

impl Node for () {
    fn view(&self) -> View<'_> {
        View::Nothing
    }

    fn view_mut(&mut self) -> ViewMut<'_> {
        ViewMut::Nothing
    }
}

// In each of these, variant 1 is the one that is nil or implied.

impl<T: Node + Default> Node for Nillable<T> {
    fn view(&self) -> View<'_> {
        match self {
            Self::Value(value) => View::Variant(0, value),
            Self::Nil => View::Variant(1, &()),
        }
    }

    fn view_mut(&mut self) -> ViewMut<'_> {
        ViewMut::Variants(self)
    }
}

impl<T: Node + Default> Variants for Nillable<T> {
    fn select(&mut self, index: usize) -> &mut dyn Node {
        *self = if index == 1 { Self::Nil } else { Self::Value(T::default()) };
        match self {
            Self::Value(value) => value,
            // A box of nothing allocates nothing.
            Self::Nil => Box::leak(Box::new(())),
        }
    }
}

impl<T: Node> Node for NillableRecord<T> {
    fn view(&self) -> View<'_> {
        View::Variant(self.nil.into(), &self.value)
    }

    fn view_mut(&mut self) -> ViewMut<'_> {
        ViewMut::Variants(self)
    }
}

impl<T: Node> Variants for NillableRecord<T> {
    fn select(&mut self, index: usize) -> &mut dyn Node {
        self.nil = index == 1;
        &mut self.value
    }
}

impl<T: Node + Default> Node for Defaulted<T> {
    fn view(&self) -> View<'_> {
        View::Defaulted(matches!(self, Self::Implied(_)), &**self)
    }

    fn view_mut(&mut self) -> ViewMut<'_> {
        ViewMut::Defaulted(self)
    }
}

impl<T: Node + Default> Variants for Defaulted<T> {
    fn select(&mut self, index: usize) -> &mut dyn Node {
        *self = if index == 1 { Self::Implied(T::default()) } else { Self::Given(T::default()) };
        let (Self::Given(value) | Self::Implied(value)) = self;
        value
    }
}
