package bench

import (
	"fmt"
	"io/fs"
	"math"
	"math/big"
	"time"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
)

// The sets that need no files. An instance's number is its seed.
func init() {
	register(
		set{name: "truck", about: "200 cartons with 80 % support, load limits and three stops, in the shortest length of a truck", quick: true,
			figure: fill, load: generated(seeded("truck", 5, truck)), time: 2 * time.Second},
		set{name: "stops", about: "200 distinct boxes with 80 % support for 3 to 100 stops, in the shortest length of a truck",
			figure: fill, load: generated(deliveries(3), deliveries(10), deliveries(30), deliveries(100)), time: 2 * time.Second},
		set{name: "values", about: "100 to 10,000 distinct boxes with values from 1 to 100, into a cube of 60 % of their volume",
			figure: value, load: generated(valuables(100), valuables(1000), valuables(10_000)), time: 2 * time.Second},
		set{name: "all-rules", about: "a first plan for 20,000 cartons with support, load limits and stops, in a mixed fleet",
			figure: fill, load: generated(seeded("200-types", 3, allRules(200)), seeded("distinct", 3, allRules(20_000))), time: firstPlan},
		set{name: "all-physical", about: "a first plan for 20,000 cartons under the freight profile and every rule, in a mixed fleet",
			figure: fill, load: generated(seeded("200-types", 3, allPhysical(200)), seeded("distinct", 3, allPhysical(20_000))), time: firstPlan},
		set{name: "rules-box", about: "the smallest box around 20,000 distinct cartons with support, load limits and three stops",
			figure: fill, load: generated(seeded("distinct", 3, rulesBox)), time: 10 * time.Second},
		set{name: "cut-box", about: "the smallest box around a cuboid cut into 5 to 10 pieces; even instances have pinwheel cuts", quick: true,
			figure: solved, load: generated(cutBoxes()), time: 2 * time.Second},
		set{name: "boxes", about: "1,000 and 10,000 boxes with sides from 10 to 50 into cubes of 100", quick: true,
			published: "the best open-source peer: packingsolver in 27 s, and skjolber's LAFF in 9 s",
			figure:    containers, load: generated(randomBoxes(1000, 30), randomBoxes(10_000, 291)), time: time.Second},
		set{name: "scale", about: "a first plan for 100,000 and 1,000,000 distinct boxes of 200 to 800 mm in 20 ft containers",
			figure: fill, load: generated(seeded("100000", 1, distinctBoxes(100_000)), seeded("1000000", 1, distinctBoxes(1_000_000))),
			time: firstPlan, threads: 2, memory: true},
	)
}

// maker builds a problem from a seed, with the value of a known plan if there is one.
type maker func(seed int64) (*model.Problem, model.Decimal)

func generated(classes ...[]instance) func(fs.FS) ([]instance, error) {
	return func(fs.FS) ([]instance, error) {
		var all []instance
		for _, class := range classes {
			all = append(all, class...)
		}
		return all, nil
	}
}

func seeded(class string, count int, build maker) []instance {
	instances := make([]instance, count)
	for i := range instances {
		instances[i] = instance{class: class, number: i + 1, build: func() (*model.Problem, model.Decimal) { return build(int64(i + 1)) }}
	}
	return instances
}

// solvedBy is a seeded class for one algorithm, with the figure that it should reach, or 0.
func solvedBy(algorithm, class string, count int, target float64, build maker) []instance {
	instances := seeded(class, count, build)
	for i := range instances {
		instances[i].algorithm, instances[i].published = algorithm, target
	}
	return instances
}

// scaleSizes are the numbers of pieces in each algorithm's set on scale.
var scaleSizes = []int{100, 1000, 10_000, 100_000}

func plantedCut(cut sample.Cut) maker {
	return func(seed int64) (*model.Problem, model.Decimal) { return planted(sample.Plant(seed, cut)) }
}

// cutStrip has about ten pieces in a cross-section, however many there are.
func cutStrip(pieces int) maker {
	return plantedCut(sample.Cut{Objective: model.Strip, Open: model.Z, Rotation: model.RotateNone,
		Size: model.Size{1200, 1000, 30 * int64(pieces)}, Pieces: pieces})
}

// cutContainer is a knapsack in the shape of a 20 ft container.
func cutContainer(cut sample.Cut) maker {
	cut.Objective, cut.Size, cut.Pinwheel = model.Knapsack, model.Size{58_980, 23_520, 23_930}, true
	return plantedCut(cut)
}

func planted(p sample.Planted) (*model.Problem, model.Decimal) {
	return p.Problem, model.Round(new(big.Rat).SetInt(p.Optimum), 0)
}

func freight(objective model.Objective, items []model.Item, containers ...model.Container) (*model.Problem, model.Decimal) {
	return &model.Problem{
		Objective: objective, Units: model.Units{Length: "cm", Weight: "kg"}, Containers: containers, Items: items,
		Rules: model.Rules{MinSupport: model.Fixed(8, 1)},
	}, model.Decimal{}
}

func truck(seed int64) (*model.Problem, model.Decimal) {
	return freight(model.Strip, sample.Cartons(seed, 24, 200), sample.Container(model.Size{0, 245, 270}))
}

func rulesBox(seed int64) (*model.Problem, model.Decimal) {
	return freight(model.BoundingBox, sample.Cartons(seed, 20_000, 20_000))
}

func deliveries(stops int) []instance {
	return seeded(fmt.Sprint(stops), 5, func(seed int64) (*model.Problem, model.Decimal) {
		items := sample.Uniform(seed, 200, 30, 90)
		for i := range items {
			items[i].Stop = new(1 + i%stops)
		}
		return freight(model.Strip, items, sample.Container(model.Size{0, 245, 270}))
	})
}

func valuables(n int) []instance {
	return seeded(fmt.Sprint(n), 4, func(seed int64) (*model.Problem, model.Decimal) {
		side := int64(45 * math.Cbrt(0.6*float64(n)))
		p, none := uniform(n, 20, 70, model.Size{side, side, side})(seed)
		p.Objective = model.Knapsack
		for i := range p.Items {
			p.Items[i].Value = model.Int(int64(1 + i*37%100))
		}
		return p, none
	})
}

func allRules(types int) maker { return allRulesOf(types, 20_000, 40) }

func allRulesOf(types, pieces, trailers int) maker {
	return func(seed int64) (*model.Problem, model.Decimal) {
		items := sample.Cartons(seed, types, pieces)
		for i := 0; i < len(items); i += 20 {
			items[i].Stackable = new(false)
		}
		van, trailer := sample.Container(model.Size{420, 210, 220}), sample.Container(model.Size{1360, 245, 270})
		van.ID, van.MaxWeight, van.Cost = "van", model.Int(2500), model.Int(300)
		trailer.ID, trailer.MaxWeight, trailer.Cost, trailer.Quantity = "trailer", model.Int(12_000), model.Int(900), new(trailers)
		return freight(model.Bins, items, van, trailer)
	}
}

// allPhysical adds the freight profile and the rules that allRules lacks.
func allPhysical(types int) maker {
	return func(seed int64) (*model.Problem, model.Decimal) {
		p, none := allRules(types)(seed)
		p.Profile, p.Rules.Reach = model.ProfileFreight, model.Int(80)
		for i := range p.Items {
			it := &p.Items[i]
			it.FloorOnly = i%23 == 0
			if i%7 == 0 {
				it.Fragility = 1
			}
			if i%5 == 0 {
				it.MaxLayers = new(3)
			}
		}
		axle := func(x, empty, most int64) model.Axle {
			return model.Axle{X: model.Int(x), Empty: model.Int(empty), Max: model.Int(most)}
		}
		arch := func(y int64) model.Obstacle {
			return model.Obstacle{X: model.Int(250), Y: model.Int(y), Length: model.Int(90), Width: model.Int(22), Height: model.Int(30), Stackable: true}
		}
		van, trailer := &p.Containers[0], &p.Containers[1]
		van.Door, van.Tare = model.Door{Width: model.Int(200), Height: model.Int(205)}, model.Int(3000)
		van.Axles, van.Obstacles = &model.Axles{Front: axle(-110, 1700, 2500), Rear: axle(295, 1300, 3700)}, &[]model.Obstacle{arch(0), arch(188)}
		trailer.Door, trailer.Tare = model.Door{Width: model.Int(243), Height: model.Int(260)}, model.Int(7000)
		trailer.Axles = &model.Axles{Front: model.Axle{X: model.Int(167)}, Rear: axle(930, 5052, 24_000), Tractor: &model.Tractor{
			Wheelbase: model.Int(380), FifthWheel: model.Int(333),
			Steer: model.Axle{Empty: model.Int(5950), Max: model.Int(7500)},
			Drive: model.Axle{Empty: model.Int(4106), Max: model.Int(11_500), MinShare: model.Fixed(25, 2)},
		}}
		van.Balance = model.Balance{Length: model.Fixed(5, 2), Width: model.Fixed(5, 2), Height: model.Fixed(5, 1)}
		trailer.Balance = van.Balance
		return p, none
	}
}

func cutBoxes() (instances []instance) {
	for pieces := 5; pieces <= 10; pieces++ {
		instances = append(instances, seeded(fmt.Sprint(pieces), 10, func(seed int64) (*model.Problem, model.Decimal) {
			size := model.Size{60 + 7*seed, 90 - 3*seed, 40 + 5*int64(pieces)}
			return planted(sample.Plant(100*int64(pieces)+seed, sample.Cut{Objective: model.BoundingBox, Size: size, Pieces: pieces, Pinwheel: seed%2 == 0}))
		})...)
	}
	return instances
}

func uniform(n int, lo, hi int64, container model.Size) maker {
	return func(seed int64) (*model.Problem, model.Decimal) {
		return &model.Problem{Objective: model.Bins, Containers: []model.Container{sample.Container(container)}, Items: sample.Uniform(seed, n, lo, hi)}, model.Decimal{}
	}
}

func randomBoxes(n int, published float64) []instance {
	instances := seeded(fmt.Sprint(n), 1, uniform(n, 10, 50, model.Size{100, 100, 100}))
	instances[0].published = published
	return instances
}

func distinctBoxes(n int) maker { return uniform(n, 200, 800, model.Size{5898, 2352, 2393}) }
