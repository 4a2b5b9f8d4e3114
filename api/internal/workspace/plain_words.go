package workspace

import (
	"regexp"
	"sync"
)

// entryWords name an entry of each list of JSON.
var entryWords = map[string]string{
	"items": "cargo line", "containers": "container", "pallets": "pallet", "fixed": "pinned container", "placements": "piece",
	"unpacked": "unpacked line", "apart": "pair kept apart", "prefer": "preference", "obstacles": "obstacle", "rates": "rate",
}

// fieldWords follow "the" or "its". They cover the fields of a problem, and the columns of a spreadsheet.
var fieldWords = map[string]string{
	"max_load": "limit on the weight on top", "max_layers": "limit on layers", "max_per_container": "limit per container",
	"min_quantity": "number that must go", "floor_only": "floor-only rule", "max_weight": "payload", "max_fill": "fill limit",
	"min_share": "least share", "fifth_wheel": "fifth wheel", "up_to": "weight of the rate",
	"min_support": "least support", "max_aspect": "limit on the box's proportions", "whole_groups": "rule to keep groups whole",
	"max_side_sum": "limit on the sum of the sides", "max_length_and_girth": "limit on length and girth",

	"total_weight": "weight of the whole row", "length_unit": "unit of the sizes", "weight_unit": "unit of the weights",
	"this_way_up": "this-way-up rule", "not_stackable": "not-stackable rule", "hazard_class": "hazard class", "incompatible_with": "keep-apart rule",
	"length_vertical": "rule on a vertical length", "width_vertical": "rule on a vertical width", "height_vertical": "rule on a vertical height",
}

var equipmentField = regexp.MustCompile(`^(door|outer|balance|(?:front|rear|steer|drive)_axle)_(length|width|height|x|empty|max|min_share)$`)

var equipmentWords = map[string]string{
	"length": "length", "width": "width", "height": "height", "x": "position", "empty": "load when empty", "max": "limit", "min_share": "least share",
}

type rewording struct {
	pattern *regexp.Regexp
	words   string
}

// rewordings apply in this order. Where the command line advises a flag, the import dialog has a button, so
// most of that advice is dropped. Text of the user's stands in a message as a mark with no space in it.
var rewordings = sync.OnceValue(func() (all []rewording) {
	for _, group := range [][][2]string{columnWordings, fileWordings, ruleWordings, goalWordings, serverWordings} {
		for _, pair := range group {
			all = append(all, rewording{regexp.MustCompile(pair[0]), pair[1]})
		}
	}
	return all
})

var columnWordings = [][2]string{
	{`; --column \S+ reads it, and --column \S+ leaves it out|; --column \S+ leaves (it|the column) out`, ""},
	{`^--column \S+=(\w+)( reads it, and)?$|^--column \S+=(\w+) reads it, and`, "column $1$3"},
	{`; (name the rule as in|choose one, as in|give the letter, as in|to read the column all the same, give) --column [^\s;]+`, ""},
	{`; name one with --column \S+ \(the headers are .*`, ""},
	{`; --column \S+ (names one|reads it|takes it as the weight of one piece)`, ""},
	{`all rows are packed together; --column \S+ packs each order by itself`, "the file has a column of orders, but all its rows are packed together"},
	{`; --column \S+ reads this column, and --column \S+ keeps the other`, ""},
	{`--column \S+ names the column that counts them`, "another column may count them"},
	{`if that is the weight of the whole row, give --column \S+; or else`, "that may be the weight of the whole row; if not,"},
	{`if the column has the weight of one piece, give --column \S+; or else`, "the column may have the weight of one piece; if not,"},
	{`, which --column \S+ says`, ""},
	{`give --column \S+ if it has the weight of each row, or --column \S+ if of one piece`, "is it the weight of each row, or of one piece?"},
	{`give --column \S+ if (.*) is the weight, or --column \S+ if it is the width`, "is $1 the weight, or the width?"},
	{`or name the right column with --column \S+`, "or a column that was given the wrong meaning"},
	{`choose one by a column of its own, as in --column \S+,`, "choose one by giving its columns their meanings,"},
	{` \(--column names one\)`, ""},
	{`in a spreadsheet, name its column with --column \S+`, "fill in the groups on the Cargo tab"},
	{`--column \S+=(.*): no column has this header.*`, "there is no column $1"},
	{`--column gives column (\w+) to both`, "column $1 cannot be both"},
	{`or, if another file has the sizes of these items, name it with --item-file`, "if another file has the sizes of these items, copy them into this one"},
}

var fileWordings = [][2]string{
	{`is ambiguous: give --decimal point to read it as (\S+), or --decimal comma to read it as (\S+)`, "has two meanings; is it $1 or $2?"},
	{`the separator that --decimal gives`, "the decimal separator that you chose"},
	{`(is not a known encoding), such as .*`, "$1"},
	{`the text is read as \S+; --encoding sets another`, "the file does not say which alphabet it uses, so check that the names look right"},
	{`; --decimal sets (it|another)`, ""},
	{` \(--unit, --weight-unit\)`, ""},
	{`so correct their header, or give --unit \S+ if that names no unit`, "so check their unit"},
	{`correct the header, or give --unit \S+ if it names none`, "correct the unit on the Cargo tab"},
	{`; give (--unit|--weight-unit) with one of .*`, "; which unit is meant?"},
	{`; give (--unit|--weight-unit)(, such as \S+ \S+)?$`, "; which unit is meant?"},
	{`(; give (--unit|--weight-unit))(, such as \S+ \S+)?;`, ";"},
	{`put the unit in the header, or give (--unit|--weight-unit) \S+`, "check that the numbers were read in that unit"},
	{`is not UTF-8, though other text in the file is; save the whole file as UTF-8, or give --encoding`,
		"has its letters stored in another way than the rest; save the file again as CSV UTF-8, or say which alphabet it has"},
	{`is not UTF-8(, and its encoding is unclear)?; give --encoding, such as [^;]*`, "has letters that cannot be read; which alphabet is the file in?"},
	{`; --header-row chooses the table`, ""},
	{`choose one, as in --header-row \d+,`, "choose one,"},
	{`--header-row (\d+): that row`, "row $1"},
	{`; leave out --sheet`, ""},
	{`; --sheet names a hidden one`, "; you can choose a hidden one"},
	{`choose one with --sheet, or name a sheet of containers Containers`, "which one is the cargo?"},
	{`or read only its pieces with --sheet`, "or read only its pieces, from the worksheet"},
	{`^--(column|header-row|decimal|encoding|unit|weight-unit|apart): |--sheet: `, ""},
	{`; --container takes a preset`, ""},
	{`; give it as --container`, "; add it as a container"},
	{`is JSON Lines; send one problem at a time`, "has a problem on each line, and a plan is for one; save that one in a file of its own"},
	{`which only a problem file can hold`, "which a spreadsheet cannot describe"},
	{`; a problem file can describe the real ones`, "; enter the real ones on the Equipment tab"},
	{` \(a problem file can describe others\)`, ""},
	{`set the weight unit if that is wrong`, "choose their unit on the Cargo tab if that is wrong"},
}

var ruleWordings = [][2]string{
	{`say what must be, as in --apart .*`, "pairs to keep apart are set on the Rules tab"},
	{`^--filler: `, ""},
	{` at (placements\[\d+\])`, " ($1)"},
	{`which rules\.apart keeps apart`, "which are to be kept apart"},
	{`but rules\.apart keeps`, "but a rule keeps"},
	{`; min_quantity asks for it`, "; it must go"},
	{`min_quantity asks for (\d+)`, "$1 must go"},
	{`every min_quantity is 0, so nothing must go and`, "no piece must go, so"},
	{`the values of min_share`, "the least shares"},
	{`wheelbase and fifth_wheel place`, "the wheelbase and the fifth_wheel place"},
	{`(^|\b(?:and|as|but|within|set|to|by|of|under) )(max_[a-z_]+|floor_only|min_support)\b`, "${1}the $2"},
	{`another algorithm or more time may`, "more time may"},
	{`the freight profile`, "the freight rules"},
}

// goalWordings name the goals as the Rules tab does.
var goalWordings = [][2]string{
	{`; bins and knapsack honour them`, "; they count under the goals “Fewest containers” and “Most cargo”"},
	{`the objectives bins and knapsack only, not to`, "the goals “Fewest containers” and “Most cargo” only, not to the objective"},
	{`the objective bounding-box only, not to`, "the objective bounding-box only, not to the objective"},
	{`\bthe objective bins\b`, "the goal “Fewest containers”"},
	{`\bthe objective knapsack\b`, "the goal “Most cargo”"},
	{`\bthe objective strip\b`, "the goal “Shortest load”"},
	{`\bthe objective bounding-box\b`, "the goal “Smallest box”"},
	{`is not one of bins, knapsack, strip, bounding-box`, "is not one of the goals"},
	{`\bobjective(s?)\b`, "goal$1"},
}

var serverWordings = [][2]string{
	{` \((serve|queue)\.[a-z_]+\)`, ""},
	{`; submit (it|the problem) to /v1/jobs`, "; split the cargo into several plans, or ask whoever runs Cubage to raise the limit"},
	{`, or use cubage solve`, ""},
	{`is not loopback; list it in serve\.hosts, or set serve\.token`, "is not one that this server answers to; ask whoever runs Cubage to allow it"},
	{`^the body is past`, "what was sent is past"},
	{`^the problem is past`, "the cargo is past"},
	{`other requests' bodies take all the memory for them`, "other requests take all its memory"},
	{`; send the problem itself, as curl does .*`, ""},
	{`, and this route takes JSON or YAML; .*`, ""},
}
