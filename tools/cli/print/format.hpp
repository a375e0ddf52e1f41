// The ways to print a match.
#pragma once

#include <cstddef>
#include <string>

#include "print/escape.hpp"
#include "tsheg/search.hpp"

namespace tsheg::cli {

/// What the flags ask of any format.
struct Look {
    bool with_names;
    bool in_color;
    bool with_context;
};

// Each printer's `filter` must outlive it.

/// [FILE:]LINE:COLUMN:TEXT, then a tab and the tags if there are any. In a document, PART:PLACE
/// stands for LINE:COLUMN. With a context, TEXT is BEFORE, a tab, the match, a tab and AFTER.
Printer text_printer(const Filter& filter, const Look& look);
/// A JSON object on each line.
Printer json_printer(const Filter& filter, const Look& look);
/// The same for a word, which has no entry.
void print_json_word(const Found& word, std::string& out);
/// An entry's fields in JSON: "entry":"ཆུ","tags":["water"]
std::string json_fields_of_entry(const Filter& filter, std::size_t entry);

/// The rows of one page that needs no other file. They stand between the next two.
Printer html_printer(const Filter& filter, const Look& look);
void start_page();
void end_page(const Summary& summary);

}  // namespace tsheg::cli
