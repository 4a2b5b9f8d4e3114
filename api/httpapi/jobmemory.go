package httpapi

import (
	"context"

	"golang.org/x/sync/semaphore"

	"github.com/cubage/cubage/engine/model"
)

// jobMemory lets the jobs that the server works itself into its budget. Jobs may run for hours, so
// together they take at most half of a share. One that needs more runs with no other large job.
type jobMemory struct {
	budget       *budget
	small, large *semaphore.Weighted // what jobs may still take of the share of small requests, and of the work share
}

func newJobMemory(b *budget) *jobMemory {
	return &jobMemory{b, semaphore.NewWeighted(b.smallSize / 2), semaphore.NewWeighted(b.workSize / 2)}
}

// admit is the Admit of a queue.Worker. What a solve needs is known only once its problem is read. If that
// is not free, the job waits without its problem and reads it again, so that no two jobs wait for each other.
func (m *jobMemory) admit(ctx context.Context, textSize int64, read func() (*model.Problem, error)) (*model.Problem, func(), error) {
	job := &jobClaim{jobMemory: m}
	for size := requestMemory + textMemory*textSize; ; {
		if err := job.await(ctx, size); err != nil {
			return nil, nil, err
		}
		problem, err := job.read(read)
		if err != nil {
			return nil, nil, err
		}
		size = max(size, solveMemory(problem, countPieces(problem, model.MaxPieces))+contactMemory(problem, ""))
		if job.try(size) {
			return problem, job.release, nil
		}
	}
}

// jobClaim is what one job holds of the budget, and of the part of it that jobs may take.
type jobClaim struct {
	*jobMemory
	held holding

	part     *semaphore.Weighted
	partSize int64
}

// read gives the memory back if reading fails, or panics.
func (c *jobClaim) read(read func() (*model.Problem, error)) (problem *model.Problem, err error) {
	defer func() {
		if problem == nil || err != nil {
			c.release()
		}
	}()
	return read()
}

// try makes sure that the job holds size bytes, if they are free now.
func (c *jobClaim) try(size int64) bool {
	b := c.budget
	size = min(size, b.workSize)
	return size <= c.held.size || size <= smallRequest && c.tryShare(b.small, size, c.small, size) || c.tryShare(b.work, size, c.large, min(size, b.workSize/2))
}

func (c *jobClaim) tryShare(share *semaphore.Weighted, size int64, part *semaphore.Weighted, partSize int64) bool {
	more := partSize
	if part == c.part {
		more -= c.partSize
	}
	if !part.TryAcquire(more) {
		return false
	}
	if !c.held.try(share, size) {
		part.Release(more)
		return false
	}
	if part != c.part {
		c.releasePart()
	}
	c.part, c.partSize = part, partSize
	return true
}

// await waits for other jobs first. Only then does it join the requests that wait, which it would otherwise hold up for as long.
func (c *jobClaim) await(ctx context.Context, size int64) error {
	if c.try(size) {
		return nil
	}
	c.release()
	b := c.budget
	size = min(size, b.workSize)
	b.waitingJobs.Add(1)
	defer b.waitingJobs.Add(-1)
	if err := c.large.Acquire(ctx, min(size, b.workSize/2)); err != nil {
		return err
	}
	c.part, c.partSize = c.large, min(size, b.workSize/2)
	if err := b.work.Acquire(ctx, size); err != nil {
		c.releasePart()
		return err
	}
	c.held = holding{b.work, size}
	return nil
}

func (c *jobClaim) release() {
	c.held.shrink(0)
	c.releasePart()
}

func (c *jobClaim) releasePart() {
	if c.part != nil {
		c.part.Release(c.partSize)
	}
	c.part, c.partSize = nil, 0
}
