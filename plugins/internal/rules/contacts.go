package rules

// Passing a load down takes a step for each contact, and rods that lie across each other have
// a contact for every pair. These limits keep that short. They refuse legal blocks, but only
// in loads of thousands of pieces, and they read no clock, so a solve by effort repeats.
const (
	// The engine drops a plan that has more contacts than these allow.
	baseContacts      = 1_000_000
	contactsPerColumn = 16

	// siteSteps is what all blocks that are tried in one site may take together: about 60 ms.
	siteSteps = 4 << 20
)

// affords reports whether a grid has few enough contacts to be tried. A grid may take a quarter of
// the steps that the site has left, so after some large ones have failed, smaller ones are still tried.
func (at *Site) affords(t *Tally, p *Placement) bool {
	whole, shape := p.footprint(), [2]int64(p.Block.Shape[:2])
	var contacts int64
	for k := range at.carriers {
		if c := &at.carriers[k]; c.footprint.Meets(&whole) {
			common, pairs := c.footprint.within(&whole), int64(1)
			for a := range 2 {
				// Along an axis, each pair but the first starts where a column of either grid does.
				pairs *= spanned(&common, &whole, a, shape[a]) + spanned(&common, &c.footprint, a, t.placed[c.index].shape[a]) - 1
			}
			contacts += pairs
		}
	}
	columns := int64(len(t.columns)) + spanned(&whole, &whole, axisX, shape[axisX])*spanned(&whole, &whole, axisY, shape[axisY])
	return int64(len(t.contacts))+contacts <= baseContacts+contactsPerColumn*columns && 4*contacts <= siteSteps-at.steps
}

// spanned returns how many rows of a grid's columns, each so wide, meet a part of its footprint along an axis.
func spanned(part, footprint *Rect, axis int, width int64) int64 {
	return (part.High[axis]-1-footprint.Low[axis])/width - (part.Low[axis]-footprint.Low[axis])/width + 1
}
