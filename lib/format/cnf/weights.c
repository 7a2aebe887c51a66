/* WCNF. Under the header "p wcnf VARIABLES CLAUSES TOP", a weight of TOP or more makes a clause
 * hard. Without a header, an h in the place of the weight does. */
#include <inttypes.h>

#include "core/base/decimal.h"
#include "format/cnf/parser.h"
#include "format/io/unicode.h"

/* Perhaps before another. */
static bool has_extension(const Input *input, const char *extension)
{
    const char *found = strstr(input->name, extension);
    while (found && found[strlen(extension)] && found[strlen(extension)] != '.')
        found = strstr(found + 1, extension);
    return found != NULL;
}

bool parser_look_for_hard(Parser *parser)
{
    enum { HOW_FAR = 256 << 10 };
    if (parser->syntax != SYNTAX_UNDECIDED || parser->has_looked)
        return true;
    Span ahead = parser->input->rest;
    const Span first = span_word(&ahead);
    parser->has_looked = first.length && is_digit(first.text[0]);
    if (parser->has_looked && !input_peek(parser->input, HOW_FAR, &ahead))
        return false;
    while (parser->has_looked && !parser->sees_hard && span_holds(ahead, '\n')) {
        Span line = span_line(&ahead);
        parser->sees_hard = span_among(span_word(&line), "h") && is_numeric(line);
    }
    return true;
}

static bool starts_as_number(Span word)
{
    return is_digit(word.text[0]) || span_holds(span_of("+-."), word.text[0]) || minus_length(word);
}

/* Words after an h make it the start of a title. */
static bool starts_hard_clause(const Parser *parser, Span word)
{
    if (!span_among(word, "h"))
        return false;
    Span rest = parser->input->rest;
    rest = span_holds(rest, '\n') ? span_line(&rest) : rest;
    const Span next = span_word(&rest);
    return !next.length || starts_as_number(next);
}

bool parser_expects_weight(const Parser *parser, Span word)
{
    const CnfNotes *notes = parser->notes;
    if (notes->is_weighted)
        return !parser->has_weight && word.text[0] != '%' && !span_among(word, "p");
    return parser->syntax == SYNTAX_UNDECIDED && !parser->title_line && !parser->lookahead_count &&
           (starts_hard_clause(parser, word) ||
            (starts_as_number(word) && (notes->weighting == WISHES_EXPECTED || parser->sees_hard ||
                                        has_extension(parser->input, ".wcnf"))));
}

static bool has_top(const Parser *parser)
{
    return parser->top.whole || parser->top.fraction;
}

static bool add_weight(Parser *parser, Span word, FixedPoint number)
{
    Weights *weights = &parser->notes->weights;
    if (has_top(parser) && !fixed_point_less(number, parser->top))
        return ARRAY_PUSH(weights, HARD);
    if (number.whole > MAX_WEIGHT)
        return INPUT_ERROR(parser->input, "the weight '%s' is past the limit of %" PRIu64,
                           excerpt(word).text, MAX_WEIGHT);
    const Weight weight = weights_admit(weights, &parser->total, number);
    return weight == HARD ? INPUT_ERROR(parser->input, "%s", weights_excess(weights).text)
                          : ARRAY_PUSH(weights, weight);
}

static bool refuse_negative(const Parser *parser, Span word, Span size)
{
    return INPUT_ERROR(
        parser->input,
        "the weight '%s' is negative; wish for the opposite, which adds %s to every cost: "
        "'-W A 0' becomes 'W -A 0', and '-W A B 0' becomes 'W -A 0' and 'W A -B 0'%s",
        excerpt(word).text, excerpt(size).text,
        parser->header_line ? "" : "; plain clauses need the header 'p cnf VARIABLES CLAUSES'");
}

bool parser_take_weight(Parser *parser, Span word, bool starts_line)
{
    const Input *input = parser->input;
    if (parser->syntax == SYNTAX_UNDECIDED && !span_among(word, "h") && !parser->sees_hard &&
        has_extension(input, ".cnf"))
        INPUT_WARNING(input,
                      "there is no header, so each clause's first number is taken as its weight; "
                      "if this is plain CNF, start it with 'p cnf VARIABLES CLAUSES'");
    parser->syntax = SYNTAX_DIMACS;
    parser->notes->is_weighted = parser->has_weight = true;
    parser->clause_line = parser->last_literal_line = input->line;
    if (span_among(word, "h"))
        return ARRAY_PUSH(&parser->notes->weights, HARD);
    const Span size = span_after(word, plus_minus_length(word));
    FixedPoint number;
    if (word.length > LONGEST_NUMBER || !parse_fixed_point(size, &number))
        return INPUT_ERROR(input,
                           "'%s' is no weight: expected a number with at most %d decimal places, "
                           "or h for a hard clause",
                           excerpt(word).text, MOST_PLACES);
    if (size.length < word.length && word.text[0] != '+')
        return refuse_negative(parser, word, size);
    if (!number.whole && !number.fraction && !starts_line)
        return INPUT_ERROR(
            input, "a stray 0: variables start at 1, and a clause of weight 0 starts a line");
    return add_weight(parser, word, number);
}

bool parser_read_top(Parser *parser)
{
    Input *input = parser->input;
    Span word;
    if (!input_word(input, &word))
        return true;
    if (opens_comment(word, false)) {
        input_begin_comment(input);
        return input_rest_of_line(input, &word);
    }
    return (parse_fixed_point(word, &parser->top) && has_top(parser) &&
            (parser->top.whole < UINT64_MAX || span_is(word, "18446744073709551615"))) ||
           INPUT_ERROR(input,
                       "'%s' is no weight for hard clauses: expected a number above 0, up to the "
                       "limit of %" PRIu64,
                       excerpt(word).text, UINT64_MAX);
}
