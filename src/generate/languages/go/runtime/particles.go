package runtime

import (
	"encoding/xml"
	"reflect"
	"slices"
	"strings"
)

type particleKind int

const (
	elementsParticle particleKind = iota
	wildcardParticle
	sequenceParticle
	choiceParticle
	allParticle
)

// contentParticle is a content model, or a part of one: which children may come, how often and in what order.
type contentParticle struct {
	Kind     particleKind
	Min, Max int // A Max of -1 is no limit.
	Parts    []contentParticle

	Space  string
	Locals []string // Sorted.

	Wildcard   namespaceSet
	Disallowed []xml.Name
}

// contentRun holds the names of an element's children, and how far matching them has come.
type contentRun struct {
	names    []xml.Name
	matched  int
	expected []string // What could come after the last child.
}

// check returns what is wrong with the names of all children, or nil.
func (p *contentParticle) check(names []xml.Name) *violation {
	run := &contentRun{names: names}
	switch {
	case slices.Contains(p.ends([]int{0}, run), len(names)):
		return nil
	case run.matched < len(names):
		return violates(messageUnexpectedElement, expandedName(names[run.matched]))
	}
	return violates(messageAnyOf, strings.Join(sortedSet(run.expected), ", "))
}

// ends returns the positions at which p can end, if it begins at one of starts.
func (p *contentParticle) ends(starts []int, run *contentRun) (ends []int) {
	reached := map[int]bool{}
	keepNew := func(positions []int) []int {
		known := len(ends)
		for _, at := range positions {
			if !reached[at] {
				reached[at] = true
				ends = append(ends, at)
			}
		}
		return ends[known:]
	}
	if p.Min == 0 {
		keepNew(starts)
	}
	for count := 0; len(starts) > 0 && count != p.Max; count++ {
		starts = p.step(starts, run)
		if count+1 >= p.Min {
			starts = keepNew(starts)
		}
	}
	return ends
}

// step is like ends, for one occurrence.
func (p *contentParticle) step(starts []int, run *contentRun) (ends []int) {
	switch p.Kind {
	case sequenceParticle:
		for i := range p.Parts {
			starts = p.Parts[i].ends(starts, run)
		}
		return starts
	case choiceParticle:
		for i := range p.Parts {
			ends = append(ends, p.Parts[i].ends(starts, run)...)
		}
		return sortedSet(ends)
	case allParticle:
		return p.stepInAnyOrder(run)
	}
	for _, at := range starts {
		if at == len(run.names) {
			run.expected = append(run.expected, p.labels()...)
		} else if p.admits(run.names[at]) {
			ends = append(ends, at+1)
			run.matched = max(run.matched, at+1)
		}
	}
	return ends
}

// stepInAnyOrder matches xs:all, which always begins at the first child.
func (p *contentParticle) stepInAnyOrder(run *contentRun) []int {
	counts := make([]int, len(p.Parts))
	take := func(name xml.Name) bool {
		for i := range p.Parts {
			if counts[i] != p.Parts[i].Max && p.Parts[i].admits(name) {
				counts[i]++
				return true
			}
		}
		return false
	}
	taken := 0
	for taken < len(run.names) && take(run.names[taken]) {
		taken++
	}
	run.matched = max(run.matched, taken)
	ends := []int{taken}
	for i := range p.Parts {
		if counts[i] < p.Parts[i].Min {
			run.expected = append(run.expected, p.Parts[i].labels()...)
			ends = nil
		}
	}
	return ends
}

func (p *contentParticle) admits(name xml.Name) bool {
	switch p.Kind {
	case elementsParticle:
		_, isListed := slices.BinarySearch(p.Locals, name.Local)
		return isListed && name.Space == p.Space
	case wildcardParticle:
		return p.Wildcard.admits(name) && !slices.Contains(p.Disallowed, name)
	}
	return slices.ContainsFunc(p.Parts, func(part contentParticle) bool { return part.admits(name) })
}

func (p *contentParticle) labels() []string {
	if p.Kind == wildcardParticle {
		return []string{"*"}
	}
	labels := slices.Clone(p.Locals)
	for i := range p.Parts {
		labels = append(labels, p.Parts[i].labels()...)
	}
	return labels
}

func sortedSet[T int | string](items []T) []T {
	slices.Sort(items)
	return slices.Compact(items)
}

// childNames returns the names of the elements that would be written for v.
func (c *complexType) childNames(v reflect.Value) (names []xml.Name) {
	for i := range c.fields {
		for n := range c.fields[i].count(v.Field(i)) {
			f := &c.fields[i]
			item := f.item(v.Field(i), n)
			if f.kind == choiceField {
				member, broken := f.choice.chosen(dereference(item))
				if broken != nil {
					continue
				}
				f, item = &f.choice.fields[member], dereference(item).Field(member)
			}
			switch f.kind {
			case elementField:
				names = append(names, f.name)
			case otherElementField:
				names = append(names, dereference(item).Interface().(AnyElement).Name)
			}
		}
	}
	return names
}
