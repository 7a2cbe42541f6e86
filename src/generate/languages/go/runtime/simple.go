package runtime

import (
	"encoding/base64"
	"encoding/hex"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"
)

type whiteSpaceRule int

const (
	collapseSpace whiteSpaceRule = iota
	replaceSpace
	preserveSpace
)

// simpleType describes a scalar, a list or a union. Its methods take text with qualified names expanded.
type simpleType struct {
	Name        string
	Scalar      string
	ItemName    string
	MemberNames []string
	WhiteSpace  whiteSpaceRule
	Facets      facetSet

	item       *simpleType
	members    []*simpleType
	holdsNames bool
}

// link finds the types that t is made of, and adds t to them.
func (t *simpleType) link(byName map[string]*simpleType) {
	byName[t.Name] = t
	t.item, t.members = byName[t.ItemName], nil
	for _, name := range t.MemberNames {
		t.members = append(t.members, byName[name])
	}
	holdsNames := func(part *simpleType) bool { return part != nil && part.holdsNames }
	t.holdsNames = t.Scalar == "QName" || holdsNames(t.item) || slices.ContainsFunc(t.members, holdsNames)
}

func isXMLSpace(r rune) bool {
	return r == ' ' || r == '\t' || r == '\n' || r == '\r'
}

func xmlWords(text string) []string {
	return strings.FieldsFunc(text, isXMLSpace)
}

// isXMLText reports whether XML can hold the text. The encoder would silently replace what it cannot.
func isXMLText(text string) bool {
	for i, r := range text {
		isBroken := r == utf8.RuneError && !strings.HasPrefix(text[i:], "\uFFFD")
		if r < ' ' && !isXMLSpace(r) || r == 0xFFFE || r == 0xFFFF || isBroken {
			return false
		}
	}
	return true
}

var spaceReplacer = strings.NewReplacer("\t", " ", "\n", " ", "\r", " ")

func (t *simpleType) normalize(text string) string {
	switch {
	case t.WhiteSpace == preserveSpace || !strings.ContainsFunc(text, isXMLSpace):
		return text
	case t.WhiteSpace == replaceSpace:
		return spaceReplacer.Replace(text)
	}
	return strings.Join(xmlWords(text), " ")
}

// check returns the first rule that the text breaks, or nil.
func (t *simpleType) check(text string) *violation {
	text = t.normalize(text)
	switch {
	case t.item != nil:
		for _, word := range xmlWords(text) {
			if broken := t.item.check(word); broken != nil {
				return broken
			}
		}
	case t.members != nil:
		member := t.memberFor(text)
		if member == nil {
			return violates(messageUnion, t.Name)
		}
		text = member.normalize(text)
	case !isLexical(t.Scalar, text):
		return violates(messageType, t.Scalar)
	}
	return t.checkFacets(text)
}

func (t *simpleType) memberFor(text string) *simpleType {
	for _, member := range t.members {
		if member.check(text) == nil {
			return member
		}
	}
	return nil
}

// expandNames resolves the prefixes in text from a document.
func (t *simpleType) expandNames(text string, scope prefixScope) (expanded string, ok bool) {
	switch {
	case !t.holdsNames:
		return text, true
	case t.item != nil:
		words := xmlWords(text)
		for i, word := range words {
			if words[i], ok = t.item.expandNames(word, scope); !ok {
				return "", false
			}
		}
		return strings.Join(words, " "), true
	case t.members != nil:
		for _, member := range t.members {
			if expanded, ok := member.expandNames(text, scope); ok && member.check(expanded) == nil {
				return expanded, true
			}
		}
		return text, true
	}
	name, ok := scope.resolve(t.normalize(text))
	return expandedName(name), ok
}

// qualifyNames is the reverse of expandNames.
func (t *simpleType) qualifyNames(text string, tag *startTag) string {
	switch {
	case !t.holdsNames || text == "":
		return text
	case t.item != nil:
		words := xmlWords(text)
		for i, word := range words {
			words[i] = t.item.qualifyNames(word, tag)
		}
		return strings.Join(words, " ")
	case t.members != nil:
		if member := t.memberFor(text); member != nil {
			return member.qualifyNames(text, tag)
		}
		return text
	}
	return tag.qualifyValue(parseExpandedName(text))
}

var floatSyntax = regexp.MustCompile(`^(?:[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|-?INF|NaN)$`)

// isLexical reports whether normalized text spells a value of a scalar.
func isLexical(scalar, text string) (ok bool) {
	switch scalar {
	case "boolean":
		ok = text == "true" || text == "false" || text == "1" || text == "0"
	case "decimal":
		_, ok = parseDigits(text)
	case "integer":
		_, ok = parseDigits(text)
		ok = ok && !strings.Contains(text, ".")
	case "int8", "int16", "int32", "int64":
		bits, _ := strconv.Atoi(strings.TrimPrefix(scalar, "int"))
		_, err := strconv.ParseInt(text, 10, bits)
		ok = err == nil
	case "uint8", "uint16", "uint32", "uint64":
		bits, _ := strconv.Atoi(strings.TrimPrefix(scalar, "uint"))
		_, err := parseUnsigned(text, bits)
		ok = err == nil
	case "float", "double":
		ok = floatSyntax.MatchString(text) || isXSD11 && text == "+INF"
	case "hexBinary", "base64Binary":
		_, err := decodeBinary(scalar, text)
		ok = err == nil
	case "QName":
		ok = localNameSyntax.MatchString(parseExpandedName(text).Local)
	case "duration":
		_, ok = parseSpan(text)
	case "dateTime", "date", "time", "gYearMonth", "gYear", "gMonthDay", "gMonth", "gDay":
		_, ok = parseMoment(scalar, text, time.UTC)
	default:
		ok = isXMLText(text)
	}
	return ok
}

// parseUnsigned also takes the signs that XML Schema allows, as in "+1" and "-0".
func parseUnsigned(text string, bits int) (uint64, error) {
	if n, err := strconv.ParseInt(text, 10, 8); err == nil && n == 0 {
		return 0, nil
	}
	return strconv.ParseUint(strings.TrimPrefix(text, "+"), 10, bits)
}

func decodeBinary(scalar, text string) ([]byte, error) {
	if scalar == "hexBinary" {
		return hex.DecodeString(text)
	}
	return base64.StdEncoding.Strict().DecodeString(strings.ReplaceAll(text, " ", ""))
}
