//! Reads elements into generated values.

use super::describe::{Field, Kind, Record, Simple};
use super::{messages, parse_boolean, Error, Node, Parser, QName, Scope, Struct, Tag, ViewMut};
use super::{text_of, Progress, Remarks, Spelling, Text, SOAP_ENCODING, SPACES, XSI};

pub(crate) fn read_document(
    xml: &str,
    root: &Field,
    node: &mut dyn Node,
    is_tolerant: bool,
) -> Result<Remarks, Error> {
    let mut parser = Parser::new(xml);
    parser.unknown = is_tolerant.then(Vec::new);
    let (before, tag) = parser.advance()?;
    refuse_text(&before)?;
    let tag = tag.ok_or_else(|| Error::new(messages::TRUNCATED, ""))?;
    if !root.admits(&tag.name) {
        return Err(unexpected(&tag));
    }
    let step = tag.name.local_name.clone();
    let result = parser.element(root, tag, node);
    parser.locate(result, 0, || step)?;
    refuse_text(&parser.text()?)?;
    Ok(Remarks { unknown: parser.unknown.unwrap_or_default(), spellings: parser.spellings })
}

impl Parser<'_> {
    /// Fails with the fault of something that the schema lacks, unless the reader is tolerant.
    fn pass_over(&mut self, fault: Error) -> Result<(), Error> {
        match &mut self.unknown {
            Some(unknown) => unknown.push(fault),
            None => return Err(fault),
        }
        Ok(())
    }

    fn passed_over(&self) -> usize {
        self.unknown.as_ref().map_or(0, Vec::len)
    }

    /// Puts a step before the path of an error, and before those of all that was passed over since a count.
    fn locate(
        &mut self,
        result: Result<(), Error>,
        since: usize,
        step: impl FnOnce() -> String,
    ) -> Result<(), Error> {
        let recent = self.unknown.as_mut().map_or(&mut [][..], |unknown| &mut unknown[since..]);
        if result.is_ok() && recent.is_empty() {
            return result;
        }
        let step = step();
        for fault in recent {
            fault.path.insert_str(0, &format!("/{step}"));
        }
        result.map_err(|error| error.within(&step))
    }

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
        let mut is_derived = false;
        if let Kind::Family(family) = field.kind {
            let index = self.member_of(family, &tag)?;
            is_derived = matches!(family[index].kind, Kind::Type { is_declared: false });
            node = select(node, index);
        }
        if let Some(spelling) = Spelling::of(&tag, &self.scope, is_nil, is_derived) {
            self.spellings.insert(self.place.clone(), spelling);
        }
        if let Kind::Element(Some(simple)) = field.kind {
            for attribute in tag.attributes.iter().filter(|it| it.name.namespace != XSI) {
                self.pass_over(Error::new(messages::UNEXPECTED_ATTRIBUTE, &attribute.name))?;
            }
            if !is_nil {
                let text = self.value(simple, field.preset, node)?;
                return self.note_text(text, node).map(|()| None);
            }
        } else if let ViewMut::Struct(fields) = node.view_mut() {
            self.attributes(fields, tag)?;
            if !is_nil {
                return self.simple_content(fields, field.preset);
            }
        }
        refuse_text(&self.text()?).map(|()| None)
    }

    fn note_text(&mut self, written: String, node: &dyn Node) -> Result<(), Error> {
        if let Some(spelling) = self.spellings.get_mut(&self.place).filter(|it| it.type_name.is_some()) {
            let name = self.scope.resolve(written.trim_matches(SPACES)).filter(|it| !it.prefix.is_empty());
            spelling.text = Some(Text { formatted: text_of(node, &mut Scope::default())?, written, name });
        }
        Ok(())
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

    fn attributes(&mut self, fields: &mut dyn Struct, tag: Tag) -> Result<(), Error> {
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
            // A declared attribute wins over the wildcard, which a base type may have put before it.
            let find = |fits: fn(&Field, &QName) -> bool| {
                record.fields.iter().position(|it| it.is_attribute() && fits(it, name))
            };
            let Some(index) = find(Field::declares).or_else(|| find(Field::admits)) else {
                self.pass_over(Error::new(messages::UNEXPECTED_ATTRIBUTE, name))?;
                continue;
            };
            let node = add(fields, index);
            if let Kind::Attribute(simple) = record.fields[index].kind {
                let since = self.passed_over();
                let result = simple.read(&attribute.value, &self.scope, node, self.unknown.as_mut());
                self.locate(result, since, || format!("@{}", name.local_name))?;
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
                return self.value(simple, preset, fields.field_mut(index)).map(|_| None);
            }
        }
        Ok(Some(fields))
    }

    fn children(&mut self, fields: &mut dyn Struct) -> Result<(), Error> {
        let record = fields.record();
        let mut progress = Progress::new(record);
        while let Some(tag) = self.next_child(fields)? {
            let Some(index) = progress.place(&tag.name) else {
                self.stray_child(record, tag)?;
                continue;
            };
            let (field, name) = (&record.fields[index], tag.name.local_name.clone());
            let since = self.passed_over();
            self.place.push((index, progress.counts[index]));
            let result = self.element(field, tag, add(fields, index));
            self.place.pop();
            self.locate(result, since, || step(field, &name, progress.counts[index]))?;
        }
        progress.finish()
    }

    /// A tolerant reader passes over a child that the type lacks, but not over one that is out of place.
    fn stray_child(&mut self, record: &Record, tag: Tag) -> Result<(), Error> {
        if record.fields.iter().any(|it| !it.is_attribute() && it.declares(&tag.name)) {
            return Err(unexpected(&tag));
        }
        self.pass_over(unexpected(&tag))?;
        self.untyped(tag, Vec::new()).map(drop)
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

    /// Gives the text that it has read.
    fn value(
        &mut self,
        simple: &Simple,
        preset: Option<&str>,
        mut node: &mut dyn Node,
    ) -> Result<String, Error> {
        let text = self.text()?;
        let implied = preset.filter(|_| text.is_empty());
        if let ViewMut::Defaulted(_) = node.view_mut() {
            node = select(node, implied.is_some().into());
        }
        match implied {
            Some(literal) => simple.read(literal, &Scope::of_literals(), node, None)?,
            None => simple.read(&text, &self.scope, node, self.unknown.as_mut())?,
        }
        Ok(text)
    }

    /// The rest of an element that may have no children.
    fn text(&mut self) -> Result<String, Error> {
        match self.advance()? {
            (text, None) => Ok(text),
            (_, Some(tag)) => Err(unexpected(&tag)),
        }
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
