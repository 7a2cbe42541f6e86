//! Reads elements into generated values.

use super::describe::{Field, Kind, Record, Simple, Trait};
use super::{messages, parse_boolean, Error, Node, Parser, QName, Scope, Struct, Tag, ViewMut};
use super::{SOAP_ENCODING, SPACES, XSI};

pub(crate) fn read_document(xml: &str, root: &Field, node: &mut dyn Node) -> Result<(), Error> {
    let mut parser = Parser::new(xml);
    let (before, tag) = parser.advance()?;
    refuse_text(&before)?;
    let tag = tag.ok_or_else(|| Error::new(messages::TRUNCATED, ""))?;
    if !root.admits(&tag.name) {
        return Err(unexpected(&tag));
    }
    let step = tag.name.local_name.clone();
    parser.element(root, tag, node).map_err(|error| error.within(&step))?;
    refuse_text(&parser.text()?)
}

impl Parser<'_> {
    /// Reads the element whose start tag was just read, and which the field admits.
    /// It recurses through `children` alone, and the rest is kept out of both so that their frames stay small.
    fn element(&mut self, field: &Field, tag: Tag, node: &mut dyn Node) -> Result<(), Error> {
        match self.start(field, tag, node)? {
            Some(parent) => self.children(parent),
            None => Ok(()),
        }
    }

    /// Reads all of an element but its typed children, and gives the struct that they belong in.
    fn start<'a>(
        &mut self,
        field: &Field,
        tag: Tag,
        mut node: &'a mut dyn Node,
    ) -> Result<Option<&'a mut dyn Struct>, Error> {
        if let Kind::Choice(members) = field.kind {
            let index = members.iter().position(|it| it.admits(&tag.name)).ok_or_else(|| unexpected(&tag))?;
            return self.start(&members[index], tag, select(node, index));
        }
        if let ViewMut::Element(element) = node.view_mut() {
            *element = self.untyped(tag, self.scope.visible())?;
            return Ok(None);
        }
        let nil = tag.xsi("nil").unwrap_or("false");
        let is_nil = parse_boolean(nil).ok_or_else(|| Error::invalid("boolean", nil).within("@nil"))?;
        if field.nillable {
            node = select(node, is_nil.into());
        } else if is_nil {
            return Err(Error::new(messages::NIL, ""));
        }
        if let Kind::Family(family) = field.kind {
            node = select(node, self.member_of(family, &tag)?);
        }
        if let Kind::Element(Some(simple)) = field.kind {
            if let Some(attribute) = tag.attributes.iter().find(|it| it.name.namespace != XSI) {
                return Err(Error::new(messages::UNEXPECTED_ATTRIBUTE, &attribute.name));
            }
            if !is_nil {
                return self.value(simple, field.preset, node).map(|()| None);
            }
        } else if let ViewMut::Struct(fields) = node.view_mut() {
            self.attributes(fields, tag)?;
            if !is_nil {
                return self.simple_content(fields, field.preset);
            }
        }
        refuse_text(&self.text()?).map(|()| None)
    }

    fn member_of(&self, family: &[Field], tag: &Tag) -> Result<usize, Error> {
        let Some(written) = tag.xsi("type") else {
            let index = family.iter().position(|it| matches!(it.kind, Kind::Type { is_declared: true }));
            return index.ok_or_else(|| Error::new(messages::NEEDS_TYPE, ""));
        };
        let index =
            self.scope.resolve(written).and_then(|name| family.iter().position(|it| it.admits(&name)));
        index.ok_or_else(|| Error::new(messages::UNKNOWN_TYPE, written))
    }

    fn attributes(&self, fields: &mut dyn Struct, tag: Tag) -> Result<(), Error> {
        let record = fields.record();
        let is_required = |field: &&Field| field.is_attribute() && field.occurs.is_none();
        for field in record.fields.iter().filter(is_required) {
            if !tag.attributes.iter().any(|it| field.admits(&it.name)) {
                return Err(Error::new(messages::REQUIRED, "").within(&format!("@{}", field.name)));
            }
        }
        for attribute in tag.attributes {
            let name = &attribute.name;
            let is_array_type = name.is(SOAP_ENCODING, "arrayType") && record.array_item_type().is_some();
            if name.namespace == XSI || is_array_type || record.ignores_attribute(name) {
                continue;
            }
            let index = record.fields.iter().position(|it| it.is_attribute() && it.admits(name));
            let index = index.ok_or_else(|| Error::new(messages::UNEXPECTED_ATTRIBUTE, name))?;
            let node = add(fields, index);
            if let Kind::Attribute(simple) = record.fields[index].kind {
                let result = simple.read(&attribute.value, &self.scope, node);
                result.map_err(|error| error.within(&format!("@{}", name.local_name)))?;
            } else if let ViewMut::Attribute(other) = node.view_mut() {
                *other = attribute;
            }
        }
        Ok(())
    }

    /// Gives the struct back if it has no simple content.
    fn simple_content<'a>(
        &mut self,
        fields: &'a mut dyn Struct,
        preset: Option<&str>,
    ) -> Result<Option<&'a mut dyn Struct>, Error> {
        for (index, field) in fields.record().fields.iter().enumerate() {
            if let Kind::Text(simple) = field.kind {
                return self.value(simple, preset, fields.field_mut(index)).map(|()| None);
            }
        }
        Ok(Some(fields))
    }

    fn children(&mut self, fields: &mut dyn Struct) -> Result<(), Error> {
        let record = fields.record();
        let mut progress = Progress { record, current: 0, counts: vec![0; record.fields.len()] };
        while let Some(tag) = self.next_child(fields)? {
            let index = progress.place(&tag.name).ok_or_else(|| unexpected(&tag))?;
            let (field, name) = (&record.fields[index], tag.name.local_name.clone());
            let result = self.element(field, tag, add(fields, index));
            result.map_err(|error| error.within(&step(field, &name, progress.counts[index])))?;
        }
        progress.finish()
    }

    /// The next child that is not ignored. Text on the way goes into the struct's mixed content.
    fn next_child(&mut self, fields: &mut dyn Struct) -> Result<Option<Tag>, Error> {
        let record = fields.record();
        let mixed = record.fields.iter().position(Field::is_mixed);
        loop {
            let (text, tag) = self.advance()?;
            match mixed.map(|index| (index, record.fields[index].kind)) {
                Some((index, Kind::Choice(members))) if !text.is_empty() => {
                    if let ViewMut::Scalar(item) = select(add(fields, index), members.len() - 1).view_mut() {
                        item.read(&text, &self.scope);
                    }
                }
                _ => refuse_text(&text)?,
            }
            match tag {
                Some(tag) if record.ignores_element(&tag.name) => self.untyped(tag, Vec::new())?,
                tag => return Ok(tag),
            };
        }
    }

    fn value(&mut self, simple: &Simple, preset: Option<&str>, mut node: &mut dyn Node) -> Result<(), Error> {
        let text = self.text()?;
        let implied = preset.filter(|_| text.is_empty());
        if let ViewMut::Defaulted(_) = node.view_mut() {
            node = select(node, implied.is_some().into());
        }
        match implied {
            Some(literal) => simple.read(literal, &Scope::of_literals(), node),
            None => simple.read(&text, &self.scope, node),
        }
    }

    /// The rest of an element that may have no children.
    fn text(&mut self) -> Result<String, Error> {
        match self.advance()? {
            (text, None) => Ok(text),
            (_, Some(tag)) => Err(unexpected(&tag)),
        }
    }
}

/// How far the children of one element have come.
struct Progress {
    record: &'static Record,
    current: usize,
    counts: Vec<u64>,
}

impl Progress {
    /// The first field from the current one on that admits the name and is not full.
    fn place(&mut self, name: &QName) -> Option<usize> {
        let Record { fields, traits, .. } = self.record;
        let is_unordered = traits.iter().any(|it| matches!(it, Trait::Unordered));
        let is_array = self.record.array_item_type().is_some();
        self.current = (if is_unordered { 0 } else { self.current }..fields.len()).find(|&index| {
            let field = &fields[index];
            let has_room = self.counts[index] < field.occurs.map_or(1, |(_, max)| max);
            has_room && !field.is_attribute() && (is_array || field.admits(name))
        })?;
        self.counts[self.current] += 1;
        Some(self.current)
    }

    /// A field that is neither an `Option` nor a `Vec` cannot do without its element.
    fn finish(&self) -> Result<(), Error> {
        for (index, field) in self.record.fields.iter().enumerate() {
            if self.counts[index] == 0 && field.occurs.is_none() && !field.is_attribute() {
                return Err(Error::new(messages::REQUIRED, "").within(self.record.name_of(index)));
            }
        }
        Ok(())
    }
}

/// A step of a path, with its position from 1 if the field repeats.
pub(crate) fn step(field: &Field, name: &str, position: u64) -> String {
    match field.occurs {
        Some((_, 2..)) => format!("{name}[{position}]"),
        _ => name.into(),
    }
}

/// The place for a field's next value.
fn add(fields: &mut dyn Struct, index: usize) -> &mut dyn Node {
    if fields.record().fields[index].occurs.is_none() {
        return fields.field_mut(index);
    }
    match fields.field_mut(index).view_mut() {
        ViewMut::Items(items) => items.add(),
        _ => unreachable!("a field with bounds is an Option or a Vec"),
    }
}

fn select(node: &mut dyn Node, index: usize) -> &mut dyn Node {
    match node.view_mut() {
        ViewMut::Variants(variants) | ViewMut::Defaulted(variants) => variants.select(index),
        _ => unreachable!("a field with alternatives has variants"),
    }
}

fn unexpected(tag: &Tag) -> Error {
    Error::new(messages::UNEXPECTED_ELEMENT, &tag.name)
}

fn refuse_text(text: &str) -> Result<(), Error> {
    match text.trim_matches(SPACES) {
        "" => Ok(()),
        text => Err(Error::new(messages::UNEXPECTED_TEXT, "").with_value(text)),
    }
}
