package lategc

import "testing"

func TestOnlyALargeHeapIsCollectedEarly(t *testing.T) {
	for _, test := range []struct {
		live, scannable uint64
		want            int
	}{{0, 0, 100}, {30 << 20, 30 << 20, 100}, {320 << 20, 0, 11}, {4 << 30, 4 << 30, 10}, {1 << 40, 0, 1}} {
		if got := percentFor(100, test.live, test.scannable); got != test.want {
			t.Errorf("%+v: got %d", test, got)
		}
	}
}
