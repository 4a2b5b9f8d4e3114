package lptest

import (
	"context"
	"fmt"
	"slices"
)

// trial is the part of testing.T that the checks use, so that they also run outside `go test`.
// It keeps only the first failure.
type trial struct {
	ctx      context.Context
	err      error
	cleanups []func()
}

// abort is the panic by which Fatalf ends a trial.
type abort struct{}

// try runs a check and its cleanups, and returns its first failure.
func try(ctx context.Context, check func(*trial)) error {
	t := &trial{ctx: ctx}
	untilAbort(func() { check(t) })
	for _, cleanup := range slices.Backward(t.cleanups) {
		untilAbort(cleanup)
	}
	return t.err
}

func untilAbort(f func()) {
	defer func() {
		if r := recover(); r != nil && r != (abort{}) {
			panic(r)
		}
	}()
	f()
}

func (t *trial) Context() context.Context { return t.ctx }

func (t *trial) Cleanup(f func()) { t.cleanups = append(t.cleanups, f) }

func (t *trial) Errorf(format string, args ...any) {
	if t.err == nil {
		t.err = fmt.Errorf(format, args...)
	}
}

func (t *trial) Fatalf(format string, args ...any) {
	t.Errorf(format, args...)
	panic(abort{})
}

// Run runs a part of the trial, and ends the trial if that part fails.
func (t *trial) Run(name string, part func(*trial)) {
	if err := try(t.ctx, part); err != nil {
		t.Fatalf("%s: %w", name, err)
	}
}
