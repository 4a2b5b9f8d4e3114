package override

import (
	"slices"
	"strings"
	"sync"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// maxWarned bounds the memory of a batch whose every order has a warning of its own.
const maxWarned = 1000

// Warned remembers the warnings that a batch has printed about its flags, its containers and its
// skipped plugins, since those come again with each order. It may be used from several goroutines.
type Warned struct {
	mu   sync.Mutex
	seen map[string]bool
}

// News returns the warnings of an annotated solution, without those that it remembers.
func (w *Warned) News(d *Draft, s *model.Solution) []string {
	if len(s.Warnings) == 0 {
		return nil
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	news := slices.DeleteFunc(slices.Clone(s.Warnings), func(warning string) bool { return w.seen[warning] })
	if w.seen == nil {
		w.seen = map[string]bool{}
	}
	for _, warning := range news {
		recurs := slices.Contains(d.Warnings, warning) || strings.HasPrefix(warning, engine.SkipWarning)
		if recurs && len(w.seen) < maxWarned {
			w.seen[warning] = true
		}
	}
	return news
}
