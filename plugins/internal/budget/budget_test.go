package budget

import (
	"context"
	"math"
	"testing"
	"testing/synctest"
	"time"

	"github.com/cubage/cubage/engine"
)

func TestEffortAndTimeDivideAlike(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		for _, req := range []engine.Request{{Deadline: time.Now().Add(4 * time.Second)}, {Effort: 40000}} {
			whole := Of(ctx, &req)
			half, short := whole.Part(0.5), whole.AtMost(0.5)
			half.Spend(1)
			time.Sleep(time.Second)
			if math.Abs(whole.Left()-3)+math.Abs(half.Left()-1) > 1e-9 || !short.Over() || short.Late() != (req.Effort == 0) || short.Overtime().Late() {
				t.Errorf("%+v: left are %v, %v and %v", req, whole.Left(), half.Left(), short.Left())
			}
		}
		b := Of(ctx, &engine.Request{Effort: 1})
		if cancel(); !b.Over() || !b.Late() {
			t.Error("a cancelled budget goes on")
		}
	})
}
