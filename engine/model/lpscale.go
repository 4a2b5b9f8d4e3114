package model

// ScaledProfits returns each item's Profit as a share of the greatest, so from 0 to 1.
// An LP needs these in place of the profits: a volume can be far beyond the numbers that it takes.
func (in *Instance) ScaledProfits() []float64 {
	return sharesOfGreatest(len(in.Items), func(i int) float64 { return in.Profit(i).Float64() })
}

// ScaledCosts returns each container's Cost as a share of the greatest, for an LP as ScaledProfits does.
func (in *Instance) ScaledCosts() []float64 {
	return sharesOfGreatest(len(in.Containers), func(i int) float64 { return float64(in.Containers[i].Cost) })
}

// sharesOfGreatest takes n whole numbers, none negative. If all are 0, so are their shares.
func sharesOfGreatest(n int, number func(i int) float64) []float64 {
	shares, greatest := make([]float64, n), 1.0
	for i := range shares {
		shares[i] = number(i)
		greatest = max(greatest, shares[i])
	}
	for i := range shares {
		shares[i] /= greatest
	}
	return shares
}
