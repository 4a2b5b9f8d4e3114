//go:build clp && cgo

package clp

// #cgo pkg-config: clp
// #cgo CXXFLAGS: -std=c++17
// #include "shim.h"
import "C"

import (
	"context"
	"errors"
	"fmt"
	"math"
	"unsafe"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/lpbackend"
	"github.com/cubage/cubage/lpbackend/internal/program"
)

// New returns the back end "clp".
func New() engine.LPSolver { return lpbackend.Checked(program.NewSolver("clp", newKernel)) }

const infinity = math.MaxFloat64 // COIN_DBL_MAX

var errThrew = errors.New("CLP threw an exception")

type kernel struct {
	program *program.Program
	model   *C.shim_model
	attempt int
}

func newKernel(p *program.Program, attempt int) (program.Kernel, error) {
	lower, upper := allEnds(p.Rows)
	tolerance := 1e-9
	if attempt == 2 {
		tolerance = 1e-7
	}
	model := C.shim_new(C.int(len(p.Rows)), lower, upper, attempt != 1, C.double(tolerance))
	if model == nil {
		return nil, errThrew
	}
	return &kernel{p, model, attempt}, nil
}

func (k *kernel) Free() { C.shim_free(k.model) }

func (k *kernel) Solve(ctx context.Context, changes program.Changes) (*engine.LPSolution, error) {
	if err := k.apply(changes); err != nil {
		return nil, err
	}
	// New bounds leave the basis dual feasible, and new columns leave it primal feasible.
	dual := k.attempt != 1 && (changes.FirstNew == 0 || len(changes.Rows)+len(changes.Columns) > 0)
	s := &engine.LPSolution{Values: make([]float64, len(k.program.Columns)), Duals: make([]float64, len(k.program.Rows))}
	var status, pivots C.int
	program.Interruptible(ctx, func(stop *int32) {
		status = C.shim_solve(k.model, C.bool(dual), (*C.int32_t)(stop), doubles(s.Values), doubles(s.Duals), &pivots)
	})
	s.Iterations = int(pivots)
	switch {
	case status == C.SHIM_THREW:
		return nil, errThrew
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case status == C.SHIM_OPTIMAL:
		s.Status = engine.LPOptimal
	case status == C.SHIM_INFEASIBLE:
		s.Status = engine.LPInfeasible
	case status == C.SHIM_UNBOUNDED:
		s.Status = engine.LPUnbounded
	default:
		return nil, fmt.Errorf("%w: CLP stopped with status %d", program.ErrNumerical, status)
	}
	return s, nil
}

func (k *kernel) apply(changes program.Changes) error {
	p := k.program
	for _, i := range changes.Rows {
		lower, upper := ends(p.Rows[i])
		C.shim_set_row_bounds(k.model, C.int(i), lower, upper)
	}
	for _, j := range changes.Columns {
		lower, upper := ends(p.Columns[j])
		C.shim_set_column_bounds(k.model, C.int(j), lower, upper)
	}
	first := changes.FirstNew
	count, offset := len(p.Columns)-first, p.Start[first]
	if count == 0 {
		return nil
	}
	start := make([]int32, count+1)
	for j := range start {
		start[j] = p.Start[first+j] - offset
	}
	lower, upper := allEnds(p.Columns[first:])
	if !C.shim_add_columns(k.model, C.int(count), lower, upper, doubles(p.Cost[first:]),
		ints(start), ints(p.Index[offset:]), doubles(p.Value[offset:])) {
		return errThrew
	}
	return nil
}

func allEnds(bounds []engine.Bounds) (lower, upper *C.double) {
	lowers, uppers := make([]C.double, len(bounds)), make([]C.double, len(bounds))
	for i, b := range bounds {
		lowers[i], uppers[i] = ends(b)
	}
	return unsafe.SliceData(lowers), unsafe.SliceData(uppers)
}

func ends(b engine.Bounds) (lower, upper C.double) {
	return C.double(max(b.Lower, -infinity)), C.double(min(b.Upper, infinity))
}

func doubles(s []float64) *C.double { return (*C.double)(unsafe.SliceData(s)) }
func ints(s []int32) *C.int32_t     { return (*C.int32_t)(unsafe.SliceData(s)) }
