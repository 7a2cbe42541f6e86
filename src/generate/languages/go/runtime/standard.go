package runtime

import (
	"math/big"
	"time"
)

// Simple types may be mapped to time.Time, time.Duration and big.Rat, whose own text is not that of XML Schema.

var momentLayouts = map[string]string{
	"dateTime":   "2006-01-02T15:04:05.999999999",
	"date":       time.DateOnly,
	"time":       "15:04:05.999999999",
	"gYearMonth": "2006-01",
	"gYear":      "2006",
	"gMonthDay":  "--01-02",
	"gMonth":     "--01",
	"gDay":       "---02",
}

// parseStandard does nothing, and says so, unless pointer leads to one of those types and that suits the scalar.
func parseStandard(scalar, text string, pointer any) (isStandard bool, err error) {
	switch target := pointer.(type) {
	case *time.Time:
		if isStandard = momentLayouts[scalar] != ""; isStandard {
			*target, err = momentIn(scalar, text, time.UTC)
		}
	case *time.Duration:
		if isStandard = scalar == "duration"; isStandard {
			*target, err = XSDDuration(text).Duration()
		}
	case *big.Rat:
		if isStandard = scalar == "decimal"; isStandard {
			var number *big.Rat
			if number, err = XSDDecimal(text).Rat(); err == nil {
				target.Set(number)
			}
		}
	}
	return isStandard, err
}

// formatStandard is the reverse of parseStandard.
func formatStandard(scalar string, pointer any) (text string, isStandard bool, err error) {
	switch value := pointer.(type) {
	case *time.Time:
		if layout := momentLayouts[scalar]; layout != "" {
			if scalar == "dateTime" || scalar == "time" || value.Location() != time.UTC {
				layout += "Z07:00"
			}
			return withLegalZone(*value).Format(layout), true, nil
		}
	case *time.Duration:
		return string(NewXSDDuration(*value)), scalar == "duration", nil
	case *big.Rat:
		if places, isExact := value.FloatPrec(); isExact {
			return value.FloatString(places), true, nil
		}
		return "", true, malformed("decimal", value.String())
	}
	return "", false, nil
}
