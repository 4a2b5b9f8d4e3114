package engine

import (
	"reflect"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

// Merging two items that differ would drop a rule of one of them.
func TestItemsThatDifferInAnyFieldAreNotMerged(t *testing.T) {
	plain := model.ItemType{Size: model.Size{3, 2, 1}, Quantity: 1, MaxLoad: 5, Orientations: model.LWH}
	for _, field := range reflect.VisibleFields(reflect.TypeOf(plain)) {
		other := plain
		switch value := reflect.ValueOf(&other).Elem().FieldByIndex(field.Index); {
		case value.CanInt():
			value.SetInt(value.Int() + 1)
		case value.CanUint():
			value.SetUint(value.Uint() + 2)
		case value.Kind() == reflect.Bool:
			value.SetBool(true)
		case value.Kind() == reflect.Array:
			value.Index(0).SetInt(4)
		default:
			t.Fatalf("the test cannot change %s, a %s", field.Name, field.Type)
		}
		c, _ := canonicalize(t.Context(), &model.Scaled{Instance: model.Instance{
			Objective: model.Knapsack, Valued: true, WholeGroups: true, Items: []model.ItemType{plain, other},
			Containers: []model.ContainerType{{Size: model.Size{9, 9, 9}, MaxWeight: model.Unlimited, Stock: 1}},
		}})
		if merged := len(c.Items) == 1; merged != (field.Name == "Quantity") {
			t.Errorf("items that differ in %s: merged is %t", field.Name, merged)
		}
	}
}
