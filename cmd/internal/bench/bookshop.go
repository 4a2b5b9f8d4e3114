package bench

import (
	"cmp"
	"io/fs"
	"time"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
)

// The orders come with Doug Wright's BoxPacker.
func init() {
	register(
		set{name: "bookshop", about: "4,288 orders of a bookshop into four types of carton", published: "BoxPacker", quick: true,
			figure: containers, load: loadBookshop(model.RotateAny, 4, nil), time: 50 * time.Millisecond, jobs: 2},
		set{name: "bookshop-flat", about: "the same orders with every book kept flat", published: "BoxPacker",
			figure: containers, load: loadBookshop(model.RotateUpright, 1, nil), time: 50 * time.Millisecond, jobs: 2},
		set{name: "bookshop-tariff", about: "the same orders at a carrier's ten rates, with a divisor of 5,000 cm³/kg",
			figure: meanCost, load: loadBookshopUnderTariff, time: 50 * time.Millisecond, jobs: 2},
	)
}

// loadBookshop takes the published cartons from the given column of expected.csv. tariff may be nil.
func loadBookshop(rotation model.Rotation, column int, tariff *model.Tariff) func(fs.FS) ([]instance, error) {
	return func(data fs.FS) ([]instance, error) {
		var cartons []model.Container
		boxes := openCSV(data, "boxpacker/boxes.csv", 0)
		for boxes.next() {
			c := sample.Container(boxes.size(6, 5, 7))
			// The file's limit includes the carton's own weight.
			c.ID, c.MaxWeight = boxes.text(0), model.Int(boxes.int(8)-boxes.int(4))
			if tariff != nil {
				outer := sample.Container(boxes.size(2, 1, 3))
				c.Tariff, c.Tare, c.Outer = tariff, model.Int(boxes.int(4)), model.Sides{Length: outer.Length, Width: outer.Width, Height: outer.Height}
			}
			cartons = append(cartons, c)
		}
		orders := map[string][]model.Item{}
		lines := openCSV(data, "boxpacker/items.csv", 0)
		for lines.next() {
			it := sample.Item(lines.size(4, 3, 5), rotation)
			it.Quantity, it.Weight = lines.count(1), model.Int(lines.int(6))
			orders[lines.text(0)] = append(orders[lines.text(0)], it)
		}
		var instances []instance
		expected := openCSV(data, "boxpacker/expected.csv", 0)
		for expected.next() {
			p := &model.Problem{Objective: model.Bins, Units: model.Units{Length: "mm", Weight: "g"}, Containers: cartons, Items: orders[expected.text(0)]}
			known := model.Int(expected.int(column))
			if tariff != nil {
				known = model.Decimal{} // a number of cartons says nothing about their price
			}
			instances = append(instances, instance{class: "order", number: len(instances) + 1, build: given(p, known), published: known.Float64()})
		}
		return instances, cmp.Or(boxes.err, lines.err, expected.err)
	}
}

var meanCost = figure{"mean cost", false, 3, value.of}

// loadBookshopUnderTariff has rates of our own, shaped like a parcel carrier's: a base price, and less for each
// further kilogram. By their volume, three of the four cartons are billed at 1.7, 3.3 and 7.3 kg or more.
func loadBookshopUnderTariff(data fs.FS) ([]instance, error) {
	tariff := &model.Tariff{Divisor: model.Int(5000)} // mm³/g is the same as cm³/kg
	for _, rate := range [][2]int64{
		{250, 270}, {500, 320}, {1000, 390}, {1500, 460}, {2000, 520}, {3000, 640}, {5000, 830}, {7500, 1090}, {10_000, 1320}, {20_000, 1890},
	} {
		tariff.Rates = append(tariff.Rates, model.Rate{UpTo: model.Int(rate[0]), Price: model.Fixed(rate[1], 2)})
	}
	return loadBookshop(model.RotateAny, 4, tariff)(data)
}
