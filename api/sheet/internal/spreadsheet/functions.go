package spreadsheet

import (
	"cmp"
	"math"
	"slices"
)

// function is a worksheet function, with the number of arguments that it takes.
type function struct {
	least, most int
	call        func(*Book, []value) (value, error)
}

const many = 255

// functions are those that packing lists use. It is set in init, since they lead back to it through other cells.
var functions map[string]function

func init() {
	functions = map[string]function{
		"SUM":     aggregate(func(n []float64) (float64, error) { return sum(n), nil }),
		"COUNT":   aggregate(func(n []float64) (float64, error) { return float64(len(n)), nil }),
		"MIN":     aggregate(orZero(slices.Min)),
		"MAX":     aggregate(orZero(slices.Max)),
		"PRODUCT": aggregate(orZero(product)),
		"AVERAGE": aggregate(func(n []float64) (float64, error) {
			if len(n) == 0 {
				return 0, errDivision
			}
			return sum(n) / float64(len(n)), nil
		}),
		"AND":        logical(func(n []float64) bool { return !slices.Contains(n, 0) }),
		"OR":         logical(func(n []float64) bool { return slices.ContainsFunc(n, func(x float64) bool { return x != 0 }) }),
		"SUMPRODUCT": {1, many, sumProduct},

		"ROUND":     rounding(math.Round),
		"ROUNDUP":   rounding(func(x float64) float64 { return math.Copysign(math.Ceil(math.Abs(x)), x) }),
		"ROUNDDOWN": rounding(math.Trunc),
		"TRUNC":     rounding(math.Trunc),
		"CEILING":   toMultiple(math.Ceil),
		"FLOOR":     toMultiple(math.Floor),
		"MROUND":    toMultiple(math.Round),
		"INT":       numeric(1, 1, func(n []float64) (float64, error) { return math.Floor(significant(n[0])), nil }),
		"ABS":       numeric(1, 1, func(n []float64) (float64, error) { return math.Abs(n[0]), nil }),
		"SQRT":      numeric(1, 1, func(n []float64) (float64, error) { return math.Sqrt(n[0]), nil }),
		"PI":        numeric(0, 0, func([]float64) (float64, error) { return math.Pi, nil }),
		"POWER":     {2, 2, func(b *Book, a []value) (value, error) { return b.apply("^", a[0], a[1]) }},
		"MOD": numeric(2, 2, func(n []float64) (float64, error) {
			if n[1] == 0 {
				return 0, errDivision
			}
			return n[0] - n[1]*math.Floor(significant(n[0]/n[1])), nil
		}),

		"TRUE":    {0, 0, func(*Book, []value) (value, error) { return booleanValue(true), nil }},
		"FALSE":   {0, 0, func(*Book, []value) (value, error) { return booleanValue(false), nil }},
		"IF":      {2, 3, choose},
		"IFERROR": {2, 2, ifError},
		"NOT": {1, 1, func(b *Book, a []value) (value, error) {
			return choose(b, []value{a[0], booleanValue(false), booleanValue(true)})
		}},
		"ISBLANK":     isKind(Empty),
		"ISNUMBER":    isKind(Number),
		"CONCATENATE": {1, many, concatenate},
		"CONCAT":      {1, many, concatenate},

		"VLOOKUP": {3, 4, verticalLookup},
		"MATCH":   {2, 3, match},
		"INDEX":   {2, 3, index},
	}
}

func sum(numbers []float64) (total float64) {
	for _, n := range numbers {
		total += n
	}
	return total
}

func product(numbers []float64) float64 {
	total := 1.0
	for _, n := range numbers {
		total *= n
	}
	return total
}

func orZero(f func([]float64) float64) func([]float64) (float64, error) {
	return func(numbers []float64) (float64, error) {
		if len(numbers) == 0 {
			return 0, nil
		}
		return f(numbers), nil
	}
}

// numbersIn returns the numbers among the arguments. Of a reference, only cells of these kinds count.
func (b *Book) numbersIn(arguments []value, kinds ...Kind) (numbers []float64, err error) {
	for _, a := range arguments {
		var failure error
		if a.sheet == nil {
			var n float64
			n, err = b.number(a)
			numbers = append(numbers, n)
		} else {
			err = b.each(a, func(_, _ int, v value) bool {
				if slices.Contains(kinds, v.kind) {
					numbers = append(numbers, v.number)
				}
				_, failure = b.single(v)
				return failure == nil && len(numbers) <= MaxCells
			})
		}
		if len(numbers) > MaxCells {
			return nil, errTooMuch
		}
		if err = cmp.Or(err, failure); err != nil {
			return nil, err
		}
	}
	return numbers, nil
}

func aggregate(f func([]float64) (float64, error)) function {
	return function{1, many, func(b *Book, arguments []value) (value, error) {
		numbers, err := b.numbersIn(arguments, Number)
		if err != nil {
			return value{}, err
		}
		n, err := f(numbers)
		return numberValue(n), err
	}}
}

func logical(f func([]float64) bool) function {
	return function{1, many, func(b *Book, arguments []value) (value, error) {
		numbers, err := b.numbersIn(arguments, Number, Boolean)
		if err == nil && len(numbers) == 0 {
			err = errValue
		}
		return booleanValue(f(numbers)), err
	}}
}

// numeric makes a function of single numbers. An argument that is left out is 0.
func numeric(least, most int, f func([]float64) (float64, error)) function {
	return function{least, most, func(b *Book, arguments []value) (_ value, err error) {
		numbers := make([]float64, most)
		for i, a := range arguments {
			if numbers[i], err = b.number(a); err != nil {
				return value{}, err
			}
		}
		n, err := f(numbers)
		return numberValue(n), err
	}}
}

func rounding(round func(float64) float64) function {
	return numeric(1, 2, func(n []float64) (float64, error) {
		scale := math.Pow(10, math.Trunc(n[1]))
		return significant(round(significant(n[0]*scale)) / scale), nil
	})
}

func toMultiple(round func(float64) float64) function {
	return numeric(2, 2, func(n []float64) (float64, error) {
		if n[0] < 0 || n[1] <= 0 {
			return 0, errSyntax // spreadsheet programs disagree on these
		}
		return significant(round(significant(n[0]/n[1])) * n[1]), nil
	})
}

func sumProduct(b *Book, arguments []value) (value, error) {
	shape := func(r Range) [2]int { return [2]int{r.Bottom - r.Top, r.Right - r.Left} }
	for _, a := range arguments {
		if a.sheet == nil || shape(a.cells) != shape(arguments[0].cells) {
			return value{}, errArray
		}
	}
	var total float64
	var failure error
	err := b.each(arguments[0], func(down, right int, _ value) bool {
		term := 1.0
		for _, a := range arguments {
			cell, _ := a.at(down, right) // the shapes agree
			v, err := b.single(cell)
			failure = cmp.Or(failure, err)
			if v.kind != Number {
				term = 0
			}
			term *= v.number
		}
		total += term
		return failure == nil
	})
	return numberValue(total), cmp.Or(err, failure)
}

func choose(b *Book, a []value) (value, error) {
	condition, err := b.number(a[0])
	switch {
	case condition != 0:
		return a[1], err
	case len(a) == 3:
		return a[2], err
	}
	return booleanValue(false), err
}

func ifError(b *Book, a []value) (value, error) {
	v, err := caught(b.single(a[0]))
	if v.kind == Error {
		return a[1], err
	}
	return v, err
}

func isKind(kind Kind) function {
	return function{1, 1, func(b *Book, a []value) (value, error) {
		v, err := caught(b.single(a[0]))
		return booleanValue(v.kind == kind), err
	}}
}

func concatenate(b *Book, arguments []value) (joined value, err error) {
	for _, a := range arguments {
		if joined, err = b.apply("&", joined, a); err != nil {
			break
		}
	}
	return joined, err
}
