/* One rule on its way from text to clauses.
 *
 *     lines.c      the lines of a rule, and places in them
 *     spellings.c  the signs and words for each operator, and advice on others
 *     lexer.c      characters become tokens
 *     parser.c     tokens become a tree
 *     head.c       a formula's name before it, as in "F = ..."
 *     wish.c       "prefer" before it, and its clauses then
 *     expand.c     a tree becomes clauses of any width
 *     define.c     or a literal, by way of helpers
 *     translate.c  which of the two, for each part of a rule
 *     doubts.c     warnings about what may have been meant otherwise
 *     lookup.c     names that a given formula has, or nearly has
 *     numbers.c    the final numbers of the variables
 *     rules.c      the rules of a file, and the formula */
#ifndef RULES_SYNTAX_H
#define RULES_SYNTAX_H

#include "tools/encode/gates.h"
#include "tools/rules/rules.h"

enum {
    MAX_NESTING = 200,       /* of parentheses; it bounds every recursion here */
    MAX_EXPANSION = 10000000 /* literals written while one part of a rule is multiplied out */
};

/* The operators stand in the order of their binding, the loosest first. */
typedef enum {
    TOKEN_IFF,
    TOKEN_IMPLIES,
    TOKEN_OR,
    TOKEN_XOR,
    TOKEN_AND,
    TOKEN_NOT,
    TOKEN_NAME,
    TOKEN_TRUE,
    TOKEN_FALSE,
    TOKEN_COUNT, /* atmostone; as a node, any function that counts */
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_COMMA,
    TOKEN_END,
    TOKEN_BLANK /* such as the $ and \left of LaTeX; the parser never sees one */
} TokenKind;

typedef size_t Place; /* in a rule's text */

/* Negation is a flag, an implication is a disjunction, and an equivalence is an exclusive or. */
typedef struct {
    TokenKind kind; /* NAME, OR, AND, XOR or COUNT; an AND of nothing is true */
    bool negated;
    Variable variable;
    uint32_t children, least, most; /* of a COUNT: how many it has, and may have true */
    uint32_t child, sibling;        /* the first and the next; 0 for none */
    Place place;
    Place start, end; /* of its text, with any parentheses, if it is an operand of & */
} Node;

/* Lines are numbered on through all files. */
typedef struct {
    const char *name;
    uint64_t line; /* in `files`: how many come before its first */
} Where;

typedef struct {
    Input *input;
    Names *names;

    Bytes text;            /* its lines so far, without comments, parted by '\n' */
    ARRAY(uint64_t) lines; /* their numbers */
    Span next;             /* a line that has been read and is not part of it yet, or empty */
    bool in_line;          /* the input stands at the end of a line that has been read */

    Place at; /* where the next token starts */
    TokenKind token;
    Place place;    /* of the token */
    Place last_end; /* of the token before */
    Span spelling;  /* of the token */
    Span name;      /* of a TOKEN_NAME, without its quotes */
    Bytes unquoted;
    bool is_arithmetic; /* it has had a + or a * */
    bool is_wish;

    ARRAY(Node) nodes; /* node 0 is never used */
    uint32_t depth;
    uint64_t work, most_work; /* of an expansion */

    FixedPoint weight; /* of a wish */

    /* Of all files */
    ARRAY(Where) files;
    ARRAY(uint64_t) first_lines; /* by name: where it first stands */
    ARRAY(uint64_t) bare_lines;  /* by name: where it first stands without quotes, or 0 */
    Bytes head;                  /* the formula's name, if it has one */
    uint64_t head_line;
    size_t heading; /* 1 more than the indentation of the rule before, if that was a lone name; else
                       0 */
    uint64_t outline_line;  /* of the first rule that is indented below such a one */
    uint64_t caret_line;    /* of the first ^ */
    uint64_t doubted_caret; /* of the first that may mean "and" */
    bool has_vee;           /* some v stands for "or" */
} Rule;

/* lines.c */

/* Reads on to the next line that has more than a comment, unless `next` holds one. False if
 * there is none, or reading fails. */
bool rule_peek_line(Rule *rule);
/* Each takes `next`: as the start of a new rule, or as more of this one. */
bool rule_start(Rule *rule);
bool rule_join_line(Rule *rule);
uint64_t rule_line_at(const Rule *rule, Place place);
Where rule_where(const Rule *rule, uint64_t line);
PRINTF_LIKE(3) void rule_warning(const Rule *rule, uint64_t line, const char *format, ...);
/* An error at a place, with its line and column. Returns false. */
PRINTF_LIKE(3) bool rule_error(const Rule *rule, Place place, const char *format, ...);

static inline Span rule_text_from(const Rule *rule, Place place)
{
    return (Span){rule->text.items + place, rule->text.count - place};
}

/* spellings.c: each looks at the start of a span, and gives a length, which is 0 if it fails. */
size_t name_length(Span rest);
size_t sign_length(Span rest, TokenKind *token);
TokenKind word_token(Span word);
/* How many square brackets are left open; negative if one closes too early. */
int64_t open_brackets(Span name);
/* What to write instead, or NULL. */
const char *advice_for(Span rest);

/* lexer.c */
/* Does this text start with what can only be an operand? */
bool starts_operand(Span text);
Span skip_spacing(Span rest); /* blanks, and what LaTeX has for layout */
bool rule_next_token(Rule *rule);

/* parser.c: `root` is 0 if the line holds no rule. */
bool rule_parse(Rule *rule, uint32_t *root);

/* head.c */
typedef struct {
    Place name, name_end, sign;
    bool is_usual; /* for a formula, and not for a variable */
} Head;

/* Passes over a head, if the rule starts with one; `sign` is 0 if not. */
Head rule_skip_head(Rule *rule);
bool rule_judge_head(Rule *rule, Head head, uint32_t root);
/* At the end: the formula's name must not be a variable's too. */
bool rule_check_head(const Rule *rule);

/* doubts.c: looks at the layout of each rule, and gives the warnings on the whole file, each once.
 */
void rule_see_layout(Rule *rule, uint32_t root);
bool rule_tell_doubts(const Rule *rule);

/* expand.c */

/* Fills `clauses`, which is empty, with those of a node or of its negation: each sorted and ended
 * by NO_LITERAL, and none a tautology. Fails too once `work` is past `most_work`. */
bool rule_expand(Rule *rule, uint32_t node, bool negated, Words *clauses);

static inline bool rule_spend(Rule *rule, uint64_t work)
{
    rule->work += work;
    return rule->work <= rule->most_work;
}

/* define.c: a failure shows in the gates. */
Literal rule_define(const Rule *rule, Gates *gates, uint32_t index);
/* Appends a literal for each child, negated on request. */
void rule_define_children(const Rule *rule, Gates *gates, const Node *node, bool negated,
                          Words *literals);

/* translate.c */
typedef struct {
    Rule rule;
    RuleOptions options;
    Translation *translation;
    Names names;       /* of the rules; until the end, name i is variable i + 1 */
    ClauseIndex given; /* how many clauses the formula had before the rules */
    Weight total;      /* of the wishes */
    Gates gates;       /* until the end, helpers are numbered down from MAX_VARIABLE */
    Words clauses;
    Names seen; /* the short clauses of the part at hand, as bytes */
} Translator;

/* Adds the clauses of a node, or of its negation. */
bool translate_node(Translator *self, uint32_t index, bool negated);
/* Adds clauses that say so by way of helpers, but for the last, which is left in `clauses`. */
void translate_by_helpers(Translator *self, uint32_t index, bool negated);
/* Adds its clauses if they are few, and tells whether they were. */
bool translate_briefly(Translator *self, uint32_t index, bool *is_done);
void translate_take_back(Translator *self, const Formula *before);

/* wish.c: the first sets the rule's weight. */
bool rule_skip_prefer(Rule *rule);
bool translate_wish(Translator *self, uint32_t root);

/* lookup.c: gives each name its variable in the formula, or else a new one, with a warning. */
bool translate_look_up(Translator *self, Variable *numbers);

/* numbers.c: also fills in the symbols. */
bool translate_numbers(Translator *self);

#endif
