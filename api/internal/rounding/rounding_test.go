package rounding

import "testing"

func TestShort(t *testing.T) {
	for n, want := range map[float64]string{
		0: "0", 1200: "1200", 12.032: "12.032", 0.125: "0.125", 473.700787: "473.7", 92.598425: "92.6",
		-3.937008: "-3.94", 0.393701: "0.39", 0.004536: "0.0045", 999.999999: "1000",
	} {
		if got := Short(n); got != want {
			t.Errorf("%v: got %s, want %s", n, got, want)
		}
	}
}

func TestGrouped(t *testing.T) {
	for n, want := range map[float64]string{999: "999", 1203.2: "1,203.2", -123: "-123", -1234567: "-1,234,567"} {
		if got := Grouped(n); got != want {
			t.Errorf("%v: got %s, want %s", n, got, want)
		}
	}
}

func TestShortenDoesNotSayThatANumberWasRoundedToItself(t *testing.T) {
	got := Shorten("items[0].length: 25.98425197 has more than 6 decimals and was rounded to 25.984252; 39 more")
	if want := "items[0].length: a number has more than 6 decimals and was rounded; 39 more"; got != want {
		t.Errorf("got %s", got)
	}
}

func TestShortenLeavesNamesAlone(t *testing.T) {
	got := Shorten(`"part \"1.234567\"" is 23.700787 in too long, by 1.5 %`)
	if want := `"part \"1.234567\"" is 23.7 in too long, by 1.5 %`; got != want {
		t.Errorf("got %s", got)
	}
}
