//! The prefixes in scope, for reading and for writing.

use super::{is_ncname, messages, Error, QName};

pub(crate) const XML: &str = "http://www.w3.org/XML/1998/namespace";
pub(crate) const XSI: &str = "http://www.w3.org/2001/XMLSchema-instance";
pub(crate) const SOAP_ENCODING: &str = "http://schemas.xmlsoap.org/soap/encoding/";

/// A prefix and its namespace. The empty prefix is that of the default namespace.
type Binding = (String, String);

#[derive(Default)]
pub struct Scope {
    bindings: Vec<Binding>,
    /// Where the bindings of each open element start.
    frames: Vec<usize>,
    /// Names are `{namespace}name`, as in the literals of the schema.
    expanded: bool,
}

impl Scope {
    pub fn of_literals() -> Self {
        Self { expanded: true, ..Self::default() }
    }

    pub fn open(&mut self) {
        self.frames.push(self.bindings.len());
    }

    pub fn close(&mut self) {
        self.bindings.truncate(self.frames.pop().unwrap_or(0));
    }

    pub fn depth(&self) -> usize {
        self.frames.len()
    }

    pub fn declare(&mut self, prefix: &str, namespace: &str) {
        self.bindings.push((prefix.into(), namespace.into()));
    }

    /// Declares a prefix, unless the current element has done so.
    pub fn offer(&mut self, prefix: &str, namespace: &str) {
        if !self.split().1.iter().any(|(taken, _)| taken == prefix) {
            self.declare(prefix, namespace);
        }
    }

    /// A prefix like the wanted one that hides no other.
    pub fn unused(&self, wanted: &str) -> String {
        let numbered = (2..).map(|number| format!("{wanted}{number}"));
        let mut candidates = std::iter::once(wanted.to_owned()).chain(numbered);
        candidates.find(|prefix| look_up(&self.bindings, prefix).is_none()).unwrap_or_default()
    }

    /// The bindings of the outer elements, and those of the current one.
    fn split(&self) -> (&[Binding], &[Binding]) {
        self.bindings.split_at(self.frames.last().copied().unwrap_or(0))
    }

    /// What the current element changes.
    pub fn declarations(&self) -> impl Iterator<Item = &Binding> {
        let (outer, own) = self.split();
        own.iter().filter(|(prefix, namespace)| look_up(outer, prefix) != Some(namespace))
    }

    /// All that is in scope, sorted by prefix.
    pub fn visible(&self) -> Vec<Binding> {
        let mut visible = std::collections::BTreeMap::from([(String::new(), String::new())]);
        visible.extend(self.bindings.iter().cloned());
        visible.into_iter().collect()
    }

    /// The name that `prefix:name` or `name` stands for.
    pub fn resolve(&self, text: &str) -> Option<QName> {
        if self.expanded {
            return text.parse().ok();
        }
        let (prefix, local_name) = text.split_once(':').unwrap_or(("", text));
        let namespace = look_up(&self.bindings, prefix)?;
        (is_ncname(local_name) && !text.starts_with(':')).then(|| QName {
            namespace: namespace.into(),
            local_name: local_name.into(),
            prefix: prefix.into(),
        })
    }

    /// A prefix that is in scope for the namespace.
    pub fn prefix_of(&self, namespace: &str, may_be_empty: bool) -> Option<String> {
        let fits = |(prefix, bound): &&Binding| {
            bound == namespace && !prefix.is_empty() && look_up(&self.bindings, prefix) == Some(namespace)
        };
        if may_be_empty && look_up(&self.bindings, "") == Some(namespace) {
            return Some(String::new());
        }
        self.bindings.iter().rfind(fits).map(|(prefix, _)| prefix.clone())
    }

    /// Spells a name, and binds its prefix on the current element: the wanted one if it is free, or else a new one.
    pub fn qualify(&mut self, namespace: &str, local_name: &str, wanted: &str) -> Result<String, Error> {
        if !is_ncname(local_name) {
            return Err(Error::invalid("NCName", local_name));
        }
        if namespace == XML {
            return Ok(format!("xml:{local_name}"));
        }
        let is_usable = !namespace.is_empty() && is_ncname(wanted) && !matches!(wanted, "xml" | "xmlns");
        let mut prefix = if is_usable { wanted.to_owned() } else { String::new() };
        let mut number = 0;
        loop {
            match self.split().1.iter().find(|(taken, _)| *taken == prefix) {
                Some((_, bound)) if bound == namespace => break,
                Some(_) if namespace.is_empty() => {
                    return Err(Error::new(messages::NO_NAMESPACE, local_name))
                }
                Some(_) => {
                    number += 1;
                    prefix = format!("ns{number}");
                }
                None => self.declare(&prefix, namespace),
            }
        }
        Ok(if prefix.is_empty() { local_name.into() } else { format!("{prefix}:{local_name}") })
    }
}

fn look_up<'a>(bindings: &'a [Binding], prefix: &str) -> Option<&'a str> {
    match (bindings.iter().rfind(|(bound, _)| bound == prefix), prefix) {
        (Some((_, namespace)), _) => Some(namespace),
        (None, "") => Some(""),
        (None, "xml") => Some(XML),
        (None, _) => None,
    }
}
