package cartons

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
	"github.com/cubage/cubage/lpbackend/simplex"
	"github.com/cubage/cubage/plugins"
)

func newEngine() *engine.Engine {
	e := &engine.Engine{LP: simplex.New()}
	for _, a := range plugins.Algorithms() {
		e.Algorithms = append(e.Algorithms, engine.Installed{Algorithm: a, Trusted: true})
	}
	return e
}

func box(id string, length, width, height int64) model.Container {
	return model.Container{ID: id, Length: model.Int(length), Width: model.Int(width), Height: model.Int(height)}
}

func item(length, width, height int64, quantity int) model.Item {
	return model.Item{Length: model.Int(length), Width: model.Int(width), Height: model.Int(height), Quantity: &quantity}
}

// add adds an order in centimetres so many times.
func add(t *testing.T, h *History, times int, today []model.Container, items ...model.Item) {
	t.Helper()
	for range times {
		p := &model.Problem{Name: fmt.Sprint("order ", h.Len()+1), Units: model.Units{Length: "cm", Weight: "kg"}, Containers: today, Items: items}
		if err := h.Add(p); err != nil {
			t.Fatal(err)
		}
	}
}

func propose(t *testing.T, h *History, o Options) *Proposal {
	t.Helper()
	o.Solve.Effort = 20
	p, err := Propose(t.Context(), newEngine(), h, o)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func namesOf(p *Proposal) string {
	var names []string
	for _, c := range p.Cartons {
		names = append(names, c.ID)
	}
	return strings.Join(names, " ")
}

var oneLarge = []model.Container{box("large", 50, 50, 50)}

func TestFindsTheSizesThatOrdersFillExactly(t *testing.T) {
	var h History
	add(t, &h, 30, oneLarge, item(10, 20, 5, 1))
	add(t, &h, 20, oneLarge, item(30, 20, 10, 1), item(10, 30, 20, 1))
	p := propose(t, &h, Options{Count: 2})
	want := Totals{Parcels: 50, Volume: 30*1000 + 20*12000, cargo: 270000}
	if p.Proposed != want || p.Today.Volume != 50*125000 || p.Distinct != 2 || p.Measured != 50 || p.Cartons[0].Parcels != 30 {
		t.Errorf("got %+v", p)
	}
	if b := p.Bound; b == nil || math.Abs(b.Volume-want.Volume) > 1e-3*want.Volume || b.Chosen != want.Volume {
		t.Errorf("bound %+v", b)
	}
}

func TestOptionsShapeTheSizes(t *testing.T) {
	upright := item(10, 8, 21, 1)
	upright.Rotation = model.RotateUpright
	filled := box("padded", 50, 50, 50)
	filled.MaxFill = model.Fixed(5, 1)
	for _, c := range []struct {
		name    string
		today   []model.Container
		item    model.Item
		options Options
		want    string
	}{
		{"whole centimetres", oneLarge, item(10, 8, 21, 1), Options{}, "21x10x8"},
		{"upright", oneLarge, upright, Options{}, "10x8x21"},
		{"step", oneLarge, item(10, 8, 21, 1), Options{Step: model.Fixed(25, 1)}, "22.5x10x10"},
		{"max size", oneLarge, item(10, 8, 21, 1), Options{Step: model.Int(5), MaxSize: &model.Sides{Length: model.Int(9), Width: model.Int(22), Height: model.Int(22)}}, "22x10x9"},
		{"keep", oneLarge, item(10, 8, 21, 1), Options{Keep: []string{"large"}, Count: 2}, "21x10x8 large"},
		{"keep all", oneLarge, item(10, 8, 21, 1), Options{Keep: []string{"large"}}, "large"},
		{"supplier", oneLarge, item(10, 8, 21, 1), Options{From: []model.Container{box("a", 20, 20, 5), box("b", 10, 10, 25), box("c", 30, 20, 10)}}, "b"},
		{"max_fill", []model.Container{filled}, item(10, 10, 10, 1), Options{Step: model.Int(10)}, "20x10x10"},
	} {
		var h History
		add(t, &h, 3, c.today, c.item)
		c.options.Count = max(1, c.options.Count)
		if p := propose(t, &h, c.options); namesOf(p) != c.want || p.Proposed.Unfit > 0 {
			t.Errorf("%s: got %s with %d unfit, want %s", c.name, namesOf(p), p.Proposed.Unfit, c.want)
		}
	}
}

func TestPayloadAndTareFollowToday(t *testing.T) {
	today := box("large", 20, 20, 20)
	today.MaxWeight, today.Tare = model.Int(10), model.Fixed(4, 1)
	heavy := item(10, 10, 10, 2)
	heavy.Weight = model.Int(6)
	var h History
	add(t, &h, 1, []model.Container{today}, heavy)
	p := propose(t, &h, Options{Count: 1})
	if c := p.Cartons[0]; c.ID != "10x10x10" || c.MaxWeight.String() != "10" || c.Tare.String() != "0.1" || c.Parcels != 2 {
		t.Errorf("got %+v", c)
	}
	p = propose(t, &h, Options{Count: 1, MaxWeight: model.Int(5), Keep: []string{"large"}})
	if p.Cartons[0].MaxWeight.String() != "10" {
		t.Errorf("a kept carton has the payload %s", p.Cartons[0].MaxWeight)
	}
}

// Splitting the rare large order would save nearly all the volume.
func TestVolumeIsNotBoughtWithParcels(t *testing.T) {
	var h History
	add(t, &h, 100, oneLarge, item(10, 10, 10, 1))
	add(t, &h, 1, oneLarge, item(10, 10, 10, 8))
	if p := propose(t, &h, Options{Count: 1}); p.Proposed.Parcels != 101 || p.Proposed.Volume != 101*8000 {
		t.Errorf("got %s and %+v", namesOf(p), p.Proposed)
	}
}

func TestOrdersThatDoNotFitAreCountedAndLeftOutOfTheSaving(t *testing.T) {
	var h History
	add(t, &h, 5, oneLarge, item(10, 10, 10, 1))
	add(t, &h, 1, oneLarge, item(90, 10, 10, 1))
	add(t, &h, 2, oneLarge, item(40, 10, 10, 1))
	p := propose(t, &h, Options{Count: 1, From: []model.Container{box("cube", 20, 20, 20)}})
	if p.Today.Unfit != 1 || p.Proposed.Unfit != 3 || p.NoLongerFit != 2 || !slices.Equal(p.Examples, []string{"order 7"}) || p.Today.Volume != 5*125000 || p.Proposed.Parcels != 5 {
		t.Errorf("got %+v", p)
	}
}

func TestAPieceOutsideTheSampleStillFits(t *testing.T) {
	var h History
	add(t, &h, 1, oneLarge, item(10, 10, 10, 1))
	add(t, &h, 1, oneLarge, item(45, 2, 2, 1))
	d := newTestDesign(t, &h, 1)
	d.sequence = h.orders[:1]
	if err := d.sample(d.deadline(1)); err != nil {
		t.Fatal(err)
	}
	if chosen, _ := d.findSizes(d.deadline(1)); len(chosen) != 1 || nameOf(chosen[0].size) != "45x10x10" {
		t.Errorf("got %s", nameOf(chosen[0].size))
	}
}

func newTestDesign(t *testing.T, h *History, count int, from ...model.Container) *design {
	t.Helper()
	d, err := newDesign(t.Context(), newEngine(), h, Options{Count: count, From: from, Solve: engine.Options{Effort: 20}})
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func randomHistory(t *testing.T, random *rand.Rand, orders int) *History {
	t.Helper()
	var h History
	for range orders {
		p := &model.Problem{Containers: []model.Container{box("small", 12, 12, 8), box("large", 20, 15, 12)}}
		for range 1 + random.IntN(3) {
			it := item(2+random.Int64N(11), 2+random.Int64N(11), 2+random.Int64N(11), 1+random.IntN(2))
			it.Rotation = []model.Rotation{model.RotateAny, model.RotateAny, model.RotateAny, model.RotateUpright, model.RotateNone}[random.IntN(5)]
			p.Items = append(p.Items, it)
		}
		if random.IntN(3) == 0 {
			p.Rules.MinSupport = model.Fixed(9, 1)
		}
		if err := h.Add(p); err != nil {
			t.Fatal(err)
		}
	}
	return &h
}

func TestEffortGivesTheSameProposalOnAnyNumberOfCores(t *testing.T) {
	h := randomHistory(t, rand.New(rand.NewPCG(1, 1)), 25)
	one := propose(t, h, Options{Count: 3, Solve: engine.Options{Threads: 1}})
	three := propose(t, h, Options{Count: 3, Solve: engine.Options{Threads: 3}})
	one.Seconds, three.Seconds = 0, 0
	if !reflect.DeepEqual(one, three) || one.Saving <= 0 || one.Proposed.Parcels > one.Today.Parcels {
		t.Errorf("got %+v\nand %+v", one, three)
	}
}

// With a supplier's list every choice can be tried. None that takes the same parcels may beat the bound.
func TestNoChoiceBeatsTheBound(t *testing.T) {
	for seed := range uint64(6) {
		random := rand.New(rand.NewPCG(seed, 2))
		from := []model.Container{box("all", 24, 24, 24)}
		for i := range 11 {
			from = append(from, box(fmt.Sprint(i), 6+random.Int64N(15), 6+random.Int64N(15), 6+random.Int64N(15)))
		}
		d := newTestDesign(t, randomHistory(t, random, 20), 3, from...)
		if err := d.sample(d.deadline(1)); err != nil {
			t.Fatal(err)
		}
		s := d.newSearch(d.deadline(1))
		// A poor choice shows that the bound is not just its volume.
		chosen := s.pool[:3]
		bound, err := s.newRelaxation(chosen).solve(t.Context(), d.engine.LP)
		if err != nil {
			t.Fatal(err)
		}
		least := math.Inf(1)
		for i := range 12 * 12 * 12 {
			volumes, sum := d.smallestVolumes([]*carton{s.pool[i%12], s.pool[i/12%12], s.pool[i/144]}), 0.0
			for _, m := range d.demands {
				parcels, _ := m.ship(d.smallestVolumes(chosen).of)
				for _, p := range parcels {
					sum += m.count * volumes.of(p) // NaN for an awkward piece that is left out
				}
			}
			if sum < least {
				least = sum
			}
		}
		if bound.Volume > least*(1+1e-9) || bound.Volume < 0.9*least {
			t.Errorf("seed %d: the bound is %v, and the best choice has %v", seed, bound.Volume, least)
		}
	}
}

func TestOrdersUnderAnyRulesStillFit(t *testing.T) {
	for seed := range int64(25) {
		var h History
		if err := h.Add(sample.Random(seed, sample.Spec{Objective: model.Bins, Rules: sample.SomeRules(seed, sample.Rules)})); err != nil {
			t.Fatal(err)
		}
		p, err := Propose(t.Context(), newEngine(), &h, Options{Count: 2, Solve: engine.Options{Effort: 20}})
		if err != nil && strings.Contains(err.Error(), "today's cartons take none") {
			continue
		}
		if err != nil || p.NoLongerFit > 0 || p.Measured != 1 || p.Bound == nil || p.Bound.Volume > p.Bound.Chosen*(1+1e-9) {
			t.Errorf("seed %d: got %+v, %v", seed, p, err)
		}
	}
}

func TestALayoutIsTurnedOnlyAsItsRulesAllow(t *testing.T) {
	for want, change := range map[string]func(p *model.Problem){
		"3x2x1 for no rule":  func(*model.Problem) {},
		"2x1x3 for upright":  func(p *model.Problem) { p.Items[0].Rotation = model.RotateUpright },
		"2x1x3 for support":  func(p *model.Problem) { p.Rules.MinSupport = model.Int(1) },
		"1x2x3 for no turns": func(p *model.Problem) { p.Items[0].Rotation = model.RotateNone },
		"1x2x3 for stops":    func(p *model.Problem) { p.Items[0].Stop, p.Items[1].Stop = new(1), new(2) },
	} {
		p := &model.Problem{Containers: oneLarge, Items: []model.Item{item(1, 2, 3, 1), item(4, 5, 6, 1)}}
		change(p)
		scaled, err := model.Scale(p, 0)
		if err != nil {
			t.Fatal(err)
		}
		if got := nameOf(freedomOf(&scaled.Instance).turn(model.Size{million, 2 * million, 3 * million})); !strings.HasPrefix(want, got) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAnInterruptKeepsTheSizesSoFar(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	progress := func(phase string, _, _ int) {
		if strings.Contains(phase, "smallest box") {
			cancel()
		}
	}
	p, err := Propose(ctx, newEngine(), randomHistory(t, rand.New(rand.NewPCG(3, 3)), 10), Options{Count: 2, Solve: engine.Options{Effort: 20}, Progress: progress})
	if err != nil || !p.Interrupted || len(p.Cartons) != 2 || p.Measured != 0 {
		t.Fatalf("got %+v, %v", p, err)
	}
	var text strings.Builder
	if err := p.WriteSummary(&text); err != nil || !strings.Contains(text.String(), "the saving is not measured") {
		t.Errorf("got %s, %v", &text, err)
	}
}

type brokenLP struct{ engine.LPSolver }

func (brokenLP) Open(context.Context, engine.Sense, []engine.Bounds) (engine.LPModel, error) {
	return nil, errors.New("out of order")
}

func TestABrokenLPCostsOnlyTheBound(t *testing.T) {
	var h History
	add(t, &h, 1, oneLarge, item(10, 10, 10, 1))
	e := newEngine()
	e.LP = brokenLP{e.LP}
	p, err := Propose(t.Context(), e, &h, Options{Count: 1, Solve: engine.Options{Effort: 20}})
	if err != nil || p.Bound != nil || namesOf(p) != "10x10x10" || !strings.Contains(fmt.Sprint(p.Warnings), "out of order") {
		t.Errorf("got %+v, %v", p, err)
	}
}

func TestTheCatalogueReadsBackAndItsNamesStayText(t *testing.T) {
	first, second := box(`=cmd|"x", größer`, 3, 2, 1), box("30x20x10", 30, 20, 10)
	first.Height, first.Tare, second.MaxWeight = model.Fixed(1125, 3), model.Fixed(125, 3), model.Int(12)
	p := &Proposal{Units: model.Units{Length: "inches", Weight: "lb"}, Cartons: []Carton{{Container: first}, {Container: second}}}
	var file bytes.Buffer
	if err := p.WriteCSV(&file); err != nil {
		t.Fatal(err)
	}
	list, err := sheet.ReadContainers(&file, "cartons.csv", sheet.Options{})
	if err != nil {
		t.Fatal(err)
	}
	first.ID = "'" + first.ID
	if got, want := marshal(list.Problem.Containers), marshal([]model.Container{first, second}); !bytes.Equal(got, want) || list.Problem.Units.Length != "in" {
		t.Errorf("got %s in %v, want %s", got, list.Problem.Units, want)
	}
}

func TestTheCatalogueHoldsMaxFill(t *testing.T) {
	today := box("large", 40, 40, 40)
	today.MaxFill = model.Fixed(875, 3)
	var h History
	add(t, &h, 1, []model.Container{today}, item(10, 10, 10, 1))
	var file strings.Builder
	if err := propose(t, &h, Options{Count: 1}).WriteCSV(&file); err != nil {
		t.Fatal(err)
	}
	list, err := sheet.ReadContainers(strings.NewReader(file.String()), "cartons.csv", sheet.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if got := list.Problem.Containers[0].MaxFill; got.Cmp(today.MaxFill) != 0 {
		t.Errorf("got a max_fill of %s from %s", got, file.String())
	}
}
