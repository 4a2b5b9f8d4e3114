package bench

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/preset"
	"github.com/cubage/cubage/internal/sample"
)

func init() {
	instances := slices.Concat(
		seeded("plain", 5, palletsIntoTrailers(model.ProfileNone, false)),
		seeded("freight", 5, palletsIntoTrailers(model.ProfileFreight, false)),
		seeded("stackable", 5, palletsIntoTrailers(model.ProfileFreight, true)))
	for i := range instances {
		instances[i].rival = separateSolves
	}
	register(set{
		name: "two-stage", about: "3,000 cartons of 40 products onto EUR pallets and into trailers",
		published: "two separate solves, each with the whole time: the fewest pallets, and then the fewest trailers for them",
		figure:    value, second: palletsUsed, time: 2 * time.Second, load: generated(instances),
	})
}

var palletsUsed = figure{"pallets", false, 1, func(s *model.Solution, _ model.Decimal) float64 { return float64(len(s.Pallets)) }}

// palletsIntoTrailers has upright cartons with sides from 20 to 60 cm, and densities from 80 to 250 kg a cubic metre.
func palletsIntoTrailers(profile model.Profile, stackable bool) maker {
	return func(seed int64) (*model.Problem, model.Decimal) {
		const products, cartons = 40, 3000
		p := &model.Problem{Objective: model.Bins, Units: model.Units{Length: "mm", Weight: "kg"}, Profile: profile}
		dice := rand.New(rand.NewPCG(uint64(seed), 0))
		between := func(lo, hi int64) int64 { return lo + dice.Int64N(hi-lo+1) }
		for range products {
			size := model.Size{10 * between(30, 60), 10 * between(20, 45), 10 * between(20, 45)}
			it := sample.Item(size, model.RotateUpright)
			it.Quantity, it.Weight = new(cartons/products), model.Fixed(size[0]*size[1]*size[2]*between(80, 250)/100_000_000, 1)
			p.Items = append(p.Items, it)
		}
		// Presets convert to their own units without fail.
		eur, _ := preset.Find("eur")
		trailer, _ := preset.Find("trailer")
		pallet, _ := eur.Pallet(p.Units)
		vehicle, _ := trailer.Equipped(p.Units)
		if profile != model.ProfileFreight {
			pallet.Balance = model.Balance{}
			vehicle, _ = trailer.Container(p.Units, model.Bins)
		}
		pallet.Stackable = stackable
		p.Pallets, p.Containers = []model.Pallet{pallet}, []model.Container{vehicle}
		return p, model.Decimal{}
	}
}

// separateSolves returns the cost that a script reaches by solving one stage after the other.
func separateSolves(p *model.Problem, solve solver, options engine.Options) (float64, error) {
	first, err := solve(p.PalletStage(), options)
	if err != nil {
		return 0, err
	}
	for i := range first.Containers {
		first.Containers[i].Label = fmt.Sprint("P", i+1)
	}
	second, err := solve(p.VehicleStage(first.Containers), options)
	if err != nil {
		return 0, err
	}
	if first.Status == model.Partial || second.Status == model.Partial {
		return 0, errors.New("the separate solves leave pieces out")
	}
	return second.Value.Float64(), nil
}
