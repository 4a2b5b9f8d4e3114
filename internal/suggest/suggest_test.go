package suggest

import "testing"

func TestNearest(t *testing.T) {
	known := []string{"id", "width", "height", "weight", "max_weight", "time"}
	for name, want := range map[string]string{
		"widht": "width", "heigth": "height", "wieght": "weight", "maxWeight": "max_weight", "ID": "id",
		"weight_kg": "weight", "itme": "time", "timeout": "time", "x": "", "fragile": "", "": "",
	} {
		if got := Nearest(name, known); got != want {
			t.Errorf("Nearest(%q) = %q, want %q", name, got, want)
		}
	}
}

func TestNearestOffersNoOtherMeaning(t *testing.T) {
	for _, c := range []struct{ name, known, want string }{
		{"door_height", "height", ""}, {"doorHeight", "height", ""}, {"Pallet height", "Height", ""}, {"max_height", "max_weight", ""},
		{"weight", "height", ""}, {"weight_limit", "weight", ""}, {"tare_weight", "weight", ""}, {"max_quantity", "min_quantity", ""},
		{"inner_length", "outer_length", ""}, {"unstackable", "stackable", ""}, {"stackable", "not_stackable", ""},
		{"height", "door.height", ""}, {"length", "length_unit", ""}, {"unit_price", "unit", ""}, {"run.min_fill", "run.max_fill", ""},
		{"door_heigth", "door_height", "door_height"}, {"door_height", "container.door_height", "container.door_height"},
		{"support", "min_support", "min_support"}, {"Weight", "Gross weight (kg)", "Gross weight (kg)"}, {"mx_weight", "max_weight", "max_weight"},
		{"item_height", "height", "height"}, {"time_limit", "time", "time"},
	} {
		if got := Nearest(c.name, []string{c.known}); got != c.want {
			t.Errorf("Nearest(%q) = %q, want %q", c.name, got, c.want)
		}
	}
}
