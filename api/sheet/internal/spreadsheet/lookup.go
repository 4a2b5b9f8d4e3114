package spreadsheet

import (
	"cmp"
	"errors"
	"strings"
)

// What an entry of a lookupIndex costs. Its steps bound the memory of a caller that sets no limit.
const (
	indexSteps  = 20
	indexMemory = 150
)

// lookupKey is a value as a lookup compares it.
type lookupKey struct {
	kind Kind
	text string
}

func keyOf(v value) lookupKey { return lookupKey{v.kind, strings.ToLower(v.asText())} }

// lookupIndex remembers the part of a row or column that lookups have gone through, so that a
// list whose every row looks up its weight reads the table of weights only once.
type lookupIndex struct {
	places map[lookupKey]int
	next   int
}

// findEqual returns the first place of a key in one row or column.
func (b *Book) findEqual(key, line value) (int, error) {
	known := b.lookups[line]
	if known == nil {
		known = &lookupIndex{places: map[lookupKey]int{}}
		b.lookups[line] = known
	}
	wanted := keyOf(key)
	if place, ok := known.places[wanted]; ok {
		return place, nil
	}
	start, rest := known.next, line
	if line.cells.Top == line.cells.Bottom {
		rest.cells.Left += start
	} else {
		rest.cells.Top += start
	}
	var refused error
	err := b.each(rest, func(down, right int, v value) bool {
		k, place := keyOf(v), start+down+right
		known.next = max(known.next, place+1)
		if _, ok := known.places[k]; !ok && v.kind != Empty {
			known.places[k] = place
			refused = cmp.Or(b.spend(indexSteps), b.use(indexMemory+int64(len(k.text))))
		}
		return k != wanted && refused == nil
	})
	if place, ok := known.places[wanted]; ok {
		return place, nil
	}
	return 0, cmp.Or(err, refused, error(errNotFound))
}

// find returns the place of a key in one row or column: the first that equals it or, if the cells
// are said to be sorted, the last that is not greater.
func (b *Book) find(key, line value, sorted bool) (int, error) {
	key, err := b.single(key)
	if err != nil {
		return 0, err
	}
	if key.kind == Text && strings.ContainsAny(key.text, "*?~") {
		return 0, errors.New("looks up text that has a wildcard")
	}
	if !sorted {
		return b.findEqual(key, line)
	}
	place, inOrder := -1, true
	var previous value
	err = b.each(line, func(down, right int, v value) bool {
		if v.kind != key.kind || v.kind == Empty {
			return true
		}
		if compare(v, key) <= 0 {
			place = down + right
		}
		inOrder = previous.kind == Empty || compare(previous, v) <= 0
		previous = v
		return inOrder
	})
	switch {
	case err != nil:
		return 0, err
	case !inOrder:
		return 0, errors.New("looks for the nearest entry in cells that are not sorted")
	case place < 0:
		return 0, errNotFound
	}
	return place, nil
}

// position reads an argument that counts rows or columns from 1, and returns it counted from 0.
func (b *Book) position(v value) (int, error) {
	n, err := b.number(v)
	if err == nil && (n < 1 || n > MaxCells) {
		return 0, errSyntax
	}
	return int(n) - 1, err
}

func verticalLookup(b *Book, a []value) (value, error) {
	a = append(a, booleanValue(true))
	right, err := b.position(a[2])
	if err != nil {
		return value{}, err
	}
	sorted, err := b.number(a[3])
	if err != nil {
		return value{}, err
	}
	keys := a[1]
	keys.cells.Right = keys.cells.Left
	down, err := b.find(a[0], keys, sorted != 0)
	if err != nil {
		return value{}, err
	}
	return a[1].at(down, right)
}

func match(b *Book, a []value) (value, error) {
	a = append(a, numberValue(1))
	mode, err := b.number(a[2])
	if err != nil {
		return value{}, err
	}
	if r := a[1].cells; mode < 0 || r.Top != r.Bottom && r.Left != r.Right {
		return value{}, errSyntax
	}
	place, err := b.find(a[0], a[1], mode > 0)
	return numberValue(float64(place + 1)), err
}

func index(b *Book, a []value) (value, error) {
	if r := a[0].cells; len(a) == 2 && r.Top == r.Bottom {
		a = []value{a[0], numberValue(1), a[1]}
	} else if len(a) == 2 && r.Left != r.Right {
		return value{}, errArray
	}
	a = append(a, numberValue(1))
	down, err := b.position(a[1])
	if err != nil {
		return value{}, err
	}
	right, err := b.position(a[2])
	if err != nil {
		return value{}, err
	}
	return a[0].at(down, right)
}
