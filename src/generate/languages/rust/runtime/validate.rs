//! Checks generated values against their descriptions.

use std::cmp::Ordering;

use super::describe::{Field, Kind, Simple, Trait, Variety};
use super::{check_characters, children, is_text, messages, step, text_of, unwrap_nil, values};
use super::{Error, Errors, Name, Node, Scope, Struct, View, MAX_DEPTH};

/// Gives types a `validate` method.
macro_rules! validated {
    ($($type:ident $(: $root:expr)?,)*) => {$(
        impl $type {
            /// Checks facets, fixed values and occurrence bounds, here and in all that this holds.
            #[inline]
            pub fn validate(&self) -> Result<(), xsd::Errors> {
                xsd::validated!(@call self $($root)?)
            }
        }
    )*};
    (@call $value:ident) => {
        xsd::validate_struct($value)
    };
    (@call $value:ident $root:expr) => {
        xsd::validate(&$root, $value)
    };
}

pub(crate) use validated;

/// Paths start with the name of the root.
pub(crate) fn validate(root: &Field, node: &dyn Node) -> Result<(), Errors> {
    let mut validator = Validator::default();
    validator.item(root, root, node, 1);
    validator.finish()
}

/// Paths start with the struct's fields.
pub(crate) fn validate_struct(fields: &dyn Struct) -> Result<(), Errors> {
    let mut validator = Validator::default();
    validator.record(fields, None, false);
    validator.finish()
}

#[derive(Default)]
struct Validator {
    errors: Vec<Error>,
    depth: usize,
}

impl Validator {
    fn finish(self) -> Result<(), Errors> {
        if self.errors.is_empty() {
            Ok(())
        } else {
            Err(Errors(self.errors))
        }
    }

    /// Checks one value of `holder`, as `field`: the holder itself, or the member of its choice.
    fn item(&mut self, holder: &Field, field: &Field, node: &dyn Node, position: u64) {
        let start = self.errors.len();
        match (field.kind, node.view()) {
            (Kind::Choice(members), View::Variant(index, inner)) => {
                return self.item(holder, &members[index], inner, position);
            }
            (Kind::Any(_), View::Element(any)) if !field.admits(&any.name) => {
                return self.errors.push(Error::new(messages::UNEXPECTED_ELEMENT, &any.name));
            }
            (_, View::Attribute(any)) if !field.admits(&any.name) => {
                return self.errors.push(Error::new(messages::UNEXPECTED_ATTRIBUTE, &any.name));
            }
            (Kind::Attribute(simple), _) => self.value(simple, Some(field), node),
            (Kind::Element(_) | Kind::Family(_), _) => self.element(field, node),
            _ => {}
        }
        let mark = if field.is_attribute() { "@" } else { "" };
        for error in &mut self.errors[start..] {
            error.path.insert_str(0, &format!("/{mark}{}", step(holder, field.name, position)));
        }
    }

    fn element(&mut self, field: &Field, node: &dyn Node) {
        let (is_nil, mut node) = unwrap_nil(field, node);
        if let (Kind::Family(_), View::Variant(_, inner)) = (field.kind, node.view()) {
            node = inner;
        }
        match (field.kind, node.view()) {
            _ if is_nil && field.is_fixed => self.errors.push(Error::new(messages::NIL, "")),
            _ if self.depth == MAX_DEPTH => self.errors.push(Error::new(messages::DEPTH, MAX_DEPTH)),
            (Kind::Element(Some(simple)), _) if !is_nil => self.value(simple, Some(field), node),
            (_, View::Struct(fields)) => {
                self.depth += 1;
                self.record(fields, Some(field), is_nil);
                self.depth -= 1;
            }
            _ => {}
        }
    }

    fn record(&mut self, fields: &dyn Struct, element: Option<&Field>, is_nil: bool) {
        let known = self.errors.len();
        self.fields(fields, element, is_nil);
        if !is_nil && self.errors.len() == known {
            self.errors.extend(fields.run_check().err().map(|why| Error::new("{0}", why)));
        }
    }

    fn fields(&mut self, fields: &dyn Struct, element: Option<&Field>, is_nil: bool) {
        let record = fields.record();
        let mut present = Vec::new();
        let mut has_wrong_counts = false;
        for (index, field) in record.fields.iter().enumerate().filter(|(_, it)| !is_nil || it.is_attribute())
        {
            if let Kind::Text(simple) = field.kind {
                self.value(simple, element, fields.field(index));
                continue;
            }
            let mut count = 0;
            for node in values(field, fields.field(index)).filter(|node| !is_text(field, *node)) {
                count += 1;
                self.item(field, field, node, count);
            }
            let fault = match field.occurs {
                Some((min, _)) if count < min => Some(Error::new(messages::MIN_OCCURS, min)),
                Some((_, max)) if count > max => Some(Error::new(messages::MAX_OCCURS, max)),
                _ => None,
            };
            has_wrong_counts |= fault.is_some();
            self.errors.extend(fault.map(|error| error.within(record.name_of(index))));
            present.extend((count > 0).then_some(record.labels[index]));
        }
        let known = self.errors.len();
        let has_any = |labels: &[&str]| labels.iter().any(|label| present.contains(label));
        self.errors.extend(record.traits.iter().filter_map(|it| match it {
            Trait::Abstract(name) => Some(Error::new(messages::ABSTRACT, name)),
            Trait::Exclusive(groups) if groups.iter().filter(|group| has_any(group)).count() > 1 => {
                let groups: Vec<String> = groups.iter().map(|group| group.join(" + ")).collect();
                Some(Error::new(messages::EXCLUSIVE, groups.join(", ")))
            }
            Trait::Required { any_of, when }
                if !is_nil && (when.is_empty() || has_any(when)) && !has_any(any_of) =>
            {
                Some(Error::new(messages::ANY_OF, any_of.join(", ")))
            }
            _ => None,
        }));
        // After a fault of those kinds, the content model would only say the same again.
        if is_nil || has_wrong_counts || self.errors.len() > known {
            return;
        }
        self.errors.extend(record.traits.iter().find_map(|it| match it {
            Trait::Content(model) => model.check(&child_names(fields)).err(),
            _ => None,
        }));
    }

    /// A value is checked as the text that would be written for it.
    fn value(&mut self, simple: &Simple, owner: Option<&Field>, node: &dyn Node) {
        let mut scope = Scope::default();
        let result = text_of(node, &mut scope).and_then(|text| {
            check_characters(&text)?;
            let value = simple.check(&text, &scope)?;
            match owner.filter(|owner| owner.is_fixed).and_then(|owner| owner.preset) {
                Some(fixed) if simple.compare(&value, fixed) != Some(Ordering::Equal) => {
                    Err(Error::new(messages::FIXED, fixed).with_value(&text))
                }
                _ => Ok(()),
            }
        });
        self.errors.extend(result.err());
    }
}

/// The names of the elements that would be written for a struct.
fn child_names(fields: &dyn Struct) -> Vec<Name<'_>> {
    let name_of = |(mut field, mut node): (&'static Field, _)| {
        if let (Kind::Choice(members), View::Variant(index, inner)) = (field.kind, <dyn Node>::view(node)) {
            (field, node) = (&members[index], inner);
        }
        match (field.kind, <dyn Node>::view(node)) {
            (Kind::Mixed, _) => None,
            (Kind::Any(_), View::Element(any)) => Some((&*any.name.namespace, &*any.name.local_name)),
            _ => Some((field.namespace, field.name)),
        }
    };
    children(fields).filter_map(name_of).collect()
}

/// Checks text against the type of this name, `{namespace}name` or just `name`, and normalises its white space.
pub(crate) fn normalize_value(types: &[(&str, &Simple)], name: &str, text: &str) -> Result<String, Error> {
    let found = types.iter().find(|it| it.0 == name).or_else(|| types.iter().find(|it| it.1.name == name));
    let mut simple = found.ok_or_else(|| Error::new(messages::NO_SUCH_TYPE, name))?.1;
    let scope = Scope::of_literals();
    simple.check(text, &scope)?;
    while let Variety::Union(members) = simple.variety {
        let Some(member) = members.iter().find(|it| it.check(text, &scope).is_ok()) else { break };
        simple = member;
    }
    Ok(simple.normalize(text).into())
}
