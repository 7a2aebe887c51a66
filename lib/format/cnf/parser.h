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
#define AS_GRAPH                                                            \
    "for a graph's least vertex cover, run: " EACH_EDGE                     \
    "print $1, $2, 0 }' | cnf-optimize --fewest-true; for its "             \
    "largest cut, run: " EACH_EDGE                                          \
    "w = NF > 2 ? $3 : 1; s = w < 0 ? -1 : 1; print s * w, $1, s * $2, 0; " \
    "print s * w, -$1, -s * $2, 0 }' | cnf-optimize"
#define EACH_EDGE "awk '!/^[cpn#%]/ && NF { sub(/^[ea]/, \"\"); "
#define IF_GRAPH "; if these are edges, drop any line of counts, and " AS_GRAPH
#define LONG_HEADER "more numbers in the header than 'p cnf VARIABLES CLAUSES'"

/* Bare pairs, read as formulas that each start with a pair of counts. */
typedef struct {
    bool ruled_out;
    uint32_t formulas;
    Variable variables;
    uint32_t clauses_left;
    uint64_t second_line; /* where the second formula starts */
} SeveralFormulas;

typedef struct {
    Input *input;
    CnfNotes *notes;
    ClauseSink sink;
    Syntax syntax;
    bool ended;       /* by a % line */
    bool is_mid_line; /* some word of the current line has been read */

    uint64_t header_line; /* 0 without a header */
    bool promises_clauses;
    Variable promised_variables, promised_shown, largest;
    ClauseIndex promised_clauses;
    ClauseIndex sent; /* to the sink */

    Words literals;  /* of the clause being read */
    size_t distinct; /* how many of them are known not to repeat */
    uint64_t clause_line, last_literal_line, zero_line;
    uint64_t empty_line;    /* of the first empty clause, or 0 */
    uint64_t open_line;     /* of the first clause that looks like two, the first without its 0 */
    ClauseIndex open_count; /* of such clauses */

    Numeral lookahead[LOOKAHEAD]; /* the numbers that were read while the syntax was undecided */
    size_t lookahead_count;
    Clause held; /* a first pair that may turn out to be two counts */
    uint64_t held_line;
    SeveralFormulas several;

    bool was_asked;

    bool sees_hard;  /* there is no header so far, and a line not far ahead starts with h */
    bool has_looked; /* for that */
    bool has_weight; /* the clause being read has had its weight */
    FixedPoint top;  /* what is hard, or 0 */
    Weight total;    /* of the wishes */

    Report title; /* the error in the first line of text, unless a header follows */
    uint64_t title_line;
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
bool parser_check_integer(Parser *parser, Span word, Integer number);
bool parser_check_layout(Parser *parser);

/* clauses.c */
bool parser_emit(Parser *parser, const Batch *batch);
bool parser_take_numeral(Parser *parser, Numeral numeral);
bool parser_end_clause(Parser *parser);
bool parser_end_pair(Parser *parser);
bool parser_add_assumptions(Parser *parser);

/* headerless.c */
bool parser_look_ahead(Parser *parser, Numeral numeral);
bool parser_decide_pairs(Parser *parser);
bool parser_settle_first_pair(Parser *parser);

/* several.c */
void several_follow(SeveralFormulas *several, const Batch *batch);
bool parser_refuse_several(Parser *parser);

/* questions.c */
bool parser_begin_stream(Parser *parser);
bool parser_read_question(Parser *parser);
bool parser_end_stream(Parser *parser);

/* weights.c */
/* At the start of a line: sets `sees_hard`, if this is the first line of numbers. */
bool parser_look_for_hard(Parser *parser);
/* Is this word where a weight stands? It may then be the first sign that the text is WCNF. */
bool parser_expects_weight(const Parser *parser, Span word);
bool parser_take_weight(Parser *parser, Span word, bool starts_line);
bool parser_read_top(Parser *parser);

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
/* After #: edges and labels would pass for bare pairs, were it not for their frame. */
bool parser_refuse_frame(const Parser *parser);
/* Reports a word that is no number; names the format if it belongs to another one. */
bool parser_refuse_word(const Parser *parser, Report *report, Span word, bool starts_line);

#endif
