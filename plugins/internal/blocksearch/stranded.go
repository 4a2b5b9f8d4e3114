package blocksearch

// stranded returns what a block's score loses by the room beside and above it that no piece in stock
// fits. The waste table misses that room: it looks at one axis at a time, and ages during a rollout.
// It is for full support, where nothing on the block may be longer or wider than the block.
func (w *worker) stranded(s *state, rank int32) (loss float32) {
	j := &w.judge
	size := &j.ranked[rank].size
	for a := range 3 {
		side := int32(size[a])
		rest := j.room[a] - side
		hoped := rest - int32(j.waste[a][rest])
		if hoped <= 0 {
			continue
		}
		room := j.room
		if a == axisZ {
			room[axisX], room[axisY] = int32(size[axisX]), int32(size[axisY])
		}
		room[a] = rest
		if !w.singles.anyFits(s.singles, int64(room[0]), int64(room[1]), int64(room[2])) {
			loss += log2((float32(side+hoped) + tiny) / (float32(side) + tiny))
		}
	}
	w.work += 25
	return float32(loss * j.usable)
}
