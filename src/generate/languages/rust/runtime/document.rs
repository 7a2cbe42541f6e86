//! Whole documents.

use super::describe::Field;
use super::{read_document, write_document, Error, Errors, Node};

type Check = fn(&Field, &dyn Node) -> Result<(), Errors>;

/// What the documents of a schema have in common.
pub(crate) struct Schema {
    /// The prefixes to write, with their namespaces.
    pub prefixes: &'static [(&'static str, &'static str)],
    /// Runs after every read and before every write, which fail with its first error.
    pub check: Option<Check>,
}

impl Schema {
    pub fn read(&self, xml: &str, root: &Field, node: &mut dyn Node) -> Result<(), Error> {
        read_document(xml, root, node)?;
        self.check(root, node)
    }

    pub fn write(&self, root: &Field, node: &dyn Node) -> Result<String, Error> {
        self.check(root, node)?;
        write_document(root, node, self.prefixes)
    }

    fn check(&self, root: &Field, node: &dyn Node) -> Result<(), Error> {
        let errors = self.check.and_then(|check| check(root, node).err());
        errors.and_then(|errors| errors.0.into_iter().next()).map_or(Ok(()), Err)
    }
}
