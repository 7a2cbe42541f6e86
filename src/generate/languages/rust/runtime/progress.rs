//! Which field each child of an element goes into.

use super::describe::{Record, Trait};
use super::{messages, Error, QName};

/// How far the children of one element have come.
pub(crate) struct Progress {
    record: &'static Record,
    current: usize,
    pub counts: Vec<u64>,
}

impl Progress {
    pub fn new(record: &'static Record) -> Self {
        Self { record, current: 0, counts: vec![0; record.fields.len()] }
    }

    /// Counts a child, and gives the index of its field.
    pub fn place(&mut self, name: &QName) -> Option<usize> {
        self.current = if self.record.array_item_type().is_some() { 0 } else { self.find(name)? };
        self.counts[self.current] += 1;
        Some(self.current)
    }

    /// The first field from the current one on that has room for the name.
    /// One that declares it wins over a wildcard, unless a required field lies between them.
    fn find(&self, name: &QName) -> Option<usize> {
        let Record { fields, traits, .. } = self.record;
        let is_unordered = traits.iter().any(|it| matches!(it, Trait::Unordered));
        let start = if is_unordered { 0 } else { self.current };
        let mut wildcard = None;
        for (index, field) in fields.iter().enumerate().skip(start).filter(|(_, it)| !it.is_attribute()) {
            let (min, max) = field.occurs.unwrap_or((1, 1));
            if self.counts[index] < max && field.admits(name) {
                if field.declares(name) {
                    return Some(index);
                }
                wildcard = wildcard.or(Some(index));
            }
            if wildcard.is_some() && self.counts[index] < min && !is_unordered {
                break;
            }
        }
        wildcard
    }

    /// A field that is neither an `Option` nor a `Vec` cannot do without its element.
    pub fn finish(&self) -> Result<(), Error> {
        for (index, field) in self.record.fields.iter().enumerate() {
            if self.counts[index] == 0 && field.occurs.is_none() && !field.is_attribute() {
                return Err(Error::new(messages::REQUIRED, "").within(self.record.name_of(index)));
            }
        }
        Ok(())
    }
}
