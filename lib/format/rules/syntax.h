/* One rule on its way from text to clauses.
 *
 *     lexer.c   characters become tokens
 *     parser.c  tokens become a tree
 *     expand.c  a tree becomes clauses of any width
 *     rules.c   lines, atmostone, and the formula */
#ifndef RULES_SYNTAX_H
#define RULES_SYNTAX_H

#include "format/rules/rules.h"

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
    TOKEN_AT_MOST_ONE,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_COMMA,
    TOKEN_END
} TokenKind;

/* Negation is a flag, an implication is a disjunction, and an equivalence is an exclusive or. */
typedef struct {
    TokenKind kind; /* NAME, OR, AND, XOR or AT_MOST_ONE; an AND of nothing is true */
    bool negated;
    Variable variable;
    uint32_t child, sibling; /* the first and the next; 0 for none */
    const char *place;
} Node;

typedef struct {
    Input *input;
    Names *names;
    Span line, rest;
    TokenKind token;
    Span spelling; /* of the token, in the line */
    Span name;     /* of a TOKEN_NAME, without its quotes */
    Bytes unquoted;
    ARRAY(Node) nodes; /* node 0 is never used */
    uint32_t depth;
    uint64_t work;
} Rule;

/* An error at a place in the rule's line, with the column. Returns false. */
PRINTF_LIKE(3) bool rule_error(const Rule *rule, const char *place, const char *format, ...);

bool rule_next_token(Rule *rule);

/* Parses the line. `root` is 0 if it holds no rule; `text` is the rule without any comment. */
bool rule_parse(Rule *rule, Span line, uint32_t *root, Span *text);

/* Fills `clauses`, which is empty, with those of a node or of its negation: each sorted and ended
 * by NO_LITERAL, and none a tautology. */
bool rule_expand(Rule *rule, uint32_t node, bool negated, Words *clauses);

/* Counts work against MAX_EXPANSION. */
bool rule_spend(Rule *rule, uint64_t work, const char *place);

#endif
