package httpapi

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"runtime/debug"
	"sync/atomic"

	"golang.org/x/sync/semaphore"

	"github.com/cubage/cubage/api/internal/planview"
	"github.com/cubage/cubage/engine/model"
)

// Estimates of memory, in bytes. Those of a solve include its plugin's, and were measured under auto.
const (
	requestMemory  = 256 << 10
	pieceMemory    = 1400
	itemMemory     = 1000
	textMemory     = 24        // for each byte of a job's problem or a list, while it is read
	solutionMemory = 400       // for each piece of an answer that is being written
	stepMemory     = 600       // for each piece of a plan with dock steps, where each may have a line of its own
	streamMemory   = 512 << 10 // for a job's solution, which passes through in chunks

	smallBody    = 256 << 10 // up to these, a body and a request may use the share of small requests
	smallRequest = 8 << 20
)

// budget is the server's memory for requests and jobs, in three shares. Large requests cannot take that of the small ones,
// and bodies cannot take what is needed to work on them, so no two requests wait for each other.
type budget struct {
	small, bodies, work *semaphore.Weighted
	smallSize           int64
	bodiesSize          int64
	workSize            int64
	waiting             chan struct{} // the requests that wait for the work share
	waitingJobs         atomic.Int64
}

// newBudget makes the default large enough for the limits on bodies and pieces, which a user may have raised.
func newBudget(l Limits) *budget {
	total := cmp.Or(l.Memory, max(640<<20, 40*l.Body, 16*l.planSize(), 2*(pieceMemory+itemMemory)*int64(l.Pieces)))
	b := &budget{smallSize: total / 8, bodiesSize: total / 4, workSize: total / 8 * 5, waiting: make(chan struct{}, l.Solves+l.Waiting)}
	b.small, b.bodies, b.work = semaphore.NewWeighted(b.smallSize), semaphore.NewWeighted(b.bodiesSize), semaphore.NewWeighted(b.workSize)
	return b
}

// yamlMemory is the most that the tree of a YAML body may take.
func (b *budget) yamlMemory() int64 { return b.workSize / 4 * 3 }

// holding is memory that a request has from one share.
type holding struct {
	share *semaphore.Weighted
	size  int64
}

// try takes size bytes from a share, in place of what is held, if they are free now.
func (h *holding) try(share *semaphore.Weighted, size int64) bool {
	more := size
	if share == h.share {
		more -= h.size
	}
	if !share.TryAcquire(more) {
		return false
	}
	if share != h.share {
		h.shrink(0)
	}
	h.share, h.size = share, size
	return true
}

// shrink gives back all but size bytes.
func (h *holding) shrink(size int64) {
	share, spare := h.share, h.size-size
	if spare <= 0 {
		return
	}
	h.size = size
	if spare < 4*smallRequest {
		share.Release(spare)
		return
	}
	// So much is not free for the next request until it has been collected.
	go func() {
		debug.FreeOSMemory()
		share.Release(spare)
	}()
}

// claim is what one request holds of the budget.
type claim struct {
	budget     *budget
	body, work holding
}

func (c *claim) release() {
	c.body.shrink(0)
	c.work.shrink(0)
}

// growBody never waits, since bodies that are half read would wait for each other. It refuses
// at once a body whose announced length would not fit, which spares reading its first part in vain.
func (c *claim) growBody(size, announced int64) error {
	b, whole := c.budget, max(size, announced)
	switch {
	case whole <= smallBody && c.body.try(b.small, size):
		return nil
	case whole > b.bodiesSize:
		return errTooMuchMemory(whole, b.bodiesSize)
	case c.body.try(b.bodies, whole):
		b.bodies.Release(whole - size)
		c.body.size = size
		return nil
	}
	return refuse(http.StatusTooManyRequests, "the server is busy: other requests' bodies take all the memory for them (serve.max_memory)")
}

// shortage is the error of a handler that needs memory which is not free. It must have had no effect
// yet: the gate gives back what the request holds, waits for size bytes, and calls the handler again.
type shortage struct{ size int64 }

func (s shortage) Error() string { return fmt.Sprintf("%d bytes of memory are not free", s.size) }

// need makes sure that the request holds size bytes to work in. Its error is a shortage or a refusal.
func (c *claim) need(size int64) error {
	b := c.budget
	switch {
	case size <= c.work.size, size <= smallRequest && c.work.try(b.small, size), c.work.try(b.work, size):
		return nil
	case size > b.workSize:
		return errTooMuchMemory(size, b.workSize)
	}
	return shortage{size}
}

// needWithContacts is need for work on a plan of p. Since few plans have the contacts that they could have, those refuse no request.
func (c *claim) needWithContacts(size int64, p *model.Problem, profile model.Profile) error {
	return c.need(max(size, min(size+contactMemory(p, profile), c.budget.workSize)))
}

// await waits for memory, in order of arrival, until ctx ends.
func (c *claim) await(ctx context.Context, size int64) error {
	b := c.budget
	c.work.shrink(0)
	select {
	case b.waiting <- struct{}{}:
		defer func() { <-b.waiting }()
	default:
		return refuse(http.StatusTooManyRequests, "the server is busy: %d requests wait for memory (serve.max_memory)", cap(b.waiting))
	}
	if err := b.work.Acquire(ctx, size); err != nil {
		return refuse(http.StatusTooManyRequests, "the server is busy: the request waited in vain for %d MiB of memory (serve.max_memory)", size>>20)
	}
	c.work = holding{b.work, size}
	return nil
}

func errTooMuchMemory(size, limit int64) error {
	return refuse(http.StatusRequestEntityTooLarge, "the request needs about %d MiB of memory, past the %d MiB that one may have (serve.max_memory)", size>>20, limit>>20)
}

func solveMemory(p *model.Problem, pieces int) int64 {
	size := requestMemory + pieceMemory*int64(pieces) + itemMemory*int64(len(p.Items)+len(p.Containers))
	if len(p.Pallets) > 0 {
		// The best plan and the most promising one are kept during a further attempt, and each piece may need a pallet, which is an item.
		size += (2*solutionMemory+itemMemory)*int64(pieces) + itemMemory*int64(len(p.Items))
	}
	return size
}

// contactMemory allows for slender pieces that lie across each other, each touching many. The engine stops at about a million contacts.
func contactMemory(p *model.Problem, profile model.Profile) int64 {
	var slender, crossings float64
	for i := range p.Items {
		it := &p.Items[i]
		l, w, h := it.Length.Float64(), it.Width.Float64(), it.Height.Float64()
		if ratio := max(l, w, h) / min(l, w, h); ratio >= 64 {
			quantity := float64(max(0, *cmp.Or(it.Quantity, new(1))))
			slender, crossings = slender+quantity, crossings+quantity*min(ratio, 1e6)
		}
	}
	each := int64(60)
	if p.Rules.Stable != nil && *p.Rules.Stable || p.Profile == model.ProfileFreight || profile == model.ProfileFreight {
		each = 300 // with its forces
	}
	return each * int64(min(slender*slender/4, crossings, 1e6))
}

// answerMemory is what a solution takes while it is written.
func answerMemory(s *model.Solution) int64 {
	size := int64(requestMemory)
	for _, loads := range [][]model.LoadedContainer{s.Containers, s.Pallets} {
		for i := range loads {
			size += solutionMemory * int64(1+len(loads[i].Placements))
		}
	}
	for _, u := range s.Unpacked {
		size += int64(solutionMemory + len(u.Reason))
	}
	return size
}

// renderMemory allows for a load list, which repeats the container's id in every row and is written to a growing buffer,
// and for the dock steps.
func renderMemory(s *model.Solution) int64 {
	size := answerMemory(s)
	if planview.HasSteps(s) {
		for _, loads := range [][]model.LoadedContainer{s.Containers, s.Pallets} {
			for i := range loads {
				size += stepMemory * int64(len(loads[i].Placements))
			}
		}
	}
	for i := range s.Containers {
		size += 3 * int64(len(s.Containers[i].ID)) * int64(len(s.Containers[i].Placements))
	}
	for i := range s.Pallets {
		size += itemMemory + 3*int64(len(s.Pallets[i].ID)+len(s.Pallets[i].Label))*int64(len(s.Pallets[i].Placements))
	}
	return size
}
