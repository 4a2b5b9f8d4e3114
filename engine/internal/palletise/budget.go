package palletise

import "time"

// Limit is the time and the effort of a solve. One that is 0 does not apply.
type Limit struct {
	Time   time.Duration
	Effort int64
}

// budget is what is left of a Limit.
type budget struct {
	deadline time.Time // zero if only effort limits the work
	effort   int64     // 0 if only time does
}

func (l Limit) start() *budget {
	b := &budget{effort: l.Effort}
	if l.Time > 0 {
		b.deadline = time.Now().Add(l.Time)
	}
	return b
}

// take splits off a share of what is left. Time that the part does not use stays with b, but effort does not.
func (b *budget) take(share float64) *budget {
	part := &budget{}
	if !b.deadline.IsZero() {
		part.deadline = time.Now().Add(time.Duration(share * float64(max(0, time.Until(b.deadline)))))
	}
	if b.effort > 0 {
		part.effort = max(1, int64(share*float64(min(b.effort, 1<<52))))
		b.effort = max(1, b.effort-part.effort)
	}
	return part
}

func (b *budget) spent() bool { return !b.deadline.IsZero() && !time.Now().Before(b.deadline) }

func (b *budget) limit() Limit {
	l := Limit{Effort: b.effort}
	if !b.deadline.IsZero() {
		l.Time = max(time.Nanosecond, time.Until(b.deadline))
	}
	return l
}
