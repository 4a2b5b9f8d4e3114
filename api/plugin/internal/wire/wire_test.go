package wire

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"reflect"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"google.golang.org/protobuf/proto"

	"github.com/cubage/cubage/api/plugin/internal/pb"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/lpbackend/simplex"
)

func transmit[M proto.Message](t *testing.T, message M) M {
	t.Helper()
	data, err := proto.Marshal(message)
	if err != nil {
		t.Fatal(err)
	}
	received := message.ProtoReflect().New().Interface()
	if err := proto.Unmarshal(data, received); err != nil {
		t.Fatal(err)
	}
	return received.(M)
}

// requireFull fails for a field left at zero, so that one added to the engine cannot miss the wire.
func requireFull(t *testing.T, path string, v reflect.Value) {
	t.Helper()
	switch {
	case v.Type().PkgPath() == "math/big", v.Type().PkgPath() == "time", v.Kind() == reflect.Interface:
	case v.IsZero():
		t.Errorf("the test leaves %s unset", path)
	case v.Kind() == reflect.Pointer:
		requireFull(t, path, v.Elem())
	case v.Kind() == reflect.Slice:
		requireFull(t, path, v.Index(0))
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			requireFull(t, path+"."+v.Type().Field(i).Name, v.Field(i))
		}
	}
}

func requireSame(t *testing.T, got, want any, err error) {
	t.Helper()
	requireFull(t, fmt.Sprintf("%T", want), reflect.ValueOf(want))
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v\nwant %+v", got, err, want)
	}
}

func fullGuarantee() model.Guarantee {
	return model.Guarantee{Objective: model.Strip, Ratio: 1.5, Additive: "2 h", Conditions: "cubes"}
}

func fullInfo() engine.Info {
	return engine.Info{
		Name: "full-2", Summary: "All of it, à la Prädel", Objectives: []model.Objective{model.Strip, model.Bins}, Rotation: true,
		Rules: rules, UsesLP: true, Guarantees: []model.Guarantee{fullGuarantee()}, Caveat: "None",
		Params: []engine.Param{{Name: "k", Type: engine.ParamInt, Doc: "classes", Default: "2", Min: new(1.0), Max: new(9.0), Choices: []string{"2", "3"}}},
	}
}

func fullUpdate() engine.Update {
	return engine.Update{
		Plan: &model.Plan{Loads: []model.Load{
			{Container: 1, Size: model.Size{7, 8, 9}, Boxes: []model.Box{{Item: 1, Pos: model.Size{1, 2, 2e18}, Size: model.Size{4, 5, model.MaxLength}}}},
			{Boxes: []model.Box{{}, {Item: 1}}},
		}},
		Checks:    []engine.Check{{Name: "height", Left: big.NewRat(-22, 7), Right: big.NewRat(10, 3), Unit: engine.UnitObjective}},
		Guarantee: new(fullGuarantee()), Bound: new(big.Int).Lsh(big.NewInt(1), 150), Details: map[string]string{"k": "3"},
		Target: &engine.Target{Ratio: big.NewRat(3, 2), Additive: big.NewRat(7, 3)}, Baseline: &engine.Baseline{Name: "layers", Construction: big.NewInt(12)},
	}
}

func fullContainer() model.ContainerType {
	axle := func(n int64) model.AxleType {
		return model.AxleType{Empty: n, Max: n + 1, MinShare: model.Ratio{Num: n + 2, Den: n + 3}}
	}
	return model.ContainerType{
		MaxFill: model.Ratio{Num: 9, Den: 10}, Rates: &[]model.RateType{{MaxWeight: 2, Extra: 3}, {MaxWeight: 4, Extra: 1}},
		Size: model.Size{1, 2, 3}, MaxWeight: model.Unlimited, Cost: 5, Stock: 6,
		Door: model.Size{0, 7, 8}, Tare: 9, Balance: &model.BalanceType{{Num: 1, Den: 20}, {}, {Den: 1}},
		Axles:     &model.AxlesType{FrontX: -1, RearX: 2, Wheelbase: 3, FifthWheel: 4, Front: axle(10), Rear: axle(20), Steer: axle(30), Drive: axle(40)},
		Obstacles: &[]model.ObstacleType{{Pos: model.Size{1, 2, 3}, Size: model.Size{4, 5, 6}, Stackable: true}, {}},
	}
}

func TestEveryFieldCrossesTheWire(t *testing.T) {
	info, err := DecodeInfo(transmit(t, EncodeInfo(fullInfo())))
	requireSame(t, info, fullInfo(), err)

	update, err := DecodeUpdate(transmit(t, EncodeUpdate(fullUpdate())), 2, 2)
	requireSame(t, update, fullUpdate(), err)

	want := engine.Request{
		Instance: &model.Instance{
			Objective: model.Knapsack, Valued: true, MinSupport: model.Ratio{Num: 3, Den: 4}, MaxAspect: model.Ratio{Num: 5, Den: 2},
			WholeGroups: true, Apart: [][2]int32{{1, 2}, {1, 3}}, MaxSideSum: 18, MaxLengthAndGirth: 19,
			Fixed:  []model.FixedLoad{{Load: fullUpdate().Plan.Loads[0], Loaded: true}},
			Stable: true, Reach: new(int64(17)), Prefer: []model.Preference{model.PreferEven, model.PreferLow},
			Containers: []model.ContainerType{fullContainer(), {}},
			Items: []model.ItemType{
				{Size: model.Size{7, 8, 9}, Quantity: 10, Weight: 11, Value: 12, MaxLoad: 13, Stop: 14, Orientations: model.Upright, Unstackable: true,
					FloorOnly: true, Fragility: 15, MaxLayers: 16, UprightHeight: 9, Group: 1, Class: 2, MaxPerContainer: 3, Fillers: 4, Required: 5}, {},
			},
		},
		Params: engine.Params{"k": "3"}, Threads: 4, Seed: -5, Effort: 6, Bound: big.NewInt(7), Incumbent: fullUpdate().Plan,
		Deadline: time.Now().Add(time.Hour),
	}
	req, err := DecodeRequest(transmit(t, EncodeRequest("full-2", &want)))
	if req.Deadline.Sub(want.Deadline).Abs() < time.Second {
		req.Deadline = want.Deadline
	}
	requireSame(t, req, want, err)

	for _, want.Deadline = range []time.Time{{}, time.Now().Add(math.MaxInt64)} {
		if req, _ = DecodeRequest(EncodeRequest("full-2", &want)); !req.Deadline.IsZero() {
			t.Errorf("the deadline %v became %v", want.Deadline, req.Deadline)
		}
	}
}

func TestErrorsKeepTheirKind(t *testing.T) {
	for _, kind := range []error{engine.ErrNotApplicable, engine.ErrInvalidLP, context.Canceled, context.DeadlineExceeded, ErrCrashed} {
		sent := fmt.Errorf("x: %w", kind)
		if got := DecodeError(transmit(t, EncodeError(sent))); !errors.Is(got, kind) || got.Error() != sent.Error() {
			t.Errorf("%v became %v", sent, got)
		}
	}
	for _, kind := range []pb.Error_Kind{-1, 0, 99} {
		if err := DecodeError(&pb.Error{Kind: kind}); err.Error() == "" || errors.Unwrap(err) != nil {
			t.Errorf("kind %d became %#v", kind, err)
		}
	}
}

func TestClean(t *testing.T) {
	if got := Clean("a\x1b[2J\nb\u202e\u009bé"); got != "a?[2J b??é" {
		t.Errorf("got %q", got)
	}
	if got := Clean("\xff" + strings.Repeat("é", 1e5)); len(got) > maxText+3 || !utf8.ValidString(got) {
		t.Errorf("got %d bytes, valid: %v", len(got), utf8.ValidString(got))
	}
}

func requireError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got the error %v, want %q", err, want)
	}
}

func TestMalformedUpdatesAreRefused(t *testing.T) {
	for want, spoil := range map[string]func(*pb.Update){
		"differ in length":     func(u *pb.Update) { u.Plan.BoxSize = u.Plan.BoxSize[1:] },
		"columns of the plan":  func(u *pb.Update) { u.Plan.LoadSize = u.Plan.LoadSize[3:] },
		"do not add up":        func(u *pb.Update) { u.Plan.LoadBoxes = []int64{-1, 4} },
		"up to its 3 boxes":    func(u *pb.Update) { u.Plan.LoadBoxes = []int64{math.MaxInt64, math.MaxInt64} },
		"more than 2000000":    func(u *pb.Update) { u.Plan.BoxItem = make([]int64, model.MaxPieces+1) },
		"container index 2":    func(u *pb.Update) { u.Plan.LoadContainer[0] = 2 },
		"item index -1":        func(u *pb.Update) { u.Plan.BoxItem[0] = -1 },
		"coordinate":           func(u *pb.Update) { u.Plan.BoxPosition[0] = math.MaxInt64 },
		"box side":             func(u *pb.Update) { u.Plan.BoxSize[0] = model.MaxLength + 1 },
		"up to 100 digits":     func(u *pb.Update) { u.Bound = strings.Repeat("9", 101) },
		`"1e999999999" is not`: func(u *pb.Update) { u.Checks[0].Left = "1e999999999" },
		`"1/0" is not`:         func(u *pb.Update) { u.Checks[0].Right = "1/0" },
		`"" is not`:            func(u *pb.Update) { u.Checks[0] = &pb.Check{} },
		`target: "1.5" is not`: func(u *pb.Update) { u.Target.Ratio = "1.5" },
		"baseline: ":           func(u *pb.Update) { u.Baseline.Construction = "many" },
		"unknown unit":         func(u *pb.Update) { u.Checks[0].Unit = 9 },
		"ratio NaN":            func(u *pb.Update) { u.Guarantee.Ratio = math.NaN() },
	} {
		u := EncodeUpdate(fullUpdate())
		spoil(u)
		_, err := DecodeUpdate(transmit(t, u), 2, 2)
		requireError(t, err, want)
	}
}

func TestInvalidDescriptionsAreRefused(t *testing.T) {
	for want, spoil := range map[string]func(*pb.Info){
		"lower-case letters":     func(i *pb.Info) { i.Name = "Big\n" },
		"reserved":               func(i *pb.Info) { i.Name = "auto" },
		"two algorithms":         func(i *pb.Info) { i.Name = "first" },
		"no objective":           func(i *pb.Info) { i.Objectives, i.Guarantees = nil, nil },
		`objective "box"`:        func(i *pb.Info) { i.Objectives[1] = "box" },
		`rule "weight"`:          func(i *pb.Info) { i.Rules[0] = "weight" },
		"snake_case":             func(i *pb.Info) { i.Params[0].Name = "maxIter" },
		`type "integer"`:         func(i *pb.Info) { i.Params[0].Type = "integer" },
		"parameter k twice":      func(i *pb.Info) { i.Params = append(i.Params, i.Params[0]) },
		"not a finite number":    func(i *pb.Info) { i.Params[0].Max = new(math.Inf(1)) },
		"above its maximum":      func(i *pb.Info) { i.Params[0].Min = new(10.0) },
		"a default is invalid":   func(i *pb.Info) { i.Params[0].Default = "4" },
		"ratio 0.5":              func(i *pb.Info) { i.Guarantees[0].Ratio = 0.5 },
		"guarantee for knapsack": func(i *pb.Info) { i.Guarantees[0].Objective = "knapsack" },
	} {
		info := EncodeInfo(fullInfo())
		spoil(info)
		_, err := DecodeDescription(&pb.Description{Algorithms: []*pb.Info{{Name: "first", Objectives: []string{"bins"}}, info}})
		requireError(t, err, want)
	}
	_, err := DecodeDescription(&pb.Description{})
	requireError(t, err, "0 algorithms")
}

func TestMalformedLPCallsAreRefused(t *testing.T) {
	replies := make(chan *pb.LPReply)
	server := NewLPServer(t.Context(), simplex.New(), func(r *pb.LPReply) { replies <- r })
	defer server.Close()
	for name, spoil := range map[string]func(*pb.LPSolve){
		"ragged rows":    func(s *pb.LPSolve) { s.Open.RowUpper = nil },
		"NaN row":        func(s *pb.LPSolve) { s.Open.RowLower[0] = math.NaN() },
		"ragged columns": func(s *pb.LPSolve) { s.Columns.Lower = nil },
		"entries":        func(s *pb.LPSolve) { s.Columns.Entries[0] = 2 },
		"row index":      func(s *pb.LPSolve) { s.Columns.Row[0] = 1 },
		"ragged bounds":  func(s *pb.LPSolve) { s.RowBounds = &pb.LPBounds{Index: []int64{0}} },
		"column index": func(s *pb.LPSolve) {
			s.ColumnBounds = &pb.LPBounds{Index: []int64{-1}, Lower: []float64{0}, Upper: []float64{0}}
		},
	} {
		solve := &pb.LPSolve{
			Open:    &pb.LPOpen{RowLower: []float64{1}, RowUpper: []float64{2}},
			Columns: encodeColumns([]engine.Column{{Bounds: engine.AtLeast(0), Rows: []int{0}, Values: []float64{1}}}),
		}
		spoil(solve)
		if err := server.Handle(&pb.LPCall{Kind: &pb.LPCall_Solve{Solve: solve}}); err != nil {
			t.Fatal(err)
		}
		if reply := <-replies; !errors.Is(DecodeError(reply.Error), engine.ErrInvalidLP) {
			t.Errorf("%s: got %v", name, reply)
		}
	}
	requireError(t, server.Handle(&pb.LPCall{Kind: &pb.LPCall_Solve{Solve: &pb.LPSolve{}}}), "not open")
}

func TestMalformedLPRepliesAreRefused(t *testing.T) {
	for want, reply := range map[string]*pb.LPReply{
		"unknown status":       {},
		"0 values and 1 duals": {Status: pb.LPReply_OPTIMAL, Duals: []float64{1}},
		"not finite":           {Status: pb.LPReply_OPTIMAL, Values: []float64{1}, Duals: []float64{math.NaN()}},
	} {
		_, err := decodeLPSolution(reply, 1, 1)
		requireError(t, err, want)
	}
	requireError(t, NewLPLink(nil, nil).Deliver(&pb.LPReply{Model: 5}), "no model waits")
}
