package cartons

import (
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// demand is an order of the sample, with the ways to pack it that are known. A demand with no
// order is one awkward piece, which some size must take whether or not the sample has it.
type demand struct {
	order *order
	count float64 // how many orders it stands for; 0 for a piece
	today shipment

	ids     map[string]int
	pieces  []piece // by item
	whole   *parcel
	splits  [][]*parcel // ways to send it in several parcels
	parcels []*parcel   // all of those, once each
}

// parcel is some pieces of one order that may share a carton.
type parcel struct {
	demand  *demand
	index   int   // in design.parcels
	counts  []int // by item
	weight  int64
	volume  float64
	freedom freedom
	// layouts are the extents of verified plans, or the shapes of a single piece,
	// turned by the freedom. None lies within another.
	layouts []model.Size
	// probed has the footprints on which it has been packed, each with 0 for the open side.
	probed []model.Size
}

func (d *design) addDemand(o *order, today shipment) (*demand, error) {
	scaled, err := model.Scale(o.problem, 0)
	if err != nil {
		return nil, err
	}
	m := &demand{order: o, today: today, ids: map[string]int{}}
	counts := make([]int, len(scaled.Items))
	for i := range scaled.Items {
		m.ids[scaled.ItemID(i)], counts[i] = i, scaled.Due(i)
		m.pieces = append(m.pieces, pieceOf(scaled, i))
	}
	m.whole = d.addParcel(m, counts, freedomOf(&scaled.Instance))
	d.demands = append(d.demands, m)
	return m, nil
}

func (d *design) addPieceDemand(p piece) {
	m := &demand{pieces: []piece{p}}
	m.whole = d.addParcel(m, []int{1}, noTurns)
	d.demands = append(d.demands, m)
}

// addParcel returns the parcel of a demand that has these pieces.
func (d *design) addParcel(m *demand, counts []int, f freedom) *parcel {
	if i := slices.IndexFunc(m.parcels, func(p *parcel) bool { return slices.Equal(p.counts, counts) }); i >= 0 {
		return m.parcels[i]
	}
	p := &parcel{demand: m, index: len(d.parcels), counts: counts, freedom: f}
	var weight model.Uint128
	for i, n := range counts {
		weight = weight.Add(model.Product(m.pieces[i].weight, int64(n)))
		p.volume += float64(n) * volumeOf(m.pieces[i].shapes[0])
	}
	if p.isOnePiece() {
		for _, shape := range m.pieces[slices.Index(counts, 1)].shapes {
			p.addExtent(shape)
		}
	}
	p.weight = largest
	if weight.Cmp(model.Uint128{Lo: largest}) < 0 {
		p.weight = int64(weight.Lo)
	}
	m.parcels, d.parcels = append(m.parcels, p), append(d.parcels, p)
	return p
}

// learn keeps what a complete plan of a whole order shows.
func (d *design) learn(m *demand, s *model.Solution) {
	if len(s.Containers) == 1 {
		m.whole.addLayout(&s.Containers[0])
		return
	}
	var split []*parcel
	for i := range s.Containers {
		counts := make([]int, len(m.pieces))
		for _, placement := range s.Containers[i].Placements {
			counts[m.ids[placement.Item]]++
		}
		p := d.addParcel(m, counts, m.whole.freedom)
		p.addLayout(&s.Containers[i])
		split = append(split, p)
	}
	slices.SortFunc(split, func(a, b *parcel) int { return a.index - b.index })
	if !slices.ContainsFunc(m.splits, func(other []*parcel) bool { return slices.Equal(other, split) }) {
		m.splits = append(m.splits, split)
	}
}

func (p *parcel) addLayout(load *model.LoadedContainer) {
	var extent model.Size
	for i := range load.Placements {
		b := &load.Placements[i]
		box := model.Box{Pos: sizeOf(b.X, b.Y, b.Z), Size: sizeOf(b.Length, b.Width, b.Height)}
		extent = join(extent, box.End())
	}
	p.addExtent(extent)
}

func (p *parcel) addExtent(extent model.Size) {
	extent = p.freedom.turn(extent)
	if !p.hasLayoutWithin(extent) {
		p.layouts = append(slices.DeleteFunc(p.layouts, extent.Within), extent)
	}
}

// hasLayoutWithin takes a size that is turned by the parcel's freedom.
func (p *parcel) hasLayoutWithin(turned model.Size) bool {
	for _, layout := range p.layouts {
		if layout.Within(turned) {
			return true
		}
	}
	return false
}

// eachPieceFits reports whether every piece would fit alone. A side of 0 is open.
func (p *parcel) eachPieceFits(size model.Size) bool {
	for i, n := range p.counts {
		if n > 0 && !p.demand.pieces[i].fits(size) {
			return false
		}
	}
	return true
}

// problem returns the task of packing the parcel alone.
func (p *parcel) problem(objective model.Objective, container model.Container) *model.Problem {
	task := *p.demand.order.problem
	task.Objective, task.Containers, task.Items = objective, []model.Container{container}, nil
	for i, n := range p.counts {
		if it := p.demand.order.problem.Items[i]; n > 0 {
			it.Quantity, it.MinQuantity = &n, nil
			task.Items = append(task.Items, it)
		}
	}
	return &task
}

// ship returns the known way to send the demand that the engine would prefer: the fewest parcels, and
// then the least volume. cartonVolume is infinite for a parcel that fits nothing, and so is the volume
// if there is no way.
func (m *demand) ship(cartonVolume func(*parcel) float64) (parcels []*parcel, volume float64) {
	volume = cartonVolume(m.whole)
	if !math.IsInf(volume, 1) {
		return m.parcels[:1], volume
	}
	for _, split := range m.splits {
		if parcels != nil && len(split) > len(parcels) {
			continue
		}
		sum := 0.0
		for _, p := range split {
			sum += cartonVolume(p)
		}
		if sum < volume || len(split) < len(parcels) && !math.IsInf(sum, 1) {
			parcels, volume = split, sum
		}
	}
	return parcels, volume
}
