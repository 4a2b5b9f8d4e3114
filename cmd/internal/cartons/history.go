package cartons

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"math/rand/v2"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
	"github.com/cubage/cubage/internal/unit"
)

// History is the orders of a shop, each with the cartons that it may use today. The zero value is empty.
type History struct {
	units   model.Units
	orders  []*order
	byKey   map[[sha256.Size]byte]*order
	total   int
	weighed bool
	cartons []model.Container // today's, of all orders together
	known   map[string]bool   // those cartons, as JSON
	// awkward has the pieces that fit a carton today, without those that fit wherever another does.
	awkward []piece
	noted   map[pieceKind]bool // those that have been compared with them
	// freedom is the least of any order.
	freedom freedom
}

// order stands for all orders that differ from it in their names only.
type order struct {
	problem *model.Problem
	count   int
}

// piece is what decides whether one piece of an item fits a carton.
type piece struct {
	shapes []model.Size
	weight int64
}

type pieceKind struct {
	length, width, height, weight model.Decimal
	orientations                  model.Orientations
}

// Len returns the number of orders.
func (h *History) Len() int { return h.total }

// Units returns those of all orders.
func (h *History) Units() model.Units { return h.units }

// HasWeights reports whether some item has a weight.
func (h *History) HasWeights() bool { return h.weighed }

// Add adds an order, which must not change afterwards. Errors are of type *model.InputError.
func (h *History) Add(p *model.Problem) error {
	if p.Objective != "" && p.Objective != model.Bins {
		return model.Invalid("objective", "is %s, but cartons are chosen for orders with the objective bins", p.Objective)
	}
	if len(p.Fixed) > 0 {
		return model.Invalid("fixed", "ties pieces to today's cartons, so the order cannot be packed into others")
	}
	if len(p.Pallets) > 0 {
		return model.Invalid("pallets", "cartons are chosen for orders whose items go straight into them")
	}
	if err := h.checkUnits(p); err != nil {
		return err
	}
	scaled, err := model.Scale(p, 0)
	if err != nil {
		return err
	}
	if h.total == 0 {
		h.byKey, h.known, h.freedom = map[[sha256.Size]byte]*order{}, map[string]bool{}, allTurns
		h.noted, h.units.Length = map[pieceKind]bool{}, p.Units.Length
	}
	h.total++
	h.weighed = h.weighed || override.HasWeights(p)
	h.units.Weight = cmp.Or(h.units.Weight, p.Units.Weight)
	key := keyOf(p)
	if same := h.byKey[key]; same != nil {
		same.count++
		return nil
	}
	h.byKey[key] = &order{problem: p, count: 1}
	h.orders = append(h.orders, h.byKey[key])
	h.freedom = min(h.freedom, freedomOf(&scaled.Instance))
	for i, c := range p.Containers {
		c.ID = scaled.ContainerID(i)
		if text := string(marshal(c)); !h.known[text] {
			h.known[text], h.cartons = true, append(h.cartons, c)
		}
	}
	for i := range scaled.Items {
		it := &scaled.Items[i]
		kind := pieceKind{p.Items[i].Length, p.Items[i].Width, p.Items[i].Height, p.Items[i].Weight, it.Orientations}
		if it.Quantity > 0 && !h.noted[kind] && slices.ContainsFunc(scaled.Containers, func(c model.ContainerType) bool { return it.Fits(&c) }) {
			h.noted[kind] = true
			h.notePiece(pieceOf(scaled, i))
		}
	}
	return nil
}

func (h *History) checkUnits(p *model.Problem) error {
	same := func(known unit.Table, a, b string) bool {
		first, isKnown := known.Find(a)
		second, _ := known.Find(b)
		return a == b || isKnown && first == second
	}
	const message = "is %q, but that of the orders before it is %q; a history has one unit"
	if h.total > 0 && !same(unit.Lengths, p.Units.Length, h.units.Length) {
		return model.Invalid("units.length", message, p.Units.Length, h.units.Length)
	}
	weighs := p.Units.Weight != "" || override.HasWeights(p)
	if weighs && h.units.Weight != "" && !same(unit.Weights, p.Units.Weight, h.units.Weight) {
		return model.Invalid("units.weight", message, p.Units.Weight, h.units.Weight)
	}
	return nil
}

// keyOf is equal for orders that differ only in their names, and in the order of their lines.
func keyOf(p *model.Problem) [sha256.Size]byte {
	lines := make([][]byte, len(p.Items))
	for i, it := range p.Items {
		// The rule apart may name an item by its id, or by its position.
		if p.Rules.Apart == nil {
			it.ID = ""
		}
		lines[i] = marshal(it)
	}
	if p.Rules.Apart == nil {
		slices.SortFunc(lines, bytes.Compare)
	}
	rest := *p
	rest.Name, rest.Items = "", nil
	return sha256.Sum256(bytes.Join(append(lines, marshal(rest)), nil))
}

func marshal(part any) []byte {
	text, _ := json.Marshal(part) // no part of a problem can fail
	return text
}

func pieceOf(scaled *model.Scaled, item int) piece {
	it := &scaled.Items[item]
	p := piece{shapes: it.Shapes(), weight: millionths(scaled.UserWeight(it.Weight))}
	for i, s := range p.shapes {
		p.shapes[i] = sizeOf(scaled.UserLength(s[model.X]), scaled.UserLength(s[model.Y]), scaled.UserLength(s[model.Z]))
	}
	return p
}

func (p *piece) fits(size model.Size) bool {
	return slices.ContainsFunc(p.shapes, func(s model.Size) bool { return s.Within(size) })
}

// goesWherever reports whether p fits every carton that the other fits.
func (p *piece) goesWherever(other *piece) bool {
	return p.weight <= other.weight && !slices.ContainsFunc(other.shapes, func(s model.Size) bool { return !p.fits(s) })
}

func (h *History) notePiece(p piece) {
	if !slices.ContainsFunc(h.awkward, func(other piece) bool { return p.goesWherever(&other) }) {
		h.awkward = append(slices.DeleteFunc(h.awkward, func(other piece) bool { return other.goesWherever(&p) }), p)
	}
}

func (h *History) shuffled(random *rand.Rand) []*order {
	all := make([]*order, 0, h.total)
	for _, o := range h.orders {
		for range o.count {
			all = append(all, o)
		}
	}
	random.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	return all
}
