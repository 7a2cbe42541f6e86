package runtime

import (
	"cmp"
	"encoding/base64"
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"time"
)

func anchored(parts ...string) *regexp.Regexp {
	return regexp.MustCompile("^(?:" + strings.Join(parts, "") + ")$")
}

const (
	yearForm  = `(?P<year>-?(?:[1-9]\d{4,8}|\d{4}))`
	monthForm = `(?P<month>0[1-9]|1[0-2])`
	dayForm   = `(?P<day>0[1-9]|[12]\d|3[01])`
	clockForm = `(?P<clock>(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)`
	zoneForm  = `(?P<zone>Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?`
	pointForm = `[+-]?(?:\d+\.?\d*|\.\d+)`
)

var (
	integerForm  = anchored(`[+-]?\d+`)
	decimalForm  = anchored(pointForm)
	floatForm    = anchored(pointForm, `(?:[eE][+-]?\d+)?|-?INF|NaN`)
	hexForm      = anchored(`(?:[0-9a-fA-F]{2})*`)
	qnameForm    = anchored(`(?:\{.*\}|[^\s:]+:)?[\pL\p{Nl}_][\pL\pN\pM_.·-]*`)
	durationForm = anchored(`(-?)P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?`)
)

var momentForms = map[string]*regexp.Regexp{
	"dateTime":   anchored(yearForm, "-", monthForm, "-", dayForm, "T", clockForm, zoneForm),
	"date":       anchored(yearForm, "-", monthForm, "-", dayForm, zoneForm),
	"time":       anchored(clockForm, zoneForm),
	"gYearMonth": anchored(yearForm, "-", monthForm, zoneForm),
	"gYear":      anchored(yearForm, zoneForm),
	"gMonthDay":  anchored("--", monthForm, "-", dayForm, zoneForm),
	"gMonth":     anchored("--", monthForm, zoneForm),
	"gDay":       anchored("---", dayForm, zoneForm),
}

func isIntegral(scalar string) bool { return strings.HasPrefix(strings.TrimPrefix(scalar, "u"), "int") }

func isLexical(scalar, text string) bool {
	switch scalar {
	case "boolean":
		return text == "true" || text == "false" || text == "1" || text == "0"
	case "integer":
		return integerForm.MatchString(text)
	case "decimal":
		return decimalForm.MatchString(text)
	case "float", "double":
		return floatForm.MatchString(text)
	case "hexBinary":
		return hexForm.MatchString(text)
	case "QName":
		return qnameForm.MatchString(text)
	case "base64Binary":
		_, err := base64.StdEncoding.Strict().DecodeString(strings.ReplaceAll(text, " ", ""))
		return err == nil
	case "duration":
		return durationForm.MatchString(text) && !strings.HasSuffix(text, "P") && !strings.HasSuffix(text, "T")
	}
	if isIntegral(scalar) {
		bits, _ := strconv.Atoi(strings.TrimLeft(scalar, "uint"))
		if scalar[0] == 'u' {
			number, ok := new(big.Int).SetString(text, 10)
			return ok && number.Sign() >= 0 && number.BitLen() <= bits
		}
		_, err := strconv.ParseInt(text, 10, bits)
		return err == nil
	}
	if form := momentForms[scalar]; form != nil {
		_, _, ok := parseMoment(form, text)
		return ok
	}
	return true
}

func parseMoment(form *regexp.Regexp, text string) (moment time.Time, zoned, ok bool) {
	match := form.FindStringSubmatch(text)
	if match == nil {
		return moment, false, false
	}
	part := func(name, absent string) string {
		if i := form.SubexpIndex(name); i >= 0 {
			return match[i]
		}
		return absent
	}
	year, _ := strconv.Atoi(part("year", "1972"))
	month, _ := strconv.Atoi(part("month", "1"))
	day, _ := strconv.Atoi(part("day", "1"))
	moment = time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	ok = year != 0 && moment.Day() == day
	clock, _ := time.ParseDuration(strings.Replace(strings.Replace(part("clock", "0"), ":", "h", 1), ":", "m", 1) + "s")
	zone := part("zone", "")
	offset, _ := time.ParseDuration(strings.Replace(zone, ":", "h", 1) + "m")
	return moment.Add(clock - offset), zone != "", ok
}

// durationEnd adds a duration to the first of a month, and gives the time in seconds.
func durationEnd(text string, year, month int) *big.Rat {
	match := durationForm.FindStringSubmatch(text)
	years, _ := strconv.Atoi(match[1] + match[2])
	months, _ := strconv.Atoi(match[1] + match[3])
	end := big.NewRat(time.Date(year+years, time.Month(month+months), 1, 0, 0, 0, 0, time.UTC).Unix(), 1)
	for i, seconds := range []int64{86400, 3600, 60, 1} {
		if count, ok := new(big.Rat).SetString(match[1] + match[4+i]); ok {
			end.Add(end, count.Mul(count, big.NewRat(seconds, 1)))
		}
	}
	return end
}

// compareScalars orders two values, if they have an order.
func compareScalars(scalar, a, b string) (order int, ok bool) {
	if !isLexical(scalar, a) || !isLexical(scalar, b) {
		return 0, false
	}
	switch {
	case scalar == "decimal" || isIntegral(scalar):
		x, okX := new(big.Rat).SetString(a)
		y, okY := new(big.Rat).SetString(b)
		if okX && okY {
			return x.Cmp(y), true
		}
	case scalar == "float" || scalar == "double":
		bits := 64
		if scalar == "float" {
			bits = 32
		}
		x, _ := strconv.ParseFloat(a, bits)
		y, _ := strconv.ParseFloat(b, bits)
		return cmp.Compare(x, y), math.IsNaN(x) == math.IsNaN(y)
	case scalar == "boolean":
		return 0, (a == "true" || a == "1") == (b == "true" || b == "1")
	case scalar == "hexBinary":
		return 0, strings.EqualFold(a, b)
	case scalar == "base64Binary":
		return 0, strings.ReplaceAll(a, " ", "") == strings.ReplaceAll(b, " ", "")
	case scalar == "duration":
		for i, start := range [][2]int{{1696, 9}, {1697, 2}, {1903, 3}, {1903, 7}} {
			next := durationEnd(a, start[0], start[1]).Cmp(durationEnd(b, start[0], start[1]))
			if i > 0 && next != order {
				return 0, false
			}
			order = next
		}
		return order, true
	case momentForms[scalar] != nil:
		x, zonedX, _ := parseMoment(momentForms[scalar], a)
		y, zonedY, _ := parseMoment(momentForms[scalar], b)
		return x.Compare(y), zonedX == zonedY || x.Sub(y).Abs() > 14*time.Hour
	}
	return 0, false
}
