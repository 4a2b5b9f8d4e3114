package bench

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/cubage/cubage/cmd/internal/cartons"
	"github.com/cubage/cubage/cmd/internal/deployment"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
	"github.com/cubage/cubage/lpbackend/simplex"
)

const (
	// lpEffort limits the runs that are recorded, so that they make the same calls on any machine.
	lpEffort = 20_000
	// longClass gets longFactor times that effort, so that its large LP is solved many times.
	longClass, longFactor = "colgen.900-items-long", 10
	// cartonEffort is the same for each packing of an order.
	cartonEffort = 50
	// replayLimit is how long one back end may take over the calls of one class.
	replayLimit = 45 * time.Second
	// cartonClass designs cartons for its instances together.
	cartonClass = "cartons"
)

func init() {
	register(set{name: "lp", about: "the processor time of each installed LP back end on the calls that the algorithms make, in seconds",
		load: loadLPWork, whole: compareBackEnds})
}

// loadLPWork has a class for each kind of LP that Cubage solves, and a large one where size matters.
func loadLPWork(data fs.FS) ([]instance, error) {
	cut := func(objective model.Objective, pieces, bins int) maker {
		return plantedCut(sample.Cut{Objective: objective, Pieces: pieces, Bins: bins, Open: model.Z, Pinwheel: true, Rotation: model.RotateNone})
	}
	class := func(algorithm, size string, build maker) []instance {
		return solvedBy(algorithm, algorithm+"."+size, 1, 0, build)
	}
	orders, err := loadBookshop(model.RotateAny, 4, nil)(data)
	orders = orders[:min(len(orders), 1000)] // packing them all would take minutes
	for i := range orders {
		orders[i].class = cartonClass
	}
	return slices.Concat(
		class("auto", "4-items", fleet(4, 2000, false)),
		class("auto", "30-items", fleet(30, 20_000, false)),
		class("colgen", "200-items", fleet(200, 20_000, false)),
		class("colgen", "900-items", fleet(900, 50_000, false)),
		solvedBy("colgen", longClass, 1, 0, fleet(900, 50_000, false)),
		class("harmonic-strip", "10000", cutStrip(10_000)),
		class("harmonic-square", "10000", squareTower(10_000, 720)),
		class("miyazawa-bins", "10000", largePieces(model.Bins, 10_000, model.RotateAny)),
		class("harren-knapsack", "10000", cutContainer(sample.Cut{Pieces: 10_000, Decoys: 2000, Valued: true})),
		class("jansen-pradel-strip", "10000", cutStrip(10_000)),
		class("jansen-pradel-strip", "100000", cutStrip(100_000)),
		class("kkr-bins", "10000", cut(model.Bins, 10_000, 3)),
		class("kkr-bins-asymptotic", "10000", cut(model.Bins, 10_000, 1000)),
		class("kkr-box-asymptotic", "100000", cut(model.BoundingBox, 100_000, 1)),
		orders,
	), err
}

// compareBackEnds records the LP calls of each class with the simplex, and replays them on each back end.
func compareBackEnds(ctx context.Context, r *runner, p *part, options engine.Options) error {
	backends := slices.DeleteFunc(deployment.LPBackends(""), func(name string) bool { return !deployment.LPInstalled(name, "") })
	row := func(class string, cells ...any) {
		fmt.Fprintf(r.out, "%-28s"+strings.Repeat(" %9v", len(cells))+"\n", append([]any{class}, cells...)...)
	}
	heading := []any{"solves", "rows", "columns"}
	for _, name := range backends {
		heading = append(heading, name)
	}
	row("class", heading...)
	var failures []error
	for _, class := range classesOf(p.instances) {
		instances := slices.DeleteFunc(slices.Clone(p.instances), func(in instance) bool { return in.class != class })
		recorder, err := recordLP(ctx, *r.engine, instances, options)
		if err != nil {
			return fmt.Errorf("%s: %w", class, err)
		}
		solves, rows, columns := recorder.size()
		cells := []any{solves, rows, columns}
		for _, name := range backends {
			took, err := timeReplay(ctx, recorder, name)
			cell := fmt.Sprintf("%.3f", took.Seconds())
			if errors.Is(err, context.DeadlineExceeded) {
				cell = ">" + cell
			} else if err != nil {
				cell, failures = "failed", append(failures, fmt.Errorf("%s on %s: %w", class, name, err))
			}
			cells = append(cells, cell)
		}
		row(class, cells...)
	}
	fmt.Fprintln(r.out)
	return errors.Join(failures...)
}

func recordLP(ctx context.Context, e engine.Engine, instances []instance, options engine.Options) (*lpRecorder, error) {
	recorder := &lpRecorder{LPSolver: simplex.New()}
	e.LP = recorder
	forCartons := instances[0].class == cartonClass
	if forCartons {
		options.Time, options.Effort = 0, cartonEffort
	} else if options.Time == 0 {
		options.Effort = cmp.Or(options.Effort, lpEffort)
	}
	if instances[0].class == longClass {
		options.Effort *= longFactor
	}
	var history cartons.History
	for _, in := range instances {
		problem, _ := in.build()
		var err error
		if forCartons {
			err = history.Add(problem)
		} else {
			own := options
			own.Algorithm = cmp.Or(own.Algorithm, in.algorithm)
			_, err = e.Solve(ctx, problem, own)
		}
		if err != nil {
			return nil, err
		}
	}
	if !forCartons {
		return recorder, nil
	}
	_, err := cartons.Propose(ctx, &e, &history, cartons.Options{Count: 4, Solve: options, Start: time.Now()})
	return recorder, err
}

// timeReplay counts the processor time on both sides of the process boundary, and the start of the back end's process.
func timeReplay(ctx context.Context, recorder *lpRecorder, backend string) (time.Duration, error) {
	settings := config.Default()
	settings.LP.Backend = backend
	d, err := deployment.OpenLP(settings)
	if err != nil {
		return 0, err
	}
	ctx, cancel := context.WithTimeout(ctx, replayLimit)
	defer cancel()
	runtime.GC() // the garbage of the recording is not this back end's
	before, errBefore := cpuTime()
	err = recorder.replay(ctx, d.Engine.LP)
	d.Close() // a child's time counts only once it has ended
	after, errAfter := cpuTime()
	return after - before, cmp.Or(errBefore, errAfter, err)
}
