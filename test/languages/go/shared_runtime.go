// Joins the runtime that the units of the W3C tests share. Their XML names clash, so it knows one unit at a time.
package xsd

import (
	"errors"
	"reflect"
	"sync"
)

// ReadWith reads a document into the RootElement of whichever of these packages has its root.
func ReadWith(data []byte, packages ...*schemaTables) (interface{ Validate() error }, error) {
	allTables = packages
	known, knownRoots = sync.OnceValue(indexTables), sync.OnceValue(indexRoots)
	faults := errors.New("no package reads it")
	for document := range knownRoots().documents {
		root := reflect.New(document).Interface()
		err := XSDReadOptions{}.Unmarshal(data, root)
		if err == nil {
			return root.(interface{ Validate() error }), nil
		}
		faults = errors.Join(faults, err)
	}
	return nil, faults
}
