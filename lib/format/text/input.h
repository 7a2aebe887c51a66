/* A text being read, by words, by lines, or by runs of lines of numbers. Every reader stands on
 * this, and so takes all line ends, and whatever its Source decodes, without knowing of them.
 *
 * A failed read looks like the end of the text, and sets `failed`: check it before trusting what
 * was read. A span stays valid until the next call. */
#ifndef TEXT_INPUT_H
#define TEXT_INPUT_H

#include "core/base/effort.h"
#include "format/io/output.h"
#include "format/text/feed.h"
#include "format/text/kind.h"

typedef struct {
    const char *name;
    Report *report;
    Effort *effort; /* told how many bytes were read; may be NULL */
    uint64_t line;  /* the line that the next byte is on, from 1 */
    bool failed;
    bool unterminated;  /* the last line had no line end */
    bool odd_blank;     /* input_word has passed a blank that is neither a space nor a tab */
    bool general_only;  /* never scan: for tests of the fast path against the general one */
    const char *oddity; /* for --strict: the first thing that plain text would not have, or NULL */
    TextKind kind;      /* what the text looks like, for error messages */

    Feed feed;
    Block *block;
    Span rest;       /* what is still to be read of the block, or of `joined` */
    Bytes long_line; /* a copy of a line that spans blocks */
    Bytes joined;    /* several blocks in one, where a reader has had to look further ahead */

    /* A hard end is an LF or a CR, and a soft end one of Unicode's line ends (block.h). */
    bool has_soft_end;  /* some block so far has had a soft end */
    bool in_comment;    /* the rest of this line is a comment, in which soft ends are blanks */
    bool hid_soft_end;  /* a comment has turned a soft end into a blank */
    bool past_hard_end; /* the reader has passed the first hard end */
} Input;

/* Sets an input up to read from a source, which input_close will close. If `threads` is above 1, a
 * second thread helps with long input. */
void input_from_source(Input *input, Source *source, uint32_t threads);

/* Frees all but the name and the report, which stay for diagnostics that come later. */
void input_close(Input *input);

/* For a program that writes as it reads: flushes the output before each wait for more input. */
static inline void input_tie(Input *input, Output *output)
{
    source_tie(input->feed.cutter.source, output);
}

/* Moves on to the next block once `rest` is empty. False at the end of the text. */
bool input_refill(Input *input);

/* Is there more to read? It may wait for input to tell. */
static inline bool input_more(Input *input)
{
    return input->rest.length || input_refill(input);
}

/* Takes the next word of this line, if it has one. A word that fills a block comes in parts.
 * Besides the blanks of unicode.h, the no-break space of Latin-1 parts words. */
bool input_word(Input *input, Span *word);

/* Takes what is left of this line, and stops before its end. False if reading failed. */
bool input_rest_of_line(Input *input, Span *line);

/* Says that the rest of this line is a comment. In a text that has an LF or a CR anywhere, a
 * comment runs to one of those, and Unicode's line ends within it are blanks. */
void input_begin_comment(Input *input);

/* Shows the next `wanted` bytes, or all that are left, without taking them. They may hold SOFT_END.
 * Returns false if reading failed. */
bool input_peek(Input *input, size_t wanted, Span *text);

/* Moves to the start of the next line. */
void input_next_line(Input *input);

/* At the start of a line: takes as many lines of the shape as are at hand, perhaps none. */
const Run *input_scan(Input *input, LineShape shape);

/* As input_scan, for up to `most` names, two a line. Returns how many it took. */
size_t input_scan_names(Input *input, LineShape shape, Span *names, size_t most);

/* As input_scan, for a formula; the text must have more. What it takes is then in
 * the `run` and the `asides` of the input's block. Returns false if memory runs out. */
bool input_scan_clauses(Input *input, LineShape shape, const ClauseShape *clauses);

/* Binary data is read by the next two functions, and by none of those above. The first shows the
 * first few bytes without taking them, and the second takes bytes. */
static inline bool input_peek_bytes(Input *input, Span *start)
{
    return source_peek(input->feed.cutter.source, start);
}

static inline bool input_read_bytes(Input *input, char *buffer, size_t capacity, size_t *got)
{
    return source_read(input->feed.cutter.source, buffer, capacity, got);
}

/* A diagnostic about the current line. INPUT_ERROR has the value false, for a reader to return. */
#define INPUT_ERROR(input, ...) \
    report_error((input)->report, (input)->name, (input)->line, __VA_ARGS__)
#define INPUT_WARNING(input, ...) \
    report_warning((input)->report, (input)->name, (input)->line, __VA_ARGS__)

/* An error about the text as a whole. */
#define FILE_ERROR(input, ...) report_error((input)->report, (input)->name, 0, __VA_ARGS__)

#endif
