package runtime

import (
	"encoding/xml"
	"strings"
)

// xmlReader is an element whose start tag has been read.
type xmlReader struct {
	decoder *xml.Decoder
	name    xml.Name
	attrs   []xml.Attr // Without the declarations of prefixes.
	scope   prefixScope
	path    fieldPath

	onUnknown func(*ValidationError)
	spellings *XSDSpellings // It is nil if the caller has no place for them.
}

func newReader(d *xml.Decoder, start xml.StartElement, path fieldPath) *xmlReader {
	return (&xmlReader{decoder: d, scope: scopeAround(d)}).child(start, path)
}

func (r *xmlReader) child(start xml.StartElement, path fieldPath) *xmlReader {
	child := &xmlReader{decoder: r.decoder, name: start.Name, scope: r.scope, path: path}
	child.onUnknown, child.spellings = r.onUnknown, r.spellings
	for _, attr := range start.Attr {
		switch {
		case attr.Name.Space == "xmlns":
			if len(child.scope) <= maxPrefixes { // Past that, reading its content fails.
				child.scope = child.scope.with(attr.Name.Local, attr.Value)
			}
		case attr.Name == xml.Name{Local: "xmlns"}:
			child.scope = child.scope.with("", attr.Value)
		default:
			child.attrs = append(child.attrs, attr)
		}
	}
	return child
}

func (r *xmlReader) attribute(name xml.Name) (value string, ok bool) {
	for _, attr := range r.attrs {
		if attr.Name == name {
			return strings.TrimFunc(attr.Value, isXMLSpace), true
		}
	}
	return "", false
}

// unknown returns the fault of something that the schema lacks. A tolerant reader only reports it.
func (r *xmlReader) unknown(fault *ValidationError) error {
	if !isTolerant {
		return fault
	}
	if r.onUnknown != nil {
		r.onUnknown(fault)
	}
	return nil
}

// next returns the text before the next child, and that child. At the end tag there is none.
func (r *xmlReader) next() (text string, child *xml.StartElement, err error) {
	if len(r.path) > maxDepth {
		return "", nil, errTooDeep
	}
	if len(r.scope) > maxPrefixes {
		return "", nil, errTooManyPrefixes
	}
	var run strings.Builder
	for {
		token, err := r.decoder.Token()
		if err != nil {
			return "", nil, err
		}
		switch token := token.(type) {
		case xml.CharData:
			run.Write(token)
		case xml.StartElement:
			return run.String(), &token, nil
		case xml.EndElement:
			return run.String(), nil, nil
		}
	}
}

// readText reads content that has no children.
func (r *xmlReader) readText() (string, error) {
	text, child, err := r.next()
	if child != nil {
		return "", r.path.refuse(messageUnexpectedElement, expandedName(child.Name))
	}
	return text, err
}

func (r *xmlReader) expectBlank(text string) error {
	if text = strings.TrimFunc(text, isXMLSpace); text != "" {
		return r.path.fault(text, violates(messageUnexpectedText, ""))
	}
	return nil
}

func (r *xmlReader) readNothing() error {
	text, err := r.readText()
	if err != nil {
		return err
	}
	return r.expectBlank(text)
}
