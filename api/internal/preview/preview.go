// Package preview has the types in which sheet.Preview shows a file to a person, also one that cannot be read yet.
package preview

import "github.com/cubage/cubage/engine/model"

// Options are the choices that only a preview has.
type Options struct {
	// Containers reads the file as a list of containers.
	Containers bool
	// NoHeader takes the first row as an entry.
	NoHeader bool
	// LeaveOut passes over the unclear cells of rules, and the rows that do not fit the header, with a warning.
	LeaveOut bool
}

// File is how far the reading of a file has come.
type File struct {
	// Faults keep the file from being read.
	Faults model.InputError
	// CanLeaveOut counts the faults that Options.LeaveOut turns into warnings.
	CanLeaveOut int
	// Sheets are those of a workbook, and Sheet is the one of the first table.
	Sheets []string
	Sheet  string
	// Tables has the items and then the containers, as far as they were found.
	Tables []Table
	// BadCells are the items' numbers that could not be read. They are no Faults.
	BadCells []BadCell
	// LooksLikeContainers is set for a file that was read as items, but plainly lists containers.
	LooksLikeContainers bool
}

// Table is the start of a table, in the file's own words.
type Table struct {
	Containers bool `json:"containers,omitempty"` // it lists containers, and not items
	// HeaderRow counts from 1. It is 0 if the table has no header.
	HeaderRow int       `json:"header_row"`
	Columns   []Column  `json:"columns"`           // its columns
	Rows      []Row     `json:"rows"`              // the first rows of the file, and some that have faults
	Skipped   []Skipped `json:"skipped,omitempty"` // the rows that were passed over
	Notes     []string  `json:"-"`
}

// Column is a column with its meaning.
type Column struct {
	Letter string `json:"letter"`          // its letter, as a spreadsheet shows it
	Header string `json:"header"`          // the text of its header
	Field  string `json:"field,omitempty"` // a key of sheet.Options.Columns, or empty if the column is not used
	Unit   string `json:"unit,omitempty"`  // the unit that the header names
}

// Row is a row of the file.
type Row struct {
	Number int      `json:"number"` // its number in the file, from 1
	Cells  []string `json:"cells"`  // one for each Column
	// Body is set for a row below the header.
	Body bool `json:"body,omitempty"`
	// Entry is the index of the item or container that was made of the row.
	Entry *int `json:"entry,omitempty"`
	// Bad has the letters of the cells that could not be read.
	Bad []string `json:"bad,omitempty"`
}

// Skipped is a run of rows that hold no entry.
type Skipped struct {
	From   int    `json:"from"`   // the first row, counting from 1
	To     int    `json:"to"`     // the last row
	Reason string `json:"reason"` // why they hold no entry
}

// BadCell is a cell that should hold a number of an item.
type BadCell struct {
	Item  int    // the index in the problem
	Field string // a key of sheet.Options.Columns
	Text  string
	Fault model.Fault // only for the first cells
}
