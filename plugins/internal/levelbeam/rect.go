package levelbeam

// rect is a part of the floor plan.
type rect struct{ x0, y0, x1, y1 int32 }

func (r rect) length() int32 { return r.x1 - r.x0 }
func (r rect) width() int32  { return r.y1 - r.y0 }
func (r rect) area() int64   { return int64(r.length()) * int64(r.width()) }

func (r rect) overlaps(o rect) bool {
	return (r.x0-o.x1)&(o.x0-r.x1)&(r.y0-o.y1)&(o.y0-r.y1) < 0
}

func (r rect) contains(o rect) bool {
	return (o.x0-r.x0)|(o.y0-r.y0)|(r.x1-o.x1)|(r.y1-o.y1) >= 0
}

// shared returns the area that two rectangles have in common.
func (r rect) shared(o rect) int64 {
	return int64(max(0, min(r.x1, o.x1)-max(r.x0, o.x0))) * int64(max(0, min(r.y1, o.y1)-max(r.y0, o.y0)))
}

func (r rect) within(o rect) rect {
	return rect{max(r.x0, o.x0), max(r.y0, o.y0), min(r.x1, o.x1), min(r.y1, o.y1)}
}

func (r rect) around(o rect) rect {
	return rect{min(r.x0, o.x0), min(r.y0, o.y0), max(r.x1, o.x1), max(r.y1, o.y1)}
}

func (r rect) grown(dx, dy int32) rect { return rect{r.x0 - dx, r.y0 - dy, r.x1 + dx, r.y1 + dy} }
