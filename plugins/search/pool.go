package search

import (
	"math"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/blocksearch"
)

// maxPool is the most items that the block search takes at a time.
const maxPool = 2000

// pool is some of the instance's items, with their blocks.
type pool struct {
	*solver
	items    []int // in the instance
	quantity []int
	catalog  *blocksearch.Catalog
	loader   *blocksearch.Loader
}

// newPool builds blocks for containers of the given sizes, as many as suit a search of so many seconds.
func (s *solver) newPool(items, quantity []int, sizes []model.Size, seconds float64) *pool {
	part := model.Instance{Objective: s.in.Objective, Containers: s.in.Containers, MinSupport: s.in.MinSupport}
	p := &pool{solver: s, items: items}
	for _, i := range items {
		it := s.in.Items[i]
		it.Quantity = quantity[i]
		part.Items, p.quantity = append(part.Items, it), append(p.quantity, it.Quantity)
	}
	blocks := s.req.Params.Int("blocks")
	if blocks == 0 {
		pieces := float64(part.Pieces())
		blocks = int(min(30000, 12000+3000*seconds, 200+60000*seconds, 20+2*pieces*pieces))
	}
	p.catalog = blocksearch.NewCatalog(&part, sizes, blocks)
	s.budget.Spend(p.catalog.Cost())
	return p
}

// rank sets the profit and the appeal of each of the instance's items; appeal may be nil.
func (p *pool) rank(profit, appeal []float64) {
	pick := func(all []float64) (some []float64) {
		if all != nil {
			for _, i := range p.items {
				some = append(some, all[i])
			}
		}
		return some
	}
	p.loader = p.catalog.NewLoader(pick(profit), pick(appeal), p.req.Threads)
	p.budget.Spend(p.loader.Cost())
}

// boxes returns a packing's boxes with the instance's item indices.
func (p *pool) boxes(packing *blocksearch.Packing) []model.Box {
	boxes := packing.Boxes()
	for b := range boxes {
		boxes[b].Item = p.items[boxes[b].Item]
	}
	return boxes
}

// present lists the items of which there is a piece.
func present(quantity []int) (items []int) {
	for i, n := range quantity {
		if n > 0 {
			items = append(items, i)
		}
	}
	return items
}

func (s *solver) quantities() []int {
	quantity := make([]int, len(s.in.Items))
	for i := range quantity {
		quantity[i] = s.in.Items[i].Quantity
	}
	return quantity
}

func (s *solver) volume(item int) float64 { return s.in.Items[item].Size.Volume().Float64() }

// bulk returns each piece's share of a container: by volume, and by weight as far as weight is what fills containers.
func (s *solver) bulk(volume float64, payload int64) []float64 {
	heavy := 0.0
	if payload > 0 && payload != model.Unlimited {
		pressure := float64(s.in.Weight()) / float64(payload) / (s.in.Volume().Float64() / volume)
		heavy = min(0.9, max(0, pressure-0.7))
	}
	bulk := make([]float64, len(s.in.Items))
	for i := range bulk {
		bulk[i] = (1 - heavy) * s.volume(i) / volume
		if heavy > 0 {
			bulk[i] += heavy * float64(s.in.Items[i].Weight) / float64(payload)
		}
	}
	return bulk
}

// largeFirst makes large pieces worth more than their share. When everything must go in,
// they are the ones that find no place at the end.
func largeFirst(bulk []float64) []float64 {
	profit := make([]float64, len(bulk))
	for i, b := range bulk {
		profit[i] = math.Pow(b, 1.1)
	}
	return profit
}

// jitter returns the numbers, each off by a random factor of about 1 ± spread.
func (s *solver) jitter(numbers []float64, spread float64) []float64 {
	moved := make([]float64, len(numbers))
	for i, n := range numbers {
		moved[i] = n * math.Exp(spread*s.random.NormFloat64())
	}
	return moved
}
