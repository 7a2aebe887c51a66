/* The reader's loop for plain words: numbers in ASCII, in any layout, and comments between them.
 *
 * The loop works on the text in place, and hands clauses on in batches. But it keeps the same state
 * in the parser as the general path, read_line in reader.c, does. So the loop may stop before any
 * word. It stops at each word that could need a diagnostic, and leaves that word to reader.c. */
#include "core/base/decimal.h"
#include "format/cnf/parser.h"

enum {
    BATCH_SIZE = 512, /* the most clauses that are handed on at once */
    LONG_STREAK = 24  /* after so many clauses on a line each, the scan of whole lines is quicker */
};

/* The clauses that have been read and not yet handed on. */
typedef struct {
    Batch batch;
    Literal largest;    /* the largest literal of those clauses */
    uint64_t next_line; /* on which a clause would continue the streak */
    uint32_t streak;    /* how many clauses in a row have had a line each */
    Clause clauses[BATCH_SIZE];
} Pending;

static bool hand_on(Parser *parser, Pending *pending)
{
    pending->batch.largest = variable_of(pending->largest);
    const bool ok = !pending->batch.count || parser_emit(parser, &pending->batch);
    pending->batch.count = pending->largest = 0;
    return ok;
}

/* Is the byte a space, a tab or a line end? The zeros after a block's text are none of these, so a
 * word that touches the end of the block is left to the general path. */
ALWAYS_INLINE bool ends_word(char byte)
{
    return (uint8_t)byte <= ' ' && (UINT64_C(1) << ' ' | 1 << '\n' | 1 << '\t') >> byte & 1;
}

/* Takes a word of 1 to 8 digits, and returns its end, or NULL if the word is anything else. */
ALWAYS_INLINE const char *take_digits(const char *text, uint32_t *value)
{
    const uint64_t word = load_word(text);
    const uint32_t length = decimal_length(word);
    if (!length || !ends_word(text[length]))
        return NULL;
    *value = decimal_value(word, length);
    return text + length;
}

/* Takes a clause's weight, and returns its end. The weight must be an h, a whole number that makes
 * the clause hard, or a whole number from 1 to UINT32_MAX. Returns NULL for any other word, and
 * also when the array of weights must grow or their sum nears its limit. */
ALWAYS_INLINE const char *take_weight(Parser *parser, const char *text)
{
    enum { MOST_DIGITS = 19 }; /* any number of so many digits fits in a Weight */
    Weights *weights = &parser->notes->weights;
    Weight weight = 0;
    size_t length = 0;
    for (; length < MOST_DIGITS && is_digit(text[length]); length++)
        weight = 10 * weight + (Weight)(text[length] - '0');
    const bool is_hard =
        length ? parser_has_top(parser) && weight >= parser->top.whole + (parser->top.fraction > 0)
               : text[0] == 'h';
    length += !length;
    if (!ends_word(text[length]) || weights->count == weights->capacity ||
        (!is_hard && (weight - 1 >= UINT32_MAX || parser->total > MAX_WEIGHT / 2)))
        return NULL;
    weights->items[weights->count++] = is_hard ? HARD : weight;
    parser->total += is_hard ? 0 : weight;
    return text + length;
}

/* Adds the literals that follow on this line, each after at most one blank, to the clause being
 * read, which has room for FEW_LITERALS. Returns where they end. */
ALWAYS_INLINE const char *take_literals(Parser *parser, const char *text, uint64_t line)
{
    Literal *const literals = parser->literals.items;
    const size_t before = parser->literals.count;
    size_t count = before;
    for (Variable variable; *text != '0' && count < FEW_LITERALS;) {
        const bool is_negative = *text == '-';
        const char *end = take_digits(text + is_negative, &variable);
        if (UNLIKELY(!end || !variable))
            break;
        literals[count++] = literal_of(variable, is_negative);
        text = end;
        if (*text == '\n')
            break;
        text++;
    }
    if (count > before) {
        parser->clause_line = before || parser->has_weight ? parser->clause_line : line;
        parser->last_literal_line = line;
        parser->literals.count = count;
    }
    return text;
}

/* Ends a clause that is not empty, at its 0. One or two literals on one line join the pending
 * batch. Any other clause goes to parser_end_clause, after the batch, so that the order is kept. */
ALWAYS_INLINE bool end_clause(Parser *parser, Pending *pending, uint64_t line)
{
    Words *literals = &parser->literals;
    if (UNLIKELY(literals->count > 2 || parser->last_literal_line != parser->clause_line)) {
        pending->streak = 0;
        parser->zero_line = line;
        return hand_on(parser, pending) && parser_end_clause(parser);
    }
    const bool follows = parser->clause_line == pending->next_line;
    if (UNLIKELY(pending->batch.count == BATCH_SIZE || (parser->notes->wants_lines && !follows)) &&
        !hand_on(parser, pending))
        return false;
    const Clause clause = {literals->items[0], literals->items[literals->count - 1]};
    if (!pending->batch.count)
        pending->batch.line = parser->clause_line;
    pending->clauses[pending->batch.count++] = clause;
    pending->largest = MAX(pending->largest, MAX(clause.a, clause.b));
    pending->streak = follows ? pending->streak + 1 : 0;
    pending->next_line = parser->clause_line + 1;
    literals->count = parser->distinct = 0;
    parser->has_weight = false;
    return true;
}

/* Takes a line that starts with "c ", and sets `end` to the line's end. Sets it to NULL instead,
 * and so leaves the line to reader.c, if the line runs past this block, may give a name as in
 * "c 3 rain", or may have one of Unicode's blanks or line ends where that matters. */
ALWAYS_INLINE bool take_comment(Parser *parser, Pending *pending, Span rest, uint64_t line,
                                const char **end)
{
    Span word = {rest.text + 2, 0};
    const char first = word.text[0];
    const bool is_plain =
        ((int8_t)first > ' ' || first == '\n') && !is_digit(first) && !parser->input->has_soft_end;
    *end = is_plain ? memchr(rest.text, '\n', rest.length) : NULL;
    if (!*end || !may_start_keyword(parser, first))
        return true;
    while ((int8_t)word.text[word.length] > ' ')
        word.length++;
    const char *after = word.text + word.length;
    *end = ends_word(*after) ? *end : NULL;
    if (!*end)
        return true;

    /* A rule needs only the index of its first clause, so the batch can go on growing. But where
     * wishes are dropped, that index is not known until the batch has been handed on. */
    const Span comment = {after, (size_t)(*end - after)};
    if (quotes_rule(word) && parser->notes->wants_rules && !parser->notes->is_weighted)
        return parser_read_rule(parser, parser->sent + (ClauseIndex)pending->batch.count, word,
                                comment);
    if (!parser_heeds_comment(parser, word))
        return true;
    parser->input->line = line;
    return hand_on(parser, pending) && parser_take_comment(parser, word, comment);
}

HOT_LOOP bool parser_read_plain(Parser *parser)
{
    Input *input = parser->input;
    Words *literals = &parser->literals;
    if (input->general_only || !input->rest.length)
        return true;
    if (!ARRAY_RESERVE(literals, FEW_LITERALS))
        return false;
    Pending pending;
    pending.batch = (Batch){.clauses = pending.clauses};
    pending.largest = pending.streak = 0;
    pending.next_line = 0;
    const bool is_weighted = parser->notes->is_weighted;
    const char *text = input->rest.text, *const stop = text + input->rest.length;
    const uint64_t first_line = input->line;
    uint64_t line = first_line;
    bool ok = true, is_mid_line = parser->is_mid_line;
    /* Each round tries a comment, a weight, literals, a 0, and a blank or a line end, in that
     * order. The loop ends after a round that takes nothing. */
    for (const char *start = NULL, *next; ok && text != start;) {
        start = text;
        if (!is_mid_line && text[0] == 'c' && text[1] == ' ') {
            ok = take_comment(parser, &pending, (Span){text, (size_t)(stop - text)}, line, &next);
            if (!ok || !next)
                break;
            text = next + 1;
            line++;
        }
        if (parser->syntax != SYNTAX_DIMACS)
            continue;
        const char *const words = text;
        if (UNLIKELY(is_weighted) && !parser->has_weight && (next = take_weight(parser, text))) {
            parser->has_weight = true;
            parser->clause_line = parser->last_literal_line = line;
            text = next + (*next == ' ');
        }
        if (is_weighted == parser->has_weight)
            text = take_literals(parser, text, line);
        if (text[0] == '0' && ends_word(text[1]) && literals->count) {
            ok = end_clause(parser, &pending, line);
            text++;
        }
        is_mid_line |= text != words;
        if (*text == '\n') {
            text++;
            line++;
            is_mid_line = false;
            if (pending.streak >= LONG_STREAK && !is_weighted)
                break;
        } else if (*text == ' ' || *text == '\t') {
            text++;
        }
    }
    input->line = first_line;
    input_skip_lines(input, (size_t)(text - input->rest.text), line - first_line);
    parser->is_mid_line = is_mid_line;
    return ok && hand_on(parser, &pending);
}
