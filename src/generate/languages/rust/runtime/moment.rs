//! The one parser and printer of dates and times. A layout such as `Y-M-DTt` says which parts are written.

use std::{cmp::Ordering, fmt};

use chrono::{Datelike, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Timelike};

use super::IS_XSD_1_1;

/// The first year that is written without a minus sign. XSD 1.0 has no year 0000.
const FIRST_YEAR: i32 = if IS_XSD_1_1 { 0 } else { 1 };

/// The parts that a layout lacks are those of [`Moment::default`].
#[derive(Clone, Copy)]
pub(crate) struct Moment {
    /// As chrono counts: 0 is the year that XSD 1.0 calls -0001.
    pub year: i32,
    pub month: u32,
    pub day: u32,
    pub time: NaiveTime,
    pub offset: Option<FixedOffset>,
}

impl Default for Moment {
    /// In a leap year and a long month, so that every day exists.
    fn default() -> Self {
        Self { year: 1972, month: 1, day: 1, time: NaiveTime::MIN, offset: None }
    }
}

const MAX_OFFSET_HOURS: u32 = 14;

impl Moment {
    pub fn parse(layout: &str, text: &str) -> Option<Self> {
        let mut moment = Self::default();
        let mut cursor = Cursor(text);
        let mut ends_day = false;
        for part in layout.chars() {
            match part {
                'Y' => moment.year = cursor.year()?,
                'M' => moment.month = cursor.pair()?,
                'D' => moment.day = cursor.pair()?,
                't' => (moment.time, ends_day) = cursor.time()?,
                mark => cursor.skip(mark)?,
            }
        }
        if !cursor.0.is_empty() {
            moment.offset = Some(cursor.offset()?);
        }
        let date = moment.date()?;
        if ends_day && layout.contains('D') {
            moment = moment.on(date.succ_opt()?);
        }
        cursor.0.is_empty().then_some(moment)
    }

    pub fn on(self, date: NaiveDate) -> Self {
        Self { year: date.year(), month: date.month(), day: date.day(), ..self }
    }

    pub fn date(&self) -> Option<NaiveDate> {
        NaiveDate::from_ymd_opt(self.year, self.month, self.day)
    }

    pub fn print(&self, layout: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for part in layout.chars() {
            match part {
                'Y' if self.year >= FIRST_YEAR => write!(f, "{:04}", self.year)?,
                'Y' => write!(f, "-{:04}", i64::from(FIRST_YEAR) - i64::from(self.year))?,
                'M' => write!(f, "{:02}", self.month)?,
                'D' => write!(f, "{:02}", self.day)?,
                't' if self.time.nanosecond() == 0 => write!(f, "{}", self.time)?,
                't' => f.write_str(self.time.to_string().trim_end_matches('0'))?,
                mark => write!(f, "{mark}")?,
            }
        }
        match self.offset {
            Some(offset) if offset.local_minus_utc() == 0 => f.write_str("Z"),
            Some(offset) => write!(f, "{offset}"),
            None => Ok(()),
        }
    }

    /// A moment without a zone may be in any, so it has no order with those near it that have one.
    pub fn compare(&self, other: &Self) -> Option<Ordering> {
        let gap = self.utc()? - other.utc()?;
        let is_certain = self.offset.is_some() == other.offset.is_some()
            || gap.abs() > TimeDelta::hours(MAX_OFFSET_HOURS.into());
        is_certain.then(|| gap.cmp(&TimeDelta::zero()))
    }

    fn utc(&self) -> Option<NaiveDateTime> {
        let local = self.date()?.and_time(self.time);
        self.offset.map_or(Some(local), |offset| local.checked_sub_offset(offset))
    }
}

struct Cursor<'a>(&'a str);

impl<'a> Cursor<'a> {
    fn skip(&mut self, mark: char) -> Option<()> {
        self.0 = self.0.strip_prefix(mark)?;
        Some(())
    }

    fn digits(&mut self) -> &'a str {
        let (digits, rest) = self.0.split_at(self.0.bytes().take_while(u8::is_ascii_digit).count());
        self.0 = rest;
        digits
    }

    fn pair(&mut self) -> Option<u32> {
        Some(self.digits()).filter(|digits| digits.len() == 2)?.parse().ok()
    }

    /// `'-'? yyyy`, with more digits only if the first is not 0.
    fn year(&mut self) -> Option<i32> {
        let is_negative = self.skip('-').is_some();
        let digits = self.digits();
        let is_plain = digits.len() == 4 || (digits.len() > 4 && !digits.starts_with('0'));
        let year: i32 = digits.parse().ok().filter(|year| is_plain && *year >= FIRST_YEAR)?;
        Some(if is_negative { FIRST_YEAR - year } else { year })
    }

    /// `hh ':' mm ':' ss ('.' s+)?`, and whether it is 24:00:00.
    fn time(&mut self) -> Option<(NaiveTime, bool)> {
        let hour = self.pair()?;
        let minute = self.skip(':').and_then(|()| self.pair())?;
        let second = self.skip(':').and_then(|()| self.pair())?;
        let mut nanosecond = 0;
        if self.skip('.').is_some() {
            let digits = Some(self.digits()).filter(|digits| !digits.is_empty())?;
            nanosecond = format!("{digits:0<9.9}").parse().ok()?;
        }
        if (hour, minute, second, nanosecond) == (24, 0, 0, 0) {
            return Some((NaiveTime::MIN, true));
        }
        Some((NaiveTime::from_hms_nano_opt(hour, minute, second, nanosecond)?, false))
    }

    /// `'Z' | ('+' | '-') hh ':' mm`
    fn offset(&mut self) -> Option<FixedOffset> {
        if self.skip('Z').is_some() {
            return FixedOffset::east_opt(0);
        }
        let sign = self.skip('+').map(|()| 1).or_else(|| self.skip('-').map(|()| -1))?;
        let hours = self.pair()?;
        let minutes = self.skip(':').and_then(|()| self.pair())?;
        if minutes > 59 || (hours, minutes) > (MAX_OFFSET_HOURS, 0) {
            return None;
        }
        FixedOffset::east_opt(sign * (hours * 3600 + minutes * 60) as i32)
    }
}
