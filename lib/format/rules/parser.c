/* Recursive descent. A run of one operator makes one node, so only parentheses add depth. */
#include "format/rules/syntax.h"
#include "io/unicode.h"

static bool parse_level(Rule *rule, TokenKind level, uint32_t *node);

static bool add_node(Rule *rule, Node new_node, uint32_t *node)
{
    *node = (uint32_t)rule->nodes.count;
    return (rule->nodes.count < INT32_MAX ||
            rule_error(rule, new_node.place, "this rule is too long")) &&
           ARRAY_PUSH(&rule->nodes, new_node);
}

static bool expected(const Rule *rule, const char *what)
{
    if (rule->token == TOKEN_END)
        return rule_error(rule, rule->spelling.text, "expected %s, but the line ends", what);
    return rule_error(rule, rule->spelling.text, "expected %s, but found '%s'", what,
                      excerpt(rule->spelling).text);
}

static bool skip(Rule *rule, TokenKind token, const char *what)
{
    return rule->token == token ? rule_next_token(rule) : expected(rule, what);
}

static bool parse_negations(Rule *rule, bool *negated)
{
    for (*negated = false; rule->token == TOKEN_NOT; *negated = !*negated)
        if (!rule_next_token(rule))
            return false;
    return true;
}

static bool parse_name(Rule *rule, uint32_t *node)
{
    uint32_t number;
    if (rule->token != TOKEN_NAME)
        return expected(rule, "a name");
    return names_intern(rule->names, rule->name, &number) &&
           add_node(
               rule,
               (Node){.kind = TOKEN_NAME, .variable = number + 1, .place = rule->spelling.text},
               node) &&
           rule_next_token(rule);
}

static bool parse_at_most_one(Rule *rule, uint32_t *node)
{
    if (!add_node(rule, (Node){.kind = TOKEN_AT_MOST_ONE, .place = rule->spelling.text}, node) ||
        !rule_next_token(rule) || !skip(rule, TOKEN_OPEN, "'(' after atmostone"))
        return false;
    for (uint32_t last = 0, child = 0; rule->token != TOKEN_CLOSE || !last; last = child) {
        bool negated;
        if ((last && !skip(rule, TOKEN_COMMA, "',' or ')'")) || !parse_negations(rule, &negated) ||
            !parse_name(rule, &child))
            return false;
        rule->nodes.items[child].negated = negated;
        *(last ? &rule->nodes.items[last].sibling : &rule->nodes.items[*node].child) = child;
    }
    return rule_next_token(rule);
}

static bool parse_atom(Rule *rule, uint32_t *node)
{
    const char *place = rule->spelling.text;
    if (rule->token == TOKEN_AT_MOST_ONE)
        return parse_at_most_one(rule, node);
    if (rule->token == TOKEN_TRUE || rule->token == TOKEN_FALSE)
        return add_node(
                   rule,
                   (Node){.kind = TOKEN_AND, .negated = rule->token == TOKEN_FALSE, .place = place},
                   node) &&
               rule_next_token(rule);
    if (rule->token != TOKEN_OPEN)
        return parse_name(rule, node);
    if (++rule->depth > MAX_NESTING)
        return rule_error(rule, place, "parentheses are nested past the limit of %d", MAX_NESTING);
    const bool ok = rule_next_token(rule) && parse_level(rule, TOKEN_IFF, node) &&
                    skip(rule, TOKEN_CLOSE, "an operator or ')'");
    rule->depth--;
    return ok;
}

static bool parse_level(Rule *rule, TokenKind level, uint32_t *node)
{
    const char *place = rule->spelling.text;
    if (level == TOKEN_NOT) {
        bool negated;
        if (!parse_negations(rule, &negated) || !parse_atom(rule, node))
            return false;
        rule->nodes.items[*node].negated ^= negated;
        return true;
    }
    uint32_t last = 0, next = 0;
    if (!parse_level(rule, level + 1, &last))
        return false;
    *node = last;
    const TokenKind kind = level == TOKEN_IFF       ? TOKEN_XOR
                           : level == TOKEN_IMPLIES ? TOKEN_OR
                                                    : level;
    if (rule->token == level &&
        !add_node(rule, (Node){.kind = kind, .child = last, .place = place}, node))
        return false;
    for (uint32_t count = 1; rule->token == level; last = next, count++) {
        /* By the rules of logic it would not say that all three are equal, as most would mean. */
        if (level == TOKEN_IFF && count == 2)
            return rule_error(rule, rule->spelling.text,
                              "a chain of '<->' is ambiguous; write (a <-> b) & (b <-> c)");
        if (!rule_next_token(rule) || !parse_level(rule, level + 1, &next))
            return false;
        rule->nodes.items[last].sibling = next;
        rule->nodes.items[last].negated ^= kind != level;
    }
    return true;
}

bool rule_parse(Rule *rule, Span line, uint32_t *root, Span *text)
{
    rule->line = rule->rest = line;
    rule->nodes.count = rule->depth = 0;
    if (!add_node(rule, (Node){0}, root) || !rule_next_token(rule))
        return false;
    if (rule->token != TOKEN_END && !parse_level(rule, TOKEN_IFF, root))
        return false;
    *text = span_trim((Span){line.text, (size_t)(rule->spelling.text - line.text)});
    return rule->token == TOKEN_END ||
           expected(rule, rule->token == TOKEN_NAME
                              ? "an operator (a name with spaces needs double quotes)"
                              : "one of the operators & | ^ -> <->");
}
