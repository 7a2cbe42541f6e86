//! Writes generated values as elements.

use std::borrow::Cow;

use quick_xml::events::{BytesDecl, BytesEnd, BytesStart, BytesText, Event};

use super::describe::{Field, Kind};
use super::{check_characters, children, is_ncname, is_text, messages, text_of, unwrap_nil, values};
use super::{AnyContent, AnyElement, Error, Node, Place, Scope, Spelling, Spellings, Struct, View};
use super::{MAX_DEPTH, SOAP_ENCODING, XSI};

/// The prefixes are declared on the root: those that the caller has chosen, and the usual ones for other namespaces.
pub(crate) fn write_document(
    root: &Field,
    node: &dyn Node,
    chosen: &[(&str, &str)],
    usual: &[(&str, &str)],
    spellings: &Spellings,
) -> Result<String, Error> {
    let is_legal = |prefix: &str, bound: &str| {
        prefix.is_empty() || (is_ncname(prefix) && !prefix.starts_with("xml") && !bound.is_empty())
    };
    if let Some((prefix, _)) = chosen.iter().find(|(prefix, bound)| !is_legal(prefix, bound)) {
        return Err(Error::new(messages::PREFIX, prefix));
    }
    let is_free = |it: &&(&str, &str)| chosen.iter().all(|taken| taken.0 != it.0 && taken.1 != it.1);
    let prefixes: Vec<_> = chosen.iter().chain(usual.iter().filter(is_free)).copied().collect();
    let mut writer = Writer {
        out: quick_xml::Writer::new(Vec::new()),
        scope: Scope::default(),
        prefixes: &prefixes,
        chosen,
        attributes: Vec::new(),
        indents: true,
        place: Place::new(),
        spellings,
    };
    writer.emit(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)));
    writer.indent(0);
    writer.element(root, node)?;
    writer.indent(0);
    Ok(String::from_utf8(writer.out.into_inner()).expect("only text was written"))
}

struct Writer<'a> {
    out: quick_xml::Writer<Vec<u8>>,
    scope: Scope,
    prefixes: &'a [(&'a str, &'a str)],
    /// Those of them that the caller has chosen.
    chosen: &'a [(&'a str, &'a str)],
    /// Of the start tag that is being prepared.
    attributes: Vec<(String, String)>,
    /// Off inside a SOAP-encoded array, whose items a receiver may take as they are.
    indents: bool,
    place: Place,
    spellings: &'a Spellings,
}

impl Writer<'_> {
    fn element(&mut self, field: &Field, node: &dyn Node) -> Result<(), Error> {
        match (field.kind, node.view()) {
            (Kind::Choice(members), View::Variant(index, inner)) => self.element(&members[index], inner),
            (Kind::Mixed, _) => text_of(node, &mut self.scope).and_then(|text| self.text(&text)),
            (Kind::Any(_), View::Element(any)) => {
                self.untyped(&any.name.namespace, &any.name.local_name, any)
            }
            (_, View::Element(any)) => self.untyped(field.namespace, field.name, any),
            _ => self.typed(field, node).map_err(|error| error.within(field.name)),
        }
    }

    fn typed(&mut self, field: &Field, node: &dyn Node) -> Result<(), Error> {
        self.open(field.namespace)?;
        let (is_nil, mut node) = unwrap_nil(field, node);
        let mut is_derived = false;
        if let (Kind::Family(family), View::Variant(index, inner)) = (field.kind, node.view()) {
            if let Field { kind: Kind::Type { is_declared: false }, namespace, name, .. } = family[index] {
                let type_name = self.qualify(namespace, name, "ns")?;
                self.attribute(XSI, "type", "xsi", type_name)?;
                is_derived = true;
            }
            node = inner;
        }
        if is_nil {
            self.attribute(XSI, "nil", "xsi", "true".into())?;
        }
        let (fields, value) = match node.view() {
            View::Struct(fields) => (Some(fields), self.attributes_of(fields)?),
            _ => (None, Some(node)),
        };
        // The text comes before the tag, since it may need prefixes.
        let mut text = match value.filter(|_| !is_nil) {
            Some(value) if field.preset.is_some() && matches!(value.view(), View::Defaulted(true, _)) => None,
            Some(value) => Some(text_of(value, &mut self.scope)?).filter(|text| !text.is_empty()),
            None => None,
        };
        if let Some(spelling) = self.spellings.get(&self.place).filter(|it| it.local_name == field.name) {
            self.respell(spelling, is_nil, is_derived, value.map(|value| (value, &mut text)))?;
        }
        let parent = fields.filter(|fields| !is_nil && children(*fields).next().is_some());
        let name = self.start(field.namespace, field.name, None, text.is_none() && parent.is_none())?;
        if let Some(text) = text {
            self.text(&text)?;
        }
        if let Some(parent) = parent {
            self.children(parent)?;
        }
        self.end(name);
        Ok(())
    }

    /// Adds what the document said of this element, as far as it still holds.
    fn respell(
        &mut self,
        spelling: &Spelling,
        is_nil: bool,
        is_derived: bool,
        content: Option<(&dyn Node, &mut Option<String>)>,
    ) -> Result<(), Error> {
        for attribute in spelling.attributes.iter().filter(|it| !is_nil || it.name.local_name != "nil") {
            self.attribute(XSI, &attribute.name.local_name, "xsi", attribute.value.clone())?;
        }
        let Some(name) = spelling.type_name.as_ref().filter(|_| !is_derived) else { return Ok(()) };
        if let (Some(original), Some((value, text))) = (&spelling.text, content) {
            if is_nil || text_of(value, &mut Scope::default())? != original.formatted {
                return Ok(());
            }
            *text = Some(original.written.clone()).filter(|text| !text.is_empty());
            if let Some(name) = &original.name {
                self.scope.offer(&name.prefix, &name.namespace);
            }
        }
        let type_name = self.qualify(&name.namespace, &name.local_name, &name.prefix)?;
        self.attribute(XSI, "type", "xsi", type_name)
    }

    /// Prepares the attributes of a struct, and gives its simple content if it has any.
    fn attributes_of<'a>(&mut self, fields: &'a dyn Struct) -> Result<Option<&'a dyn Node>, Error> {
        let mut content = None;
        for (index, field) in fields.record().fields.iter().enumerate() {
            if let Kind::Text(_) = field.kind {
                content = Some(fields.field(index));
            }
            for node in values(field, fields.field(index)).take_while(|_| field.is_attribute()) {
                if let View::Attribute(other) = node.view() {
                    let name = &other.name;
                    self.attribute(&name.namespace, &name.local_name, &name.prefix, other.value.clone())?;
                } else {
                    let value = text_of(node, &mut self.scope)?;
                    self.attribute(field.namespace, field.name, "ns", value)?;
                }
            }
        }
        if let Some((namespace, name, ranks)) = fields.record().array_item_type() {
            let array_type =
                format!("{}{ranks}[{}]", self.qualify(namespace, name, "ns")?, children(fields).count());
            self.attribute(SOAP_ENCODING, "arrayType", "soapenc", array_type)?;
        }
        Ok(content)
    }

    fn children(&mut self, fields: &dyn Struct) -> Result<(), Error> {
        let outer = self.indents;
        let indents = outer && !fields.record().fields.iter().any(Field::is_mixed);
        self.indents &= fields.record().array_item_type().is_none();
        for (index, field) in fields.record().fields.iter().enumerate().filter(|(_, it)| it.is_child()) {
            let mut position = 0;
            for node in values(field, fields.field(index)) {
                if indents {
                    self.indent(self.scope.depth());
                }
                position += u64::from(!is_text(field, node));
                self.place.push((index, position));
                self.element(field, node)?;
                self.place.pop();
            }
        }
        if indents {
            self.indent(self.scope.depth() - 1);
        }
        self.indents = outer;
        Ok(())
    }

    fn untyped(&mut self, namespace: &str, local_name: &str, element: &AnyElement) -> Result<(), Error> {
        self.open(namespace)?;
        for (prefix, bound) in &element.namespaces {
            if !prefix.is_empty() && (!is_ncname(prefix) || bound.is_empty()) {
                return Err(Error::new(messages::NAME, prefix));
            }
            self.scope.offer(prefix, bound);
        }
        for attribute in &element.attributes {
            let name = &attribute.name;
            self.attribute(&name.namespace, &name.local_name, &name.prefix, attribute.value.clone())?;
        }
        let wanted = Some(element.name.prefix.as_str()).filter(|prefix| !prefix.is_empty());
        let name = self.start(namespace, local_name, wanted, element.children.is_empty())?;
        for child in &element.children {
            match child {
                AnyContent::Text(text) => self.text(text)?,
                AnyContent::Element(child) => {
                    self.untyped(&child.name.namespace, &child.name.local_name, child)?
                }
            }
        }
        self.end(name);
        Ok(())
    }

    fn open(&mut self, namespace: &str) -> Result<(), Error> {
        if self.scope.depth() == MAX_DEPTH {
            return Err(Error::new(messages::DEPTH, MAX_DEPTH));
        }
        self.scope.open();
        if self.scope.depth() == 1 {
            for (prefix, bound) in self.chosen.iter().filter(|it| !it.0.is_empty() || !namespace.is_empty()) {
                self.scope.offer(prefix, bound);
            }
        }
        if namespace.is_empty() {
            self.scope.declare("", "");
        }
        Ok(())
    }

    /// Spells a name with a prefix that is not empty, unless it has no namespace.
    fn qualify(&mut self, namespace: &str, local_name: &str, wanted: &str) -> Result<String, Error> {
        let known = self.scope.prefix_of(namespace, false);
        let usual = self.prefixes.iter().find(|it| it.1 == namespace && !it.0.is_empty()).map(|it| it.0);
        let wanted = if is_ncname(wanted) && !wanted.starts_with("xml") { wanted } else { "ns" };
        let prefix = known.unwrap_or_else(|| self.scope.unused(usual.unwrap_or(wanted)));
        self.scope.qualify(namespace, local_name, &prefix)
    }

    fn attribute(
        &mut self,
        namespace: &str,
        local_name: &str,
        prefix: &str,
        value: String,
    ) -> Result<(), Error> {
        let name = match namespace {
            "" if is_ncname(local_name) => local_name.into(),
            _ => self.qualify(namespace, local_name, prefix)?,
        };
        if name == "xmlns" || self.attributes.iter().any(|(taken, _)| *taken == name) {
            return Err(Error::new(messages::UNEXPECTED_ATTRIBUTE, name));
        }
        self.attributes.push((name, value));
        Ok(())
    }

    /// Writes the prepared start tag, and gives its name unless the element is empty.
    fn start(
        &mut self,
        namespace: &str,
        local_name: &str,
        wanted: Option<&str>,
        is_empty: bool,
    ) -> Result<Option<String>, Error> {
        let known = self.scope.prefix_of(namespace, true);
        let prefix = known.or_else(|| Some(self.scope.unused(wanted?))).unwrap_or_default();
        let name = self.scope.qualify(namespace, local_name, &prefix)?;
        if self.scope.depth() == 1 {
            for (prefix, bound) in self.prefixes.iter().filter(|(_, bound)| *bound != namespace) {
                self.scope.offer(prefix, bound);
            }
        }
        let mut tag = BytesStart::new(name.as_str());
        for (prefix, bound) in self.scope.declarations() {
            let colon = if prefix.is_empty() { "" } else { ":" };
            tag.push_attribute((format!("xmlns{colon}{prefix}").as_bytes(), escape(bound, true)?.as_bytes()));
        }
        for (name, value) in self.attributes.drain(..) {
            tag.push_attribute((name.as_bytes(), escape(&value, true)?.as_bytes()));
        }
        self.emit(if is_empty { Event::Empty(tag) } else { Event::Start(tag) });
        Ok((!is_empty).then_some(name))
    }

    fn end(&mut self, name: Option<String>) {
        if let Some(name) = name {
            self.emit(Event::End(BytesEnd::new(name)));
        }
        self.scope.close();
    }

    fn text(&mut self, text: &str) -> Result<(), Error> {
        self.emit(Event::Text(BytesText::from_escaped(escape(text, false)?)));
        Ok(())
    }

    fn indent(&mut self, depth: usize) {
        self.emit(Event::Text(BytesText::from_escaped(format!("\n{:1$}", "", depth * 2))));
    }

    fn emit(&mut self, event: Event) {
        self.out.write_event(event).expect("writing to memory cannot fail");
    }
}

/// Escapes markup, and the white space that a parser would change.
fn escape(text: &str, is_attribute: bool) -> Result<Cow<'_, str>, Error> {
    check_characters(text)?;
    let mut text = quick_xml::escape::partial_escape(text);
    for &special in if is_attribute { &['\r', '\n', '\t', '"'][..] } else { &['\r'] } {
        if text.contains(special) {
            text = text.replace(special, &format!("&#{};", u32::from(special))).into();
        }
    }
    Ok(text)
}
