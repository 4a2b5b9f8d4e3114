package cli

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"sync"

	"github.com/spf13/cobra"

	"github.com/cubage/cubage/api/httpapi"
	"github.com/cubage/cubage/api/queue"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

func newServeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve the planner's workspace and the HTTP API",
		Long: `Serve the HTTP API, and at / a workspace in which loads are planned. Plans are kept in --data-dir.
So are jobs, unless --queue-url names a NATS server. They are also worked here unless serve.work is false.
--algorithm, --time and the like apply to requests that do not give their own.

Any address but loopback needs a bearer token in CUBAGE_SERVE_TOKEN or serve.token.`,
		Example: `  cubage serve
  cubage serve --listen 127.0.0.1:0 --data-dir /var/lib/cubage --time 50ms`,
		Args: arguments(),
		RunE: runServe,
	}
	config.AddFlags(cmd.Flags(), "listen", "data-dir", "queue-url", "jobs")
	config.AddFlags(cmd.Flags())
	return cmd
}

func runServe(cmd *cobra.Command, _ []string) error {
	settings, err := loadSettings(cmd)
	if err != nil {
		return err
	}
	serve, log := &settings.Serve, newLog(cmd, settings)
	listener, err := httpapi.Listen(serve.Listen, serve.Token, serve.TLSCert, serve.TLSKey)
	if err != nil {
		return err
	}
	defer listener.Close()
	s, err := openSession(cmd, settings)
	if err != nil {
		return err
	}
	defer s.close()
	c := queueConfig(settings, log)
	c.DataDir = cmp.Or(serve.DataDir, "cubage-data")
	q, err := queue.Open(s.ctx, c)
	if err != nil {
		return err
	}
	defer q.Close()
	if c.URL == "" {
		log.Info("the queue is embedded", "data_dir", c.DataDir, "listen", q.Address())
	}

	var worker *queue.Worker
	if serve.Work {
		worker = new(workerOf(s, settings))
	}
	// More than one to a core, so that a quick order need not wait behind those that use all their time.
	solves := cmp.Or(serve.MaxSolves, 4*cmp.Or(settings.Threads, runtime.GOMAXPROCS(0)))
	warmUp(s.ctx, s.engine, min(solves, 8))
	scheme := "http"
	if serve.TLSCert != "" {
		scheme = "https"
	}
	fmt.Fprintf(cmd.OutOrStdout(), "Listening on %s://%s\n", scheme, listener.Addr())
	return httpapi.Serve(s.ctx, listener, httpapi.Config{
		Engine: s.engine, Queue: q, Worker: worker, Options: s.options, DataDir: c.DataDir,
		Token: serve.Token, Hosts: serve.Hosts, Version: version(), Log: log,
		Limits: httpapi.Limits{
			Body: serve.MaxBody, Pieces: serve.MaxPieces, Time: serve.MaxTime, JobTime: serve.MaxJobTime,
			Solves:  solves,
			Waiting: serve.MaxWaiting, Wait: serve.MaxWait, Memory: serve.MaxMemory,
			Plans: serve.MaxPlans, PlanSize: serve.MaxPlanSize, Storage: serve.MaxStorage,
		},
	}, settings.Grace)
}

// warmUp starts some plugin processes, so that the first requests do not wait for them.
func warmUp(ctx context.Context, e *engine.Engine, processes int) {
	one := model.Int(1)
	cube := &model.Problem{Objective: model.BoundingBox, Items: []model.Item{{Length: one, Width: one, Height: one}}}
	var solves sync.WaitGroup
	for range processes {
		// Whatever fails here fails again in a request, where it is reported.
		solves.Go(func() { _, _ = e.Solve(ctx, cube, engine.Options{Algorithm: "layers"}) })
	}
	solves.Wait()
}
