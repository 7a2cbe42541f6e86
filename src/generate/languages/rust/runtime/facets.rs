//! Checks text against a simple type, by its value.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use super::describe::{Facet, Pattern, Simple, Variety};
use super::{messages, not_among, parse_boolean, parse_float, words};
use super::{Base64Binary, BigDecimal, Decimal, Duration, Error, HexBinary, Integer, Moment, QName, Scope};

/// Counted repeats of Unicode classes are far larger than `regex` allows by default.
const PATTERN_SIZE_LIMIT: usize = 1 << 30;

/// A point in the value space of any simple type.
pub(crate) enum Value {
    String(String),
    Boolean(bool),
    Decimal(BigDecimal),
    Float(f64),
    Duration(Duration),
    Moment(&'static str, Moment),
    Bytes(Vec<u8>),
    Name(QName),
    List(Vec<Value>),
}

impl Simple {
    pub(crate) fn check(&self, text: &str, scope: &Scope) -> Result<Value, Error> {
        let text = &*self.normalize(text);
        let value = self.parse(text, scope)?;
        match self.facets.iter().find_map(|facet| self.fault(facet, text, &value)) {
            Some(error) => Err(error.with_value(text)),
            None => Ok(value),
        }
    }

    /// How a value compares with a literal of the schema.
    pub(crate) fn compare(&self, value: &Value, literal: &str) -> Option<Ordering> {
        if let (Variety::String, Value::String(text)) = (self.variety, value) {
            return (text == literal).then_some(Equal);
        }
        value.compare(&self.parse(literal, &Scope::of_literals()).ok()?)
    }

    fn parse(&self, text: &str, scope: &Scope) -> Result<Value, Error> {
        let value = match self.variety {
            Variety::String => Some(Value::String(text.into())),
            Variety::Boolean => parse_boolean(text).map(Value::Boolean),
            Variety::Decimal => Some(Value::Decimal(text.parse::<Decimal>()?.into())),
            Variety::Integer => Some(Value::Decimal(text.parse::<Integer>()?.0.into())),
            Variety::Bounded(min, max) => {
                let fits = |number: &i128| (min.into()..=max.into()).contains(number);
                text.parse().ok().filter(fits).map(|number| Value::Decimal(number.into()))
            }
            Variety::Float => parse_float::<f32>(text).map(|number| Value::Float(number.into())),
            Variety::Double => parse_float(text).map(Value::Float),
            Variety::Duration => Some(Value::Duration(text.parse()?)),
            Variety::Calendar(layout) => Moment::parse(layout, text).map(|it| Value::Moment(layout, it)),
            Variety::HexBinary => Some(Value::Bytes(text.parse::<HexBinary>()?.0)),
            Variety::Base64Binary => Some(Value::Bytes(text.parse::<Base64Binary>()?.0)),
            Variety::QName => scope.resolve(text).map(Value::Name),
            Variety::List(item) => {
                Some(Value::List(words(text).map(|word| item.check(word, scope)).collect::<Result<_, _>>()?))
            }
            Variety::Union(members) => {
                let value = members.iter().find_map(|member| member.check(text, scope).ok());
                return value.ok_or_else(|| Error::new(messages::UNION, self.name).with_value(text));
            }
        };
        value.ok_or_else(|| Error::invalid(self.name, text))
    }

    fn fault(&self, facet: &Facet, text: &str, value: &Value) -> Option<Error> {
        let count = |holds: bool, message, limit: u64| (!holds).then(|| Error::new(message, limit));
        let bound = |allowed: &[Ordering], message, limit| {
            let holds = self.compare(value, limit).is_some_and(|order| allowed.contains(&order));
            (!holds).then(|| Error::new(message, limit))
        };
        match *facet {
            Facet::Length(limit) => count(value.length()? == limit, messages::LENGTH, limit),
            Facet::MinLength(limit) => count(value.length()? >= limit, messages::MIN_LENGTH, limit),
            Facet::MaxLength(limit) => count(value.length()? <= limit, messages::MAX_LENGTH, limit),
            Facet::TotalDigits(limit) => count(digits(text).0 <= limit, messages::TOTAL_DIGITS, limit),
            Facet::FractionDigits(limit) => count(digits(text).1 <= limit, messages::FRACTION_DIGITS, limit),
            Facet::MinInclusive(limit) => bound(&[Greater, Equal], messages::MIN_INCLUSIVE, limit),
            Facet::MinExclusive(limit) => bound(&[Greater], messages::MIN_EXCLUSIVE, limit),
            Facet::MaxInclusive(limit) => bound(&[Less, Equal], messages::MAX_INCLUSIVE, limit),
            Facet::MaxExclusive(limit) => bound(&[Less], messages::MAX_EXCLUSIVE, limit),
            Facet::Enumeration(literals) => {
                let is_listed = literals.iter().any(|literal| self.compare(value, literal) == Some(Equal));
                (!is_listed).then(|| not_among(literals))
            }
            Facet::Matches(pattern) if matches!(self.variety, Variety::Union(_)) => {
                pattern.fault(value.spelling(text))
            }
            Facet::Matches(pattern) => pattern.fault(text),
            Facet::Check(check) => check(value.spelling(text)).err().map(|why| Error::new("{0}", why)),
        }
    }
}

impl Pattern {
    fn fault(&self, text: &str) -> Option<Error> {
        let compile = || regex::RegexBuilder::new(self.translation).size_limit(PATTERN_SIZE_LIMIT).build();
        match self.compiled.get_or_init(compile) {
            Ok(regex) if regex.is_match(text) => None,
            Ok(_) => Some(Error::new(messages::PATTERN, self.source)),
            Err(_) => Some(Error::new(messages::PATTERN_SIZE, self.source)),
        }
    }
}

/// The significant digits of a decimal: all of them, and those after the point.
fn digits(text: &str) -> (u64, u64) {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let fraction = fraction.trim_end_matches('0').len() as u64;
    (whole.trim_start_matches(['+', '-', '0']).len() as u64 + fraction, fraction)
}

impl Value {
    /// A union's text, as the member that gave this value normalised it.
    fn spelling<'a>(&'a self, text: &'a str) -> &'a str {
        match self {
            Self::String(normalized) => normalized,
            _ => text.trim_matches(super::SPACES),
        }
    }

    fn length(&self) -> Option<u64> {
        match self {
            Self::String(text) => Some(text.chars().count() as u64),
            Self::Bytes(bytes) => Some(bytes.len() as u64),
            Self::List(items) => Some(items.len() as u64),
            _ => None,
        }
    }

    fn compare(&self, other: &Self) -> Option<Ordering> {
        let is_equal = match (self, other) {
            (Self::Decimal(a), Self::Decimal(b)) => return Some(a.cmp(b)),
            (Self::Float(a), Self::Float(b)) if a.is_nan() => b.is_nan(),
            (Self::Float(a), Self::Float(b)) => return a.partial_cmp(b),
            (Self::Duration(a), Self::Duration(b)) => return a.partial_cmp(b),
            (Self::Moment(this, a), Self::Moment(that, b)) if this == that => return a.compare(b),
            (Self::String(a), Self::String(b)) => a == b,
            (Self::Boolean(a), Self::Boolean(b)) => a == b,
            (Self::Bytes(a), Self::Bytes(b)) => a == b,
            (Self::Name(a), Self::Name(b)) => a == b,
            (Self::List(a), Self::List(b)) => {
                a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.compare(b) == Some(Equal))
            }
            _ => false,
        };
        is_equal.then_some(Equal)
    }
}
