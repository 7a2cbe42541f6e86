package runtime

import (
	"encoding/xml"
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"
)

const (
	xsiNamespace  = "http://www.w3.org/2001/XMLSchema-instance"
	xmlNamespace  = "http://www.w3.org/XML/1998/namespace"
	soapNamespace = "http://schemas.xmlsoap.org/soap/encoding/"
	maxDepth      = 10000
)

// Node is an element kept as it is or, if it has no name, a run of text.
type Node struct {
	Name     xml.Name
	Attrs    []xml.Attr
	Children []Node
	Text     string

	// Prefixes are the namespaces in scope, which values may refer to.
	Prefixes map[string]string
}

func readNode(d *xml.Decoder, start xml.StartElement, scope map[string]string, depth int) (Node, error) {
	n := Node{Name: start.Name, Prefixes: scope}
	if depth > maxDepth {
		return n, errors.New("xml: elements are nested more than 10000 deep")
	}
	for _, a := range start.Attr {
		switch {
		case a.Name.Space == "xmlns":
			n.declare(a.Name.Local, a.Value)
		case a.Name == xml.Name{Local: "xmlns"}:
			n.declare("", a.Value)
		default:
			n.Attrs = append(n.Attrs, a)
		}
	}
	for {
		token, err := d.Token()
		if err != nil {
			return n, err
		}
		switch token := token.(type) {
		case xml.StartElement:
			child, err := readNode(d, token, n.Prefixes, depth+1)
			if err != nil {
				return n, err
			}
			n.Children = append(n.Children, child)
		case xml.CharData:
			n.Children = append(n.Children, Node{Text: string(token)})
		case xml.EndElement:
			return n, nil
		}
	}
}

// declare copies the scope, which other nodes share.
func (n *Node) declare(prefix, namespace string) {
	scope := map[string]string{}
	maps.Copy(scope, n.Prefixes)
	scope[prefix] = namespace
	n.Prefixes = scope
}

func (n *Node) xsi(local string) (string, bool) {
	for _, a := range n.Attrs {
		if a.Name == (xml.Name{Space: xsiNamespace, Local: local}) {
			return strings.TrimSpace(a.Value), true
		}
	}
	return "", false
}

func (n *Node) resolve(qname string) xml.Name {
	if prefix, local, ok := strings.Cut(qname, ":"); ok {
		return xml.Name{Space: n.Prefixes[prefix], Local: local}
	}
	return xml.Name{Space: n.Prefixes[""], Local: qname}
}

// qualify spells a name, and declares a prefix for it if none is in scope.
func (n *Node) qualify(name xml.Name) string {
	switch name.Space {
	case "":
		return name.Local
	case xmlNamespace:
		return "xml:" + name.Local
	}
	for _, prefix := range slices.Sorted(maps.Keys(n.Prefixes)) {
		if prefix != "" && n.Prefixes[prefix] == name.Space {
			return prefix + ":" + name.Local
		}
	}
	if prefix := usualPrefix(name.Space); prefix != "" && n.Prefixes[prefix] == "" {
		n.declare(prefix, name.Space)
		return prefix + ":" + name.Local
	}
	for i := 1; ; i++ {
		if prefix := "ns" + strconv.Itoa(i); n.Prefixes[prefix] == "" {
			n.declare(prefix, name.Space)
			return prefix + ":" + name.Local
		}
	}
}

// write spells the names itself, since encoding/xml cannot keep prefixes or leave a default namespace.
func (n Node) write(e *xml.Encoder, outer map[string]string) error {
	if n.Name.Local == "" {
		return e.EncodeToken(xml.CharData(n.Text))
	}
	if n.Name.Space == "" {
		n.declare("", "")
	}
	start := xml.StartElement{Name: xml.Name{Local: n.qualify(n.Name)}}
	add := func(name, value string) {
		start.Attr = append(start.Attr, xml.Attr{Name: xml.Name{Local: name}, Value: value})
	}
	for _, a := range n.Attrs {
		add(n.qualify(a.Name), a.Value)
	}
	scope := map[string]string{}
	maps.Copy(scope, outer)
	for _, prefix := range slices.Sorted(maps.Keys(n.Prefixes)) {
		if namespace := n.Prefixes[prefix]; scope[prefix] != namespace {
			scope[prefix] = namespace
			add(strings.TrimSuffix("xmlns:"+prefix, ":"), namespace)
		}
	}
	if err := e.EncodeToken(start); err != nil {
		return err
	}
	for _, child := range n.Children {
		if err := child.write(e, scope); err != nil {
			return err
		}
	}
	return e.EncodeToken(start.End())
}
