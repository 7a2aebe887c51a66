/* What the parts of the edge reader share.
 *
 *     reader.c    lines and comments
 *     form.c      which form the file has
 *     table.c, dimacs.c, matrix.c, pairs.c   a reader for each form
 *     header.c    whether a table's first row is a header
 *     foreign.c   formats that are refused
 *     size.c      stated sizes
 *     vertices.c  fields become vertices and edges */
#ifndef GRAPH_PARSER_H
#define GRAPH_PARSER_H

#include "format/graph/fields.h"
#include "format/graph/reader.h"

typedef struct EdgeParser EdgeParser;

typedef struct {
    bool (*read_line)(EdgeParser *parser, Span line);
    LineShape (*shape)(const EdgeParser *parser); /* of the lines that may be scanned; or NULL */
    bool (*finish)(EdgeParser *parser);
    bool takes_every_line; /* empty lines and comments too */
} Form;

extern const Form table_form, dimacs_form, matrix_form, pairs_form;

/* What a first row that was read as an edge looks like. */
typedef enum {
    ROW_EDGE,
    ROW_NAMES,
    ROW_INDEXED,        /* "id,a,b" */
    ROW_KNOWN_HEADER,   /* "source,target" */
    ROW_REVERSED_HEADER /* "target,source" */
} FirstRow;

/* A name that has yet to be looked up, and the end of an edge that awaits it. */
typedef struct {
    size_t end; /* twice the edge's index, plus 1 for its target */
    size_t length;
} WaitingName;

struct EdgeParser {
    Input *input;
    EdgeOptions options;
    EdgeList *list;
    const Form *form; /* NULL until it is decided */
    Fields fields;

    WaitingName waiting[NAMES_AT_ONCE];
    size_t waiting_count;
    Bytes waiting_text;

    /* A table */
    char separator;
    bool aligned; /* tabs may be repeated, and a line without one is split at blanks */
    size_t cells; /* of the first row, if tabs part three or more */
    size_t from_column, to_column;
    bool started; /* by a row that is not empty */
    FirstRow first_row;
    uint64_t first_line;
    uint64_t quote_line;    /* where a field began that runs over several lines */
    uint64_t marked_line;   /* of a vertex that starts as a comment does */
    bool has_tight_comment; /* one with no blank after its mark, which may have been an edge */

    /* A counted format */
    uint64_t size_line, promised, entries;
    bool symmetric;

    /* Lines that start with the word c: comments if a DIMACS header follows them, and otherwise
     * edges. With `pairs`, a word that awaits its partner. */
    Bytes held;
    ARRAY(uint64_t) held_lines;
};

/* vertices.c */
bool edges_add_edge(EdgeParser *parser, Span from, Span to);
bool edges_add_run(EdgeParser *parser, const Run *run);
/* Until this is called, the last few edges may lack their names. */
bool edges_settle_names(EdgeParser *parser);

/* table.c */
bool edges_read_row(EdgeParser *parser, Span line);

/* header.c */
bool names_both_ends(const Fields *fields);
/* Tells whether the first row is certainly a header, and if so takes the columns from it. */
bool edges_take_header(EdgeParser *parser);
bool edges_refuse_title(EdgeParser *parser, Span line);
void edges_judge_first_row(const EdgeParser *parser);

/* form.c: while there is no form, it sees each line. */
void form_start(EdgeParser *parser);
bool form_see_comment(EdgeParser *parser, Span text);
bool form_see_line(EdgeParser *parser, Span line);
bool form_settle(EdgeParser *parser);

/* What form.c knows the forms by */
bool edges_refuse_foreign(const EdgeParser *parser, Span line);
bool is_dimacs_header(Span line);
bool is_matrix_banner(Span line);
bool edges_read_banner(EdgeParser *parser, Span line);

/* size.c */
bool edges_read_size(EdgeParser *parser, Span vertices, Span entries);
bool edges_read_entry(EdgeParser *parser, Span line, bool undirected);
bool edges_check_size(EdgeParser *parser);

#endif
