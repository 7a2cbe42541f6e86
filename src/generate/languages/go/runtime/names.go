package runtime

import (
	"encoding/xml"
	"maps"
	"reflect"
	"regexp"
	"strings"
)

const (
	xmlNamespace  = "http://www.w3.org/XML/1998/namespace"
	xsdNamespace  = "http://www.w3.org/2001/XMLSchema"
	xsiNamespace  = "http://www.w3.org/2001/XMLSchema-instance"
	soapNamespace = "http://schemas.xmlsoap.org/soap/encoding/"

	nameStartSyntax = `A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\x{2FF}\x{370}-\x{37D}\x{37F}-\x{1FFF}\x{200C}\x{200D}` +
		`\x{2070}-\x{218F}\x{2C00}-\x{2FEF}\x{3001}-\x{D7FF}\x{F900}-\x{FDCF}\x{FDF0}-\x{FFFD}\x{10000}-\x{EFFFF}`
	nameRestSyntax = nameStartSyntax + `.0-9\xB7\x{300}-\x{36F}\x{203F}\x{2040}-`
)

var (
	xsiType       = xml.Name{Space: xsiNamespace, Local: "type"}
	xsiNil        = xml.Name{Space: xsiNamespace, Local: "nil"}
	soapArrayType = xml.Name{Space: soapNamespace, Local: "arrayType"}
	soapOffset    = xml.Name{Space: soapNamespace, Local: "offset"}
	soapReference = xml.Name{Local: "href"}

	localNameSyntax = regexp.MustCompile("^[" + nameStartSyntax + "][" + nameRestSyntax + "]*$")
)

// expandedName spells a name as {namespace}local, or as local if it has no namespace.
func expandedName(name xml.Name) string {
	if name.Space == "" {
		return name.Local
	}
	return "{" + name.Space + "}" + name.Local
}

func parseExpandedName(text string) xml.Name {
	if end := strings.LastIndexByte(text, '}'); end > 0 && text[0] == '{' {
		return xml.Name{Space: text[1:end], Local: text[end+1:]}
	}
	return xml.Name{Local: text}
}

// prefixScope maps prefixes to namespaces. Elements share one, so it is never changed.
type prefixScope map[string]string

// scopeAround returns the prefixes that the ancestors of the current element declare, such as a SOAP envelope.
// The decoder offers no way to ask, so this reads its table. Should that go, such prefixes are refused as unknown.
func scopeAround(d *xml.Decoder) prefixScope {
	scope := prefixScope{}
	table := reflect.ValueOf(d).Elem().FieldByName("ns")
	if table.IsValid() && table.Type() == reflect.TypeFor[map[string]string]() {
		for entry := table.MapRange(); entry.Next(); {
			scope[entry.Key().String()] = entry.Value().String()
		}
	}
	return scope
}

func (s prefixScope) with(prefix, namespace string) prefixScope {
	if bound, ok := s[prefix]; ok && bound == namespace {
		return s
	}
	inner := maps.Clone(s)
	inner[prefix] = namespace
	return inner
}

func (s prefixScope) resolve(qualified string) (name xml.Name, ok bool) {
	prefix, local, hasPrefix := strings.Cut(qualified, ":")
	switch {
	case !hasPrefix:
		name = xml.Name{Space: s[""], Local: qualified}
	case prefix == "xml":
		name = xml.Name{Space: xmlNamespace, Local: local}
	case prefix != "" && s[prefix] != "":
		name = xml.Name{Space: s[prefix], Local: local}
	}
	return name, localNameSyntax.MatchString(name.Local)
}
