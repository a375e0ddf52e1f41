// After a change here, write the files in manual/ anew with `tsheg --generate`; a test compares.
#include "flags/table.hpp"

#include <algorithm>
#include <charconv>

#include "commands/commands.hpp"
#include "print/wording.hpp"
#include "tsheg/error.hpp"
#include "tsheg/single.hpp"

namespace tsheg::cli {
namespace {

using Names = std::vector<std::string>;

// A function that stores `value` in a field of the Arguments `a`.
#define TAKE(statement) [](Arguments& a, [[maybe_unused]] const std::string& value) { statement; }

std::size_t top_number(const std::string& value) {
    std::size_t number = 0;
    const char* const end = value.data() + value.size();
    const auto [stop, fault] = std::from_chars(value.data(), end, number);
    if (fault == std::errc{} && stop == end) return number;
    throw Error{"--top cannot be \"" + value + "\". Give a whole number."};
}

// The library throws past the last.
Names algorithm_names() {
    Names names;
    try {
        while (true) names.emplace_back(name(static_cast<Algorithm>(names.size())));
    } catch (const Error&) {
        return names;
    }
}

// Completes a flag that sets one of the library's options: the one that is spelt like the flag.
Flag library_option(Flag flag, std::string option = {}) {
    if (option.empty()) option = flag.name;
    std::replace(option.begin(), option.end(), '-', '_');
    flag.take = [option](Arguments& a, const std::string& value) { a.settings.set(option, value); };
    if (flag.value.empty() || Settings::values(option).empty()) return flag;
    flag.choices = [option] {
        const std::vector<std::string_view> values = Settings::values(option);
        return Names{values.begin(), values.end()};
    };
    return flag;
}

// Completes a flag that stores one of `choices` in `field`.
Flag choice(std::string Arguments::*field, const Names& choices, Flag flag) {
    flag.choices = [choices] { return choices; };
    flag.take = [field, choices, name = flag.name](Arguments& a, const std::string& value) {
        if (std::find(choices.begin(), choices.end(), value) == choices.end()) {
            throw Error{"--" + name + " cannot be \"" + value + "\". Choose " + one_of(choices) +
                        "."};
        }
        a.*field = value;
    };
    return flag;
}

const FlagGroup list_flags{
    "Entries",
    {{.name = "words",
      .letter = 'w',
      .value = "LIST",
      .help = "A word list, or - for standard input",
      .repeats = true,
      .take = TAKE(a.words.push_back(value))},
     {.name = "entry",
      .letter = 'e',
      .value = "TEXT",
      .help = "An entry, alone or beside lists",
      .repeats = true,
      .take = TAKE(a.entries.push_back(value))},
     {.name = "allow",
      .value = "LIST",
      .help = "Drop the hits that this list's hits cover",
      .repeats = true,
      .take = TAKE(a.allow.push_back(value))},
     {.name = "tag",
      .value = "TAG",
      .help = "Use only the entries with this tag",
      .repeats = true,
      .take = TAKE(a.tags.push_back(value))},
     library_option(
         {.name = "wylie",
          .help = "Read the entries as Extended Wylie, such as \"nyi ma\"",
          .more =
              "That holds for lists, allow lists and -e. Tibetan script, Chinese, [English] and "
              "tags stay as they are."}),
     library_option({.name = "wildcards",
                     .help = "Let a * at an entry's start or end stand for the rest of a word",
                     .more = "Then prize* finds prizes, and \\* is a star."}),
     library_option(
         {.name = "column",
          .value = "NAME",
          .help = "The column of a table or workbook that holds the entries",
          .more =
              "Give its name, or its number from 1. By default it is the one named word, entry or "
              "term."}),
     library_option({.name = "list-separator",
                     .value = "CHAR",
                     .help = "What stands between entries where a line has many"}),
     library_option({.name = "list-encoding",
                     .value = "NAME",
                     .help = "The lists' encoding, guessed by default"})}};

const FlagGroup match_flags{
    "Matching",
    {library_option({.name = "select",
                     .value = "RULE",
                     .help = "Which overlapping hits count, by default the longest",
                     .more = "Masking covers all of them."}),
     library_option({.name = "boundary",
                     .value = "KIND",
                     .help = "Where a hit may begin and end, by default at syllables",
                     .more = "With word, a statistical model must also take both ends for the "
                             "edges of words."}),
     library_option({.name = "strictness",
                     .value = "NUMBER",
                     .help = "For --boundary word: from 0, which keeps every hit, to 1",
                     .more = "A higher one gives fewer false alarms and more misses."}),
     library_option({.name = "particles",
                     .value = "SET",
                     .help = "Which fused particles to accept, by default auto",
                     .more =
                         "safe takes those that start with a-chung. auto adds sa and ra for "
                         "entries of two or more syllables, and all adds them for every entry."}),
     library_option({.name = "spelling",
                     .value = "RULE",
                     .help = "Which spellings count as the same, by default exact",
                     .more = "lenient adds the accepted variants of old texts and of loans from "
                             "Sanskrit, and vowel signs that were typed twice."}),
     library_option({.name = "per-line", .help = "Let no match run over a line break"}),
     library_option({.name = "engine",
                     .value = "NAME",
                     .help = "The search algorithm, by default auto",
                     .more = "All give the same answer."}),
     library_option({.name = "max-memory",
                     .value = "BYTES",
                     .help = "The most that the filter may hold, by default 1 GiB"})}};

const FlagGroup reading_flags{
    "Reading texts",
    {library_option({.name = "encoding",
                     .value = "NAME",
                     .help = "The texts' encoding, guessed for each by default"}),
     library_option({.name = "text",
                     .help = "Take every input for text, whatever its bytes look like",
                     .more = "Without it, gzip and zstd are unpacked, documents are opened, and "
                             "what is not text is never rewritten."}),
     library_option(
         {.name = "strict",
          .help = "Make an error of any warning that words may be missed",
          .more = "The exit status is then 2, and no file is written for that input."})}};

const FlagGroup markup_flags{
    "Markup",
    {library_option(
         {.name = "markup",
          .value = "NAME",
          .help = "Read the texts as their reader sees them, through this markup",
          .more =
              "auto goes by each file's extension, or by how it starts. Without the flag a text is "
              "read as it is, and gets a warning if it plainly needs a markup. Two names, as in "
              "json+html, read each passage of the first as the second."}),
     {.name = "field",
      .value = "NAME",
      .help = "Search only under this key of JSON, or in this column",
      .more = "A column is given by its name in the first row, or by its number from 1.",
      .repeats = true,
      .take = TAKE(a.settings.input.fields.push_back(value))},
     library_option({.name = "separator",
                     .value = "CHAR",
                     .help = "What stands between a table's cells, guessed by default"}),
     library_option({.name = "hidden",
                     .help = "Also search and mask attributes, comments, scripts and keys",
                     .more = "That includes a table's header, the first of two readings, and "
                             "percent-encoded links."})}};

const FlagGroup input_flags{
    "Many texts",
    {library_option(
         {.name = "recursive",
          .letter = 'r',
          .help = "Read every file under each folder",
          .more =
              "They are read by name. Symbolic links are passed over, as are .git, .hg and .svn."}),
     library_option(
         {.name = "include",
          .value = "GLOB",
          .help = "Read only the files whose names fit, such as *.txt",
          .more = "As in grep, the last --include or --exclude that fits a name decides.",
          .repeats = true}),
     library_option({.name = "exclude",
                     .value = "GLOB",
                     .help = "Leave out the files whose names fit",
                     .repeats = true}),
     library_option({.name = "threads",
                     .value = "N",
                     .help = "Threads to use, by default one for each core",
                     .more = "At most 16 are used. The output is that of one thread."})}};

const FlagGroup find_flags{
    "Printing matches",
    {choice(&Arguments::format, {"text", "json", "html"},
            {.name = "format",
             .value = "NAME",
             .help = "How to print matches, by default as text",
             .more = "json is a line for each match with file, line, column, begin, end, text, "
                     "entry and tags. html is one page with each match in its context, and counts "
                     "by entry and tag."}),
     choice(&Arguments::color, {"auto", "always", "never"},
            {.name = "color",
             .value = "WHEN",
             .help = "When to use colour, by default on a terminal"}),
     library_option(
         {.name = "context",
          .value = "N",
          .help = "Print each match among N syllables on either side",
          .more = "Tabs stand before and after the match. JSON gets the fields before and after."}),
     library_option({.name = "max-count",
                     .letter = 'm',
                     .value = "N",
                     .help = "Stop reading each text after N matches"}),
     {.name = "files-with-matches",
      .letter = 'l',
      .help = "Print only the name of each text that has a match",
      .take = TAKE(a.names_only = true)},
     {.name = "quiet",
      .letter = 'q',
      .help = "Print nothing, and end with status 0 at the first match",
      .take = TAKE(a.quiet = true)}}};

const FlagGroup count_flags{
    "Printing counts",
    {choice(&Arguments::format, {"text", "json"},
            {.name = "format",
             .value = "NAME",
             .help = "How to print counts, by default as text",
             .more = "json is an object on each line."}),
     choice(&Arguments::by, {"file", "entry", "tag"},
            {.name = "by",
             .value = "WHAT",
             .help = "What to give a count for, by default each file",
             .more = "Entries and tags are counted over all the texts, and the commonest comes "
                     "first."})}};

const FlagGroup segment_flags{
    "Printing words",
    {choice(
        &Arguments::format, {"text", "json"},
        {.name = "format",
         .value = "NAME",
         .help = "How to print words, by default as text",
         .more = "json is a line for each word with file, line, column, begin, end and text."})}};

const FlagGroup mask_flags{
    "The mask",
    {library_option({.name = "character",
                     .value = "CHAR",
                     .help = "What stands for each stack, by default *",
                     .one_of = "mask"},
                    "mask_character"),
     library_option({.name = "replacement",
                     .value = "TEXT",
                     .help = "What stands for each whole match",
                     .more = "It is taken literally, and may be empty.",
                     .one_of = "mask"}),
     library_option({.name = "template",
                     .value = "TEXT",
                     .help = "The same, with {tag} and {entry} filled in",
                     .more = "{tag} is the entry's first tag, and {{ and }} are braces. A run of "
                             "overlapping hits takes the leftmost longest.",
                     .one_of = "mask"})}};

const FlagGroup output_flags{
    "Writing files",
    {{.name = "output",
      .letter = 'o',
      .value = "FILE",
      .help = "Write here, not to standard output",
      .more = "A draft is written beside the file, and takes its place once it is whole. If FILE "
              "is a folder, or ends in /, each result is written under it.",
      .one_of = "output",
      .take = TAKE(a.output = value)},
     {.name = "in-place",
      .help = "Replace each file by its result",
      .more = "It is replaced as for -o, and keeps its permissions and attributes. One that would "
              "not change is not touched.",
      .one_of = "output",
      .take = TAKE(a.in_place = true)}}};

const FlagGroup check_flags{"Samples",
                            {{.name = "sample",
                              .value = "FILE",
                              .help = "Print the entries that hit most in this text",
                              .repeats = true,
                              .take = TAKE(a.samples.push_back(value))},
                             {.name = "top",
                              .value = "N",
                              .help = "How many of them to print, by default 10",
                              .take = TAKE(a.top = top_number(value))}}};

const FlagGroup search_flags{"Searching for one pattern",
                             {{.name = "algorithm",
                               .value = "NAME",
                               .help = "The algorithm, by default bm",
                               .choices = algorithm_names,
                               .take = TAKE(a.algorithm = value)},
                              {.name = "bytes",
                               .help = "Compare bytes, not decoded components",
                               .take = TAKE(a.bytes = true)},
                              {.name = "stats",
                               .help = "Print the counters on standard error",
                               .take = TAKE(a.stats = true)},
                              {.name = "trace",
                               .help = "Print each alignment in place of the offsets",
                               .take = TAKE(a.trace = true)}}};

// The parser acts on this one itself.
const FlagGroup help_flags{
    "Help", {{.name = "help", .letter = 'h', .help = "Print the flags and some examples"}}};

const FlagGroup about_flags{"About tsheg",
                            {{.name = "version",
                              .help = "Print the version, with Unicode's and the kernel in use",
                              .take = TAKE(a.version = true)},
                             choice(&Arguments::generate, {"man", "bash", "zsh"},
                                    {.name = "generate",
                                     .value = "WHAT",
                                     .help = "Print the man page, or completion for a shell"})}};

const Flag text_operands{.value = "FILE",
                         .help = "Texts; standard input without one, or for -",
                         .repeats = true,
                         .take = TAKE(a.files.push_back(value))};

const std::vector<Subcommand> all_subcommands{
    {.name = "find",
     .summary = "Print each match with its place",
     .more = "A line is [FILE:]LINE:COLUMN:TEXT, then a tab and the tags if there are any. In a "
             "document, PART:PLACE stands for LINE:COLUMN.",
     .operands = {text_operands},
     .groups = {&list_flags, &match_flags, &reading_flags, &markup_flags, &input_flags, &find_flags,
                &help_flags},
     .examples = {"tsheg find -w words.txt book.txt",
                  "tsheg find --wylie -e 'nyi ma' --context 5 --markup auto -r kangyur",
                  "tsheg find -w words.txt --tag spam --per-line --format json comments.txt",
                  "tsheg find -w words.txt -r corpus --format html > report.html"},
     .needs_entries = true,
     .run = run_find},
    {.name = "count",
     .summary = "Print the number of matches",
     .more = "With several texts, a line is FILE:NUMBER.",
     .operands = {text_operands},
     .groups = {&list_flags, &match_flags, &reading_flags, &markup_flags, &input_flags,
                &count_flags, &help_flags},
     .examples = {"tsheg count -w words.txt book.txt",
                  "tsheg count -w words.csv --column Tibetan --by entry -r corpus"},
     .needs_entries = true,
     .run = run_count},
    {.name = "mask",
     .summary = "Copy the text with every match masked",
     .more = "Every other byte is unchanged. The exit status is 0, or 2 after a fault.",
     .operands = {text_operands},
     .groups = {&list_flags, &match_flags, &reading_flags, &markup_flags, &input_flags, &mask_flags,
                &output_flags, &help_flags},
     .examples = {"tsheg mask -w words.txt letter.txt -o masked.txt",
                  "tsheg mask -w words.txt --replacement '[removed]' --in-place -r drafts",
                  "tsheg mask -w words.txt --strict --markup auto -r drafts -o masked/",
                  "tsheg mask -w words.txt --template '[{tag}]' --markup html page.html",
                  "tail -f comments.log | tsheg mask -w words.txt --per-line"},
     .needs_entries = true,
     .run = run_mask},
    {.name = "keep",
     .summary = "Copy the records that have a match",
     .more = "A record is a line, a table's row or a value of JSON, and is copied byte for byte. "
             "So is a table's header. The exit status is 1 if no record was copied.",
     .operands = {text_operands},
     .groups = {&list_flags, &match_flags, &reading_flags, &markup_flags, &input_flags,
                &output_flags, &help_flags},
     .examples = {"tsheg keep -w words.txt --per-line comments.txt -o review.txt",
                  "tsheg keep -w words.txt --markup csv --field comment comments.csv"},
     .needs_entries = true,
     .run = run_keep},
    {.name = "drop",
     .summary = "Copy the records that have no match",
     .more = "In all else it is like keep.",
     .operands = {text_operands},
     .groups = {&list_flags, &match_flags, &reading_flags, &markup_flags, &input_flags,
                &output_flags, &help_flags},
     .examples = {"tsheg drop -w spam.txt --markup json --field text corpus.jsonl > clean.jsonl"},
     .needs_entries = true,
     .run = run_drop},
    {.name = "segment",
     .summary = "Cut the text into words",
     .more = "Each line gives a line of its words, with spaces between them. The model is that of "
             "--boundary word. The exit status is 0, or 2 after a fault.",
     .operands = {text_operands},
     .groups = {&reading_flags, &input_flags, &segment_flags, &help_flags},
     .examples = {"tsheg segment book.txt", "tsheg segment --format json book.txt"},
     .needs_entries = false,
     .run = run_segment},
    {.name = "check",
     .summary = "Say what is odd in a list",
     .more = "The exit status is 0 if nothing is odd, 1 if something is, and 2 after a fault.",
     .operands = {{.value = "LIST",
                   .help = "Word lists, as for -w",
                   .repeats = true,
                   .take = TAKE(a.words.push_back(value))}},
     .groups = {&list_flags, &match_flags, &check_flags, &reading_flags, &markup_flags,
                &help_flags},
     .examples = {"tsheg check words.txt",
                  "tsheg check words.csv --allow allow.txt --sample comments.txt --top 20"},
     .needs_entries = true,
     .run = run_check},
    {.name = "explain",
     .summary = "Show how a text is read, and why an entry hits or not",
     .more = "The exit status is 0, or 2 after a fault.",
     .operands = {{.value = "TEXT",
                   .help = "The text itself, or - for standard input",
                   .required = true,
                   .take = TAKE(a.text = value)}},
     .groups = {&list_flags, &match_flags, &help_flags},
     .examples = {"tsheg explain བཀྲ་ཤིས།", "tsheg explain -w words.txt 'ཉི་མའི་འོད'"},
     .needs_entries = false,
     .run = run_explain},
    {.name = "search",
     .summary = "Print each byte offset of one exact pattern",
     .more = "Nothing is folded, and a match may begin anywhere.",
     .operands = {{.value = "PATTERN",
                   .help = "The exact text to find",
                   .required = true,
                   .take = TAKE(a.pattern = value)},
                  {.value = "FILE",
                   .help = "A UTF-8 text; standard input without one, or for -",
                   .take = TAKE(a.file = value)}},
     .groups = {&search_flags, &help_flags},
     .examples = {"tsheg search --algorithm bmh --stats བོད་ཡིག book.txt",
                  "printf substringsearch | tsheg search --algorithm bmh_q --trace search"},
     .needs_entries = false,
     .run = run_search},
    {.name = "skip-table",
     .summary = "Print the table by which ac_bm2t skips",
     .more = "The exit status is 0, or 2 after a fault.",
     .operands = {},
     .groups = {&list_flags, &match_flags, &help_flags},
     .examples = {"tsheg skip-table -w phrases.txt",
                  "tsheg skip-table -e རིང -e དགའ --particles none"},
     .needs_entries = true,
     .run = run_skip_table}};

const Subcommand bare{
    .name = "",
    .summary = "Find and mask listed words in Tibetan text",
    .more =
        "It matches whole syllables, across line wraps and before fused particles, however the "
        "characters were typed. A list has an entry on each line, then optionally a tab and "
        "tags separated by commas. The exit status is 0 if something was found, 1 if nothing "
        "was, and 2 after a fault, unless a subcommand says otherwise.",
    .operands = {},
    .groups = {&about_flags, &help_flags},
    .examples = {"tsheg find -w words.txt book.txt",
                 "tsheg mask -w words.txt < comments.txt > masked.txt", "tsheg find --help"},
    .needs_entries = false,
    .run = run_bare};

#undef TAKE

}  // namespace

std::vector<std::string> Flag::spellings() const {
    if (letter == '\0') return {"--" + name};
    return {"--" + name, {'-', letter}};
}

std::vector<const Flag*> Subcommand::flags() const {
    std::vector<const Flag*> all;
    for (const FlagGroup* group : groups) {
        for (const Flag& flag : group->flags) all.push_back(&flag);
    }
    return all;
}

const std::vector<Subcommand>& subcommands() { return all_subcommands; }

const Subcommand& bare_command() { return bare; }

}  // namespace tsheg::cli
