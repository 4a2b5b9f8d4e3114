package httpapi

import (
	"context"
	"math"
	"net/http"
	"strconv"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"
)

type metrics struct {
	handler             http.Handler
	requests, solutions *prometheus.CounterVec
	seconds             *prometheus.HistogramVec
}

func newMetrics(s *server) *metrics {
	counter := func(name, help string, labels ...string) *prometheus.CounterVec {
		return prometheus.NewCounterVec(prometheus.CounterOpts{Name: name, Help: help}, labels)
	}
	gauge := func(name, help string, value func() float64) prometheus.Collector {
		return prometheus.NewGaugeFunc(prometheus.GaugeOpts{Name: name, Help: help}, value)
	}
	registry := prometheus.NewRegistry()
	m := &metrics{
		handler:   promhttp.HandlerFor(registry, promhttp.HandlerOpts{}),
		requests:  counter("cubage_http_requests_total", "Requests answered.", "route", "code"),
		solutions: counter("cubage_solutions_total", "Solutions given by /v1/solve.", "status"),
		seconds: prometheus.NewHistogramVec(prometheus.HistogramOpts{
			Name: "cubage_http_request_duration_seconds", Help: "Time to answer, waiting included.",
			Buckets: []float64{.001, .0025, .005, .01, .025, .05, .1, .25, .5, 1, 2.5, 5, 10, 30, 60},
		}, []string{"route"}),
	}
	registry.MustRegister(
		m.requests, m.solutions, m.seconds,
		collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}),
		gauge("cubage_solves_running", "Requests that are being solved, verified or rendered.", func() float64 { return float64(len(s.solves.turns)) }),
		gauge("cubage_solves_waiting", "Requests that wait for memory or for their turn.", func() float64 {
			return float64(len(s.budget.waiting) + max(0, len(s.solves.places)-len(s.solves.turns)))
		}),
		gauge("cubage_jobs_waiting", "Jobs that this server has taken, and that wait for memory.", func() float64 { return float64(s.budget.waitingJobs.Load()) }),
		gauge("cubage_queue_backlog", "Jobs that are queued or running; NaN while the queue cannot be reached.", func() float64 {
			backlog, err := s.backlog(context.Background())
			if err != nil {
				return math.NaN()
			}
			return float64(backlog)
		}),
	)
	return m
}

// observe labels by the mux's pattern, since a client can make up any number of paths.
func (m *metrics) observe(pattern string, status int, elapsed time.Duration) {
	m.requests.WithLabelValues(pattern, strconv.Itoa(status)).Inc()
	m.seconds.WithLabelValues(pattern).Observe(elapsed.Seconds())
}

func (m *metrics) serve(w http.ResponseWriter, r *http.Request) error {
	m.handler.ServeHTTP(w, r)
	return nil
}
