package runtime

import "reflect"

// This package was generated without validation, so nothing has facets and nothing is strict.

type facetSet struct{}

type contentParticle struct{}

func (*simpleType) checkFacets(string) *violation {
	return nil
}

func validateIfStrict(*xmlField, reflect.Value, fieldPath) error {
	return nil
}
