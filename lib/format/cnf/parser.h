/* What the parts of the CNF reader share. Each calls only those below it.
 *
 *     reader.c      lines and words
 *     plain.c       the quick loop over plain numbers and comments
 *     ending.c      the checks at the end
 *     keywords.c    lines that start with a letter: comments, the header, other formats
 *     questions.c   a stream of clauses and questions
 *     headerless.c  without a header: DIMACS, or bare pairs?
 *     weights.c     WCNF, where each clause starts with its weight
 *     clauses.c     numbers become clauses
 *     several.c     bare pairs that are several formulas
 *     strictness.c  warnings, which --strict makes errors */
#ifndef CNF_PARSER_H
#define CNF_PARSER_H

#include "format/cnf/reader.h"
#include "format/text/numbers.h"

/* DIMACS ends each clause in 0. Bare pairs have two literals on each line, and no 0. */
typedef enum { SYNTAX_UNDECIDED, SYNTAX_DIMACS, SYNTAX_PAIRS } Syntax;

enum {
    LOOKAHEAD = 32,   /* without a header, so many numbers are read before the syntax is decided */
    FEW_LITERALS = 32 /* a clause of no more is searched for repeats by comparing each two */
};

typedef struct {
    Literal literal; /* NO_LITERAL for 0 */
    uint64_t line;
} Numeral;

#define SEVERAL_FORMULAS "this file holds several formulas; give them one at a time"
/* Advice for a graph that was given to cnf-optimize. A line "n 3 7" gives vertex 3 the weight 7.
 * The hard clause that is always true marks the text of a cut as WCNF. */
#define AS_GRAPH                                                                       \
    "for a graph's smallest or least-weight vertex cover, run: "                       \
    "awk '/^[nv]/ { w[$2] = $3 } " EACH_EDGE "print \"h\", $1, $2, 0; v[$1]; v[$2] } " \
    "END { for (i in v) print (i in w ? w[i] : 1), -i, 0 }' | cnf-optimize; for its "  \
    "largest cut, run: awk 'BEGIN { print \"h 1 -1 0\" } " EACH_EDGE                   \
    "w = NF > 2 ? $3 : 1; s = w < 0 ? -1 : 1; print s * w, $1, s * $2, 0; "            \
    "print s * w, -$1, -s * $2, 0 }' | cnf-optimize"
#define EACH_EDGE "!/^[cpnv#%]/ && NF { sub(/^[ea]/, \"\"); "
#define IF_GRAPH "; if these are edges, drop any line of counts, and " AS_GRAPH
#define LONG_HEADER "more numbers in the header than 'p cnf VARIABLES CLAUSES'"

/* A second reading of bare pairs, as several formulas that each start with a pair of counts. */
typedef struct {
    bool ruled_out;        /* the text does not fit this reading */
    uint32_t formulas;     /* begun so far */
    Variable variables;    /* that the current formula has promised */
    uint32_t clauses_left; /* of those that it has promised */
    uint64_t second_line;  /* where the second formula starts */
} SeveralFormulas;

/* What a look ahead from the first clause has shown, if no header came before that. */
typedef struct {
    bool was_seen;   /* the look has been taken */
    bool has_header; /* a header follows, so what stands before it is a title */
    bool has_hard;   /* a line of the formula starts with h */
    bool has_zero;   /* a clause ends in 0, as bare pairs do not */
    bool is_wcnf;    /* by these signs, or by the file's name */
} Ahead;

typedef struct {
    Input *input;
    CnfNotes *notes;
    ClauseSink sink;
    Syntax syntax;
    bool ended;       /* by a % line */
    bool is_mid_line; /* some word of the current line has been read */

    uint64_t header_line;                        /* 0 without a header */
    bool promises_clauses;                       /* the header counts the clauses */
    Variable promised_variables, promised_shown; /* by the header; the second counts a projection */
    ClauseIndex promised_clauses;
    Variable largest; /* variable so far */
    ClauseIndex sent; /* how many clauses the sink has been given */

    Words literals;  /* of the clause being read */
    size_t distinct; /* how many of them are known not to repeat */
    /* Where that clause starts, where its last literal stands, and where its 0 does. */
    uint64_t clause_line, last_literal_line, zero_line;
    uint64_t empty_line;    /* of the first empty clause, or 0 */
    uint64_t open_line;     /* of the first clause that looks like two, the first without its 0 */
    ClauseIndex open_count; /* of such clauses */

    Numeral lookahead[LOOKAHEAD]; /* the numbers that were read while the syntax was undecided */
    size_t lookahead_count;
    Clause held; /* a first pair that may turn out to be two counts */
    uint64_t held_line;
    SeveralFormulas several;

    bool was_asked; /* the stream has had a question */
    Ahead ahead;
    bool has_weight; /* the clause being read has had its weight */
    FixedPoint top;  /* from a WCNF header: the least weight that makes a clause hard; or 0 */
    Weight total;    /* of the whole parts of the wishes' weights so far */
    /* Text before the header is a title if a header follows, and an error if none does. */
    Report title;        /* that error */
    uint64_t title_line; /* where the text starts, or 0 */
} Parser;

static inline bool opens_comment(Span word, bool starts_line)
{
    const char first = word.text[0];
    return first == '#' || ((first == 'c' || first == 'C') && (starts_line || word.length == 1));
}

/* strictness.c */
/* An irregularity: a warning, or under READ_STRICT an error. */
PRINTF_LIKE(3) bool parser_tolerate(Parser *parser, uint64_t line, const char *format, ...);
/* A form that is plain enough to need no warning, but is not DIMACS. */
bool parser_allow(Parser *parser, const char *what);
/* Refuses a number that is neither a literal nor 0. */
bool parser_check_integer(Parser *parser, Span word, Integer number);

/* Warns of a clause that runs over two lines, if it looks as though a 0 was lost there. */
bool parser_check_layout(Parser *parser);

/* clauses.c */
/* Counts the clauses, and hands them to the sink, without the wishes if those are to be dropped. */
bool parser_emit(Parser *parser, const Batch *batch);

/* Adds a literal to the clause being read, or with 0 ends that clause. */
bool parser_take_numeral(Parser *parser, Numeral numeral);
bool parser_end_clause(Parser *parser);

/* At the end of a line of bare pairs. */
bool parser_end_pair(Parser *parser);

/* Sends the assumptions of the command line as unit clauses. The names must be settled. */
bool parser_add_assumptions(Parser *parser);

/* headerless.c */

/* Holds a number back while the syntax is undecided. Once that is decided, all are read in order.
 */
bool parser_look_ahead(Parser *parser, Numeral numeral);
bool parser_decide_pairs(Parser *parser);

/* At the end: decides whether the pair that was held back is a header or a clause. */
bool parser_settle_first_pair(Parser *parser);

/* several.c */

void several_follow(SeveralFormulas *several, const Batch *batch);

/* At the end: refuses bare pairs that fit the reading as several formulas exactly. */
bool parser_refuse_several(Parser *parser);

/* questions.c */

bool parser_begin_stream(Parser *parser);
bool parser_read_question(Parser *parser);
bool parser_end_stream(Parser *parser);

/* weights.c */
/* At the start of a line: fills in `ahead`, if this could be the first clause and no header came.
 */
bool parser_look_for_hard(Parser *parser);
/* Is this word where a weight stands? It may then be the first sign that the text is WCNF. */
bool parser_expects_weight(const Parser *parser, Span word);
bool parser_take_weight(Parser *parser, Span word, bool starts_line);
/* Reads the header's last number, if it has one: the weight that makes a clause hard. */
bool parser_read_top(Parser *parser);

/* At the end: scales the weights. Warns if they had to be rounded, or if a text that was taken for
 * WCNF on no evidence could well be plain CNF. */
bool parser_finish_weights(const Parser *parser);

/* plain.c */

/* Takes as many plain words as follow in this block, perhaps none. */
bool parser_read_plain(Parser *parser);

/* ending.c */

bool parser_finish(Parser *parser);

/* keywords.c: each goes on from the line's first word */
bool parser_read_comment(Parser *parser);

/* A formula may have a comment for each clause, so its first letter is to rule most of them out. */
static inline bool may_start_keyword(const Parser *parser, char first)
{
    const char letter = (char)(first | ('a' - 'A'));
    return letter >= 'h' && letter <= 'w' && (letter != 'r' || parser->notes->wants_rules);
}

/* Could a comment that starts with this word, which is no number, mean something to the program? */
bool parser_heeds_comment(const Parser *parser, Span keyword);

/* Takes such a comment: its first word, and the rest of its line. */
bool parser_take_comment(Parser *parser, Span keyword, Span rest);
bool parser_read_header(Parser *parser);
/* Reads a comment that starts with #, and refuses it if it opens a stream of edges or labels. Their
 * other lines would pass for bare pairs. */
bool parser_refuse_frame(const Parser *parser);
/* Reports a word that is no number; names the format if it belongs to another one. */
bool parser_refuse_word(const Parser *parser, Report *report, Span word, bool starts_line);

#endif
