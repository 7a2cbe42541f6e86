package runtime

import "time"

// XSDDateTime is an xs:dateTime, such as "2024-02-29T13:30:00.5+01:00". It keeps its zone, or its lack of one.
type XSDDateTime string

// NewXSDDateTime returns t with its zone.
func NewXSDDateTime(t time.Time) XSDDateTime {
	return XSDDateTime(withLegalZone(t).Format(time.RFC3339Nano))
}

// Time returns the instant. A value without a zone is taken to be in loc.
func (v XSDDateTime) Time(loc *time.Location) (time.Time, error) {
	return momentIn("dateTime", string(v), loc)
}

// HasZone reports whether the value names its zone.
func (v XSDDateTime) HasZone() bool {
	return momentHasZone("dateTime", string(v))
}

// XSDDate is an xs:date, such as "2024-02-29". It keeps its zone, or its lack of one.
type XSDDate string

// NewXSDDate returns the day of t, without a zone.
func NewXSDDate(t time.Time) XSDDate {
	return XSDDate(t.Format(time.DateOnly))
}

// Time returns the start of the day. A value without a zone is taken to be in loc.
func (v XSDDate) Time(loc *time.Location) (time.Time, error) {
	return momentIn("date", string(v), loc)
}

// HasZone reports whether the value names its zone.
func (v XSDDate) HasZone() bool {
	return momentHasZone("date", string(v))
}

// XSDTime is an xs:time, such as "13:30:00Z". It keeps its zone, or its lack of one.
type XSDTime string

// NewXSDTime returns the time of day of t, with its zone.
func NewXSDTime(t time.Time) XSDTime {
	return XSDTime(withLegalZone(t).Format("15:04:05.999999999Z07:00"))
}

// Time returns that time on 1 January 1972. A value without a zone is taken to be in loc.
func (v XSDTime) Time(loc *time.Location) (time.Time, error) {
	return momentIn("time", string(v), loc)
}

// HasZone reports whether the value names its zone.
func (v XSDTime) HasZone() bool {
	return momentHasZone("time", string(v))
}

// XSDGYearMonth is an xs:gYearMonth, such as "2024-02". It keeps its zone, or its lack of one.
type XSDGYearMonth string

// Time returns the start of the month. A value without a zone is taken to be in loc.
func (v XSDGYearMonth) Time(loc *time.Location) (time.Time, error) {
	return momentIn("gYearMonth", string(v), loc)
}

// HasZone reports whether the value names its zone.
func (v XSDGYearMonth) HasZone() bool {
	return momentHasZone("gYearMonth", string(v))
}

// XSDGYear is an xs:gYear, such as "2024". It keeps its zone, or its lack of one.
type XSDGYear string

// Time returns the start of the year. A value without a zone is taken to be in loc.
func (v XSDGYear) Time(loc *time.Location) (time.Time, error) {
	return momentIn("gYear", string(v), loc)
}

// HasZone reports whether the value names its zone.
func (v XSDGYear) HasZone() bool {
	return momentHasZone("gYear", string(v))
}

// XSDGMonthDay is an xs:gMonthDay, such as "--02-29". It keeps its zone, or its lack of one.
type XSDGMonthDay string

// Time returns the start of that day in 1972. A value without a zone is taken to be in loc.
func (v XSDGMonthDay) Time(loc *time.Location) (time.Time, error) {
	return momentIn("gMonthDay", string(v), loc)
}

// HasZone reports whether the value names its zone.
func (v XSDGMonthDay) HasZone() bool {
	return momentHasZone("gMonthDay", string(v))
}

// XSDGMonth is an xs:gMonth, such as "--02". It keeps its zone, or its lack of one.
type XSDGMonth string

// Time returns the start of that month in 1972. A value without a zone is taken to be in loc.
func (v XSDGMonth) Time(loc *time.Location) (time.Time, error) {
	return momentIn("gMonth", string(v), loc)
}

// HasZone reports whether the value names its zone.
func (v XSDGMonth) HasZone() bool {
	return momentHasZone("gMonth", string(v))
}

// XSDGDay is an xs:gDay, such as "---29". It keeps its zone, or its lack of one.
type XSDGDay string

// Time returns the start of that day in January 1972. A value without a zone is taken to be in loc.
func (v XSDGDay) Time(loc *time.Location) (time.Time, error) {
	return momentIn("gDay", string(v), loc)
}

// HasZone reports whether the value names its zone.
func (v XSDGDay) HasZone() bool {
	return momentHasZone("gDay", string(v))
}
