package sheet_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine/model"
)

// priced returns the tariffs that a table gives to two cartons in cm and kg, and then its warnings.
func priced(table string, o sheet.TariffOptions) (string, error) {
	tariff, err := sheet.ReadTariff(strings.NewReader(table), "rates", o)
	if err != nil {
		return "", err
	}
	p := &model.Problem{Units: model.Units{Length: "cm", Weight: "kg"}, Containers: []model.Container{{ID: "small"}, {ID: "large"}}}
	warnings, err := tariff.Apply(p)
	if err != nil {
		return "", err
	}
	var texts []string
	for _, c := range p.Containers {
		text := fmt.Sprint(c.Tariff.Rates)
		if d := c.Tariff.Divisor; d.IsSet() {
			text += "/" + model.Round(d.Rat(), 2).String()
		}
		texts = append(texts, text)
	}
	return strings.Join(append(texts, warnings...), " "), nil
}

func rateWorkbook(t *testing.T) string {
	t.Helper()
	file := excelize.NewFile()
	for i, row := range [][]any{{"Parcel rates"}, {"Up to (kg)", "Price"}, {0.5, 3.2}} {
		if err := file.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &row); err != nil {
			t.Fatal(err)
		}
	}
	data, err := file.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func TestRateTablesAreReadAndConverted(t *testing.T) {
	for _, c := range []struct {
		table   string
		options sheet.TariffOptions
		want    string
	}{
		{"Up to (g),Price (EUR)\n500,3.20\n2000,€5\n", sheet.TariffOptions{Divisor: "5000cm3/kg"}, "[{0.5 3.2} {2 5}]/5000 [{0.5 3.2} {2 5}]/5000"},
		{"Weight not over (lb),Rate\n1,4\n", sheet.TariffOptions{Divisor: "139 in³/lb"}, "[{0.453592 4}]/5021.69 [{0.453592 4}]/5021.69"},
		{"Tarif 2026\nvon;bis;Preis\n0;500 g;3,20\n501 g;1,5 kg;4,10\nzzgl. MwSt.\n", sheet.TariffOptions{}, "[{0.5 3.2} {1.5 4.1}] [{0.5 3.2} {1.5 4.1}]"},
		{"Up to (kg),Small,Price (large)\n1,3,6\n5,,7\n", sheet.TariffOptions{Column: "Small"}, "row 3, column B (Small): is empty"},
		{"Up to (kg),Price small,Large\n1,3,6\n5,,7\n", sheet.TariffOptions{}, "[{1 3}] [{1 6} {5 7}]"},
		{"Carton,Up to (kg),Price,Divisor (cm3/kg)\nsmall,1,3,\n,2,5,6000\n,9,8,\n", sheet.TariffOptions{}, "[{1 3}] [{2 5} {9 8}]/6000"},
		{"Carton,Up to (kg),Price\nsmal,1,3\n,2,5\n", sheet.TariffOptions{}, `[{2 5}] [{2 5}] rates: the rates for "smal" are not used`},
		{"Up to (kg),Zone 1,Zone 2\n1,3,6\n", sheet.TariffOptions{Column: "zone 2"}, "[{1 6}] [{1 6}]"},
		{"Up to,Price\n1,3\n", sheet.TariffOptions{}, "[{1 3}] [{1 3}] rates: the weights name no unit and are taken as kg"},
		{rateWorkbook(t), sheet.TariffOptions{}, "[{0.5 3.2}] [{0.5 3.2}]"},

		{"Up to (kg),Zone 1,Zone 2\n1,3,6\n", sheet.TariffOptions{}, "choose one with --tariff-column"},
		{"Up to (kg),Price\n2,3\n1,4\n", sheet.TariffOptions{}, "rates: row 3, column A (Up to (kg)): 1 is not above"},
		{"Up to (kg),Price\n2,free\n", sheet.TariffOptions{}, `row 2, column B (Price): "free" is not a number`},
		{"Up to (kg),Price\n2,3,50\n", sheet.TariffOptions{}, "row 2: has 3 cells"},
		{"Up to (kg),Price\n0,3\n", sheet.TariffOptions{}, "must be greater than 0"},
		{"Up to (cm),Price\n2,3\n", sheet.TariffOptions{}, "cm is no unit of weight"},
		{"Up to (kg),Price\n", sheet.TariffOptions{}, "there are no rates"},
		{"", sheet.TariffOptions{}, "has no rate table"},
		{"Length,Width,Height,Weight,Cost\n1,1,1,1,1\n", sheet.TariffOptions{}, "has no rate table"},
		{"Up to (kg),Price\n2,3\n", sheet.TariffOptions{Divisor: "5000"}, "the divisor 5000 needs its unit"},
		{"Up to (kg),Price\n2,3\n", sheet.TariffOptions{Divisor: "5000 cm/kg"}, "--divisor"},
		{"Up to (kg),Price\n2,3\n", sheet.TariffOptions{Divisor: "cm3/kg"}, "--divisor"},
		{"Up to (kg),Price,Divisor\n2,3,5000 cm3/kg\n3,4,6000 cm3/kg\n", sheet.TariffOptions{}, "row 3, column C (Divisor): differs"},
	} {
		got, err := priced(c.table, c.options)
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%.80q with %+v gives %s, want %s", c.table, c.options, got, c.want)
		}
	}
}

func TestOuterSidesAreReadBesideInnerOnes(t *testing.T) {
	for table, want := range map[string]string{
		"Outer length (mm),Outer width (mm),Outer height (mm),Length (cm),Width (cm),Height (cm)\n110,210,310,10,20,30\n": "100 {110 210 310}",
		"Length,Width,Height,External length,External width,External height\n10,20,30,11,21,31\n":                         "10 {11 21 31}",
		"Outer length,Outer width,Outer height\n11,21,31\n":                                                               "11 {  }",
	} {
		list, err := sheet.ReadContainers(strings.NewReader(table), "cartons", sheet.Options{Units: model.Units{Length: "mm"}})
		if err != nil {
			t.Fatal(err)
		}
		if c := list.Problem.Containers[0]; fmt.Sprint(c.Length, " ", c.Outer) != want {
			t.Errorf("%q gives the length %s and the outer sides %v, want %s", table, c.Length, c.Outer, want)
		}
	}
}

func TestRatesBelowARowOfUnits(t *testing.T) {
	want, _ := priced("Up to (kg),Price\n0.5,3", sheet.TariffOptions{})
	for _, table := range []string{"Up to,Price\ng,$\n500,3", "Up to (kg),Price\n(kg),EUR\n0.5,3", "Вес до, кг;Цена\n0,5;3"} {
		if got, err := priced(table, sheet.TariffOptions{}); err != nil || got != want {
			t.Errorf("%q: got %s, %v; want %s", table, got, err, want)
		}
	}
}
