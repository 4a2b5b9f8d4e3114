package layering

// leastCut returns a number of bins that cutLayers cannot go under, without looking at the boxes.
// Each slab that holds a whole layer is a bin, and so is each first layer. A layer that a plane cuts
// has its tallest box cut, and those boxes need their heights in further bins.
func leastCut(layers []Layer, height int64) int {
	var bins int
	var level, crossing int64
	counted := int64(-1) // the last slab
	for _, layer := range layers {
		if layer.first {
			bins++
			continue
		}
		switch slab := level / height; {
		case level%height+layer.Height > height:
			crossing += layer.Height
		case slab != counted:
			bins, counted = bins+1, slab
		}
		level += layer.Height
	}
	return bins + int((crossing+height-1)/height)
}
