package runtime

import (
	"encoding/xml"
	"reflect"
	"sync"
)

// schemaTables is what the tags of one package's structs cannot say.
type schemaTables struct {
	Root         any // A nil pointer to its RootElement.
	Namespaces   []namespaceFacts
	ComplexTypes []typeFacts
	SimpleTypes  []simpleType // Each comes after those that it is made of.
}

// namespaceFacts says how a namespace is written.
type namespaceFacts struct {
	URI, Prefix string
	IsDefault   bool // For a root in it. It is not if some element has no namespace, and would have to undeclare it.
}

// tablesIndex finds things in the tables of all packages.
type tablesIndex struct {
	byType      map[reflect.Type]*typeFacts
	byName      map[xml.Name]*typeFacts
	simpleTypes map[string]*simpleType
	namespaces  map[string]namespaceFacts
}

var known = sync.OnceValue(indexTables)

func indexTables() *tablesIndex {
	index := &tablesIndex{
		byType:      map[reflect.Type]*typeFacts{},
		byName:      map[xml.Name]*typeFacts{},
		simpleTypes: map[string]*simpleType{},
		namespaces: map[string]namespaceFacts{
			xsdNamespace:  {Prefix: "xs"},
			xsiNamespace:  {Prefix: "xsi"},
			soapNamespace: {Prefix: "soapenc"},
		},
	}
	for _, tables := range allTables {
		for _, namespace := range tables.Namespaces {
			index.namespaces[namespace.URI] = namespace
		}
		for i := range tables.ComplexTypes {
			index.addComplexType(&tables.ComplexTypes[i])
		}
		for i := range tables.SimpleTypes {
			tables.SimpleTypes[i].link(index.simpleTypes)
		}
	}
	return index
}

func (index *tablesIndex) addComplexType(facts *typeFacts) {
	index.byType[facts.goType()] = facts
	if facts.Family != nil {
		index.byType[reflect.TypeOf(facts.Family).Elem()] = facts
	}
	if facts.Name.Local != "" {
		index.byName[facts.Name] = facts
	}
}

// simpleTypeOf returns the simple type that a Go type stands for, or nil.
func simpleTypeOf(t reflect.Type) *simpleType {
	// Where each namespace has a package, the tables call a type by its package too.
	if simple := known().simpleTypes[t.String()]; simple != nil {
		return simple
	}
	return known().simpleTypes[t.Name()]
}

// rootsIndex finds the global elements of all packages.
type rootsIndex struct {
	documents map[reflect.Type]bool      // Each RootElement.
	byName    map[xml.Name]reflect.Type  // The RootElement that has the element.
	byType    map[reflect.Type]*xmlField // The element of each type that has exactly one, and nil if it has several.
}

var knownRoots = sync.OnceValue(indexRoots)

func indexRoots() *rootsIndex {
	index := &rootsIndex{map[reflect.Type]bool{}, map[xml.Name]reflect.Type{}, map[reflect.Type]*xmlField{}}
	for _, tables := range allTables {
		if tables.Root == nil {
			continue
		}
		document := reflect.TypeOf(tables.Root).Elem()
		index.documents[document] = true
		roots := complexTypeOf(document)
		for name, i := range roots.elements {
			index.byName[name] = document
			if facts := known().byType[roots.fields[i].valueType]; facts != nil {
				if _, isShared := index.byType[facts.goType()]; isShared {
					index.byType[facts.goType()] = nil
				} else {
					index.byType[facts.goType()] = &roots.fields[i]
				}
			}
		}
	}
	return index
}
