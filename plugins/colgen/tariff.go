package colgen

import (
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/plugins/internal/bands"
)

// inBands restates a request with a container type for each rate, so that the LP knows what a pattern costs.
// A type of limited stock stays whole: the LP takes its least price, and finished plans its real one.
func inBands(req engine.Request, report func(engine.Update)) (engine.Request, func(engine.Update)) {
	p := bands.OfAmple(req.Instance)
	req.Instance, req.Incumbent = &p.Instance, p.Assign(req.Incumbent)
	return req, func(u engine.Update) {
		u.Plan = p.Restore(u.Plan)
		report(u)
	}
}
