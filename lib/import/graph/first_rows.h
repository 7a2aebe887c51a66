/* A copy of a file's first rows. The form, the separator and the header are decided from it, and
 * other readings are tried on it, at a cost that does not grow with the file. */
#ifndef GRAPH_FIRST_ROWS_H
#define GRAPH_FIRST_ROWS_H

#include "core/base/memory.h"
#include "core/base/span.h"

#ifndef FIRST_ROWS_SIZE /* the fuzzers make it small, to get past it */
#define FIRST_ROWS_SIZE ((size_t)32 << 10)
#endif

/* All zero at first. Lines end in '\n', and comments are empty lines. */
typedef struct {
    Bytes text;
    uint64_t first_line, next_line;
} FirstRows;

bool first_rows_add_line(FirstRows *first_rows, Span line, uint64_t number);

/* Adds the lines that follow the last one, from text that starts with its end. An unfinished line
 * is left out, unless the text `is_all` that is left. */
bool first_rows_add_rest(FirstRows *first_rows, Span text, bool is_all, bool has_comments);

/* Goes through the rows that are not blank. */
typedef struct {
    Span rest, row;
    uint64_t line, next_line;
} Rows;

static inline Rows rows_of(const FirstRows *first_rows)
{
    return (Rows){
        {first_rows->text.items, first_rows->text.count}, {"", 0}, 0, first_rows->first_line};
}

/* A row goes on over lines while a field's quotes are open, if they ever close. */
bool rows_next(Rows *rows);

static inline bool is_comment_mark(char byte)
{
    return byte == '#' || byte == '%';
}

#endif
