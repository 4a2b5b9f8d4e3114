//go:build unix

package sheet

import (
	"fmt"
	"maps"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"
)

// listIn makes a list of so many rows in each format.
func listIn(rows int) map[string]string {
	lines := []string{"name|l (cm)|w (cm)|h (cm)|qty|weight (kg)"}
	withFormulas, withLookups := slices.Clone(lines), slices.Clone(lines)
	for i := range rows {
		start := fmt.Sprintf("Part %d|%d|%d.5|%d|%d|", i, 20+i%90, 20+i%70, 20+i%50, 1+i%9)
		lines = append(lines, start+"12.5")
		withFormulas = append(withFormulas, start+fmt.Sprintf(`s="1"><f>ROUND(B%d*C%[1]d/100,1)</f><v>0</v>`, i+2))
		withLookups = append(withLookups, start+fmt.Sprintf("><f>VLOOKUP(A%d,A:B,2,FALSE)</f>", i+2))
	}
	var ods strings.Builder
	for _, line := range lines {
		ods.WriteString(odsRow("", line))
	}
	text, sheet := strings.Join(lines, "\n"), cells(lines...)
	return map[string]string{
		"csv":                     strings.ReplaceAll(text, "|", ","),
		"tsv":                     strings.ReplaceAll(text, "|", "\t"),
		"xlsx":                    oneSheet(sheet, "", ""),
		"xlsx-without-references": oneSheet(regexp.MustCompile(` r="\w+"`).ReplaceAllString(sheet, ""), "", ""),
		"xlsx-with-formulas":      oneSheet(cells(withFormulas...), `0.0" kg"`, `fullCalcOnLoad="1"`),
		"xlsx-with-lookups":       oneSheet(cells(withLookups...), "", ""),
		"ods":                     odsOf("", ods.String()),
	}
}

// processorTime includes the garbage collector's, and not the time that other programs take.
func processorTime(b *testing.B) time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// BenchmarkTenTimesTheRows fails if ten times the rows take more than twelve times as long.
// It takes the median of the rounds, so give it several, as with -benchtime 5x.
func BenchmarkTenTimesTheRows(b *testing.B) {
	const rows = 5000
	for _, format := range slices.Sorted(maps.Keys(listIn(1))) {
		b.Run(format, func(b *testing.B) {
			// Only these two are kept, since a large heap would spare the short readings their garbage collection.
			short, long := listIn(rows)[format], listIn(10 * rows)[format]
			timeOf := func(text string, items, readings int) time.Duration {
				runtime.GC()
				start := processorTime(b)
				for range readings {
					if list, err := Read(strings.NewReader(text), "list", Options{}); err != nil || len(list.Problem.Items) != items {
						b.Fatal("the list was not read whole: ", err)
					}
				}
				return (processorTime(b) - start) / time.Duration(readings)
			}
			var ratios []float64
			for b.Loop() {
				// Ten short readings leave as much garbage to collect as the long one.
				ratios = append(ratios, float64(timeOf(long, 10*rows, 1))/float64(timeOf(short, rows, 10)))
			}
			slices.Sort(ratios)
			median := ratios[len(ratios)/2]
			b.ReportMetric(median, "times")
			if median > 12 {
				b.Errorf("ten times the rows take %.1f times as long; the rounds gave %.1f", median, ratios)
			}
		})
	}
}
