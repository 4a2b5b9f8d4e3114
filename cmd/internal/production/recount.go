package production

import (
	"bufio"
	"context"
	"errors"
	"io"
	"os"

	"github.com/cubage/cubage/api/report"
)

// recount works out the report of the plans that a checkpoint counts, for a manifest from before there was one.
func (f *folder) recount(ctx context.Context) error {
	f.Report = newReport()
	if f.Plans.Bytes == 0 {
		return nil
	}
	file, err := os.Open(f.plans.path)
	if err != nil {
		return err
	}
	defer file.Close()
	for lines := bufio.NewReader(io.LimitReader(file, f.Plans.Bytes)); ctx.Err() == nil; {
		line, err := lines.ReadBytes('\n')
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		// The checksum has shown that the run wrote this line, so one that is no solution is a failed order.
		if solution, err := readPlan(line); err == nil {
			f.Report.Add(report.UsageOf(solution))
		}
	}
	return ctx.Err()
}
