//! Dates and times, each with a zone or without.

use std::{fmt, str::FromStr};

pub use chrono::{FixedOffset, NaiveDate, NaiveTime};

use super::{serde_as_text, Error, Moment};

/// Moves a field to or from a [`Moment`], which has no field for a whole date.
macro_rules! part {
    ($moment:ident.date) => {
        $moment.date().unwrap_or_default()
    };
    ($moment:ident.$field:ident) => {
        $moment.$field
    };
    ($moment:ident.date = $value:expr) => {
        $moment = $moment.on($value)
    };
    ($moment:ident.$field:ident = $value:expr) => {
        $moment.$field = $value
    };
}

macro_rules! calendar_types {
    ($($type:ident($name:literal, $layout:literal) { $($field:ident: $part:ty),* })*) => {$(
        #[doc = concat!("`xs:", $name, "`. Values are equal if all their fields are. Years count as in chrono.")]
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub struct $type {
            $(pub $field: $part,)*
            pub offset: Option<FixedOffset>,
        }

        impl $type {
            pub(crate) const LAYOUT: &'static str = $layout;

            fn at(moment: Moment) -> Self {
                Self { $($field: part!(moment.$field),)* offset: moment.offset }
            }
        }

        impl Default for $type {
            fn default() -> Self {
                Self::at(Moment::default())
            }
        }

        impl FromStr for $type {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self, Error> {
                Moment::parse($layout, text).map(Self::at).ok_or_else(|| Error::invalid($name, text))
            }
        }

        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let mut moment = Moment { offset: self.offset, ..Moment::default() };
                $(part!(moment.$field = self.$field);)*
                moment.print($layout, f)
            }
        }

        serde_as_text!($type);
    )*};
}

calendar_types! {
    DateTime("dateTime", "Y-M-DTt") { date: NaiveDate, time: NaiveTime }
    Date("date", "Y-M-D") { date: NaiveDate }
    Time("time", "t") { time: NaiveTime }
    GYearMonth("gYearMonth", "Y-M") { year: i32, month: u32 }
    GYear("gYear", "Y") { year: i32 }
    GMonthDay("gMonthDay", "--M-D") { month: u32, day: u32 }
    GMonth("gMonth", "--M") { month: u32 }
    GDay("gDay", "---D") { day: u32 }
}

impl DateTime {
    /// The instant, if the value has a zone.
    pub fn zoned(&self) -> Option<chrono::DateTime<FixedOffset>> {
        self.date.and_time(self.time).and_local_timezone(self.offset?).single()
    }
}

impl<Zone: chrono::TimeZone> From<chrono::DateTime<Zone>> for DateTime {
    fn from(instant: chrono::DateTime<Zone>) -> Self {
        let instant = instant.fixed_offset();
        Self { offset: Some(*instant.offset()), ..instant.naive_local().into() }
    }
}

impl From<chrono::NaiveDateTime> for DateTime {
    fn from(local: chrono::NaiveDateTime) -> Self {
        Self { date: local.date(), time: local.time(), offset: None }
    }
}

impl From<NaiveDate> for Date {
    fn from(date: NaiveDate) -> Self {
        Self { date, offset: None }
    }
}

impl From<NaiveTime> for Time {
    fn from(time: NaiveTime) -> Self {
        Self { time, offset: None }
    }
}
