package runtime

import (
	"encoding/xml"
	"strings"
)

// Nillable is an element that may have xsi:nil. A nil one may still have attributes, which are in Value.
type Nillable[T any] struct {
	Nil   bool `json:"nil,omitempty"`
	Value T    `json:"value"`
}

// AnyElement is an element kept as it is, because a wildcard matches it or its type is xs:anyType.
type AnyElement struct {
	Name    xml.Name     `json:"name"`
	Attrs   []xml.Attr   `json:"attrs,omitempty"`
	Content []AnyContent `json:"content,omitempty"`

	// Prefixes are the namespaces in scope, to which values may refer.
	// Elements share the map, so replace it instead of changing it.
	Prefixes map[string]string `json:"prefixes,omitempty"`
}

// AnyContent is a child element or, if Element is nil, a run of text.
type AnyContent struct {
	CharData string      `json:"text,omitempty"`
	Element  *AnyElement `json:"element,omitempty"`
}

// Text returns the element's own text, without that of its children.
func (a *AnyElement) Text() string {
	var text strings.Builder
	for _, content := range a.Content {
		text.WriteString(content.CharData)
	}
	return text.String()
}
