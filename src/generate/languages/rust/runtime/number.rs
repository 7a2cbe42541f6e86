//! Numbers of any size.

use std::{cmp::Ordering, fmt, hash, ops::Deref, str::FromStr};

pub use bigdecimal::{num_bigint::BigInt, BigDecimal};

use super::{is_digits, messages, serde_as_text, Error};

/// Parsing takes quadratic time, so longer numbers are refused.
const MAX_DIGITS: usize = 10_000;

/// `xs:decimal`: a [`BigDecimal`] that remembers how it was written. It compares by value.
#[derive(Clone)]
pub struct Decimal {
    value: BigDecimal,
    text: Box<str>,
}

impl FromStr for Decimal {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
        if !(fraction.is_empty() || is_digits(fraction)) {
            return Err(Error::invalid("decimal", text));
        }
        let digits = parse_digits(&[whole, fraction].concat())?;
        let digits = digits.ok_or_else(|| Error::invalid("decimal", text))?;
        Ok(Self { value: BigDecimal::new(digits, fraction.len() as i64), text: text.into() })
    }
}

fn parse_digits(text: &str) -> Result<Option<BigInt>, Error> {
    if text.len() > MAX_DIGITS {
        return Err(Error::new(messages::TOTAL_DIGITS, MAX_DIGITS));
    }
    let is_integer = is_digits(text.strip_prefix(['+', '-']).unwrap_or(text));
    Ok(text.parse().ok().filter(|_| is_integer))
}

impl From<BigDecimal> for Decimal {
    fn from(value: BigDecimal) -> Self {
        Self { text: value.to_plain_string().into(), value }
    }
}

impl From<i64> for Decimal {
    fn from(value: i64) -> Self {
        BigDecimal::from(value).into()
    }
}

impl From<Decimal> for BigDecimal {
    fn from(decimal: Decimal) -> Self {
        decimal.value
    }
}

impl Default for Decimal {
    fn default() -> Self {
        0.into()
    }
}

impl Deref for Decimal {
    type Target = BigDecimal;

    fn deref(&self) -> &BigDecimal {
        &self.value
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl fmt::Debug for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl PartialEq for Decimal {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl Eq for Decimal {}

impl PartialOrd for Decimal {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Decimal {
    fn cmp(&self, other: &Self) -> Ordering {
        self.value.cmp(&other.value)
    }
}

impl hash::Hash for Decimal {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

/// `xs:integer`, which has no limit of size.
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Integer(pub BigInt);

impl FromStr for Integer {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        parse_digits(text)?.map(Self).ok_or_else(|| Error::invalid("integer", text))
    }
}

impl From<i64> for Integer {
    fn from(value: i64) -> Self {
        Self(value.into())
    }
}

impl Deref for Integer {
    type Target = BigInt;

    fn deref(&self) -> &BigInt {
        &self.0
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

serde_as_text!(Decimal, Integer);
