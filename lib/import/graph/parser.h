/* What the parts of the graph reader share.
 *
 *     reader.c    lines and comments
 *     form.c      which form the file has; foreign.c knows those that are refused
 *     table.c, counted.c, adjacency.c, make.c, dimacs.c, matrix.c, pairs.c
 *                 a reader for each form
 *     header.c    a table's header, with titles.c for what is above it, and late_header.c
 *     size.c      stated sizes
 *     vertices.c  fields become vertices and edges
 *     doubts.c    the warnings, when the file may mean something else; readings.c tries other forms
 */
#ifndef GRAPH_PARSER_H
#define GRAPH_PARSER_H

#include "import/graph/dialect.h"
#include "import/graph/first_rows.h"
#include "import/graph/reader.h"

typedef struct EdgeParser EdgeParser;

typedef struct {
    bool (*read_line)(EdgeParser *parser, Span line);
    LineShape (*shape)(const EdgeParser *parser); /* of the lines that may be scanned; or NULL */
    bool (*finish)(EdgeParser *parser);           /* or NULL */
    bool takes_every_line;                        /* empty lines and comments too */
    bool is_table; /* and so may be something else that only looks like one */
} Form;

extern const Form table_form, counted_form, adjacency_form, make_form, dimacs_form, matrix_form,
    pairs_form;

/* What a first row that was read as an edge looks like. */
typedef enum {
    ROW_EDGE,
    ROW_NAMES,
    ROW_LIKELY_HEADER,  /* "caller callee", or a word above a column of weights */
    ROW_INDEXED,        /* "id,a,b" */
    ROW_KNOWN_HEADER,   /* "source,target" */
    ROW_REVERSED_HEADER /* "target,source" */
} FirstRow;

typedef struct {
    Dialect dialect;
    size_t from_column, to_column;
    uint64_t top_line; /* of the first row; what is above it are titles */
    bool started;
    size_t cells, filled; /* of the first row: all, and up to the last that is not empty */
    FirstRow first_row;
    bool has_header, names_columns; /* for certain; and it says which columns are the edge */
    uint64_t quote_line;            /* where a row began that runs over several lines */
    Bytes row;                      /* that row so far */
} Table;

/* Things seen on the way that doubts.c weighs at the end. Each has the line of its first sight. */
typedef enum {
    SIGN_BIPARTITE,     /* by KONECT's first line */
    SIGN_UNDIRECTED,    /* by SNAP's */
    SIGN_TITLE,         /* that was dropped, and could be an edge */
    SIGN_LOW_HEADER,    /* below rows that look like edges */
    SIGN_FIRST_DROPPED, /* a first row that may have been an edge */
    SIGN_FIRST_KEPT,    /* one that may have been a header */
    SIGN_INDEXED,
    SIGN_UNEVEN,        /* a row with another number of cells than the first */
    SIGN_WIDER,         /* and with more of them */
    SIGN_TIGHT_COMMENT, /* with no blank after its mark */
    SIGN_MARKED_VERTEX, /* that starts as a comment does */
    SIGN_COMPOSED,
    SIGN_DECOMPOSED,
    SIGN_FIRST_VERTEX, /* numbers that may count from 0 as well as from 1 */
    SIGN_COMMAS,       /* between the neighbours in an adjacency list */
    SIGN_BLANKS,
    SIGN_TIGHT_COLON, /* "a:b c" */
    SIGN_INDENTED,    /* a line of an adjacency list, below the first */
    SIGN_BRANCH,      /* of a drawn tree */
    SIGN_BRACKETS,    /* that start a neighbour */
    SIGN_PATTERN,     /* a rule of a makefile that was skipped */
    SIGN_INCLUDE,
    SIGN_COUNT
} Sign;

/* A name that has yet to be looked up, and the end of an edge that awaits it. */
typedef struct {
    size_t end; /* twice the edge's index, plus 1 for its target */
    size_t length;
} WaitingName;

typedef struct Makefile Makefile;

struct EdgeParser {
    Input *input;
    EdgeOptions options;
    EdgeList *list;
    const Form *form; /* NULL until it is decided */
    FirstRows first_rows;
    Fields fields;
    uint64_t signs[SIGN_COUNT];
    Bytes comments; /* the first few that may be rows, each with its line end */
    ARRAY(uint64_t) comment_lines;

    WaitingName waiting[NAMES_AT_ONCE];
    size_t waiting_count;
    Bytes waiting_text;

    Table table;
    Makefile *makefile;
    Bytes unpaired; /* a word that awaits its partner: one of a pair, a count, or the head of a list
                     */

    size_t margin; /* the indentation of the first line of an adjacency list */

    uint64_t size_line, promised, entries; /* of a stated size */
    uint64_t zero_line, top_line;          /* where 0 and the number of vertices first occur */
    bool either_start;                     /* the vertices may count from 0 or from 1 */
    bool is_konect;                        /* so further columns are weights and times */
    bool symmetric;                        /* each edge stands for its reverse too */
};

static inline void note_sign(EdgeParser *parser, Sign sign, uint64_t line)
{
    if (!parser->signs[sign])
        parser->signs[sign] = line;
}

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

/* table.c */
bool table_read_row(EdgeParser *parser, Span line);
LineShape table_shape(const EdgeParser *parser);
bool table_check_quotes(const EdgeParser *parser);

/* header.c */
bool names_both_ends(const Fields *fields);
/* Finds the first row that is no title, and from it the dialect, the columns and any header. */
bool header_find(EdgeParser *parser);

/* titles.c: the header row has just been split, and has its vertices in `columns`. */
bool titles_judge(EdgeParser *parser, Rows top, Rows header, const Dialect *dialect,
                  const size_t columns[2], bool *are_titles);

/* late_header.c: at the end, drops a first row that has turned out to be a header. */
void late_header_judge(EdgeParser *parser);

/* make.c */
void makefile_free(Makefile *makefile);

/* size.c */
bool edges_read_size(EdgeParser *parser, Span vertices, Span entries);
bool edges_read_entry(EdgeParser *parser, Span line, bool undirected);
bool edges_check_size(EdgeParser *parser);

/* vertices.c: the spans are not empty. */
bool edges_add_edge(EdgeParser *parser, Span from, Span to);
bool edges_add_vertex(EdgeParser *parser, Span vertex);
bool edges_add_run(EdgeParser *parser, const Run *run);
/* An edge for each two of some plain names, which may be numbers too. Changes the list. */
bool edges_add_names(EdgeParser *parser, Span *names, size_t count);
/* Until this is called, the last few edges may lack their names. */
bool edges_settle_names(EdgeParser *parser);
/* Puts the reverse of each edge after it, but for loops. */
bool edges_mirror(EdgeParser *parser);

/* readings.c */
typedef struct {
    uint64_t line; /* 0 for no doubt */
    const char *text;
} Doubt;

#define DRAWN_TREE                                                                                 \
    "this looks like a drawn tree, whose branches are no vertices; have its tool write a list of " \
    "edges"
#define INDENTED_LIST                                                                            \
    "indentation means nothing here; if the last word of each line belongs to the line that it " \
    "is indented below, convert it with: "                                                       \
    "awk 'NF { d = match($0, /[^ \\t|]/); sub(/:$/, \"\"); while (n && at[n] >= d) n--; if (n) " \
    "print name[n], $NF; at[++n] = d; name[n] = $NF }'"

/* "|--", "`--", "+-" or "\-", perhaps with the name right after it, or any box-drawing character.
 */
bool has_branch(Span row);

/* The other reading that a table most likely has. It need not have been read to its end. */
bool find_other_reading(EdgeParser *parser, bool is_whole, Doubt *doubt);

/* doubts.c */
bool doubts_keep_comment(EdgeParser *parser, Span text);
bool doubts_tell(EdgeParser *parser);
/* The error for a row without two vertices, with the form that the file looks like. */
bool doubts_refuse_row(EdgeParser *parser, Span row);

#endif
