package exact

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/bound"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/algotest"
)

// addRates gives most containers a tariff. One in three is in no order of price.
func addRates(r *rand.Rand, in *model.Instance) {
	for t := range in.Containers {
		c, unordered := &in.Containers[t], r.IntN(3) == 0
		if t > 0 && r.IntN(4) == 0 {
			continue
		}
		var rates []model.RateType
		for upTo, extra := r.Int64N(4), int64(0); upTo < c.MaxWeight; upTo += 1 + r.Int64N(5) {
			rates = append(rates, model.RateType{MaxWeight: upTo, Extra: extra})
			extra += r.Int64N(6)
		}
		rates = append(rates, model.RateType{MaxWeight: c.MaxWeight, Extra: rates[len(rates)-1].Extra + r.Int64N(6)})
		if unordered {
			r.Shuffle(len(rates), func(i, j int) { rates[i].Extra, rates[j].Extra = rates[j].Extra, rates[i].Extra })
		}
		c.Rates = &rates
	}
}

func TestOptimaAndBoundsUnderTariffsAgreeWithBruteForce(t *testing.T) {
	solved := 0
	for seed := range 500 * *rounds {
		r := algotest.Rand(seed)
		in := tinyInstance(r, model.Bins)
		addRates(r, in)
		value, exists := bruteValue(in, 0)
		if !exists {
			continue
		}
		solved++
		checkBounds(t, in, []*big.Int{bound.Of(in)}, big.NewInt(value))
		for _, effort := range []int64{1, 3, 1e6} {
			plan, bounds := watch(t, engine.Request{Instance: in, Effort: effort})
			checkBounds(t, in, bounds, big.NewInt(value))
			if effort < 1e6 {
				continue
			}
			if score := in.Score(plan); score.Value.Int64() != value || score.Pieces != in.Pieces() {
				t.Fatalf("seed %d: value %s with %d pieces, want %d", seed, score.Value, score.Pieces, value)
			}
			if value > 0 && !slices.ContainsFunc(bounds, func(b *big.Int) bool { return b.Int64() == value }) {
				t.Fatalf("seed %d: the bounds %v do not prove %d", seed, bounds, value)
			}
		}
	}
	if solved < 200 {
		t.Errorf("only %d problems have a plan", solved)
	}
}
