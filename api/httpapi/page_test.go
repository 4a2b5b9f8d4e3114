package httpapi

import (
	"strings"
	"testing"
)

const list = "Item,Length (cm),Width (cm),Height (cm),Qty,Remark\n<img src=x>,120,80,100,12,a\nDrum,60,60,90,20,b\n"

func TestReadingAList(t *testing.T) {
	s := start(t, nil)
	for query, text := range map[string]string{
		"container=20gp&objective=strip":                    `\"width\":235.2,\"height\":239.3`,
		"container=20gp&unit=mm&rotation=none":              `\"height\":1000,\"quantity\":12,\"rotation\":\"none\"`,
		"container=20gp&min_support=0.75&column=id=Remark":  `\"id\":\"b\"`,
		"container=custom&length=200&width=100.5&height=99": `\"width\":100.5`,
		"container=custom&length=200&width=100":             `"path":"the container height"`,
		"container=20gp&column=id=A&column=id=F":            "id is given twice",
		"container=20gp&header_row=1":                       `"totals":{"lines":2,"pieces":32,"volume":18,"volume_unit":"m3"}`,
		"container=20gp&header_row=9":                       "--header-row 9",
		"container=20gp&header_row=x":                       "not the number of a row",
		"container=20g":                                     "did you mean",
		"":                                                  "choose one",
	} {
		s.want(200, text, "POST /page/read?name=list.csv&"+query, list)
	}
	s.want(200, `\"min_support\":1`, "POST /page/read?name=order.json&min_support=1", order)
	s.want(200, `"problem"`, "POST /page/read?unit=CM", strings.Replace(order, `"name": "o"`, `"units": {"length": "cm"}`, 1))
	s.want(200, "a problem file are not converted", "POST /page/read?unit=mm", strings.Replace(order, `"name": "o"`, `"units": {"length": "cm"}`, 1))
}

func TestThePageHasTheFreightProfileUnlessTheServerNamesAnAlgorithm(t *testing.T) {
	const read = "POST /page/read?name=list.csv&container=trailer"
	named := start(t, nil)
	named.want(200, `\"max_weight\":24000}]`, read, list)
	named.want(200, `\"profile\":\"freight\"`, read+"&profile=freight", list)
	auto := start(t, func(c *Config) { c.Options.Algorithm = "auto" })
	auto.want(200, `\"fifth_wheel\":333`, read, list)
	auto.want(200, `\"max_weight\":24000}]`, read+"&profile=none", list)
	auto.want(200, "cannot apply the balance and axles of trailer", read+"&objective=strip", list)
	auto.want(200, `"open_limit":"1360"`, read+"&objective=strip", list)
}
