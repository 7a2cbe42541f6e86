package runtime

import (
	"bytes"
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
	"unicode/utf8"
)

// facetSet holds the facets that are in force for a simple type.
type facetSet struct {
	Limits      []facetLimit
	Patterns    []*facetPattern
	Enumeration []string
}

type facetLimit struct {
	Facet, Value string
}

// facetPattern is compiled when it is first needed.
type facetPattern struct {
	Source, Regex string

	once     sync.Once
	compiled *regexp.Regexp
}

func (p *facetPattern) matches(text string) bool {
	p.once.Do(func() { p.compiled = regexp.MustCompile(p.Regex) })
	return p.compiled.MatchString(text)
}

// checkFacets takes normalized text that spells a value of the type.
func (t *simpleType) checkFacets(text string) *violation {
	for _, pattern := range t.Facets.Patterns {
		if !pattern.matches(text) {
			return violates(messagePattern, pattern.Source)
		}
	}
	for _, limit := range t.Facets.Limits {
		if ok, message := t.satisfies(text, limit); !ok {
			return violates(message, limit.Value)
		}
	}
	allowed := t.Facets.Enumeration
	isEqual := func(literal string) bool { return t.equal(text, literal) }
	if allowed == nil || slices.Contains(allowed, text) || slices.ContainsFunc(allowed, isEqual) {
		return t.runChecks(text)
	}
	return violates(messageEnumeration, strings.Join(allowed, ", "))
}

func (t *simpleType) satisfies(text string, limit facetLimit) (ok bool, message string) {
	if strings.HasSuffix(limit.Facet, "clusive") {
		return t.isWithinBound(text, limit)
	}
	count, _ := strconv.Atoi(limit.Value) // Too large a count becomes the largest.
	switch limit.Facet {
	case "length":
		return t.lengthOf(text) == count, messageLength
	case "minLength":
		return t.lengthOf(text) >= count, messageMinLength
	case "maxLength":
		return t.lengthOf(text) <= count, messageMaxLength
	}
	digits, _ := parseDigits(text)
	if limit.Facet == "totalDigits" {
		return len(digits.whole)+len(digits.fraction) <= count, messageTotalDigits
	}
	return len(digits.fraction) <= count, messageFractionDigits
}

func (t *simpleType) isWithinBound(text string, bound facetLimit) (ok bool, message string) {
	order, ok := compareScalars(t.Scalar, text, bound.Value)
	switch bound.Facet {
	case "minInclusive":
		return ok && order >= 0, messageMinInclusive
	case "minExclusive":
		return ok && order > 0, messageMinExclusive
	case "maxInclusive":
		return ok && order <= 0, messageMaxInclusive
	}
	return ok && order < 0, messageMaxExclusive
}

func (t *simpleType) lengthOf(text string) int {
	switch {
	case t.item != nil:
		return len(xmlWords(text))
	case t.Scalar == "hexBinary" || t.Scalar == "base64Binary":
		data, _ := decodeBinary(t.Scalar, text)
		return len(data)
	}
	return utf8.RuneCountInString(text)
}

// equal reports whether a valid text, a, spells the same value as b, a literal of the schema.
func (t *simpleType) equal(a, b string) bool {
	a, b = t.normalize(a), t.normalize(b)
	switch {
	case a == b:
		return true
	case t.item != nil:
		return slices.EqualFunc(xmlWords(a), xmlWords(b), t.item.equal)
	case t.members != nil:
		x, y := t.memberFor(a), t.memberFor(b)
		if x != nil && x.Scalar == "QName" {
			// A union's literals still have the prefixes of the schema, so only local names can be compared.
			return parseExpandedName(a).Local == b[strings.LastIndexAny(b, ":}")+1:]
		}
		return x != nil && y != nil && x.primitive() == y.primitive() && x.equal(a, y.normalize(b))
	}
	order, ok := compareScalars(t.Scalar, a, b)
	return ok && order == 0
}

// primitive names the value space. Values from two spaces are never equal.
func (t *simpleType) primitive() string {
	if strings.Contains(t.Scalar, "int") {
		return "decimal"
	}
	return t.Scalar
}

// compareScalars orders two valid texts. For types without an order, ok says whether they are equal.
func compareScalars(scalar, a, b string) (order int, ok bool) {
	switch scalar {
	case "string", "anyURI", "QName":
		return 0, a == b
	case "boolean":
		return 0, (a == "true" || a == "1") == (b == "true" || b == "1")
	case "hexBinary", "base64Binary":
		x, _ := decodeBinary(scalar, a)
		y, _ := decodeBinary(scalar, b)
		return 0, bytes.Equal(x, y)
	case "float":
		return compareFloats(a, b, 32)
	case "double":
		return compareFloats(a, b, 64)
	case "duration":
		x, _ := parseSpan(a)
		y, _ := parseSpan(b)
		return x.compare(y)
	case "dateTime", "date", "time", "gYearMonth", "gYear", "gMonthDay", "gMonth", "gDay":
		x, _ := parseMoment(scalar, a, time.UTC)
		y, _ := parseMoment(scalar, b, time.UTC)
		return x.compare(y)
	}
	x, _ := parseDigits(a)
	y, _ := parseDigits(b)
	return x.compare(y), true
}

// compareFloats takes NaN to equal itself, and to have no order with anything else.
func compareFloats(a, b string, bits int) (order int, ok bool) {
	x, _ := strconv.ParseFloat(a, bits)
	y, _ := strconv.ParseFloat(b, bits)
	return cmp.Compare(x, y), math.IsNaN(x) == math.IsNaN(y)
}
