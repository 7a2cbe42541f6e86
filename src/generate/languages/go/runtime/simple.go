package runtime

import (
	"encoding"
	"encoding/xml"
	"fmt"
	"math"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
)

type simpleType struct {
	name, scalar, whiteSpace string
	item                     *simpleType
	members                  []*simpleType
	facets                   [][2]string
	patterns                 []*xmlPattern
	enumeration              []string
}

type xmlPattern struct {
	source   string
	compiled func() *regexp.Regexp
}

func newPattern(source, regex string) *xmlPattern {
	return &xmlPattern{source, sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(regex) })}
}

func isXMLSpace(r rune) bool { return r == ' ' || r == '\t' || r == '\n' || r == '\r' }

func xmlTokens(text string) []string { return strings.FieldsFunc(text, isXMLSpace) }

var spaceReplacer = strings.NewReplacer("\t", " ", "\n", " ", "\r", " ")

func (t *simpleType) normalize(text string) string {
	switch t.whiteSpace {
	case "replace":
		return spaceReplacer.Replace(text)
	case "collapse":
		return strings.Join(xmlTokens(text), " ")
	}
	return text
}

func (t *simpleType) read(n *Node, text string, v reflect.Value) error {
	text = t.normalize(text)
	if custom, ok := v.Addr().Interface().(encoding.TextUnmarshaler); ok {
		return custom.UnmarshalText([]byte(text))
	}
	if t.item != nil && v.Kind() == reflect.Slice {
		tokens := xmlTokens(text)
		v.Set(reflect.MakeSlice(v.Type(), len(tokens), len(tokens)))
		for i, token := range tokens {
			if err := t.item.read(n, token, v.Index(i)); err != nil {
				return err
			}
		}
		return nil
	}
	if v.Kind() == reflect.String {
		if t.scalar == "QName" {
			if name := n.resolve(text); name.Space != "" {
				text = "{" + name.Space + "}" + name.Local
			}
		}
		v.SetString(text)
		return nil
	}
	if !isLexical(t.scalar, text) || !setScalar(v, text) {
		return refuse(n.Name.Local, text, "type", t.name)
	}
	return nil
}

func setScalar(v reflect.Value, text string) bool {
	switch {
	case v.Kind() == reflect.Bool:
		v.SetBool(text == "true" || text == "1")
	case v.CanInt():
		number, err := strconv.ParseInt(text, 10, v.Type().Bits())
		v.SetInt(number)
		return err == nil
	case v.CanUint():
		number, err := strconv.ParseUint(strings.TrimLeft(text, "+-"), 10, v.Type().Bits())
		v.SetUint(number)
		return err == nil
	case v.CanFloat():
		// The syntax is checked already, and XSD rounds what is out of range.
		number, _ := strconv.ParseFloat(text, v.Type().Bits())
		v.SetFloat(number)
	default:
		return false
	}
	return true
}

// format spells a value. Without a node, a QName stays as {namespace}name.
func (t *simpleType) format(n *Node, v reflect.Value) string {
	if custom, ok := v.Addr().Interface().(encoding.TextMarshaler); ok {
		if text, err := custom.MarshalText(); err == nil {
			return string(text)
		}
	}
	switch {
	case t.item != nil && v.Kind() == reflect.Slice:
		items := make([]string, v.Len())
		for i := range items {
			items[i] = t.item.format(n, v.Index(i))
		}
		return strings.Join(items, " ")
	case v.CanFloat() && math.IsInf(v.Float(), 1):
		return "INF"
	case v.CanFloat() && math.IsInf(v.Float(), -1):
		return "-INF"
	case t.scalar == "QName" && n != nil:
		if namespace, local, ok := strings.Cut(v.String(), "}"); ok {
			return n.qualify(xml.Name{Space: strings.TrimPrefix(namespace, "{"), Local: local})
		}
	}
	return fmt.Sprint(v.Interface())
}

func (t *simpleType) memberFor(text string) *simpleType {
	for _, member := range t.members {
		if rule, _ := member.check(text); rule == "" {
			return member
		}
	}
	return nil
}

func (t *simpleType) equal(a, b string) bool {
	a, b = t.normalize(a), t.normalize(b)
	if a == b {
		return true
	} else if t.item != nil {
		return slices.EqualFunc(xmlTokens(a), xmlTokens(b), t.item.equal)
	} else if member := t.memberFor(a); member != nil {
		return member == t.memberFor(b) && member.equal(a, b)
	}
	order, ok := compareScalars(t.scalar, a, b)
	return ok && order == 0
}

// check gives the first rule that a text breaks, with its limit.
func (t *simpleType) check(text string) (rule, limit string) {
	text = t.normalize(text)
	if t.item != nil {
		for _, token := range xmlTokens(text) {
			if rule, limit := t.item.check(token); rule != "" {
				return rule, limit
			}
		}
	} else if t.members != nil && t.memberFor(text) == nil {
		return "union", t.name
	} else if !isLexical(t.scalar, text) {
		return "type", t.name
	}
	for _, pattern := range t.patterns {
		if t.scalar != "QName" && !pattern.compiled().MatchString(text) {
			return "pattern", pattern.source
		}
	}
	for _, facet := range t.facets {
		if !t.satisfies(text, facet[0], facet[1]) {
			return facet[0], facet[1]
		}
	}
	if t.enumeration != nil && !slices.ContainsFunc(t.enumeration, func(it string) bool { return t.equal(text, it) }) {
		return "enumeration", strings.Join(t.enumeration, ", ")
	}
	return "", ""
}

func (t *simpleType) length(text string) int {
	switch {
	case t.item != nil:
		return len(xmlTokens(text))
	case t.scalar == "hexBinary":
		return len(text) / 2
	case t.scalar == "base64Binary":
		return len(strings.TrimRight(strings.ReplaceAll(text, " ", ""), "=")) * 3 / 4
	}
	return len([]rune(text))
}

func (t *simpleType) satisfies(text, facet, limit string) bool {
	count, _ := strconv.Atoi(limit)
	switch facet {
	case "length", "minLength", "maxLength":
		length := t.length(text)
		return t.scalar == "QName" || length == count || facet == "minLength" && length > count || facet == "maxLength" && length < count
	case "totalDigits", "fractionDigits":
		whole, fraction, _ := strings.Cut(strings.TrimLeft(text, "+-0"), ".")
		if facet == "totalDigits" {
			count -= len(whole)
		}
		return len(strings.TrimRight(fraction, "0")) <= count
	}
	order, ok := compareScalars(t.scalar, text, limit)
	if order == 0 {
		return ok && strings.HasSuffix(facet, "Inclusive")
	}
	return ok && (order > 0) == strings.HasPrefix(facet, "min")
}
