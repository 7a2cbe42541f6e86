package runtime

import (
	"encoding/xml"
	"maps"
	"slices"
	"strconv"
)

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
	out    *xmlOutput
	name   xml.Name
	prefix string // Of its name, once it is open.
	path   fieldPath
	isRoot bool

	// The default namespace, and the prefixes that differ from the root's.
	scope, outer prefixScope
	rebinds      bool // The two may differ.
}

// rootTag starts an element. Unless it is known to stand alone, a default namespace may be in force around it.
func rootTag(name xml.Name, standsAlone bool, path fieldPath) *startTag {
	out := &xmlOutput{declared: map[string]string{}, prefixes: map[string]string{}}
	tag := &startTag{out: out, name: name, path: path, isRoot: true, scope: prefixScope{"": ""}, rebinds: true}
	if facts, isKnown := known().namespaces[name.Space]; (facts.IsDefault || !isKnown) && name.Space != xmlNamespace {
		tag.scope = prefixScope{"": name.Space}
	}
	if standsAlone && name.Space == "" {
		tag.outer = tag.scope
	}
	return tag
}

func (t *startTag) child(name xml.Name, path fieldPath) *startTag {
	return &startTag{out: t.out, name: name, path: path, scope: t.scope, outer: t.scope}
}

func (t *startTag) namespaceOf(prefix string) (namespace string, ok bool) {
	if namespace, ok = t.scope[prefix]; !ok {
		namespace, ok = t.out.declared[prefix]
	}
	return namespace, ok
}

func (t *startTag) bind(prefix, namespace string) {
	if bound, ok := t.namespaceOf(prefix); !ok {
		t.out.declare(prefix, namespace)
	} else if bound != namespace {
		t.scope, t.rebinds = t.scope.with(prefix, namespace), true
	}
}

func (t *startTag) prefixFor(namespace string) string {
	if namespace == xmlNamespace {
		return "xml"
	}
	if prefix, ok := t.out.prefixes[namespace]; ok {
		if bound, _ := t.namespaceOf(prefix); bound == namespace {
			return prefix
		}
	}
	prefix := known().namespaces[namespace].Prefix
	for n := 1; ; n++ {
		if _, taken := t.namespaceOf(prefix); !taken {
			t.out.declare(prefix, namespace)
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
	t.out.attrs = append(t.out.attrs, xml.Attr{Name: xml.Name{Local: t.qualify(name)}, Value: value})
}

// setOthers adds attributes that the schema does not declare, and so that may be anything.
func (t *startTag) setOthers(attrs []xml.Attr) error {
	for _, attr := range attrs {
		spelled := t.qualify(attr.Name)
		isDeclaration := spelled == "xmlns" || attr.Name.Space == "xmlns"
		isRepeated := slices.ContainsFunc(t.out.attrs, func(a xml.Attr) bool { return a.Name.Local == spelled })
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

// open writes the start tag, after which its scope is settled.
func (t *startTag) open() {
	switch {
	case t.name.Space == t.scope[""]:
	case t.name.Space == "":
		t.bind("", "")
	default:
		t.prefix = t.prefixFor(t.name.Space)
	}
	attrs := t.out.attrs
	t.out.attrs = attrs[:0]
	if t.rebinds {
		attrs = append(declarations(t.scope, t.outer), attrs...)
	}
	if t.isRoot {
		name := xml.Name{Local: string(appendName(nil, t.prefix, t.name.Local))}
		t.out.root = xml.StartElement{Name: name, Attr: attrs}
		return
	}
	start := appendName(append(t.out.content, '<'), t.prefix, t.name.Local)
	t.out.content = append(appendAttributes(start, attrs), '>')
}

func (t *startTag) close() {
	if !t.isRoot {
		t.out.content = append(appendName(append(t.out.content, "</"...), t.prefix, t.name.Local), '>')
	}
}

func (t *startTag) emitText(text string) error {
	if !isXMLText(text) {
		return t.path.fault(text, violates(messageType, "string"))
	}
	t.out.content = appendEscaped(t.out.content, text, false)
	return nil
}

// emitLeaf writes the whole element, with nothing in it but text that XML can hold.
func (t *startTag) emitLeaf(text string) {
	t.open()
	t.out.content = appendEscaped(t.out.content, text, false)
	t.close()
}
