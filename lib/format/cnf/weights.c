/* Reads the weights of WCNF, where each clause starts with one, and tells WCNF from plain CNF if
 * there is no header. An h in the place of the weight makes a clause hard. Under the header
 * "p wcnf VARIABLES CLAUSES TOP", so does a weight of TOP or more. */
#include <inttypes.h>

#include "format/cnf/parser.h"
#include "format/io/unicode.h"

/* Does the file's name end in this extension, or in this and that of a compressor? */
static bool has_extension(const Input *input, const char *extension)
{
    Span name = span_of(input->name);
    const char *dot = strrchr(input->name, '.');
    if (dot && span_among(span_of(dot + 1), "gz|xz|lzma|bz2|zst|zstd|lz|lz4"))
        name.length = (size_t)(dot - name.text);
    return name.length >= strlen(extension) &&
           span_is(span_after(name, name.length - strlen(extension)), extension);
}

static bool starts_as_number(Span word)
{
    return is_digit(word.text[0]) || span_holds(span_of("+-."), word.text[0]) || minus_length(word);
}

/* Notes the signs of WCNF in one line ahead. Returns false if there is no need to look further:
 * the line is a header, or the lone % that ends a formula. */
static bool look_at_line(Ahead *ahead, Span line)
{
    const Span first = span_word(&line);
    Span word = first, rest = line;
    if (span_among(first, "p")) {
        ahead->has_header = span_among(span_word(&line), "cnf|wcnf|inccnf");
        return !ahead->has_header;
    }
    ahead->has_hard |= span_among(first, "h") && is_numeric(line);
    for (; word.length && starts_as_number(word) && !ahead->has_zero; word = span_word(&rest))
        ahead->has_zero = span_is(word, "0");
    return !span_is(first, "%") || span_word(&line).length;
}

bool parser_look_for_hard(Parser *parser)
{
    enum { HOW_FAR = 256 << 10 }; /* bytes */
    if (parser->syntax != SYNTAX_UNDECIDED || parser->ahead.was_seen)
        return true;
    Span text = parser->input->rest;
    const Span first = span_word(&text);
    const bool is_named = has_extension(parser->input, ".wcnf");
    parser->ahead.was_seen =
        first.length && (span_holds(span_of("0123456789+."), first.text[0]) ||
                         span_among(first, "h") || (is_named && starts_as_number(first)));
    if (!parser->ahead.was_seen)
        return true;
    if (!input_peek(parser->input, HOW_FAR, &text))
        return false;
    bool goes_on = true;
    while (goes_on && span_holds(text, '\n'))
        goes_on = look_at_line(&parser->ahead, span_line(&text));
    if (goes_on)
        look_at_line(&parser->ahead, text);
    parser->ahead.is_wcnf = parser->ahead.has_hard || (is_named && parser->ahead.has_zero);
    return true;
}

/* Is the word the h of a hard clause? An h that is followed by text, and not by a number, starts a
 * title instead. */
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
           !parser->ahead.has_header &&
           (starts_hard_clause(parser, word) ||
            (starts_as_number(word) &&
             (notes->weighting == WISHES_EXPECTED || parser->ahead.is_wcnf)));
}

static bool add_weight(Parser *parser, Span word, FixedPoint number, bool was_cut)
{
    Weights *weights = &parser->notes->weights;
    if (was_cut && parser_has_top(parser) && memcmp(&number, &parser->top, sizeof number) == 0)
        return INPUT_ERROR(parser->input,
                           "the weight '%s' is too close to the header's to tell whether its "
                           "clause is hard; give it at most %d decimal places",
                           excerpt(word).text, MOST_PLACES);
    if (parser_has_top(parser) && !fixed_point_less(number, parser->top))
        return ARRAY_PUSH(weights, HARD);
    if (number.whole > MAX_WEIGHT)
        return INPUT_ERROR(parser->input, "the weight '%s' is past the limit of %" PRIu64,
                           excerpt(word).text, MAX_WEIGHT);
    weights->was_cut |= was_cut;
    parser->total = weight_sum(parser->total, number.whole);
    if (parser->total == HARD)
        return INPUT_ERROR(parser->input, WEIGHTS_TOO_LARGE);
    return parser->notes->weighting == WISHES_DROPPED ? ARRAY_PUSH(weights, number.whole)
                                                      : weights_add(weights, number);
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
    parser->syntax = SYNTAX_DIMACS;
    parser->notes->is_weighted = parser->has_weight = true;
    parser->clause_line = parser->last_literal_line = input->line;
    if (span_among(word, "h"))
        return ARRAY_PUSH(&parser->notes->weights, HARD);
    const Span size = span_after(word, plus_minus_length(word));
    FixedPoint number;
    bool was_cut = false;
    if (word.length > LONGEST_NUMBER || !parse_rounded(size, &number, &was_cut))
        return INPUT_ERROR(
            input, "'%s' is no weight: expected a number such as 5 or 0.25, or h for a hard clause",
            excerpt(word).text);
    if (size.length < word.length && word.text[0] != '+')
        return refuse_negative(parser, word, size);
    if (!number.whole && !number.fraction && !was_cut && !starts_line)
        return INPUT_ERROR(
            input, "a stray 0: variables start at 1, and a clause of weight 0 starts a line");
    return add_weight(parser, word, number, was_cut);
}

/* Could a text that was read as WCNF be plain CNF? Then what was taken for a weight is a clause's
 * first variable, so the weights would be whole, and about as large as the other variables. */
static bool could_be_plain(const Parser *parser)
{
    const Weights *weights = &parser->notes->weights;
    Weight most = 0;
    for (size_t i = 0; i < weights->count; i++)
        most = MAX(most, weights->items[i]);
    return most != HARD && (has_extension(parser->input, ".cnf") ||
                            (!weights->fractions.count && most <= 2 * (Weight)parser->largest + 2 &&
                             parser->largest <= 4 * most + 16));
}

bool parser_finish_weights(const Parser *parser)
{
    const Input *input = parser->input;
    CnfNotes *notes = parser->notes;
    if (!notes->is_weighted || notes->weighting == WISHES_DROPPED)
        return true;
    if (notes->weighting == WISHES_EXPECTED && !parser->header_line && !parser->ahead.is_wcnf &&
        could_be_plain(parser))
        report_warning(input->report, input->name, 0,
                       "there is no header, so each clause's first number is taken as its weight; "
                       "if this is plain CNF, start it with 'p cnf VARIABLES CLAUSES'; if it is "
                       "WCNF, 'p wcnf VARIABLES CLAUSES' says so");
    if (!weights_scale(&notes->weights, MAX_WEIGHT))
        return INPUT_ERROR(input, WEIGHTS_TOO_LARGE);
    return notes->defers_rounding ||
           weights_tell_rounding(&notes->weights, notes->strictness == READ_STRICT, input->report,
                                 input->name);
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
    return (parse_fixed_point(word, &parser->top) && parser_has_top(parser) &&
            (parser->top.whole < UINT64_MAX || span_is(word, "18446744073709551615"))) ||
           INPUT_ERROR(input,
                       "'%s' is no weight for hard clauses: expected a number above 0, up to the "
                       "limit of %" PRIu64,
                       excerpt(word).text, UINT64_MAX);
}
