package lategc

import "testing"

func TestOnlyALargeHeapIsCollectedEarly(t *testing.T) {
	for _, test := range []struct {
		live, scannable uint64
		want            int
	}{{0, 0, 100}, {40 << 20, 40 << 20, 100}, {480 << 20, 0, 11}, {4 << 30, 4 << 30, 13}, {1 << 40, 0, 1}} {
		if got := percentFor(100, test.live, test.scannable); got != test.want {
			t.Errorf("%+v: got %d", test, got)
		}
	}
}
