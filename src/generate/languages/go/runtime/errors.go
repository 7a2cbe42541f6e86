package runtime

import (
	"fmt"
	"strconv"
	"strings"
)

// ValidationError is one way in which a value or a document breaks its schema.
type ValidationError struct {
	Path    string // The Go fields that lead to it, such as "Order.Line[2].Price".
	Value   string
	Message string
	Err     error // What a check of the user's returned, or why a mapped type could not be converted.
}

func (e *ValidationError) Error() string {
	text := e.Path + ": " + e.Message
	if e.Value != "" {
		text += fmt.Sprintf(" (%.100q)", e.Value)
	}
	if e.Err != nil && e.Err.Error() != e.Message {
		text += ": " + e.Err.Error()
	}
	return text
}

func (e *ValidationError) Unwrap() error {
	return e.Err
}

// violation is a broken rule: one of the messages, and what goes in the place of its {0}.
type violation struct {
	message, detail string
	cause           error
}

func violates(message, detail string) *violation {
	return &violation{message: message, detail: detail}
}

const (
	// maxDepth is the limit that encoding/xml has too. It also ends the walk through a cycle of pointers.
	maxDepth = 10000

	// maxPrefixes bounds the cost of an element that declares one, and so copies all that are in scope.
	maxPrefixes = 1000
)

var (
	errTooDeep         = fmt.Errorf("xml: values are nested more than %d deep", maxDepth)
	errTooManyPrefixes = fmt.Errorf("xml: more than %d namespace prefixes are in scope", maxPrefixes)
)

// fieldPath is where a walk through a value stands.
type fieldPath []pathStep

type pathStep struct {
	name  string // Empty for the items of an array.
	index int    // Negative unless the field repeats.
}

func pathFrom(name string) fieldPath {
	return append(make(fieldPath, 0, 32), pathStep{name, -1})
}

// to returns the path of a field's nth value. It shares memory with p, so it lasts until p is extended again.
func (p fieldPath) to(f *xmlField, n int) fieldPath {
	if !f.repeated {
		n = -1
	}
	return append(p, pathStep{f.goName, n})
}

func (p fieldPath) String() string {
	var text strings.Builder
	for i, step := range p {
		if i > 0 && step.name != "" {
			text.WriteByte('.')
		}
		text.WriteString(step.name)
		if step.index >= 0 {
			text.WriteString("[" + strconv.Itoa(step.index) + "]")
		}
	}
	return text.String()
}

func (p fieldPath) fault(value string, broken *violation) *ValidationError {
	message := strings.Replace(broken.message, "{0}", broken.detail, 1)
	return &ValidationError{Path: p.String(), Value: value, Message: message, Err: broken.cause}
}

func (p fieldPath) refuse(message, detail string) *ValidationError {
	return p.fault("", violates(message, detail))
}
