package spreadsheet

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/xuri/efp"
)

// expression calculates a formula as it reads its tokens.
type expression struct {
	*Book
	sheet   *Sheet
	formula *formula
	tokens  []efp.Token
}

func (b *Book) evaluate(s *Sheet, f *formula) (value, error) {
	if f.array {
		return value{}, errArray
	}
	if len(f.source) > maxFormulaSize {
		return value{}, errTooMuch
	}
	if err := b.spend(len(f.source)); err != nil {
		return value{}, err
	}
	b.depth++
	defer func() { b.depth-- }()
	e := &expression{b, s, f, tokenize(f.source)}
	v, err := e.binary(1)
	if err == nil && len(e.tokens) > 0 {
		err = errSyntax
	}
	if err == nil {
		v, err = caught(b.single(v))
	}
	if v.kind == Empty {
		v = numberValue(0)
	}
	return v, err
}

// tokenize returns no tokens for a formula that the tokenizer cannot take.
func tokenize(source string) []efp.Token {
	defer func() { _ = recover() }() // it trusts brackets to match
	parser := efp.ExcelParser()
	return parser.Parse(source)
}

// accept takes the next token if it is of this type and subtype.
func (e *expression) accept(kind, subtype string) bool {
	if len(e.tokens) == 0 || e.tokens[0].TType != kind || e.tokens[0].TSubType != subtype {
		return false
	}
	e.tokens = e.tokens[1:]
	return true
}

var precedence = map[string]int{"=": 1, "<>": 1, "<": 1, ">": 1, "<=": 1, ">=": 1, "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5}

// binary reads operands that are joined by operators of at least this precedence.
func (e *expression) binary(lowest int) (value, error) {
	left, err := e.operand()
	for err == nil && len(e.tokens) > 0 && e.tokens[0].TType == efp.TokenTypeOperatorInfix && precedence[e.tokens[0].TValue] >= lowest {
		operator := e.tokens[0].TValue
		e.tokens = e.tokens[1:]
		var right value
		if right, err = e.binary(precedence[operator] + 1); err == nil {
			left, err = caught(e.apply(operator, left, right))
		}
	}
	return left, err
}

func (b *Book) apply(operator string, left, right value) (value, error) {
	left, err := b.single(left)
	if err != nil {
		return left, err
	}
	if right, err = b.single(right); err != nil {
		return right, err
	}
	switch {
	case precedence[operator] == 1:
		return booleanValue(holds(operator, compare(left, right))), nil
	case operator == "&" && len(left.text)+len(right.text) > maxTextSize:
		return left, errValue
	case operator == "&":
		return textValue(left.asText() + right.asText()), b.spend(len(left.text) / 16)
	}
	x, err := left.asNumber()
	if err != nil {
		return left, err
	}
	y, err := right.asNumber()
	switch {
	case err != nil:
		return right, err
	case operator == "+":
		return numberValue(x + y), nil
	case operator == "-" && compareNumbers(x, y) == 0:
		return numberValue(0), nil
	case operator == "-":
		return numberValue(x - y), nil
	case operator == "*":
		return numberValue(x * y), nil
	case operator == "^":
		return numberValue(math.Pow(x, y)), nil
	case y == 0:
		return right, errDivision
	}
	return numberValue(x / y), nil
}

func (e *expression) operand() (v value, err error) {
	e.depth++
	defer func() { e.depth-- }()
	if e.depth > maxDepth {
		return v, errTooMuch
	}
	if len(e.tokens) == 0 {
		return v, errSyntax
	}
	t := e.tokens[0]
	e.tokens = e.tokens[1:]
	switch {
	case t.TType != efp.TokenTypeOperand && t.TValue == "+":
		v, err = e.operand()
	case t.TType != efp.TokenTypeOperand && t.TValue == "-":
		if v, err = e.operand(); err == nil {
			v, err = caught(e.apply("-", numberValue(0), v))
		}
	case t.TType == efp.TokenTypeSubexpression && t.TSubType == efp.TokenSubTypeStart:
		if v, err = e.binary(1); err == nil && !e.accept(t.TType, efp.TokenSubTypeStop) {
			err = errSyntax
		}
	case t.TType == efp.TokenTypeFunction && t.TSubType == efp.TokenSubTypeStart:
		v, err = e.call(t.TValue)
	case t.TType == efp.TokenTypeOperand:
		v, err = caught(e.literal(t))
	default:
		err = errSyntax
	}
	for err == nil && e.accept(efp.TokenTypeOperatorPostfix, "") {
		v, err = caught(e.apply("/", v, numberValue(100)))
	}
	return v, err
}

func (e *expression) literal(t efp.Token) (value, error) {
	switch t.TSubType {
	case efp.TokenSubTypeText:
		return textValue(t.TValue), nil
	case efp.TokenSubTypeLogical:
		return booleanValue(t.TValue == "TRUE"), nil
	case efp.TokenSubTypeError:
		return value{}, cellError(t.TValue)
	case efp.TokenSubTypeNumber:
		n, err := strconv.ParseFloat(t.TValue, 64)
		if err != nil {
			return value{}, errSyntax
		}
		return numberValue(n), nil
	}
	s, reference := e.sheet, t.TValue
	if i := strings.LastIndexByte(reference, '!'); i >= 0 {
		s, reference = e.byName[strings.ToLower(reference[:i])], reference[i+1:]
	}
	cells, ok := parseRange(reference, e.formula.down, e.formula.right)
	if !ok || s == nil || s.Err != nil || cells.Right >= MaxColumns {
		return value{}, fmt.Errorf("refers to %.40q", t.TValue)
	}
	return value{sheet: s, cells: cells}, nil
}

func (e *expression) call(name string) (value, error) {
	name = strings.TrimPrefix(strings.ToUpper(name), "_XLFN.")
	f, known := functions[name]
	if !known {
		return value{}, fmt.Errorf("uses the function %.40s", name)
	}
	var arguments []value
	for !e.accept(efp.TokenTypeFunction, efp.TokenSubTypeStop) {
		if arguments != nil && !e.accept(efp.TokenTypeArgument, "") {
			return value{}, errSyntax
		}
		v, err := e.binary(1)
		if err != nil {
			return v, err
		}
		arguments = append(arguments, v)
	}
	if len(arguments) < f.least || len(arguments) > f.most {
		return value{}, errors.New("gives " + name + " the wrong number of arguments")
	}
	return caught(f.call(e.Book, arguments))
}
