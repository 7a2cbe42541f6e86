//! Lengths of time.

use std::{cmp::Ordering, fmt, str::FromStr};

use bigdecimal::{BigDecimal, ToPrimitive};
use chrono::{Months, NaiveDate};

use super::{is_digits, serde_as_text, Decimal, Error};

/// `xs:duration`: a number of months and one of seconds. It remembers how it was written.
#[derive(Debug, Clone)]
pub struct Duration {
    months: i64,
    seconds: BigDecimal,
    text: Box<str>,
}

impl Duration {
    /// The years and months, in months.
    pub fn months(&self) -> i64 {
        self.months
    }

    /// The days, hours, minutes and seconds, in seconds.
    pub fn seconds(&self) -> &BigDecimal {
        &self.seconds
    }

    /// `'-'? 'P' (n 'Y')? (n 'M')? (n 'D')? ('T' (n 'H')? (n 'M')? (n 'S')?)?`
    fn parse(text: &str) -> Option<Self> {
        let sign = BigDecimal::from(if text.starts_with('-') { -1 } else { 1 });
        let parts = text.strip_prefix('-').unwrap_or(text).strip_prefix('P')?;
        let (mut date, mut time) = parts.split_once('T').unwrap_or((parts, ""));
        let months = take(&mut date, &[('Y', 12), ('M', 1)])?;
        let days = take(&mut date, &[('D', 86_400)])?;
        let seconds = days + take(&mut time, &[('H', 3600), ('M', 60), ('S', 1)])?;
        if !date.is_empty() || !time.is_empty() || text.ends_with(['P', 'T']) {
            return None;
        }
        Some(Self { months: (months * &sign).to_i64()?, seconds: seconds * sign, text: text.into() })
    }

    /// In seconds, when it starts on the first day of a month.
    fn length_from(&self, (year, month): (i32, u32)) -> Option<BigDecimal> {
        // The calendar repeats every 400 years.
        const CYCLE_MONTHS: i64 = 4800;
        const CYCLE_DAYS: i128 = 146_097;
        let start = NaiveDate::from_ymd_opt(year, month, 1)?;
        let end = start.checked_add_months(Months::new(self.months.rem_euclid(CYCLE_MONTHS) as u32))?;
        let cycles = i128::from(self.months.div_euclid(CYCLE_MONTHS));
        let days = cycles * CYCLE_DAYS + i128::from((end - start).num_days());
        Some(BigDecimal::from(days * 86_400) + &self.seconds)
    }
}

/// Adds up the leading parts that have these letters, each times its weight.
fn take(rest: &mut &str, units: &[(char, u32)]) -> Option<BigDecimal> {
    let mut sum = BigDecimal::from(0);
    for &(letter, weight) in units {
        let Some((number, after)) = rest.split_once(letter) else { continue };
        let has_fraction = letter == 'S' && number.split('.').all(is_digits);
        if !is_digits(number) && !has_fraction {
            return None;
        }
        sum += &*number.parse::<Decimal>().ok()? * BigDecimal::from(weight);
        *rest = after;
    }
    Some(sum)
}

impl FromStr for Duration {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text).ok_or_else(|| Error::invalid("duration", text))
    }
}

impl Default for Duration {
    fn default() -> Self {
        Self { months: 0, seconds: 0.into(), text: "PT0S".into() }
    }
}

impl fmt::Display for Duration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl PartialEq for Duration {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Duration {
    /// Months differ in length, so an order must hold from each of the four dates that XML Schema names.
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let [first, rest @ ..] = [(1696, 9), (1697, 2), (1903, 3), (1903, 7)]
            .map(|start| Some(self.length_from(start)?.cmp(&other.length_from(start)?)));
        first.filter(|_| rest.iter().all(|order| *order == first))
    }
}

serde_as_text!(Duration);
