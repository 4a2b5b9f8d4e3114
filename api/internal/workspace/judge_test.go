package workspace

import (
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/internal/handedit"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

// edited is a plan under a test's edits. Between two it is text, as it is in the page.
type edited struct {
	testing.TB
	*Judgement
	inputs *Inputs
}

func editPlan(t testing.TB, problem, solution string) *edited {
	return &edited{TB: t, Judgement: &Judgement{Result: Result{Problem: problem, Solution: solution}}}
}

func (e *edited) documents() (*model.Problem, *model.Solution) {
	e.Helper()
	p, problemErr := readText("problem", e.Problem, (*format.Document).Problem)
	s, solutionErr := readText("solution", e.Solution, (*format.Document).Solution)
	if err := errors.Join(problemErr, solutionErr); err != nil {
		e.Fatal(err)
	}
	return p, s
}

func (e *edited) try(text string) error {
	e.Helper()
	var edit handedit.Edit
	if err := json.Unmarshal([]byte(text), &edit); err != nil {
		e.Fatal(err)
	}
	p, s := e.documents()
	judgement, err := Judge(e.Context(), p, s, edit, e.inputs)
	if err != nil {
		return err
	}
	if judgement.Refusal != "" {
		return handedit.Refusal(judgement.Refusal)
	}
	e.Judgement = judgement
	return nil
}

// do makes an edit, and wants these violations of it.
func (e *edited) do(edit string, want ...string) *model.Solution {
	e.Helper()
	if err := e.try(edit); err != nil {
		e.Fatalf("%s: %v", edit, err)
	}
	var got []string
	for _, v := range e.View.Violations {
		got = append(got, withoutMarks(v.Message))
	}
	if !slices.Equal(got, want) {
		e.Fatalf("%s:\n got %q\nwant %q", edit, got, want)
	}
	_, s := e.documents()
	return s
}

func (e *edited) refused(edit, want string) {
	e.Helper()
	err := e.try(edit)
	if _, ok := errors.AsType[handedit.Refusal](err); !ok || !strings.Contains(err.Error(), want) {
		e.Errorf("%s: got %v, want %q", edit, err, want)
	}
}

var withoutMarks = strings.NewReplacer("\u2068", "", "\u2069", "", "\u00a0", " ").Replace

func moveEdit(container, index int, position, size string) string {
	return fmt.Sprintf(`{"action":"move","piece":{"container":%d,"index":%d},"position":[%s],"size":[%s]}`, container, index, position, size)
}

func pieceEdit(action string, container, index int, into string) string {
	return fmt.Sprintf(`{"action":%q,"piece":{"container":%d,"index":%d},"into":{%s}}`, action, container, index, into)
}

// Two crates stand side by side at the front of a van, and a box is on the first.
const (
	vanProblem = `{"units":{"length":"cm","weight":"kg"},"rules":{"min_support":0.75,"reach":50},
		"containers":[{"id":"van","length":300,"width":100,"height":100,"cost":5,"quantity":2},{"id":"tiny","length":10,"width":10,"height":10,"cost":1}],
		"items":[{"id":"crate","length":60.1,"width":50,"height":40,"weight":30,"quantity":2,"rotation":"upright"},{"id":"box","length":30,"width":30,"height":20,"weight":5,"stackable":false}]}`
	vanSolution = `{"objective":"bins","status":"optimal","value":5,"bound":5,"gap":0,"algorithm":"some","warnings":["about the list"],"containers":[{"id":"van","length":300,"width":100,"height":100,"placements":[
		{"item":"crate","x":0,"y":0,"z":0,"length":60.1,"width":50,"height":40},{"item":"crate","x":0,"y":50,"z":0,"length":60.1,"width":50,"height":40},
		{"item":"box","x":0,"y":0,"z":40,"length":30,"width":30,"height":20}]}]}`
)

func TestAnEditIsOrderedJudgedAndRestated(t *testing.T) {
	e := editPlan(t, vanProblem, vanSolution)
	// The box went in before the crate that it now rests on.
	s := e.do(moveEdit(0, 0, "60.1,50,0", "60.1,50,40"), "“box” hangs in the air.")
	if s.Status != "" || s.Bound.IsSet() || e.View.Summary.Violations != 1 || *e.Piece != (handedit.Piece{Index: 2}) {
		t.Errorf("a plan that breaks a rule claims %q and %v, and the piece is %v", s.Status, s.Bound, e.Piece)
	}
	s = e.do(moveEdit(0, 0, "90.2,50,40", "30,30,20"))
	if *e.Piece != (handedit.Piece{Index: 2}) || s.Status != model.Feasible && s.Status != model.Optimal || !s.Bound.IsSet() || s.Algorithm != "" {
		t.Errorf("mended: piece %v, %q, bound %v, by %q", e.Piece, s.Status, s.Bound, s.Algorithm)
	}
	if own := slices.DeleteFunc(s.Warnings, aboutLoads); !slices.Equal(own, []string{"about the list"}) {
		t.Errorf("warnings: %q", own)
	}
	e.do(moveEdit(0, 2, "105.2,50,40", "30,30,20"), "“box” has 50 % of its base supported, but needs 75 %.")
	e.do(moveEdit(0, 2, "290,0,0", "30,30,20"), "“box” sticks out at the end.")
	e.do(moveEdit(0, 2, "120.1,50,0", "30,30,20"), "“box” overlaps “crate” (piece 2).")
	e.do(moveEdit(0, 2, "120.2,50,0", "30,30,20"))
	e.do(moveEdit(0, 1, "200,0,0", "60.1,40,50"), "“crate” may not stand this way, 60.1 × 40 × 50 cm.")
}

func TestTheBoundOfTheSearchOutlivesAnEdit(t *testing.T) {
	e := editPlan(t, vanProblem, strings.Replace(vanSolution, `"status":"optimal","value":5,"bound":5,"gap":0`, `"bound":4.5`, 1))
	s := e.do(pieceEdit("transfer", 0, 2, `"new":"van"`))
	if s.Value.String() != "10" || s.Bound.String() != "4.5" || s.Status != model.Feasible || *e.Piece != (handedit.Piece{Container: 1}) {
		t.Errorf("value %v, bound %v, %q, piece %v", s.Value, s.Bound, s.Status, e.Piece)
	}
	e.do(pieceEdit("transfer", 0, 1, `"new":"van"`), "The plan uses 3 of “van”, but the stock is 2.")
	e.do(pieceEdit("transfer", 1, 0, `"container":2`))
	if !slices.Equal(e.Emptied, []int{1}) || e.Piece.Container != 1 {
		t.Errorf("emptied %v, piece %v", e.Emptied, e.Piece)
	}
}

func TestPiecesAreTakenOutAndPutBack(t *testing.T) {
	e := editPlan(t, vanProblem, vanSolution)
	e.do(pieceEdit("remove", 0, 0, ""), "“box” hangs in the air.")
	s := e.do(`{"action":"let-down"}`)
	if s.Status != model.Partial || s.Bound.IsSet() || len(s.Unpacked) != 1 || s.Unpacked[0].Item != "crate" {
		t.Errorf("%q, bound %v, unpacked %v", s.Status, s.Bound, s.Unpacked)
	}
	e.refused(`{"action":"put-back","item":"box"}`, "packed already")
	e.refused(`{"action":"put-back","item":"crate","into":{"new":"tiny"}}`, "does not fit")
	e.refused(`{"action":"put-back","item":"crate","into":{"new":"ship"}}`, "has no container")
	e.refused(pieceEdit("remove", 0, 2, ""), "no such piece")
	e.refused(pieceEdit("remove", -1, 0, ""), "no such container")
	e.refused(moveEdit(0, 0, "-1,0,0", "30,30,20"), "0 or more")
	e.refused(moveEdit(0, 0, "0.0000001,0,0", "30,30,20"), "decimals")
	e.refused(moveEdit(0, 0, "1e30,0,0", "30,30,20"), "too large")
	e.do(pieceEdit("remove", 0, 0, ""))
	if s = e.do(pieceEdit("remove", 0, 0, "")); len(s.Containers) != 0 || e.View.Summary.Unpacked != 3 {
		t.Errorf("%d containers, %d not packed", len(s.Containers), e.View.Summary.Unpacked)
	}
	e.do(`{"action":"put-back","item":"box","into":{"new":"van"}}`)
	e.do(`{"action":"put-back","item":"crate"}`)
	if s = e.do(`{"action":"put-back","item":"crate"}`); s.Status == model.Partial || !s.Bound.IsSet() || len(s.Unpacked) != 0 {
		t.Errorf("%q, bound %v, unpacked %v", s.Status, s.Bound, s.Unpacked)
	}
}

func TestPiecesInTheAirGetNoFaultOfOrderBesides(t *testing.T) {
	// Once the shelf has fallen, the plank rests on the post alone, and could go in before the shelf.
	e := editPlan(t, `{"containers":[{"id":"c","length":30,"width":1,"height":4}],"items":[{"id":"post","length":1,"width":1,"height":2},
		{"id":"foot","length":1,"width":1,"height":1},{"id":"shelf","length":2,"width":1,"height":1},{"id":"plank","length":2,"width":1,"height":1}]}`,
		`{"containers":[{"id":"c","length":30,"width":1,"height":4,"placements":[
		{"item":"post","x":0,"y":0,"z":0,"length":1,"width":1,"height":2},{"item":"foot","x":1,"y":0,"z":0,"length":1,"width":1,"height":1},
		{"item":"shelf","x":1,"y":0,"z":1,"length":2,"width":1,"height":1},{"item":"plank","x":0,"y":0,"z":2,"length":2,"width":1,"height":1}]}]}`)
	e.do(pieceEdit("remove", 0, 1, ""), "“shelf” hangs in the air.")
}

func TestAPieceIsPutWhereItBreaksNoRule(t *testing.T) {
	// The floor is full, and the first place on top is on a piece that may carry nothing.
	e := editPlan(t, `{"containers":[{"id":"c","length":2,"width":1,"height":2}],"items":[{"id":"eggs","length":1,"width":1,"height":1,"stackable":false},{"id":"cube","length":1,"width":1,"height":1,"quantity":4}]}`,
		`{"unpacked":[{"item":"cube","quantity":3,"reason":"no room"}],"containers":[{"id":"c","length":2,"width":1,"height":2,"placements":[
		{"item":"eggs","x":0,"y":0,"z":0,"length":1,"width":1,"height":1},{"item":"cube","x":1,"y":0,"z":0,"length":1,"width":1,"height":1}]}]}`)
	const putBack = `{"action":"put-back","item":"cube"}`
	e.do(putBack)
	e.do(putBack, "“cube” rests on “eggs” (piece 1), which may carry nothing.")
	e.refused(putBack, "No free place")
}

func TestPiecesThatAreLoadedAlreadyStayFirst(t *testing.T) {
	const fixed = `"fixed":[{"id":"van","loaded":true,"placements":[{"item":"crate","x":0,"y":50,"z":0,"length":60.1,"width":50,"height":40}]}],"rules"`
	e := editPlan(t, strings.Replace(vanProblem, `"rules"`, fixed, 1), vanSolution)
	if s := e.do(moveEdit(0, 2, "1,1,40", "30,30,20")); s.Containers[0].Placements[0].Y.String() != "50" {
		t.Errorf("the first piece is %v", s.Containers[0].Placements[0])
	}
	e.do(moveEdit(0, 0, "100,50,0", "60.1,50,40"), "“crate” is fixed in place, but has moved: it must stand at x 0, y 50, z 0 cm, as 60.1 × 50 × 40 cm.")
}

func TestAShortestLoadFollowsItsPiecesButNotPastTheRealContainer(t *testing.T) {
	in := &Inputs{
		Objective: model.Strip, Units: model.Units{Length: "cm", Weight: "kg"}, Profile: model.ProfileNone,
		Items:      []Item{{ID: "cube", Length: "10", Width: "10", Height: "10", Quantity: "3"}},
		Containers: []Equipment{{ID: "c", Sides: Sides{"25.5", "10", "10"}}},
	}
	e := editPlan(t, `{"objective":"strip","containers":[{"id":"c","width":10,"height":10}],"items":[{"id":"cube","length":10,"width":10,"height":10,"quantity":3}]}`,
		`{"containers":[{"id":"c","length":30,"width":10,"height":10,"placements":[{"item":"cube","x":20,"y":0,"z":0,"length":10,"width":10,"height":10},
		{"item":"cube","x":0,"y":0,"z":0,"length":10,"width":10,"height":10},{"item":"cube","x":10,"y":0,"z":0,"length":10,"width":10,"height":10}]}]}`)
	draft, err := Compose(in)
	if err != nil {
		t.Fatal(err)
	}
	p, tooLong := e.documents()
	draft.Annotate(tooLong)
	cut, err := NewResult(p, tooLong, nil)
	if err != nil || !strings.Contains(cut.Solution, "leaves out 1 of 3") {
		t.Fatal(cut, err)
	}
	e.inputs, e.Result = in, *cut
	e.refused(`{"action":"put-back","item":"cube"}`, "No free place")
	e.refused(pieceEdit("transfer", 0, 1, `"new":"c"`), "one container only")
	if s := e.do(moveEdit(0, 1, "12,0,0", "10,10,10")); s.Value.String() != "22" || strings.Contains(e.Solution, "1 of 3") {
		t.Errorf("the length is %v, with the warnings %q", s.Value, s.Warnings)
	}
	if s := e.do(moveEdit(0, 1, "16,0,0", "10,10,10"), "“cube” sticks out at the end."); s.Containers[0].Length.String() != "25.5" {
		t.Errorf("the length is %v", s.Containers[0].Length)
	}
}

const (
	palletProblem = `{"containers":[{"id":"truck","length":40,"width":20,"height":40}],"pallets":[{"id":"eur","length":20,"width":10,"height":30,"deck":1.5}],
		"items":[{"id":"carton","length":10,"width":10,"height":10,"quantity":3}]}`
	palletSolution = `{"containers":[{"id":"truck","length":40,"width":20,"height":40,"placements":[
		{"item":"P1","x":0,"y":0,"z":0,"length":20,"width":10,"height":11.5},{"item":"P2","x":0,"y":10,"z":0,"length":20,"width":10,"height":11.5}]}],"pallets":[
		{"id":"eur","label":"P1","length":20,"width":10,"height":30,"placements":[{"item":"carton","x":0,"y":0,"z":0,"length":10,"width":10,"height":10},{"item":"carton","x":10,"y":0,"z":0,"length":10,"width":10,"height":10}]},
		{"id":"eur","label":"P2","length":20,"width":10,"height":30,"placements":[{"item":"carton","x":0,"y":0,"z":0,"length":10,"width":10,"height":10}]}]}`
)

func TestAPalletFollowsItsCargo(t *testing.T) {
	e := editPlan(t, palletProblem, palletSolution)
	e.refused(pieceEdit("transfer", 2, 0, `"container":0`), "travels on a pallet")
	e.refused(pieceEdit("transfer", 0, 1, `"container":1`), "does not go on a pallet")
	e.do(pieceEdit("transfer", 0, 1, `"new":"truck"`))
	s := e.do(pieceEdit("transfer", 3, 0, `"container":2`))
	if len(s.Containers) != 1 || len(s.Pallets) != 1 || s.Containers[0].Placements[0].Height.String() != "21.5" || *e.Piece != (handedit.Piece{Container: 1, Index: 2}) {
		t.Errorf("containers %v, %d pallets, piece %v", s.Containers, len(s.Pallets), e.Piece)
	}
	if s = e.do(pieceEdit("remove", 0, 0, "")); len(s.Pallets) != 0 || e.View.Summary.Unpacked != 3 {
		t.Errorf("%d pallets, %d not packed", len(s.Pallets), e.View.Summary.Unpacked)
	}
}

// forProgrammers is what the verifier writes for programmers.
var forProgrammers = regexp.MustCompile(`[\[\]_"\x00{}]|\.\d{4}| x \d+ x |^[a-z]`)

func TestAfterAnyEditsTheVerdictIsTheVerifiersAndNoPieceIsLost(t *testing.T) {
	const strict = `{"units":{"length":"cm","weight":"kg"},"profile":"freight","rules":{"reach":20,"whole_groups":true},"containers":[{"id":"van","length":300,"width":100,"height":100,
		"door":{"width":55,"height":90},"balance":{"width":0.2},"max_fill":0.08,"max_weight":64,"obstacles":[{"x":120,"y":0,"z":0,"length":60,"width":20,"height":20}],"axles":{"front":{"x":0,"max":50},"rear":{"x":250}}}],
		"items":[{"id":"crate","length":60.1,"width":50,"height":40,"weight":30,"quantity":2,"stop":1,"max_load":4,"max_layers":1,"group":"g"},
		{"id":"box","length":30,"width":30,"height":20,"weight":5,"stop":2,"fragility":1,"floor_only":true}]}`
	random := rand.New(rand.NewPCG(1, 2))
	rules := map[string]bool{}
	for _, plan := range [][2]string{{vanProblem, vanSolution}, {strict, vanSolution}, {palletProblem, palletSolution}} {
		for range 12 {
			e := editPlan(t, plan[0], plan[1])
			for range 15 {
				p, s := e.documents()
				edit := randomEdit(random, p, s)
				if err := e.try(edit); errors.As(err, new(handedit.Refusal)) {
					continue
				} else if err != nil {
					t.Fatalf("%s on %s: %v", edit, e.Solution, err)
				}
				violations, err := verify.Solution(e.documents())
				if summary := e.View.Summary; err != nil || len(violations) != summary.Violations || summary.Packed+summary.Unpacked != 3 {
					t.Fatalf("%s gave %+v, but the verifier finds %v, %v", edit, summary, violations, err)
				}
				for _, w := range e.View.Plan.Warnings {
					if strings.ContainsAny(w.Message, "[]_") {
						t.Fatalf("%s: %v", edit, w)
					}
				}
				for _, v := range e.View.Violations {
					rules[v.Rule] = true
					if forProgrammers.MatchString(v.Message) || slices.Contains([]string{"claim", "quantity", "pallets", "unknown", "order"}, v.Rule) {
						t.Errorf("%s: %v", edit, v)
					}
				}
			}
		}
	}
	if len(rules) < 12 {
		t.Errorf("the edits broke only these rules: %v", rules)
	}
}

func randomEdit(random *rand.Rand, p *model.Problem, s *model.Solution) string {
	all := slices.Concat(s.Containers, s.Pallets)
	into := fmt.Sprintf(`"container":%d`, random.IntN(len(all)+1))
	if random.IntN(4) == 0 {
		into = fmt.Sprintf(`"new":%q`, p.Containers[0].ID)
	}
	kind := random.IntN(10)
	if kind < 2 || len(all) == 0 {
		return fmt.Sprintf(`{"action":"put-back","item":%q,"into":{%s}}`, p.Items[random.IntN(len(p.Items))].ID, into)
	}
	c := random.IntN(len(all))
	b := random.IntN(len(all[c].Placements))
	switch kind {
	case 2:
		return `{"action":"let-down"}`
	case 3:
		return pieceEdit("remove", c, b, "")
	case 4:
		return pieceEdit("transfer", c, b, into)
	}
	piece := &all[c].Placements[b]
	size := []string{piece.Length.String(), piece.Width.String(), piece.Height.String()}
	if random.IntN(3) == 0 {
		size[0], size[1] = size[1], size[0]
	}
	return moveEdit(c, b, fmt.Sprintf("%d,%d,%d", 20*random.IntN(8), 10*random.IntN(6), 20*random.IntN(3)), strings.Join(size, ","))
}

func TestViolationsAreWordedForAPlanner(t *testing.T) {
	for message, want := range map[string]string{
		`"a at placements[1] \"b\"" overlaps "rests on nothing" at placements[9]`:         `“a at placements[1] "b"” overlaps “rests on nothing” (piece 10).`,
		`holds a weight of 1200.5, but its payload is 1000`:                               "The cargo weighs 1200.5 lb, but the payload is 1000 lb.",
		`"a" bears 1.23457e+06, but may bear only 3`:                                      "“a” bears 1234570 lb, but may bear only 3 lb.",
		`"a" cannot pass the door: as placed it is 92.519685 wide and 40 high`:            "“a” cannot pass the door: as placed it is 92.52 in wide and 40 in high.",
		`its centre of gravity is 0.1 of the width from the middle, but 0.05 is allowed`:  "The centre of gravity is 10 % of the width from the middle, but 5 % is allowed.",
		`the drive axle carries 12000 after stop 2, but may carry only 11500`:             "The drive axle carries 12000 lb after stop 2, but may carry only 11500 lb.",
		`the drive axle carries 0.2 of the vehicle's weight at departure, but needs 0.25`: "The drive axle carries 20 % of the vehicle's weight at departure, but needs 25 %.",
		`"a" is of the group "g", which is also in containers[0]`:                         "“a” is of the group “g”, which is also in container 1.",
		`the sides of 1 x 2 x 3 add up to more than 5`:                                    "The sides of 1 × 2 × 3 in add up to more than 5 in.",
	} {
		if got := withoutMarks(explainMessage(message, model.Units{Length: "in", Weight: "lb"})); got != want {
			t.Errorf("got %s\nwant %s", got, want)
		}
	}
}

// BenchmarkJudge reads a container of 1,000 pieces under the freight profile, edits it, and writes the answer.
func BenchmarkJudge(b *testing.B) {
	const problem = `{"profile":"freight","containers":[{"id":"c","length":1203,"width":235,"height":269,"tare":3900,"balance":{"length":0.1}}],
		"items":[{"id":"carton","length":47,"width":29,"height":43,"weight":11,"max_load":200,"quantity":1000}]}`
	var pieces []string
	for i := range 1000 {
		// Every other layer is shifted, so that a piece rests on two.
		pieces = append(pieces, fmt.Sprintf(`{"item":"carton","x":%d,"y":%d,"z":%d,"length":47,"width":29,"height":43}`, 47*(i/40)+5*(i/8%5%2), 29*(i%8), 43*(i/8%5)))
	}
	solution := `{"containers":[{"id":"c","length":1203,"width":235,"height":269,"placements":[` + strings.Join(pieces, ",") + `]}]}`
	for name, edit := range map[string]string{"move": moveEdit(0, 999, "99,29,215", "47,29,43"), "place": pieceEdit("transfer", 0, 999, "")} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				e := editPlan(b, problem, solution)
				if err := e.try(edit); err != nil || len(e.View.Violations) > 0 {
					b.Fatal(err, e.View)
				}
				if _, err := json.Marshal(e.Judgement); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
