package runtime

import (
	"bytes"
	"encoding/xml"
	"io"
	"reflect"
	"slices"
	"strings"
)

// xmlOutput holds a whole element, so that an error writes nothing and the root can declare all prefixes.
// It spells names itself, because encoding/xml repeats a namespace on every element and cannot choose prefixes.
type xmlOutput struct {
	root      xml.StartElement
	content   []byte
	declared  map[string]string // The root's namespaces by prefix.
	prefixes  map[string]string // And the reverse.
	attrs     []xml.Attr        // Of the start tag that is being prepared, with their names spelled.
	spellings *XSDSpellings
}

func (o *xmlOutput) declare(prefix, namespace string) {
	o.declared[prefix], o.prefixes[namespace] = namespace, prefix
}

func (o *xmlOutput) rootStart() xml.StartElement {
	return xml.StartElement{Name: o.root.Name, Attr: append(declarations(o.declared, nil), o.root.Attr...)}
}

// document returns the element after an XML declaration.
func (o *xmlOutput) document() []byte {
	root := o.rootStart()
	start := appendAttributes([]byte(xml.Header+"<"+root.Name.Local), root.Attr)
	return slices.Concat(start, []byte(">"), o.content, []byte("</"+root.Name.Local+">"))
}

// encode hands the content over in one piece, which is much faster than tokens, unless the encoder must indent it.
func (o *xmlOutput) encode(e *xml.Encoder) error {
	if !mayIndent(e) {
		return e.EncodeElement(verbatimContent{o.content}, o.rootStart())
	}
	root := o.rootStart()
	if err := e.EncodeToken(root); err != nil {
		return err
	}
	for d := xml.NewDecoder(bytes.NewReader(o.content)); ; {
		token, err := d.RawToken()
		if err == io.EOF {
			return e.EncodeToken(root.End())
		}
		if err == nil {
			err = e.EncodeToken(withPrefixesJoined(token))
		}
		if err != nil {
			return err
		}
	}
}

type verbatimContent struct {
	XML []byte `xml:",innerxml"`
}

// mayIndent reads the encoder's settings, since it offers no way to ask. Should they go, the answer is yes.
func mayIndent(e *xml.Encoder) bool {
	printer := reflect.ValueOf(e).Elem().FieldByName("p")
	isUnset := func(name string) bool {
		setting := printer.FieldByName(name)
		return setting.Kind() == reflect.String && setting.Len() == 0
	}
	return printer.Kind() != reflect.Struct || !isUnset("prefix") || !isUnset("indent")
}

// withPrefixesJoined keeps the encoder from taking the prefixes of a raw token for namespaces.
func withPrefixesJoined(token xml.Token) xml.Token {
	joined := func(name xml.Name) xml.Name {
		return xml.Name{Local: strings.TrimPrefix(name.Space+":"+name.Local, ":")}
	}
	switch token := token.(type) {
	case xml.StartElement:
		for i := range token.Attr {
			token.Attr[i].Name = joined(token.Attr[i].Name)
		}
		return xml.StartElement{Name: joined(token.Name), Attr: token.Attr}
	case xml.EndElement:
		return xml.EndElement{Name: joined(token.Name)}
	}
	return token
}

func appendName(out []byte, prefix, local string) []byte {
	if prefix != "" {
		out = append(append(out, prefix...), ':')
	}
	return append(out, local...)
}

func appendAttributes(out []byte, attrs []xml.Attr) []byte {
	for _, attr := range attrs {
		out = append(append(append(out, ' '), attr.Name.Local...), `="`...)
		out = append(appendEscaped(out, attr.Value, true), '"')
	}
	return out
}

// As encoding/xml writes them.
var escapes = [256]string{
	'"': "&#34;", '\'': "&#39;", '&': "&amp;", '<': "&lt;", '>': "&gt;", '\t': "&#x9;", '\n': "&#xA;", '\r': "&#xD;",
}

func appendEscaped(out []byte, text string, isAttribute bool) []byte {
	done := 0
	for i := range len(text) {
		if escape := escapes[text[i]]; escape != "" && (isAttribute || text[i] != '\n') {
			out = append(append(out, text[done:i]...), escape...)
			done = i + 1
		}
	}
	return append(out, text[done:]...)
}
