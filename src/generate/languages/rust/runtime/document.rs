//! Whole documents.

use super::describe::Field;
use super::{decode, read_document, write_document, Error, Errors, Node, Remarks, Spellings};

type Check = fn(&Field, &dyn Node) -> Result<(), Errors>;

/// What the documents of a schema have in common.
pub struct Schema {
    /// The prefixes to write, with their namespaces.
    pub prefixes: &'static [(&'static str, &'static str)],
    /// Runs after every read and before every write, which fail with its first error.
    pub check: Option<Check>,
    /// Whether reading passes over what the schema lacks.
    pub is_tolerant: bool,
}

/// The root element, or the choice of them, that a type stands for.
pub struct Binding(pub &'static Schema, pub &'static Field);

impl Binding {
    pub(crate) fn read(&self, xml: &str, node: &mut dyn Node) -> Result<Remarks, Error> {
        let remarks = read_document(xml, self.1, node, self.0.is_tolerant)?;
        self.check(node)?;
        Ok(remarks)
    }

    pub(crate) fn write(
        &self,
        node: &dyn Node,
        chosen: &[(&str, &str)],
        spellings: &Spellings,
    ) -> Result<String, Error> {
        self.check(node)?;
        write_document(self.1, node, chosen, self.0.prefixes, spellings)
    }

    fn check(&self, node: &dyn Node) -> Result<(), Error> {
        let errors = self.0.check.and_then(|check| check(self.1, node).err());
        errors.and_then(|errors| errors.0.into_iter().next()).map_or(Ok(()), Err)
    }
}

/// `Root`, or a struct that is the type of exactly one root.
pub trait Rooted: Node + Default {
    #[doc(hidden)]
    fn binding() -> Binding;
}

/// A root with what else its document said, such as `xsi:schemaLocation` and the `xsi:type` of simple values.
/// That is written back where the same place still has the same value.
#[derive(Debug, Clone, Default)]
pub struct Document<T> {
    pub root: T,
    /// What the schema lacks and was passed over, if the code was generated as tolerant.
    pub unknown: Vec<Error>,
    spellings: Spellings,
}

impl<T> From<T> for Document<T> {
    fn from(root: T) -> Self {
        Self { root, unknown: Vec::new(), spellings: Spellings::new() }
    }
}

impl<T: Rooted> Document<T> {
    pub fn from_xml(xml: &str) -> Result<Self, Error> {
        let mut root = T::default();
        let Remarks { unknown, spellings } = T::binding().read(xml, &mut root)?;
        Ok(Self { root, unknown, spellings })
    }

    /// Reads a document in UTF-8, UTF-16 or ISO-8859-1.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        Self::from_xml(&decode(bytes)?)
    }

    pub fn to_xml(&self) -> Result<String, Error> {
        self.to_xml_with_prefixes(&[])
    }

    /// Writes with these prefixes, each with its namespace. `""` is the default namespace.
    pub fn to_xml_with_prefixes(&self, prefixes: &[(&str, &str)]) -> Result<String, Error> {
        T::binding().write(&self.root, prefixes, &self.spellings)
    }
}
