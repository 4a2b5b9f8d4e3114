package config

import (
	"fmt"
	"log/slog"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/suggest"
)

// Serve configures the HTTP API.
type Serve struct {
	Listen          string
	DataDir         string // empty for cubage-data in the working folder
	Token           string
	Hosts           []string // answered without a token, besides loopback
	TLSCert, TLSKey string
	Work            bool // the server also works jobs

	MaxBody             int64
	MaxMemory           int64 // 0 for what suits MaxBody and MaxPieces
	MaxPieces           int
	MaxTime, MaxJobTime time.Duration
	MaxSolves           int // 0 for four per core
	MaxWaiting          int
	MaxWait             time.Duration

	MaxPlans                int   // that the page keeps
	MaxPlanSize, MaxStorage int64 // of one, and of all
}

// Log configures the log of a server or a worker.
type Log struct {
	Format string // "text" or "json"
	Level  slog.Level
}

func (s *Settings) setServiceDefaults() {
	s.Serve = Serve{
		Listen: "127.0.0.1:8080", Work: true,
		MaxBody: 16 << 20, MaxPieces: 100_000, MaxTime: time.Minute, MaxJobTime: time.Hour, MaxWaiting: 64, MaxWait: 10 * time.Second,
		MaxPlans: 1000, MaxPlanSize: 32 << 20, MaxStorage: 1 << 30,
	}
	s.Queue = Queue{Name: "cubage", Attempts: 3, Patience: time.Minute}
	s.Log.Format, s.Grace = "text", 10*time.Second
}

func serveKeys() []key {
	return []key{
		addressKey("serve.listen", func(s *Settings) *string { return &s.Serve.Listen }).
			withFlag("listen", "listen on `HOST:PORT`; port 0 takes a free one (default 127.0.0.1:8080)"),
		pathKey("serve.data_dir", func(s *Settings) *string { return &s.Serve.DataDir }).
			withFlag("data-dir", "keep plans and jobs in the folder `DIR` (default cubage-data)"),
		secretKey("serve.token", func(s *Settings) *string { return &s.Serve.Token }),
		{
			name: "serve.hosts", kind: list,
			set: func(s *Settings, text string) error {
				if strings.Contains(text, "/") || strings.Count(text, ":") == 1 {
					return fmt.Errorf("%q must be a host name alone, with no scheme or port", text)
				}
				s.Serve.Hosts = append(s.Serve.Hosts, text)
				return nil
			},
			get: func(s *Settings) any { return append([]string{}, s.Serve.Hosts...) },
		},
		pathKey("serve.tls_cert", func(s *Settings) *string { return &s.Serve.TLSCert }),
		pathKey("serve.tls_key", func(s *Settings) *string { return &s.Serve.TLSKey }),
		switchKey("serve.work", func(s *Settings) *bool { return &s.Serve.Work }),
		{
			name: "serve.max_body",
			set:  func(s *Settings, text string) error { return setSize(&s.Serve.MaxBody, text, "1B", "512MiB") },
			get:  func(s *Settings) any { return s.Serve.MaxBody },
		},
		{
			name: "serve.max_memory",
			set:  func(s *Settings, text string) error { return setSize(&s.Serve.MaxMemory, text, "16MiB", "4096GiB") },
			get: func(s *Settings) any {
				if s.Serve.MaxMemory == 0 {
					return nil
				}
				return s.Serve.MaxMemory
			},
		},
		countKey("serve.max_pieces", 1, model.MaxPieces, func(s *Settings) *int { return &s.Serve.MaxPieces }),
		durationKey("serve.max_time", time.Millisecond, func(s *Settings) *time.Duration { return &s.Serve.MaxTime }),
		durationKey("serve.max_job_time", time.Millisecond, func(s *Settings) *time.Duration { return &s.Serve.MaxJobTime }),
		countKey("serve.max_solves", 0, maxThreads, func(s *Settings) *int { return &s.Serve.MaxSolves }),
		countKey("serve.max_waiting", 0, 1<<20, func(s *Settings) *int { return &s.Serve.MaxWaiting }),
		durationKey("serve.max_wait", time.Millisecond, func(s *Settings) *time.Duration { return &s.Serve.MaxWait }),
		countKey("serve.max_plans", 1, 10_000, func(s *Settings) *int { return &s.Serve.MaxPlans }),
		{
			name: "serve.max_plan_size",
			set:  func(s *Settings, text string) error { return setSize(&s.Serve.MaxPlanSize, text, "1kB", "256MiB") },
			get:  func(s *Settings) any { return s.Serve.MaxPlanSize },
		},
		{
			name: "serve.max_storage",
			set:  func(s *Settings, text string) error { return setSize(&s.Serve.MaxStorage, text, "1kB", "4096GiB") },
			get:  func(s *Settings) any { return s.Serve.MaxStorage },
		},
		durationKey("shutdown.grace", time.Millisecond, func(s *Settings) *time.Duration { return &s.Grace }),
		{
			name: "log.format",
			set: func(s *Settings, text string) error {
				s.Log.Format = text
				return checkChoice(text, "text", "json")
			},
			get: func(s *Settings) any { return s.Log.Format },
		},
		{
			name: "log.level",
			set: func(s *Settings, text string) error {
				if err := checkChoice(text, "debug", "info", "warn", "error"); err != nil {
					return err
				}
				return s.Log.Level.UnmarshalText([]byte(text))
			},
			get: func(s *Settings) any { return strings.ToLower(s.Log.Level.String()) },
		},
	}
}

func checkChoice(text string, choices ...string) error {
	if !slices.Contains(choices, text) {
		return fmt.Errorf("%q is unknown; %s", text, suggest.Hint(text, choices))
	}
	return nil
}

func setSize(to *int64, text, least, most string) error {
	*to = parseSize(text)
	if *to < parseSize(least) || *to > parseSize(most) {
		return fmt.Errorf("%q is not a size such as 500kB or 16MiB, from %s up to %s", text, least, most)
	}
	return nil
}

// parseSize returns 0 for what is no size.
func parseSize(text string) int64 {
	number := strings.TrimRight(text, "kKMGiB ")
	unit := map[string]int64{"": 1, "B": 1, "kB": 1e3, "KB": 1e3, "MB": 1e6, "GB": 1e9, "KiB": 1 << 10, "MiB": 1 << 20, "GiB": 1 << 30}[strings.TrimSpace(text[len(number):])]
	n, err := strconv.ParseInt(number, 10, 64)
	if err != nil || n < 0 || n > math.MaxInt64/max(1, unit) {
		return 0
	}
	return n * unit
}
