package model

import (
	"math/rand/v2"
	"testing"
)

func TestFloat64IsTheNearestFloat(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		n, decimals := int64(random.Uint64())>>random.IntN(64), random.IntN(60)-30
		d := Fixed(n, decimals)
		if want, _ := d.Rat().Float64(); d.Float64() != want || d != Fixed(n, decimals) {
			t.Fatalf("%s gives %v, want %v; or it differs from itself", d, d.Float64(), want)
		}
	}
}
