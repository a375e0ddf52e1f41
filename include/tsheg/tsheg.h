/* The C interface, which is the library's stable ABI. docs/c.md has an example.
 *
 * - A function that can fail returns a status, and tsheg_last_error() then gives the message.
 *   On failure its output is NULL, zero or empty, and there is nothing to free.
 * - The caller owns each handle and tsheg_text that it is given, and frees it with the matching
 *   _free function, which accepts NULL. Handles may be freed in any order.
 * - No function keeps a pointer that it was passed, but for the callbacks set in options and their
 *   contexts. A text is a pointer and a size in bytes, may hold NUL, and may be NULL if it is
 *   empty. Any other string ends with NUL.
 * - A structure that is handed to a callback lasts for the call, with all that it points to. Later
 *   versions may add fields at its end.
 * - Any number of threads may use a handle through const pointers at once.
 */
#ifndef TSHEG_TSHEG_H
#define TSHEG_TSHEG_H

#include <stddef.h>
#include <stdint.h>

#include "tsheg/export.h"
#include "tsheg/version.h"

#ifdef __cplusplus
extern "C" {
#endif

/** How a call ended. Later versions may add kinds of failure. */
typedef enum tsheg_status {
    TSHEG_OK = 0,             /**< it worked */
    TSHEG_ERROR_INPUT = 1,    /**< a file, entry or option was refused, or a limit was passed */
    TSHEG_ERROR_ARGUMENT = 2, /**< a needed pointer was NULL, or an index was out of range */
    TSHEG_ERROR_MEMORY = 3,   /**< memory ran out */
    TSHEG_ERROR_OTHER = 4     /**< anything else, such as an exception from a callback in C++ */
} tsheg_status;

/** The message of this thread's latest failure, or "". It lasts until the thread's next one. */
TSHEG_API const char* tsheg_last_error(void);

/** The library's version, such as "1.1.0". The string is static. */
TSHEG_API const char* tsheg_version(void);

/** Bytes that the library made for the caller. */
typedef struct tsheg_text {
    char* data;  /**< the bytes, and a NUL after them */
    size_t size; /**< their number, without that NUL */
} tsheg_text;

/** Frees the bytes and sets both fields to zero. */
TSHEG_API void tsheg_text_free(tsheg_text* text);

/** UTF-16 that the library made for the caller. */
typedef struct tsheg_text_utf16 {
    uint16_t* data; /**< the 16-bit units, and a 0 after them */
    size_t size;    /**< their number, without that 0 */
} tsheg_text_utf16;

/** Frees the units and sets both fields to zero. */
TSHEG_API void tsheg_text_utf16_free(tsheg_text_utf16* text);

/** Takes each string in order; it lasts for the call. Returns 0 to go on, or else stops. */
typedef int (*tsheg_on_string)(const char* string, size_t size, void* context);

/** Takes each match in order: its bytes [begin, end) and its entry's index in the list. Returns 0
 * to go on, or else stops the search, which is no failure. */
typedef int (*tsheg_on_match)(size_t begin, size_t end, size_t entry, void* context);

/** Takes each run of bytes [begin, end) in order. Returns 0 to go on, or else stops. */
typedef int (*tsheg_on_span)(size_t begin, size_t end, void* context);

/** A match, and its text as the reader sees it: in UTF-8, without markup, and with no NUL after.
 * Only files and streams give the fields from `file` on. Where one does not apply it is 0 or "". */
typedef struct tsheg_seen {
    size_t begin;       /**< the offset of its first byte in the text as it is stored */
    size_t end;         /**< the offset just past its last byte */
    size_t entry;       /**< its entry's index in the list */
    const char* text;   /**< the match */
    size_t size;        /**< the bytes of `text` */
    const char* before; /**< what stands before it, up to the option "context" or "context_bytes" */
    size_t before_size; /**< the bytes of `before`; under "context_bytes" it is cut anywhere */
    const char* after;  /**< what stands after it, likewise */
    size_t after_size;  /**< the bytes of `after` */
    const char* file;   /**< the file's name */
    size_t line;        /**< its line, from 1 */
    size_t column;      /**< its column in code points, from 1 */
    const char* folio;  /**< under the markup `folio`, the mark that it begins under: "7b.2" */
    const char* part;   /**< in a document, the part that its offsets count in */
    const char* place;  /**< in a document, where a person finds it, such as a cell */
} tsheg_seen;

/** Like tsheg_on_match. */
typedef int (*tsheg_on_seen)(const tsheg_seen* match, void* context);

/** Like tsheg_on_seen, for a match in one of several texts. `row` is that text's index. */
typedef int (*tsheg_on_row_seen)(size_t row, const tsheg_seen* match, void* context);

/** Takes the number of matches of an entry, or of a tag if `entry` is TSHEG_NONE. `name` is the
 * entry as it is written, or the tag; entries without one count under "". Returns 0 to go on. */
typedef int (*tsheg_on_tally)(const char* name, size_t entry, size_t count, void* context);

/** Sets `*replacement` and `*size` to the UTF-8 that stands for a hit, and returns 0; anything else
 * makes the masking fail. The bytes must outlast the return, and are copied at once. */
typedef int (*tsheg_on_replace)(const tsheg_seen* hit, const char** replacement, size_t* size,
                                void* context);

/** Stands for an index or an offset where there is none. */
#define TSHEG_NONE SIZE_MAX

/** An option and a value for it, as tsheg_options_set takes them. */
typedef struct tsheg_setting {
    const char* name;  /**< such as "particles" */
    const char* value; /**< such as "all" */
} tsheg_setting;

/** One result of a diagnosis, or a warning. docs/diagnosis.md has the kinds. The settings, the
 * entries to disallow and the one to add are the advice: all that are there are needed together. */
typedef struct tsheg_finding {
    const char* kind;              /**< what it says, for a program, such as "never_hits" */
    const char* concern;           /**< "list", "text", or "match" for one entry in one text */
    const char* place;             /**< such as "words.txt:12"; "" if the message names the place */
    const char* message;           /**< what it says, for a person; the wording may change */
    size_t entry;                  /**< the entry's index in the list, or TSHEG_NONE */
    size_t begin;                  /**< the offset of its first byte in the text, or TSHEG_NONE */
    size_t end;                    /**< the offset just past its last byte, or TSHEG_NONE */
    const tsheg_setting* settings; /**< options to set */
    size_t setting_count;          /**< their number */
    const size_t* disallow;        /**< entries to take out of the allow list, by index */
    size_t disallow_count;         /**< their number */
    const char* add;               /**< an entry to add to the list, not in Wylie, or "" */
    const int* begin_score;        /**< in thousandths, the chance of a word edge there, or NULL */
    const int* end_score;          /**< the same for `end` */
    const char* file;              /**< the file that it is about, or "" */
    size_t line;                   /**< the line there, from 1, or 0 */
    size_t column;                 /**< the column in code points, from 1, or 0 */
    const char* part;              /**< the part of a document, or "" */
} tsheg_finding;

/** Takes each finding in order. Returns 0 to go on, or else stops. */
typedef int (*tsheg_on_finding)(const tsheg_finding* finding, void* context);

/** Takes a warning. The work that gave rise to it goes on. */
typedef void (*tsheg_on_warning)(const tsheg_finding* warning, void* context);

/** Named settings. Each function reads those that concern it, and takes NULL for the defaults. */
typedef struct tsheg_options tsheg_options;

/** Makes options that hold the defaults. */
TSHEG_API tsheg_status tsheg_options_new(tsheg_options** options);

/** Sets one option. A refused value changes nothing. The first value is the default.
 *
 * For a filter:  "select"          longest, first, all
 *                "boundary"        syllable, none, word
 *                "strictness"      a number from 0 to 1, for the boundary `word`
 *                "particles"       auto, none, safe, all
 *                "spelling"        exact, lenient
 *                "engine"          auto, syllable, ac, ac_bm, ac_bmh, ac_sunday, ac_bm2t
 *                "per_line"        false, true
 *                "max_memory"      1073741824, or another number of bytes
 * For a text:    "markup"          none, auto, json, csv, tsv, html, xml, folio, jsonl, markdown
 *                                  or one inside another, such as json+html
 *                "field"           a key or a column to search; each call adds one, and "" clears
 *                "separator"       the character between a table's cells; without it, a guess
 *                "hidden"          false, true: also attributes, comments, scripts and keys
 *                "strict"          false, true: a warning that words may be missed is a failure
 *                "text_name"       its file's name, for the markup `auto` and for messages
 *                "context_bytes"   0, or how much a tsheg_seen has on either side of the match
 * For masking:   "mask_character"  `*`, or another character, written for each stack
 *                "replacement"     a text written for each hit
 *                "template"        the same, with {tag} and {entry}; the last of these three counts
 * For a stream   "encoding"        utf-8, utf-16le, utf-16be, utf-32le, utf-32be, gb18030, guessed
 * or a file:                       (that of a file is guessed by default)
 *                "text"            false, true: take it for text, whatever its bytes look like
 *                "context"         how many syllables a tsheg_seen has on either side, up to 100
 *                "max_count"       the number of matches after which each input is left
 * For a folder:  "recursive"       false, true: a folder stands for the files under it
 *                "include"         a glob, such as *.txt, for the files to read; adds like "field"
 *                "exclude"         the same, for those to leave out; the last that fits decides
 *                "threads"         1, another number, or 0 for one on each core
 * For a list:    "list_encoding"   guessed, utf-8, utf-16le, utf-16be, utf-32le, utf-32be, gb18030
 *                "column"          the column of a table that holds the entries
 *                "wylie"           false, true
 *                "wildcards"       false, true: `*` at an entry's edge is the rest of a word
 *                "list_separator"  the character between the entries of one line
 *
 * A filter keeps the options for a text that it was built with. Those that are set in a later
 * call's options count instead, for that call.
 */
TSHEG_API tsheg_status tsheg_options_set(tsheg_options* options, const char* name,
                                         const char* value);

/** Makes masking write what `on_replace` gives for each hit, or for the leftmost longest of a run
 * of overlapping hits. It counts until a "mask_character", "replacement" or "template" is set. */
TSHEG_API tsheg_status tsheg_options_on_replace(tsheg_options* options, tsheg_on_replace on_replace,
                                                void* context);

/** An option for a text: `on_warning`, which may be NULL, takes the warnings about its markup. A
 * stream or a file also gives it those of tsheg_filter_check_text. It is called on a thread that
 * searches, and by one call never twice at once. */
TSHEG_API tsheg_status tsheg_options_on_warning(tsheg_options* options, tsheg_on_warning on_warning,
                                                void* context);

/** Frees options. */
TSHEG_API void tsheg_options_free(tsheg_options* options);

/** Entries in UTF-8, each with its tags, in the order they were added. */
typedef struct tsheg_list tsheg_list;

/** Makes an empty list. */
TSHEG_API tsheg_status tsheg_list_new(tsheg_list** list);

/** Reads a list file. A failure names the file, the line and the cause. */
TSHEG_API tsheg_status tsheg_list_load(const char* path, const tsheg_options* options,
                                       tsheg_list** list);

/** Like tsheg_list_load, from the bytes of a list file. `name` stands for the path. */
TSHEG_API tsheg_status tsheg_list_parse(const char* bytes, size_t size, const char* name,
                                        const tsheg_options* options, tsheg_list** list);

/** Appends an entry of `size` bytes. `tags` may be NULL if `tag_count` is 0. */
TSHEG_API tsheg_status tsheg_list_add(tsheg_list* list, const char* entry, size_t size,
                                      const char* const* tags, size_t tag_count);

/** Like tsheg_list_add, for an entry in Extended Wylie. What is odd in it becomes a warning. */
TSHEG_API tsheg_status tsheg_list_add_wylie(tsheg_list* list, const char* entry, size_t size,
                                            const char* const* tags, size_t tag_count);

/** Like tsheg_list_add, under the options "wylie" and "wildcards". */
TSHEG_API tsheg_status tsheg_list_add_with(tsheg_list* list, const char* entry, size_t size,
                                           const char* const* tags, size_t tag_count,
                                           const tsheg_options* options);

/** Appends the other list's entries, with their tags, places and warnings. */
TSHEG_API tsheg_status tsheg_list_append(tsheg_list* list, const tsheg_list* other);

/** Makes a list of the entries that have one of `tags`. Fails if one of `tags` is on no entry. */
TSHEG_API tsheg_status tsheg_list_with_tags(const tsheg_list* list, const char* const* tags,
                                            size_t tag_count, tsheg_list** chosen);

/** The number of entries; 0 for NULL. */
TSHEG_API size_t tsheg_list_size(const tsheg_list* list);

/** Hands over what was odd in the list's file or its Wylie, such as a skipped line. */
TSHEG_API tsheg_status tsheg_list_warnings(const tsheg_list* list, tsheg_on_string on_warning,
                                           void* context);

/** Frees a list. */
TSHEG_API void tsheg_list_free(tsheg_list* list);

/** A list, ready to search UTF-8 text. Ill-formed bytes never match and are never changed. */
typedef struct tsheg_filter tsheg_filter;

/** Builds a filter. A hit that a hit of `allow` covers is dropped; `allow` may be NULL. */
TSHEG_API tsheg_status tsheg_filter_new(const tsheg_list* words, const tsheg_list* allow,
                                        const tsheg_options* options, tsheg_filter** filter);

/** Sets `*found` to 1 if the text has a match, and to 0 if not. Stops at the first. */
TSHEG_API tsheg_status tsheg_filter_contains(const tsheg_filter* filter, const char* text,
                                             size_t size, int* found);

/** Counts the matches in the text. */
TSHEG_API tsheg_status tsheg_filter_count(const tsheg_filter* filter, const char* text, size_t size,
                                          size_t* count);

/** Hands over the matches in the text. */
TSHEG_API tsheg_status tsheg_filter_find(const tsheg_filter* filter, const char* text, size_t size,
                                         tsheg_on_match on_match, void* context);

/** Hands over the matches in the text, each with its text as the reader sees it. */
TSHEG_API tsheg_status tsheg_filter_find_seen(const tsheg_filter* filter, const char* text,
                                              size_t size, const tsheg_options* options,
                                              tsheg_on_seen on_seen, void* context);

/** Gives the text with every hit masked and all other bytes unchanged. */
TSHEG_API tsheg_status tsheg_filter_mask(const tsheg_filter* filter, const char* text, size_t size,
                                         const tsheg_options* options, tsheg_text* masked);

/** Gives the records that have a match, byte for byte. A record is a line, a table's row or a JSON
 * value. */
TSHEG_API tsheg_status tsheg_filter_keep(const tsheg_filter* filter, const char* text, size_t size,
                                         const tsheg_options* options, tsheg_text* records);

/** Gives the records that have no match. */
TSHEG_API tsheg_status tsheg_filter_drop(const tsheg_filter* filter, const char* text, size_t size,
                                         const tsheg_options* options, tsheg_text* records);

/** Like tsheg_filter_contains, for `size` 16-bit units of UTF-16 in the machine's byte order. A
 * lone surrogate never matches. The calls for UTF-16 take plain text, and fail under a markup. */
TSHEG_API tsheg_status tsheg_filter_contains_utf16(const tsheg_filter* filter, const uint16_t* text,
                                                   size_t size, int* found);

/** Counts the matches in UTF-16. */
TSHEG_API tsheg_status tsheg_filter_count_utf16(const tsheg_filter* filter, const uint16_t* text,
                                                size_t size, size_t* count);

/** Hands over the matches in UTF-16. Their offsets count 16-bit units. */
TSHEG_API tsheg_status tsheg_filter_find_utf16(const tsheg_filter* filter, const uint16_t* text,
                                               size_t size, tsheg_on_match on_match, void* context);

/** Masks UTF-16. An `on_replace` gets offsets in 16-bit units, but takes and gives UTF-8. */
TSHEG_API tsheg_status tsheg_filter_mask_utf16(const tsheg_filter* filter, const uint16_t* text,
                                               size_t size, const tsheg_options* options,
                                               tsheg_text_utf16* masked);

/** Several UTF-8 texts, which are called rows. Fill in `count` and one of the two layouts, and
 * leave the other fields NULL. With a markup each row is one document. A row that the markup would
 * refuse is searched as plain text, with a warning. */
typedef struct tsheg_texts {
    size_t count;             /**< the number of rows */
    const char* const* rows;  /**< either a pointer to each row, */
    const size_t* sizes;      /**< and its size; without `sizes` each row ends with NUL */
    const char* bytes;        /**< or, as in Apache Arrow, all the rows side by side, */
    const int32_t* offsets32; /**< and `count + 1` offsets: row i runs from the ith to the next */
    const int64_t* offsets64; /**< the same in 64 bits, in place of `offsets32` */
} tsheg_texts;

/** Sets `found[i]` to 1 or 0 for each row. Short rows are searched together, which is faster than a
 * call for each. */
TSHEG_API tsheg_status tsheg_filter_contains_many(const tsheg_filter* filter,
                                                  const tsheg_texts* texts, uint8_t* found);

/** Sets `counts[i]` to the number of matches in each row. */
TSHEG_API tsheg_status tsheg_filter_count_many(const tsheg_filter* filter, const tsheg_texts* texts,
                                               size_t* counts);

/** Hands over the matches of each row in turn, with offsets into that row. */
TSHEG_API tsheg_status tsheg_filter_find_many(const tsheg_filter* filter, const tsheg_texts* texts,
                                              const tsheg_options* options,
                                              tsheg_on_row_seen on_seen, void* context);

/** Gives the masked rows side by side, and sets their `texts->count + 1` offsets, from 0. */
TSHEG_API tsheg_status tsheg_filter_mask_many(const tsheg_filter* filter, const tsheg_texts* texts,
                                              const tsheg_options* options, tsheg_text* masked,
                                              int64_t* offsets);

/** Hands over the matches in a file, or with the option "recursive" a folder. The library tells
 * each file's kind and encoding, unpacks it if need be, and warns where words may be missed. */
TSHEG_API tsheg_status tsheg_filter_find_file(const tsheg_filter* filter, const char* path,
                                              const tsheg_options* options, tsheg_on_seen on_seen,
                                              void* context);

/** Counts those matches. `on_tally`, which may be NULL, takes the count of each entry that has a
 * match and then of each tag, the commonest first. */
TSHEG_API tsheg_status tsheg_filter_count_file(const tsheg_filter* filter, const char* path,
                                               const tsheg_options* options,
                                               tsheg_on_tally on_tally, void* context,
                                               size_t* count);

/** Writes `source` with its hits masked to `target`: a file, a folder, or `source` itself. A file
 * is replaced only once all has gone well. One that is not text is refused, or in a folder passed
 * over with a warning. */
TSHEG_API tsheg_status tsheg_filter_mask_file(const tsheg_filter* filter, const char* source,
                                              const char* target, const tsheg_options* options);

/** Likewise writes the records that have a match. `copied`, which may be NULL, gets their number.
 */
TSHEG_API tsheg_status tsheg_filter_keep_file(const tsheg_filter* filter, const char* source,
                                              const char* target, const tsheg_options* options,
                                              size_t* copied);

/** Likewise writes the records that have no match. */
TSHEG_API tsheg_status tsheg_filter_drop_file(const tsheg_filter* filter, const char* source,
                                              const char* target, const tsheg_options* options,
                                              size_t* copied);

/** Gives an entry as it was written. The bytes are the filter's, and no NUL need follow them. */
TSHEG_API tsheg_status tsheg_filter_entry(const tsheg_filter* filter, size_t entry,
                                          const char** bytes, size_t* size);

/** Hands over an entry's tags, with those of every later entry that folds to the same. */
TSHEG_API tsheg_status tsheg_filter_tags(const tsheg_filter* filter, size_t entry,
                                         tsheg_on_string on_tag, void* context);

/** Hands over what is odd in the filter's lists, such as an entry that can never hit. */
TSHEG_API tsheg_status tsheg_filter_check(const tsheg_filter* filter, tsheg_on_finding on_finding,
                                          void* context);

/** Hands over where each entry hits or nearly hits in a plain text of at most 64 KiB, and why. */
TSHEG_API tsheg_status tsheg_filter_explain(const tsheg_filter* filter, const char* text,
                                            size_t size, tsheg_on_finding on_finding,
                                            void* context);

/** Hands over what makes a search of the text miss words, such as a wrong encoding or markup. It
 * reads the options for a text, and "encoding". */
TSHEG_API tsheg_status tsheg_filter_check_text(const tsheg_filter* filter, const char* text,
                                               size_t size, const tsheg_options* options,
                                               tsheg_on_finding on_finding, void* context);

/** Frees a filter. */
TSHEG_API void tsheg_filter_free(tsheg_filter* filter);

/** A search of one text that arrives in pieces, which may be cut anywhere. */
typedef struct tsheg_find_stream tsheg_find_stream;

/** Starts a text. Offsets count the stream's own bytes from its start. */
TSHEG_API tsheg_status tsheg_find_stream_new(const tsheg_filter* filter,
                                             const tsheg_options* options,
                                             tsheg_find_stream** stream);

/** Starts a plain text whose words, as tsheg_words cuts them, take the place of matches. Their
 * entry is 0. */
TSHEG_API tsheg_status tsheg_find_stream_new_words(const tsheg_options* options,
                                                   tsheg_find_stream** stream);

/** Takes the next piece, and hands over the matches that it settles. Once a callback has stopped
 * the search, later calls report nothing. */
TSHEG_API tsheg_status tsheg_find_stream_feed(tsheg_find_stream* stream, const char* piece,
                                              size_t size, tsheg_on_match on_match, void* context);

/** Ends the text, and hands over the remaining matches. To feed the stream afterwards fails. */
TSHEG_API tsheg_status tsheg_find_stream_finish(tsheg_find_stream* stream, tsheg_on_match on_match,
                                                void* context);

/** Like tsheg_find_stream_feed, with each match's text as the reader sees it. */
TSHEG_API tsheg_status tsheg_find_stream_feed_seen(tsheg_find_stream* stream, const char* piece,
                                                   size_t size, tsheg_on_seen on_seen,
                                                   void* context);

/** Like tsheg_find_stream_finish, with each match's text as the reader sees it. */
TSHEG_API tsheg_status tsheg_find_stream_finish_seen(tsheg_find_stream* stream,
                                                     tsheg_on_seen on_seen, void* context);

/** Frees a stream, and drops what it still holds back. */
TSHEG_API void tsheg_find_stream_free(tsheg_find_stream* stream);

/** The masking of one text that arrives in pieces, which may be cut anywhere. */
typedef struct tsheg_mask_stream tsheg_mask_stream;

/** Starts a text. The output is in the input's encoding. What is not text is refused. */
TSHEG_API tsheg_status tsheg_mask_stream_new(const tsheg_filter* filter,
                                             const tsheg_options* options,
                                             tsheg_mask_stream** stream);

/** Takes the next piece, and gives the output that it settles, which may be empty. */
TSHEG_API tsheg_status tsheg_mask_stream_feed(tsheg_mask_stream* stream, const char* piece,
                                              size_t size, tsheg_text* masked);

/** Ends the text, and gives the rest of the output. To feed the stream afterwards fails. */
TSHEG_API tsheg_status tsheg_mask_stream_finish(tsheg_mask_stream* stream, tsheg_text* masked);

/** Frees a stream, and drops what it still holds back. */
TSHEG_API void tsheg_mask_stream_free(tsheg_mask_stream* stream);

/** The copying of records from one text that arrives in pieces, which may be cut anywhere. */
typedef struct tsheg_record_stream tsheg_record_stream;

/** Starts a text, of which the records that have a match are copied. */
TSHEG_API tsheg_status tsheg_record_stream_new_keep(const tsheg_filter* filter,
                                                    const tsheg_options* options,
                                                    tsheg_record_stream** stream);

/** Starts a text, of which the records that have no match are copied. */
TSHEG_API tsheg_status tsheg_record_stream_new_drop(const tsheg_filter* filter,
                                                    const tsheg_options* options,
                                                    tsheg_record_stream** stream);

/** Takes the next piece, and gives the output that it settles, which may be empty. */
TSHEG_API tsheg_status tsheg_record_stream_feed(tsheg_record_stream* stream, const char* piece,
                                                size_t size, tsheg_text* records);

/** Ends the text, and gives the rest of the output. To feed the stream afterwards fails. */
TSHEG_API tsheg_status tsheg_record_stream_finish(tsheg_record_stream* stream, tsheg_text* records);

/** Frees a stream, and drops what it still holds back. */
TSHEG_API void tsheg_record_stream_free(tsheg_record_stream* stream);

/** Gives the "encoding" of a text, as a static string, by its first 64 KiB or all of it. */
TSHEG_API tsheg_status tsheg_guess_encoding(const char* head, size_t size, const char** encoding);

/** Hands over the words of a UTF-8 text, as the model of the boundary `word` cuts it. */
TSHEG_API tsheg_status tsheg_words(const char* text, size_t size, tsheg_on_span on_word,
                                   void* context);

/** Converts Extended Wylie to Tibetan script. `on_warning`, which may be NULL, takes each piece
 * that is no Tibetan syllable, as a finding of the kind "wylie". */
TSHEG_API tsheg_status tsheg_from_wylie(const char* wylie, size_t size, tsheg_on_warning on_warning,
                                        void* context, tsheg_text* tibetan);

#ifdef __cplusplus
}
#endif

#endif
