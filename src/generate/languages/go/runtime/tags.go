package runtime

import (
	"encoding/xml"
	"maps"
	"slices"
	"strconv"
)

// tokenBuffer holds a whole element, so that an error writes nothing and the root can declare all prefixes.
// It spells names itself, because encoding/xml repeats a namespace on every element and cannot choose prefixes.
type tokenBuffer struct {
	tokens   []xml.Token
	declared map[string]string // The root's namespaces by prefix.
	prefixes map[string]string // And the reverse.
}

func (b *tokenBuffer) declare(prefix, namespace string) {
	b.declared[prefix], b.prefixes[namespace] = namespace, prefix
}

func (b *tokenBuffer) flush(e *xml.Encoder) error {
	root := b.tokens[0].(xml.StartElement)
	root.Attr = append(declarations(b.declared, nil), root.Attr...)
	b.tokens[0] = root
	for _, token := range b.tokens {
		if err := e.EncodeToken(token); err != nil {
			return err
		}
	}
	return nil
}

// declarations returns the attributes that turn the outer scope into the inner one.
func declarations(inner, outer prefixScope) (attrs []xml.Attr) {
	for _, prefix := range slices.Sorted(maps.Keys(inner)) {
		if namespace, ok := outer[prefix]; ok && namespace == inner[prefix] {
			continue
		}
		name := "xmlns"
		if prefix != "" {
			name += ":" + prefix
		}
		attrs = append(attrs, xml.Attr{Name: xml.Name{Local: name}, Value: inner[prefix]})
	}
	return attrs
}

// startTag is an element that is being written.
type startTag struct {
	buffer *tokenBuffer
	name   xml.Name
	attrs  []xml.Attr
	path   fieldPath

	// The default namespace, and the prefixes that differ from the root's.
	scope, outer prefixScope
}

// rootTag starts an element. Unless it is known to stand alone, a default namespace may be in force around it.
func rootTag(name xml.Name, standsAlone bool, path fieldPath) *startTag {
	buffer := &tokenBuffer{declared: map[string]string{}, prefixes: map[string]string{}}
	tag := &startTag{buffer: buffer, name: name, path: path, scope: prefixScope{"": ""}}
	if usesDefaultNamespace && name.Space != xmlNamespace {
		tag.scope = prefixScope{"": name.Space}
	}
	if standsAlone && name.Space == "" {
		tag.outer = tag.scope
	}
	return tag
}

func (t *startTag) child(name xml.Name, path fieldPath) *startTag {
	return &startTag{buffer: t.buffer, name: name, path: path, scope: t.scope, outer: t.scope}
}

func (t *startTag) namespaceOf(prefix string) (namespace string, ok bool) {
	if namespace, ok = t.scope[prefix]; !ok {
		namespace, ok = t.buffer.declared[prefix]
	}
	return namespace, ok
}

func (t *startTag) bind(prefix, namespace string) {
	if bound, ok := t.namespaceOf(prefix); !ok {
		t.buffer.declare(prefix, namespace)
	} else if bound != namespace {
		t.scope = t.scope.with(prefix, namespace)
	}
}

func (t *startTag) prefixFor(namespace string) string {
	if namespace == xmlNamespace {
		return "xml"
	}
	if prefix, ok := t.buffer.prefixes[namespace]; ok {
		if bound, _ := t.namespaceOf(prefix); bound == namespace {
			return prefix
		}
	}
	prefix := usualPrefix(namespace)
	for n := 1; ; n++ {
		if _, taken := t.namespaceOf(prefix); !taken {
			t.buffer.declare(prefix, namespace)
			return prefix
		}
		prefix = "ns" + strconv.Itoa(n)
	}
}

func (t *startTag) qualify(name xml.Name) string {
	if name.Space == "" {
		return name.Local
	}
	return t.prefixFor(name.Space) + ":" + name.Local
}

// qualifyValue spells a name to which the default namespace would apply.
func (t *startTag) qualifyValue(name xml.Name) string {
	if name.Space == "" {
		t.bind("", "")
	}
	return t.qualify(name)
}

func (t *startTag) set(name xml.Name, value string) {
	t.attrs = append(t.attrs, xml.Attr{Name: xml.Name{Local: t.qualify(name)}, Value: value})
}

// setOthers adds attributes that the schema does not declare, and so that may be anything.
func (t *startTag) setOthers(attrs []xml.Attr) error {
	for _, attr := range attrs {
		spelled := t.qualify(attr.Name)
		isDeclaration := spelled == "xmlns" || attr.Name.Space == "xmlns"
		isRepeated := slices.ContainsFunc(t.attrs, func(a xml.Attr) bool { return a.Name.Local == spelled })
		if isDeclaration || isRepeated || !localNameSyntax.MatchString(attr.Name.Local) {
			return t.path.refuse(messageUnexpectedAttribute, expandedName(attr.Name))
		}
		if !isXMLText(attr.Value) {
			return t.path.fault(attr.Value, violates(messageType, "string"))
		}
		t.set(attr.Name, attr.Value)
	}
	return nil
}

// open writes the start tag, after which its scope is settled, and returns the end tag.
func (t *startTag) open() xml.EndElement {
	start := xml.StartElement{Name: xml.Name{Local: t.name.Local}, Attr: t.attrs}
	if t.name.Space != t.scope[""] {
		start.Name.Local = t.qualifyValue(t.name)
	}
	if !maps.Equal(t.scope, t.outer) {
		start.Attr = append(declarations(t.scope, t.outer), t.attrs...)
	}
	t.emit(start)
	return start.End()
}

func (t *startTag) emit(token xml.Token) {
	t.buffer.tokens = append(t.buffer.tokens, token)
}

func (t *startTag) emitText(text string) error {
	if !isXMLText(text) {
		return t.path.fault(text, violates(messageType, "string"))
	}
	t.emit(xml.CharData(text))
	return nil
}

// emitLeaf writes the whole element, with nothing in it but text.
func (t *startTag) emitLeaf(text string) error {
	defer t.emit(t.open())
	return t.emitText(text)
}
