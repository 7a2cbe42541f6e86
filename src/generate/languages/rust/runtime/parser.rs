//! Turns the events of quick-xml into tags and text, with names and references resolved.

use std::fmt::Display;

use quick_xml::escape::{resolve_xml_entity, unescape_with};
use quick_xml::events::{BytesStart, Event};

use super::{is_ncname, is_xml_char, messages, AnyAttribute, AnyContent, AnyElement, Error, QName, Scope};
use super::{Place, Spellings, SPACES, XSI};

/// Reading recurses, so this bounds the stack.
pub(crate) const MAX_DEPTH: usize = 256;

pub(crate) struct Tag {
    pub name: QName,
    pub attributes: Vec<AnyAttribute>,
}

impl Tag {
    /// The value of an attribute in the `xsi` namespace.
    pub fn xsi(&self, local_name: &str) -> Option<&str> {
        let attribute = self.attributes.iter().find(|it| it.name.is(XSI, local_name))?;
        Some(attribute.value.trim_matches(SPACES))
    }
}

pub(crate) struct Parser<'a> {
    xml: &'a str,
    reader: quick_xml::Reader<&'a [u8]>,
    pub scope: Scope,
    /// An element's prefixes outlast its end tag, so that its text can still use them.
    has_ended: bool,
    /// What a tolerant reader has passed over. Any other has no such list, and fails instead.
    pub unknown: Option<Vec<Error>>,
    pub place: Place,
    pub spellings: Spellings,
}

impl<'a> Parser<'a> {
    pub fn new(xml: &'a str) -> Self {
        let xml = xml.strip_prefix('\u{FEFF}').unwrap_or(xml);
        let mut reader = quick_xml::Reader::from_str(xml);
        reader.config_mut().expand_empty_elements = true;
        reader.config_mut().check_comments = true;
        let (scope, place, spellings) = Default::default();
        Self { xml, reader, scope, has_ended: false, unknown: None, place, spellings }
    }

    /// The text up to the next tag, and that tag if it is a start tag.
    pub fn advance(&mut self) -> Result<(String, Option<Tag>), Error> {
        if std::mem::take(&mut self.has_ended) {
            self.scope.close();
        }
        let mut text = String::new();
        let tag = loop {
            match self.reader.read_event().map_err(|cause| self.malformed(cause))? {
                Event::Start(start) => break Some(self.open(&start)?),
                Event::Eof if self.scope.depth() > 0 => return Err(Error::new(messages::TRUNCATED, "")),
                Event::End(_) | Event::Eof => break None,
                Event::Text(part) => text += &part.xml10_content().map_err(|cause| self.malformed(cause))?,
                Event::CData(part) => text += &part.xml10_content().map_err(|cause| self.malformed(cause))?,
                Event::GeneralRef(name) => {
                    text += &self.unescape(&format!("&{};", String::from_utf8_lossy(&name)))?
                }
                Event::DocType(doctype) if has_attribute_default(&String::from_utf8_lossy(&doctype)) => {
                    return Err(Error::new(messages::DOCTYPE, ""))
                }
                _ => {}
            }
        };
        self.has_ended = tag.is_none();
        check_characters(&text)?;
        Ok((text, tag))
    }

    /// The rest of an element, as it is.
    pub fn untyped(&mut self, tag: Tag, namespaces: Vec<(String, String)>) -> Result<AnyElement, Error> {
        let mut children = Vec::new();
        loop {
            let (text, child) = self.advance()?;
            if !text.is_empty() {
                children.push(AnyContent::Text(text));
            }
            let Some(child) = child else { break };
            let declared = self.scope.declarations().cloned().collect();
            children.push(AnyContent::Element(self.untyped(child, declared)?));
        }
        Ok(AnyElement { name: tag.name, namespaces, attributes: tag.attributes, children })
    }

    fn open(&mut self, start: &BytesStart) -> Result<Tag, Error> {
        if self.scope.depth() == MAX_DEPTH {
            return Err(Error::new(messages::DEPTH, MAX_DEPTH));
        }
        self.scope.open();
        let mut written = Vec::new();
        for attribute in start.attributes() {
            let attribute = attribute.map_err(|cause| self.malformed(cause))?;
            let name = String::from_utf8_lossy(attribute.key.into_inner());
            let spaced = String::from_utf8_lossy(&attribute.value).replace("\r\n", " ").replace(SPACES, " ");
            let value = self.unescape(&spaced)?;
            check_characters(&value)?;
            match name.strip_prefix("xmlns:") {
                Some(prefix) if is_ncname(prefix) && !value.is_empty() => self.scope.declare(prefix, &value),
                None if name == "xmlns" => self.scope.declare("", &value),
                _ => written.push((name, value)),
            }
        }
        let resolve = |name: &str| self.scope.resolve(name).ok_or_else(|| Error::new(messages::NAME, name));
        let mut attributes = Vec::new();
        for (name, value) in written {
            let mut name = resolve(&name)?;
            if name.prefix.is_empty() {
                name.namespace.clear();
            }
            attributes.push(AnyAttribute { name, value });
        }
        Ok(Tag { name: resolve(&String::from_utf8_lossy(start.name().into_inner()))?, attributes })
    }

    /// Only XML's own five entities are known: no DTD is ever read.
    fn unescape(&self, text: &str) -> Result<String, Error> {
        unescape_with(text, resolve_xml_entity).map(String::from).map_err(|cause| self.malformed(cause))
    }

    fn malformed(&self, cause: impl Display) -> Error {
        let before = self.xml.bytes().take(self.reader.buffer_position() as usize);
        let line = before.filter(|byte| *byte == b'\n').count() + 1;
        Error::new(&messages::MALFORMED.replace("{1}", &line.to_string()), cause)
    }
}

fn has_attribute_default(doctype: &str) -> bool {
    let lists = doctype.split("<!ATTLIST").skip(1);
    lists.filter_map(|rest| rest.split('>').next()).any(|list| list.contains(['"', '\'']))
}

pub(crate) fn check_characters(text: &str) -> Result<(), Error> {
    match text.chars().find(|c| !is_xml_char(*c)) {
        Some(c) => Err(Error::new(messages::CHARACTER, format_args!("U+{:04X}", u32::from(c)))),
        None => Ok(()),
    }
}
