//go:build lpsolve && cgo

package lpsolve

/*
#cgo LDFLAGS: -llpsolve55 -lcolamd -lm -ldl
#cgo linux LDFLAGS: -Wl,--wrap=rand_uniform
#include <stdint.h>
#include <lpsolve/lp_lib.h>

// lp_solve seeds its random numbers from the clock. The linker gives it these instead, which start
// anew with each solve. That needs Linux's linker, so elsewhere no attempt asks for random pricing.
static __thread uint64_t random_state;

REAL __wrap_rand_uniform(lprec *lp, REAL range) {
	random_state = random_state * 6364136223846793005u + 1442695040888963407u;
	return range * (REAL)(random_state >> 11) / (REAL)(1ull << 53);
}

#ifdef __linux__
#define RANDOM_PRICING PRICE_RANDOMIZE
#else
#define RANDOM_PRICING 0
#endif

typedef struct {
	const int32_t *stop;
	long long polls_left;
} limits;

static int must_stop(lprec *lp, void *handle) {
	limits *l = handle;
	return __atomic_load_n(l->stop, __ATOMIC_RELAXED) != 0 || --l->polls_left < 0;
}

// solve_until ends a solve when *stop is nonzero, or after so many polls. lp_solve polls about twice a pivot.
static int solve_until(lprec *lp, const int32_t *stop, long long polls) {
	limits l = {stop, polls};
	random_state = 0;
	put_abortfunc(lp, must_stop, &l);
	int status = solve(lp);
	put_abortfunc(lp, NULL, NULL);
	return status;
}

static REAL *values_of(lprec *lp) {
	REAL *values;
	return get_ptr_variables(lp, &values) ? values : NULL;
}

// Unlike get_dual_solution, this starts at the first row.
static REAL *duals_of(lprec *lp) {
	REAL *duals;
	return get_ptr_sensitivity_rhs(lp, &duals, NULL, NULL) ? duals : NULL;
}

static void silence(lprec *lp) {
	set_verbose(lp, NEUTRAL);
	set_outputfile(lp, "");
}
*/
import "C"

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"unsafe"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/lpbackend"
	"github.com/cubage/cubage/lpbackend/internal/program"
)

// New returns the back end "lpsolve".
func New() engine.LPSolver { return lpbackend.Checked(program.NewSolver("lpsolve", newKernel)) }

const infinity = 1e30 // lp_solve's default

// kernel is one lprec. lp_solve counts rows and columns from 1, and row 0 is the objective.
type kernel struct {
	program *program.Program
	attempt int
	lp      *C.lprec // nil until a solve needs one
	parts   []parts  // by column
}

// settings are those of each attempt. With lp_solve's default ratio test, the primal simplex stalls
// on degenerate pattern LPs, with ANTIDEGEN_STALLING and PRICE_ADAPTIVE on; with Harris's it does not.
// None uses the primal phase 1, which crashes on some of the conformance kit's programs.
var settings = [...]struct {
	pivoting, scaling C.int
	patience          int // pivots for each row and column, after which a solve counts as stalled
}{
	{C.PRICER_DEVEX + C.PRICE_ADAPTIVE + C.PRICE_HARRISTWOPASS, C.SCALE_GEOMETRIC + C.SCALE_EQUILIBRATE + C.SCALE_INTEGERS, 5},
	{C.PRICER_DEVEX + C.PRICE_ADAPTIVE + C.PRICE_HARRISTWOPASS + C.RANDOM_PRICING, C.SCALE_NONE, 25},
	{C.PRICER_DANTZIG, C.SCALE_EXTREME + C.SCALE_POWER2, 500},
}

// parts are the columns of lp_solve (or 0) whose difference is one column of ours. Each has a lower
// bound: where lp_solve splits a free column itself, its answer is not always a vertex.
type parts struct{ plus, minus C.int }

func newKernel(p *program.Program, attempt int) (program.Kernel, error) {
	return &kernel{program: p, attempt: attempt}, nil
}

// open makes an lprec with the program's rows and none of its columns.
func (k *kernel) open() error {
	if k.lp = C.make_lp(C.int(len(k.program.Rows)), 0); k.lp == nil {
		return errors.New("lp_solve is out of memory")
	}
	C.silence(k.lp)
	C.set_negrange(k.lp, -infinity)       // or it splits columns with wide bounds too
	C.set_break_numeric_accuracy(k.lp, 1) // its own check refuses sound answers with large numbers; ours follows
	C.set_pivoting(k.lp, settings[k.attempt].pivoting)
	C.set_scaling(k.lp, settings[k.attempt].scaling)
	for i := range k.program.Rows {
		if err := k.setRow(i); err != nil {
			return err
		}
	}
	return nil
}

func (k *kernel) Free() {
	if k.lp != nil {
		C.delete_lp(k.lp)
	}
	k.lp, k.parts = nil, nil
}

func (k *kernel) Solve(ctx context.Context, changes program.Changes) (*engine.LPSolution, error) {
	if k.lp == nil {
		if err := k.open(); err != nil {
			return nil, err
		}
		changes = program.Changes{}
	}
	if err := k.apply(changes); err != nil {
		return nil, err
	}
	var status C.int
	polls := C.longlong(2 * settings[k.attempt].patience * (100 + len(k.program.Rows) + len(k.program.Columns)))
	program.Interruptible(ctx, func(stop *int32) { status = C.solve_until(k.lp, (*C.int32_t)(stop), polls) })
	s := &engine.LPSolution{Iterations: int(C.get_total_iter(k.lp))}
	switch {
	case ctx.Err() != nil:
		if status != C.OPTIMAL {
			k.Free() // stopped before its first pivot, lp_solve crashes in the next solve
		}
		return nil, ctx.Err()
	case status == C.OPTIMAL:
		return s, k.readOptimum(s)
	case status == C.INFEASIBLE:
		s.Status = engine.LPInfeasible
	case status == C.UNBOUNDED:
		s.Status = engine.LPUnbounded
	case status == C.USERABORT:
		return s, fmt.Errorf("%w: lp_solve stalled for %d pivots", program.ErrNumerical, s.Iterations)
	default:
		return s, fmt.Errorf("%w: lp_solve stopped with status %d", program.ErrNumerical, status)
	}
	return s, nil
}

// readOptimum copies from lp_solve's own arrays, so that C never writes to a buffer of ours.
func (k *kernel) readOptimum(s *engine.LPSolution) error {
	values, duals := C.values_of(k.lp), C.duals_of(k.lp)
	if values == nil || duals == nil {
		return errors.New("lp_solve has no solution to give")
	}
	s.Status = engine.LPOptimal
	byPart := append([]float64{0}, unsafe.Slice((*float64)(values), C.get_Ncolumns(k.lp))...)
	s.Values = make([]float64, len(k.parts))
	for j, p := range k.parts {
		s.Values[j] = byPart[p.plus] - byPart[p.minus]
	}
	s.Duals = slices.Clone(unsafe.Slice((*float64)(duals), len(k.program.Rows)))
	// lp_solve calls it optimal when a column runs off to its infinity.
	if slices.ContainsFunc(byPart, func(x float64) bool { return math.Abs(x) >= infinity/10 }) {
		s.Status = engine.LPUnbounded
	}
	return nil
}

func (k *kernel) apply(changes program.Changes) error {
	var err error
	for _, i := range changes.Rows {
		err = errors.Join(err, k.setRow(i))
	}
	for _, j := range changes.Columns {
		err = errors.Join(err, k.setColumn(j))
	}
	for j := changes.FirstNew; j < len(k.program.Columns) && err == nil; j++ {
		err = k.setColumn(j)
	}
	return err
}

// setColumn gives column j its bounds, and adds it first if it is new.
func (k *kernel) setColumn(j int) error {
	b := k.program.Columns[j]
	plus, minus := b, engine.Bounds{}
	switch {
	case math.IsInf(b.Lower, -1) && math.IsInf(b.Upper, 1):
		plus, minus = engine.AtLeast(0), engine.AtLeast(0)
	case math.IsInf(b.Lower, -1):
		plus, minus = engine.Bounds{}, engine.AtLeast(-b.Upper)
	}
	if j == len(k.parts) {
		k.parts = append(k.parts, parts{})
	}
	if !k.setPart(&k.parts[j].plus, j, 1, plus) || !k.setPart(&k.parts[j].minus, j, -1, minus) {
		return fmt.Errorf("lp_solve refused column %d", j)
	}
	return nil
}

func (k *kernel) setPart(part *C.int, j int, sign float64, b engine.Bounds) (ok bool) {
	if *part == 0 {
		if sign < 0 && b == (engine.Bounds{}) {
			return true
		}
		index, value := k.program.Column(j)
		rows, values := make([]C.int, 1, 1+len(index)), make([]C.double, 1, 1+len(index))
		values[0] = C.double(sign * k.program.Cost[j])
		for t, i := range index {
			rows, values = append(rows, C.int(i+1)), append(values, C.double(sign*value[t]))
		}
		if C.add_columnex(k.lp, C.int(len(rows)), &values[0], &rows[0]) == 0 {
			return false
		}
		*part = C.get_Ncolumns(k.lp)
	}
	return C.set_bounds(k.lp, *part, C.double(b.Lower), C.double(min(b.Upper, infinity))) != 0
}

// setRow gives a row its bounds as lp_solve keeps them: one end and the width. The end is that
// nearer to zero, which the width would round.
func (k *kernel) setRow(i int) error {
	b, row := k.program.Rows[i], C.int(i+1)
	kind, end := C.int(C.GE), max(b.Lower, -infinity)
	switch {
	case b.Lower == b.Upper:
		kind = C.EQ
	case math.Abs(b.Upper) < math.Abs(b.Lower):
		kind, end = C.LE, b.Upper
	}
	// Setting the type throws the basis away, so it is done only when needed.
	ok := C.get_constr_type(k.lp, row) == kind || C.set_constr_type(k.lp, row, kind) != 0
	ok = ok && C.set_rh(k.lp, row, C.double(end)) != 0
	ok = ok && (kind == C.EQ || C.set_rh_range(k.lp, row, C.double(min(b.Upper-b.Lower, infinity))) != 0)
	if !ok {
		return fmt.Errorf("lp_solve refused the bounds of row %d", i)
	}
	return nil
}
