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
// It compares the best rounds, so give it several, as with -benchtime 5x.
func BenchmarkTenTimesTheRows(b *testing.B) {
	const rows = 5000
	short, long := listIn(rows), listIn(10*rows)
	for _, format := range slices.Sorted(maps.Keys(short)) {
		b.Run(format, func(b *testing.B) {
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
			bestShort, bestLong := time.Hour, time.Hour
			for b.Loop() {
				// Ten short readings leave as much garbage to collect as the long one.
				bestShort, bestLong = min(bestShort, timeOf(short[format], rows, 10)), min(bestLong, timeOf(long[format], 10*rows, 1))
			}
			ratio := float64(bestLong) / float64(bestShort)
			b.ReportMetric(ratio, "times")
			b.ReportMetric(float64(bestLong.Microseconds())/(10*rows), "µs/row")
			if ratio > 12 {
				b.Errorf("%d rows take %v, which is %.1f times the %v of %d", 10*rows, bestLong, ratio, bestShort, rows)
			}
		})
	}
}
