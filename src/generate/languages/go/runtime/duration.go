package runtime

import (
	"fmt"
	"math/big"
	"regexp"
	"strings"
	"time"
)

// XSDDuration is an xs:duration, such as "P1Y2M3DT4H5M6.7S".
type XSDDuration string

// NewXSDDuration returns d in hours, minutes and seconds.
func NewXSDDuration(d time.Duration) XSDDuration {
	sign := ""
	if d < 0 {
		sign = "-"
	}
	hours, minutes, rest := (d / time.Hour).Abs(), (d % time.Hour / time.Minute).Abs(), (d % time.Minute).Abs()
	seconds := strings.TrimRight(fmt.Sprintf("%d.%09d", rest/time.Second, rest%time.Second), "0")
	return XSDDuration(fmt.Sprintf("%sPT%dH%dM%sS", sign, hours, minutes, strings.TrimSuffix(seconds, ".")))
}

// Split returns the years and months, whose length varies, apart from the rest.
func (d XSDDuration) Split() (months int, rest time.Duration, err error) {
	span, ok := parseSpan(string(d))
	if !ok {
		return 0, 0, malformed("duration", string(d))
	}
	nanoseconds := new(big.Int).Mul(span.seconds.Num(), big.NewInt(int64(time.Second)))
	nanoseconds.Quo(nanoseconds, span.seconds.Denom())
	if span.months.BitLen() > 31 || !nanoseconds.IsInt64() {
		return 0, 0, fmt.Errorf("the duration %s is out of range", d)
	}
	return int(span.months.Int64()), time.Duration(nanoseconds.Int64()), nil
}

// Duration returns the length, or an error if there are years or months.
func (d XSDDuration) Duration() (time.Duration, error) {
	months, rest, err := d.Split()
	if months != 0 {
		return 0, fmt.Errorf("the duration %s has no fixed length", d)
	}
	return rest, err
}

var durationSyntax = regexp.MustCompile(
	`^(-?)P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$`,
)

// xsdSpan is the value of a duration.
type xsdSpan struct {
	months  *big.Int
	seconds *big.Rat
}

func parseSpan(text string) (span xsdSpan, ok bool) {
	match := durationSyntax.FindStringSubmatch(text)
	if match == nil || strings.HasSuffix(text, "P") || strings.HasSuffix(text, "T") {
		return span, false
	}
	sum := func(counts []string, units ...int64) *big.Rat {
		total := new(big.Rat)
		for i, unit := range units {
			if count, ok := new(big.Rat).SetString(match[1] + counts[i]); ok {
				total.Add(total, count.Mul(count, big.NewRat(unit, 1)))
			}
		}
		return total
	}
	return xsdSpan{months: sum(match[2:4], 12, 1).Num(), seconds: sum(match[4:], 86400, 3600, 60, 1)}, true
}

// endFrom adds the span to the start of a month, and returns the Unix time.
func (s xsdSpan) endFrom(year int, month time.Month) *big.Rat {
	// The calendar repeats every 400 years.
	const monthsInCycle, secondsInCycle = 400 * 12, 146097 * 86400
	cycles, months := new(big.Int).DivMod(s.months, big.NewInt(monthsInCycle), new(big.Int))
	end := big.NewRat(time.Date(year, month+time.Month(months.Int64()), 1, 0, 0, 0, 0, time.UTC).Unix(), 1)
	end.Add(end, new(big.Rat).SetInt(cycles.Mul(cycles, big.NewInt(secondsInCycle))))
	return end.Add(end, s.seconds)
}

// compare orders two spans if they have one order from all four dates of XML Schema Part 2, section 3.2.6.2.
func (s xsdSpan) compare(other xsdSpan) (order int, ok bool) {
	from := func(year int, month time.Month) int {
		return s.endFrom(year, month).Cmp(other.endFrom(year, month))
	}
	order = from(1696, time.September)
	return order, order == from(1697, time.February) && order == from(1903, time.March) && order == from(1903, time.July)
}
