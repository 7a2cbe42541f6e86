package runtime

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"
)

// XSDReadOptions says how to read documents. The zero value is ready to use.
type XSDReadOptions struct {
	// CharsetReader converts an encoding that is not built in, such as Shift_JIS, to UTF-8. See [xml.Decoder].
	CharsetReader func(charset string, input io.Reader) (io.Reader, error)

	// OnUnknown hears of what a package that was generated as tolerant passes over.
	OnUnknown func(*ValidationError)
}

// Unmarshal reads a whole document into what v points to: a RootElement, or the type of the document's root.
// The root must be a global element of the schema.
func (o XSDReadOptions) Unmarshal(data []byte, v any) error {
	target := reflect.ValueOf(v)
	if target.Kind() != reflect.Pointer || target.IsNil() {
		return fmt.Errorf("xml: cannot read into %T, which is nil or not a pointer", v)
	}
	text, err := toUTF8(data, o.CharsetReader)
	if err != nil {
		return err
	}
	d := xml.NewDecoder(bytes.NewReader(normalizeAttributes(text)))
	d.CharsetReader = func(_ string, converted io.Reader) (io.Reader, error) { return converted, nil }
	start, err := nextTopElement(d)
	if err == io.EOF {
		return io.ErrUnexpectedEOF
	} else if err != nil {
		return err
	}
	if err := o.readRoot(d, start, target.Elem()); err != nil {
		return err
	}
	if _, err = nextTopElement(d); err == nil {
		return errors.New("xml: the document has more than one root")
	} else if err != io.EOF {
		return err
	}
	return nil
}

func (o XSDReadOptions) readRoot(d *xml.Decoder, start xml.StartElement, target reflect.Value) error {
	if knownRoots().documents[target.Type()] {
		return rootElementAt(target.Addr().Interface()).read(d, start, o.OnUnknown)
	}
	wrongRoot := pathFrom(target.Type().Name()).refuse(messageUnexpectedElement, expandedName(start.Name))
	document := knownRoots().byName[start.Name]
	if document == nil {
		return wrongRoot
	}
	root := rootElementAt(reflect.New(document).Interface())
	if err := root.read(d, start, o.OnUnknown); err != nil {
		return err
	}
	f, held, fault := root.chosen()
	if fault != nil {
		return fault
	}
	candidates := []reflect.Value{held, dereference(held)}
	if content, isNil := f.unwrap(held); !isNil {
		candidates = append(candidates, content)
	}
	for _, candidate := range candidates {
		if candidate.Type() == target.Type() {
			target.Set(candidate)
			return nil
		}
	}
	return wrongRoot
}

var attributeDefault = regexp.MustCompile(`<!ATTLIST[^>]*["']`)

// nextTopElement reads up to the next start tag outside any element.
func nextTopElement(d *xml.Decoder) (xml.StartElement, error) {
	for {
		token, err := d.Token()
		switch token := token.(type) {
		case xml.StartElement:
			return token, err
		case xml.CharData:
			if len(bytes.TrimFunc(token, isXMLSpace)) > 0 {
				err = errors.New("xml: the document has text outside its root")
			}
		case xml.Directive:
			if attributeDefault.Match(token) {
				err = errors.New("xml: the DOCTYPE gives an attribute a default, which would be lost")
			}
		}
		if err != nil {
			return xml.StartElement{}, err
		}
	}
}

// XSDWriteOptions says how to write documents. The zero value is ready to use.
type XSDWriteOptions struct {
	// Prefixes holds namespaces by the prefixes to write them with. The prefix "" is the default namespace.
	Prefixes map[string]string
}

// Marshal writes a whole document in UTF-8, from a RootElement or from the type of exactly one global element.
func (o XSDWriteOptions) Marshal(v any) ([]byte, error) {
	given := dereference(reflect.ValueOf(v))
	if !given.IsValid() {
		return nil, errors.New("xml: cannot write nil")
	}
	pointer := reflect.New(given.Type()) // The writer needs addresses.
	pointer.Elem().Set(given)
	if knownRoots().documents[given.Type()] {
		root := rootElementAt(pointer.Interface())
		f, held, fault := root.chosen()
		if fault != nil {
			return nil, fault
		}
		return o.write(f, held, *root.hints, root.spellings)
	}
	root := knownRoots().byType[given.Type()]
	if root == nil {
		return nil, fmt.Errorf("xml: no one global element has the type %s, so use RootElement", given.Type())
	}
	f := standaloneField(root.name, given.Type())
	f.goName = root.goName
	return o.write(f, pointer.Elem(), nil, nil)
}

func (o XSDWriteOptions) write(f *xmlField, v reflect.Value, hints []xml.Attr, s *XSDSpellings) ([]byte, error) {
	tag := rootTag(f.name, true, pathFrom(f.goName))
	tag.out.spellings = s
	if err := tag.choosePrefixes(o.Prefixes); err != nil {
		return nil, err
	}
	if err := tag.writeRoot(hints, f, v); err != nil {
		return nil, err
	}
	return tag.out.document(), nil
}

// choosePrefixes declares the caller's prefixes on the root of a document.
func (t *startTag) choosePrefixes(prefixes map[string]string) error {
	t.outer = prefixScope{"": ""}
	_, hasDefault := prefixes[""]
	for _, prefix := range slices.Sorted(maps.Keys(prefixes)) {
		namespace := prefixes[prefix]
		switch {
		case prefix == "":
			t.scope = prefixScope{"": namespace}
		case namespace == "" || !localNameSyntax.MatchString(prefix) || strings.HasPrefix(prefix, "xml"):
			return fmt.Errorf("xml: the prefix %q cannot stand for %q", prefix, namespace)
		default:
			if namespace == t.scope[""] && !hasDefault {
				t.scope = t.outer
			}
			t.out.declare(prefix, namespace)
		}
	}
	return nil
}
