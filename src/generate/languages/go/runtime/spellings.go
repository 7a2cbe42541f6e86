package runtime

import (
	"encoding/xml"
	"reflect"
)

// XSDSpellings holds what a document said that its Go values cannot: the xsi:type of a simple value, an xsi:type
// that names the declared type, xsi:nil="false", and an empty element that stood for a number. Each is written
// back where the same place still has the same value.
type XSDSpellings struct {
	byPath map[string]spelling
}

var spellingsType = reflect.TypeFor[XSDSpellings]()

// spelling is how one element was written.
type spelling struct {
	typeName xml.Name
	isNotNil bool

	// For simple content: the document's text, and what the writer makes of the value that was read from it.
	text, formatted string
	hasText         bool
}

// update changes the spelling at a path. It does nothing unless the document keeps its spellings.
func (s *XSDSpellings) update(path fieldPath, change func(*spelling)) {
	if s == nil {
		return
	}
	if s.byPath == nil {
		s.byPath = map[string]spelling{}
	}
	key := path.String()
	found := s.byPath[key]
	change(&found)
	s.byPath[key] = found
}

func (s *XSDSpellings) at(path fieldPath) spelling {
	if s == nil || len(s.byPath) == 0 {
		return spelling{}
	}
	return s.byPath[path.String()]
}
