//! Values of simple types, from text and to text.

use std::borrow::Cow;

use super::super::xsd;
use super::describe::{Facet, Simple, Variety, WhiteSpace};
use super::{messages, Decimal, Error, Node, QName, Scalar, Scope, View, ViewMut, IS_XSD_1_1, SPACES};

impl Simple {
    pub(crate) fn normalize<'a>(&self, text: &'a str) -> Cow<'a, str> {
        match self.white_space {
            WhiteSpace::Replace => text.replace(SPACES, " ").into(),
            WhiteSpace::Collapse if text.contains(SPACES) => words(text).collect::<Vec<_>>().join(" ").into(),
            _ => text.into(),
        }
    }

    /// Reads text into a value. Facets count only in choosing the member of a union.
    /// With `unknown`, the fault of a value that its enumeration lacks is added to that.
    pub(crate) fn read(
        &self,
        text: &str,
        scope: &Scope,
        node: &mut dyn Node,
        mut unknown: Option<&mut Vec<Error>>,
    ) -> Result<(), Error> {
        let text = &*self.normalize(text);
        match (node.view_mut(), self.variety) {
            (ViewMut::Items(items), Variety::List(item)) => {
                // A list with a fixed value starts out with that.
                items.clear();
                words(text).try_for_each(|word| item.read(word, scope, items.add(), unknown.as_deref_mut()))
            }
            (ViewMut::Variants(variants), Variety::Union(members)) => {
                let index = members.iter().position(|member| member.check(text, scope).is_ok());
                let open = || members.iter().position(|it| unknown.is_some() && it.lists_strings());
                let index = index.or_else(open);
                let index = index.ok_or_else(|| Error::new(messages::UNION, self.name).with_value(text))?;
                members[index].read(text, scope, variants.select(index), unknown)
            }
            (ViewMut::Scalar(scalar), _) => {
                if scalar.read(text, scope) {
                    return Ok(());
                }
                let fault = self.check(text, scope).err().unwrap_or_else(|| Error::invalid(self.name, text));
                match unknown.filter(|_| scalar.become_unlisted(text)) {
                    Some(unknown) => unknown.push(fault),
                    None => return Err(fault),
                }
                Ok(())
            }
            _ => unreachable!("a value has the shape of its simple type"),
        }
    }

    fn lists_strings(&self) -> bool {
        matches!(self.variety, Variety::String)
            && self.facets.iter().any(|it| matches!(it, Facet::Enumeration(_)))
    }
}

/// The value, or else that of a literal. A mapped type that cannot read the literal keeps its own default.
pub(crate) fn or_literal<T: Node + Clone + Default>(given: &Option<T>, simple: &Simple, literal: &str) -> T {
    given.clone().unwrap_or_else(|| {
        let mut value = T::default();
        simple.read(literal, &Scope::of_literals(), &mut value, None).ok();
        value
    })
}

pub(crate) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(SPACES).filter(|word| !word.is_empty())
}

/// The text of a value. The prefixes that it uses are bound in the scope.
pub(crate) fn text_of(node: &dyn Node, scope: &mut Scope) -> Result<String, Error> {
    match node.view() {
        View::Scalar(scalar) => scalar.write(scope),
        View::Variant(_, inner) | View::Defaulted(_, inner) => text_of(inner, scope),
        View::Items(items) => {
            let mut texts = Vec::new();
            while let Some(item) = items.item(texts.len()) {
                let text = text_of(item, scope)?;
                if text.is_empty() || text.contains(SPACES) {
                    return Err(Error::new(messages::LIST_ITEM, "").with_value(&text));
                }
                texts.push(text);
            }
            Ok(texts.join(" "))
        }
        _ => Ok(String::new()),
    }
}

pub(crate) fn parse_boolean(text: &str) -> Option<bool> {
    match text {
        "true" | "1" => Some(true),
        "false" | "0" => Some(false),
        _ => None,
    }
}

/// Rust also reads `inf` and `infinity`, in any case, which XML Schema does not.
pub(crate) fn parse_float<T: std::str::FromStr>(text: &str) -> Option<T> {
    let is_numeral = text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'+' | b'-' | b'.' | b'e' | b'E'));
    let is_special = matches!(text, "INF" | "-INF" | "NaN") || (IS_XSD_1_1 && text == "+INF");
    text.parse().ok().filter(|_| is_numeral || is_special)
}

/// By way of a signed type, since `-0` is an unsigned integer too.
fn parse_integer<T: TryFrom<i128>>(text: &str) -> Option<T> {
    text.parse::<i128>().ok()?.try_into().ok()
}

fn print_float(value: &dyn std::fmt::Debug) -> String {
    format!("{value:?}").replace("inf", "INF")
}

macro_rules! scalars {
    ($($($type:ty),* => $parse:ident, $print:path;)*) => {$($(
        xsd::view_as!($type, Scalar);

        impl Scalar for $type {
            fn read(&mut self, text: &str, _: &Scope) -> bool {
                $parse(text).map(|value| *self = value).is_some()
            }

            fn write(&self, _: &mut Scope) -> Result<String, Error> {
                Ok($print(self))
            }
        }
    )*)*};
}

scalars! {
    bool => parse_boolean, xsd::display;
    f32, f64 => parse_float, print_float;
    i8, i16, i32, i64, u8, u16, u32, u64 => parse_integer, xsd::display;
}

xsd::textual!(String, Decimal, xsd::Integer, xsd::Duration, xsd::HexBinary, xsd::Base64Binary);
xsd::textual!(xsd::DateTime, xsd::Date, xsd::Time);
xsd::textual!(xsd::GYearMonth, xsd::GYear, xsd::GMonthDay, xsd::GMonth, xsd::GDay);
xsd::view_as!(QName, Scalar);

impl Scalar for QName {
    fn read(&mut self, text: &str, scope: &Scope) -> bool {
        scope.resolve(text).map(|name| *self = name).is_some()
    }

    fn write(&self, scope: &mut Scope) -> Result<String, Error> {
        scope.qualify(&self.namespace, &self.local_name, &self.prefix)
    }
}
