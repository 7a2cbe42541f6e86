package runtime

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"time"
)

const (
	yearSyntax  = `(?P<year>-?(?:[1-9]\d{4,8}|\d{4}))`
	monthSyntax = `(?P<month>0[1-9]|1[0-2])`
	daySyntax   = `(?P<day>\d\d)`
	clockSyntax = `(?P<hour>[01]\d|2[0-4]):(?P<minute>[0-5]\d):(?P<second>[0-5]\d)(?:\.(?P<fraction>\d+))?`
	zoneSyntax  = `(?P<zone>Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?`

	// isXSD11 lets the year be 0000, and a float be +INF.
	isXSD11 = false

	maxZoneOffset = 14 * time.Hour

	// referenceYear stands in for a missing year. It has a 29 February.
	referenceYear = 1972
)

var momentSyntaxes = map[string]*regexp.Regexp{
	"dateTime":   zonedSyntax(yearSyntax + "-" + monthSyntax + "-" + daySyntax + "T" + clockSyntax),
	"date":       zonedSyntax(yearSyntax + "-" + monthSyntax + "-" + daySyntax),
	"time":       zonedSyntax(clockSyntax),
	"gYearMonth": zonedSyntax(yearSyntax + "-" + monthSyntax),
	"gYear":      zonedSyntax(yearSyntax),
	"gMonthDay":  zonedSyntax("--" + monthSyntax + "-" + daySyntax),
	"gMonth":     zonedSyntax("--" + monthSyntax),
	"gDay":       zonedSyntax("---" + daySyntax),
}

func zonedSyntax(syntax string) *regexp.Regexp {
	return regexp.MustCompile("^" + syntax + zoneSyntax + "$")
}

// xsdMoment is a value of any of the types for dates and times.
type xsdMoment struct {
	seconds  time.Time
	fraction string // The digits after the point, without trailing zeros.
	hasZone  bool
}

func parseMoment(scalar, text string, loc *time.Location) (m xsdMoment, ok bool) {
	syntax := momentSyntaxes[scalar]
	match := syntax.FindStringSubmatch(text)
	if match == nil {
		return m, false
	}
	part := func(name string) string {
		if i := syntax.SubexpIndex(name); i >= 0 {
			return match[i]
		}
		return ""
	}
	number := func(name string, absent int) int {
		if n, err := strconv.Atoi(part(name)); err == nil {
			return n
		}
		return absent
	}
	year, month, day := number("year", referenceYear), time.Month(number("month", 1)), number("day", 1)
	hour, minute, second := number("hour", 0), number("minute", 0), number("second", 0)
	m.fraction = strings.TrimRight(part("fraction"), "0")

	dayExists := (year != 0 || isXSD11) && time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Day() == day
	if !dayExists || hour == 24 && (minute != 0 || second != 0 || m.fraction != "") {
		return m, false
	}
	if scalar == "time" {
		hour %= 24
	}
	if zone := part("zone"); zone != "" {
		loc, m.hasZone = zoneLocation(zone), true
	}
	m.seconds = time.Date(year, month, day, hour, minute, second, 0, loc)
	return m, true
}

// zoneLocation takes "Z" or the likes of "-05:30".
func zoneLocation(zone string) *time.Location {
	if zone == "Z" {
		return time.UTC
	}
	hours, _ := strconv.Atoi(zone[:3])
	minutes, _ := strconv.Atoi(zone[:1] + zone[4:])
	return time.FixedZone("", (hours*60+minutes)*60)
}

// compare orders two moments. One without a zone has no order with those that some zone would make it equal to.
func (m xsdMoment) compare(other xsdMoment) (order int, ok bool) {
	shifted := func(by time.Duration) int {
		return cmp.Or(m.seconds.Add(by).Compare(other.seconds), cmp.Compare(m.fraction, other.fraction))
	}
	return shifted(0), m.hasZone == other.hasZone || shifted(-maxZoneOffset) == shifted(maxZoneOffset)
}

func momentIn(scalar, text string, loc *time.Location) (time.Time, error) {
	m, ok := parseMoment(scalar, text, cmp.Or(loc, time.UTC))
	if !ok {
		return time.Time{}, malformed(scalar, text)
	}
	nanoseconds, _ := strconv.Atoi((m.fraction + "000000000")[:9])
	return m.seconds.Add(time.Duration(nanoseconds)), nil
}

func momentHasZone(scalar, text string) bool {
	m, _ := parseMoment(scalar, text, time.UTC)
	return m.hasZone
}

// withLegalZone moves t to UTC if XML Schema cannot spell its offset.
func withLegalZone(t time.Time) time.Time {
	_, seconds := t.Zone()
	if seconds%60 != 0 || (time.Duration(seconds)*time.Second).Abs() > maxZoneOffset {
		return t.UTC()
	}
	return t
}
