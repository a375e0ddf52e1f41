/* The C interface, which is the library's stable ABI. docs/c.md has an example.
 *
 * - A function that can fail returns a status, and tsheg_last_error() then gives the message.
 *   On failure its output is NULL, zero or empty, and there is nothing to free.
 * - The caller owns each handle and tsheg_text that it is given, and frees it with the matching
 *   _free function, which accepts NULL. Handles may be freed in any order.
 * - No function keeps a pointer that it was passed. A text is a pointer and a size in bytes, may
 *   hold NUL, and may be NULL if it is empty. Any other string ends with NUL.
 * - Any number of threads may use a handle through const pointers at once.
 */
#ifndef TSHEG_TSHEG_H
#define TSHEG_TSHEG_H

#include <stddef.h>

#include "tsheg/export.h"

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

/** The library's version, such as "1.0.0". The string is static. */
TSHEG_API const char* tsheg_version(void);

/** Bytes that the library made for the caller. */
typedef struct tsheg_text {
    char* data;  /**< the bytes, and a NUL after them */
    size_t size; /**< their number, without that NUL */
} tsheg_text;

/** Frees the bytes and sets both fields to zero. */
TSHEG_API void tsheg_text_free(tsheg_text* text);

/** Takes each string in order; it lasts for the call. Returns 0 to go on, or else stops. */
typedef int (*tsheg_on_string)(const char* string, size_t size, void* context);

/** Takes each match in order: its bytes [begin, end) and its entry's index in the list. Returns 0
 * to go on, or else stops the search, which is no failure. */
typedef int (*tsheg_on_match)(size_t begin, size_t end, size_t entry, void* context);

/** Named settings. Each function reads those that concern it, and takes NULL for the defaults. */
typedef struct tsheg_options tsheg_options;

/** Makes options that hold the defaults. */
TSHEG_API tsheg_status tsheg_options_new(tsheg_options** options);

/** Sets one option. A refused value changes nothing. The first value is the default.
 *
 * For a filter:  "select"          longest, first, all
 *                "boundary"        syllable, none
 *                "particles"       auto, none, safe, all
 *                "engine"          auto, syllable, ac, ac_bm, ac_bmh, ac_sunday, ac_bm2t
 *                "per_line"        false, true
 *                "max_memory"      1073741824, or another number of bytes
 * For masking:   "mask_character"  `*`, or another character, written for each stack
 *                "replacement"     a text written for each hit; the later of these two counts
 * For a stream:  "encoding"        utf-8, utf-16le, utf-16be, utf-32le, utf-32be, gb18030
 * For a list:    "list_encoding"   guessed, or one of the same
 *                "column"          the column of a CSV or TSV file that holds the entries
 */
TSHEG_API tsheg_status tsheg_options_set(tsheg_options* options, const char* name,
                                         const char* value);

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

/** The number of entries; 0 for NULL. */
TSHEG_API size_t tsheg_list_size(const tsheg_list* list);

/** Hands over what was odd in the list's file, such as a skipped line. */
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

/** Gives the text with every hit masked and all other bytes unchanged. */
TSHEG_API tsheg_status tsheg_filter_mask(const tsheg_filter* filter, const char* text, size_t size,
                                         const tsheg_options* options, tsheg_text* masked);

/** Gives an entry as it was written. The bytes are the filter's, and no NUL need follow them. */
TSHEG_API tsheg_status tsheg_filter_entry(const tsheg_filter* filter, size_t entry,
                                          const char** bytes, size_t* size);

/** Hands over an entry's tags, with those of every later entry that folds to the same. */
TSHEG_API tsheg_status tsheg_filter_tags(const tsheg_filter* filter, size_t entry,
                                         tsheg_on_string on_tag, void* context);

/** Frees a filter. */
TSHEG_API void tsheg_filter_free(tsheg_filter* filter);

/** A search of one text that arrives in pieces, which may be cut anywhere. */
typedef struct tsheg_find_stream tsheg_find_stream;

/** Starts a text. Offsets count the stream's own bytes from its start. */
TSHEG_API tsheg_status tsheg_find_stream_new(const tsheg_filter* filter,
                                             const tsheg_options* options,
                                             tsheg_find_stream** stream);

/** Takes the next piece, and hands over the matches that it settles. Once a callback has stopped
 * the search, later calls report nothing. */
TSHEG_API tsheg_status tsheg_find_stream_feed(tsheg_find_stream* stream, const char* piece,
                                              size_t size, tsheg_on_match on_match, void* context);

/** Ends the text, and hands over the remaining matches. To feed the stream afterwards fails. */
TSHEG_API tsheg_status tsheg_find_stream_finish(tsheg_find_stream* stream, tsheg_on_match on_match,
                                                void* context);

/** Frees a stream, and drops what it still holds back. */
TSHEG_API void tsheg_find_stream_free(tsheg_find_stream* stream);

/** The masking of one text that arrives in pieces, which may be cut anywhere. */
typedef struct tsheg_mask_stream tsheg_mask_stream;

/** Starts a text. The output is in the input's encoding. */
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

#ifdef __cplusplus
}
#endif

#endif
