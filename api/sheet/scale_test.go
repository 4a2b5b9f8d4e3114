package sheet

import (
	"fmt"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"time"
)

// listIn makes a list of so many rows in each format.
func listIn(rows int) map[string]string {
	lines, withFormulas := []string{"name|l (cm)|w (cm)|h (cm)|qty|weight (kg)"}, []string{"name|l (cm)|w (cm)|h (cm)|qty|weight (kg)"}
	for i := range rows {
		start := fmt.Sprintf("Part %d|%d|%d.5|%d|%d|", i, 20+i%90, 20+i%70, 20+i%50, 1+i%9)
		lines = append(lines, start+"12.5")
		withFormulas = append(withFormulas, start+fmt.Sprintf(`s="1"><f>ROUND(B%d*C%[1]d/100,1)</f><v>0</v>`, i+2))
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
		"ods":                     odsOf("", ods.String()),
	}
}

// BenchmarkTenTimesTheRows fails if ten times the rows take more than twelve times as long.
// It compares the best rounds, so give it several, as with -benchtime 5x.
func BenchmarkTenTimesTheRows(b *testing.B) {
	const rows = 5000
	short, long := listIn(rows), listIn(10*rows)
	for format := range short {
		b.Run(format, func(b *testing.B) {
			timeOf := func(text string, items, readings int) time.Duration {
				runtime.GC()
				start := time.Now()
				for range readings {
					if list, err := Read(strings.NewReader(text), "list", Options{}); err != nil || len(list.Problem.Items) != items {
						b.Fatal("the list was not read whole: ", err)
					}
				}
				return time.Since(start) / time.Duration(readings)
			}
			bestShort, bestLong := time.Hour, time.Hour
			for b.Loop() {
				// Ten short readings last as long as the long one, so a busy machine slows both alike.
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
