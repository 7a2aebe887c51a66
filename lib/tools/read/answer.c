/* Reads answers line by line. No option tells the format: read_line knows each line by its first
 * word or its shape, and read_lines then checks that the model was not cut off. */
#include "tools/read/answer.h"

#include "core/base/words.h"
#include "format/io/unicode.h"
#include "format/text/numbers.h"
#include "tools/read/rows.h"

typedef struct {
    Input *input;
    const Symbols *symbols;
    Claim *claim;
    bool is_loose;      /* see read_answer */
    bool has_dropped;   /* the warning about unknown variables has been given */
    bool bits, by_name; /* the model's format; neither is set for signed numbers */
    bool closed;        /* the model has ended, by its closing 0 or because it is a single row */
    bool is_outdated;   /* a lower cost has come since the model, so another model must follow */
    uint64_t line;      /* on which the current model starts */

    /* The rest is for lists of models. `take` is NULL if the caller wants a single answer. */
    bool (*take)(void *context);
    void *context;
    bool is_table; /* the first line is a header of names, above rows of 0s and 1s */
    Words columns; /* the variable of each column of that table */
    Bytes header;  /* a copy of the first line, which stays valid while we look at the second */
} Reader;

/* Passes over a variable of a loose answer that the formula lacks. Only the first gets a
 * warning. */
static void drop(Reader *reader, Span what)
{
    if (!reader->has_dropped)
        INPUT_WARNING(reader->input,
                      "ignoring '%s', and any others that are no variables of the formula",
                      excerpt(what).text);
    reader->has_dropped = true;
}

/* A verdict may come again only in a series of better and better models, which has costs. */
static bool read_verdict(Reader *reader, Span word)
{
    const Said said = span_among(word, "satisfiable|sat|optimum")       ? SAID_SATISFIABLE
                      : span_among(word, "unsatisfiable|unsat")         ? SAID_UNSATISFIABLE
                      : span_among(word, "unknown|indeterminate|indet") ? SAID_UNKNOWN
                                                                        : SAID_NOTHING;
    if (!said)
        return INPUT_ERROR(
            reader->input, "'%s' is no part of an answer; expected 's SATISFIABLE' and v lines%s",
            excerpt(word).text,
            reader->take
                ? ", or a header of the formula's names and rows of 0s and 1s, parted by tabs"
                : "");
    if (reader->claim->said && !(reader->claim->has_cost && reader->claim->said == said))
        return INPUT_ERROR(reader->input, "a second verdict: this is more than one answer");
    reader->claim->said = said;
    reader->claim->says_optimum = span_among(word, "optimum");
    return true;
}

/* Appends a line of signed numbers to the model, or of 0s and 1s in the bits format. */
static bool read_numbers(Reader *reader, Span line)
{
    reader->claim->has_model = true;
    for (Span word; (word = span_word(&line)).length;) {
        Integer number;
        if (!parse_integer(word, &number) || number.size > (reader->bits ? 1 : MAX_VARIABLE) ||
            (reader->bits && number.negative))
            return INPUT_ERROR(reader->input, "'%s' is not a %s", excerpt(word).text,
                               reader->bits ? "bit" : "literal");
        if (reader->closed || reader->claim->literals.count > 2 * (size_t)MAX_VARIABLE)
            return INPUT_ERROR(reader->input,
                               "literals after the end of the model: this is more than one");
        const Literal literal =
            reader->bits ? literal_of((Variable)reader->claim->literals.count + 1, number.size == 0)
                         : literal_of((Variable)number.size, number.negative);
        reader->closed = variable_of(literal) == 0;
        if (reader->is_loose && variable_of(literal) > reader->symbols->variables)
            drop(reader, word);
        else if (!reader->closed && !ARRAY_PUSH(&reader->claim->literals, literal))
            return false;
    }
    return true;
}

/* The MaxSAT Evaluation writes a model as one word, with a digit for each variable, as in "v 0110".
 * Such a word could be a literal too, so it counts only in an answer about costs. */
static bool are_digits(const Reader *reader, Span word)
{
    bool all = (reader->claim->has_cost || reader->claim->says_optimum) &&
               word.length == reader->symbols->variables && !reader->claim->has_model;
    for (size_t i = 0; all && i < word.length; i++)
        all = word.text[i] == '0' || word.text[i] == '1';
    return all;
}

static bool read_digits(Reader *reader, Span word)
{
    reader->claim->has_model = reader->closed = true;
    for (Variable i = 0; i < word.length; i++)
        if (!ARRAY_PUSH(&reader->claim->literals, literal_of(i + 1, word.text[i] == '0')))
            return false;
    return true;
}

static bool read_cost(Reader *reader, Span word)
{
    Claim *claim = reader->claim;
    const FixedPoint before = claim->cost;
    if (!parse_fixed_point(word, &claim->cost) || claim->cost.whole > MAX_WEIGHT)
        return INPUT_ERROR(reader->input, "'%s' is not a cost", excerpt(word).text);
    reader->is_outdated |=
        claim->has_model && claim->has_cost && fixed_point_less(claim->cost, before);
    claim->has_cost = true;
    return true;
}

static bool read_named(Reader *reader, Span name, bool value)
{
    Report cause = {0};
    Literal literal;
    reader->by_name = reader->claim->has_model = true;
    if (!parse_literal(name, reader->symbols, &literal, &cause)) {
        if (reader->is_loose)
            drop(reader, name);
        return reader->is_loose || INPUT_ERROR(reader->input, "%.500s", cause.message);
    }
    return ARRAY_PUSH(&reader->claim->literals, value ? literal : negation(literal));
}

/* Is the model in v lines complete? That takes the closing 0, except in an answer about costs:
 * MaxSAT solvers write no 0, so there it is enough that each variable is given once. */
static bool is_whole(Reader *reader)
{
    Words *literals = &reader->claim->literals;
    const Variable variables = reader->symbols->variables;
    if (reader->closed || !(reader->claim->has_cost || reader->claim->says_optimum) ||
        literals->count != variables)
        return reader->closed;
    words_sort_unique(literals);
    bool all = literals->count == variables;
    for (Variable i = 0; all && i < variables; i++)
        all = variable_of(literals->items[i]) == i + 1;
    return all;
}

static void start_model(Reader *reader)
{
    reader->claim->literals.count = 0;
    reader->claim->has_model = reader->closed = reader->is_outdated = false;
    reader->line = reader->input->line;
}

/* A list of models has neither a verdict nor a cost. */
static bool may_be_list(const Reader *reader)
{
    return reader->take && !reader->claim->said && !reader->claim->has_cost;
}

/* Hands the list's previous model to the caller, if there is one, and starts the next. */
static bool start_listed_model(Reader *reader)
{
    reader->claim->listed = reader->line;
    if (reader->claim->has_model && !reader->take(reader->context))
        return false;
    start_model(reader);
    reader->claim->listed = reader->line;
    return true;
}

/* Reads a model of a list that stands on one line: 0s and 1s, or names. A row of names has no end
 * mark, so only its line end shows that it was not cut off. */
static bool read_row(Reader *reader, Span row, bool by_name)
{
    const Input *input = reader->input;
    if (!start_listed_model(reader))
        return false;
    reader->claim->has_model = reader->closed = true;
    Report cause = {0};
    Words *literals = &reader->claim->literals;
    return (by_name ? parse_named_row(row, reader->symbols, literals, &cause)
                    : parse_bit_row(row, reader->symbols,
                                    reader->is_table ? &reader->columns : NULL, literals, &cause))
               ? !by_name || !input->unterminated ||
                     INPUT_ERROR(input, "the last model has no line end: it may be cut off")
               : INPUT_ERROR(input, "%.500s", report_cause(&cause));
}

/* A v line goes on with the current model or starts another. In an answer about costs, a new model
 * replaces the one before: of a series of better and better models, the last counts. */
static bool read_v_line(Reader *reader, Span rest)
{
    const Span words = span_trim(rest);
    if (!reader->claim->has_model ||
        (reader->claim->has_cost && (reader->is_outdated || is_whole(reader)) &&
         (reader->closed || !span_is(words, "0"))))
        start_model(reader);
    else if (reader->closed && may_be_list(reader) && !start_listed_model(reader))
        return false;
    if (reader->claim->has_cost && !reader->claim->has_model &&
        words.length < reader->symbols->variables && span_starts(words, "0"))
        return INPUT_ERROR(reader->input,
                           "the model ends before its last variable: it may be cut off");
    return are_digits(reader, words) ? read_digits(reader, words) : read_numbers(reader, rest);
}

static bool read_line(Reader *reader, Span line)
{
    if (may_be_list(reader) && (reader->closed || !reader->claim->has_model) &&
        span_trim(line).length) {
        const bool by_name = is_named_row(line, reader->symbols);
        if (by_name || reader->is_table || is_bit_row(line, reader->symbols))
            return read_row(reader, line, by_name);
    }
    const char *tab = memchr(line.text, '\t', line.length);
    const Span name = {line.text, tab ? (size_t)(tab - line.text) : 0},
               value = span_trim(span_after(line, name.length));
    if (name.length && span_among(value, "true|false"))
        return read_named(reader, name, span_among(value, "true"));

    Span rest = line;
    const Span first = span_word(&rest);
    Integer number;
    if (!first.length)
        return true;
    if (span_among((Span){first.text, 1}, "c|#")) {
        input_begin_comment(reader->input);
        return true;
    }
    if (span_is(first, "o"))
        return read_cost(reader, span_trim(rest));
    if (span_among(first, "v"))
        return read_v_line(reader, rest);
    if (parse_integer(first, &number))
        return read_numbers(reader, line);
    reader->bits = span_is(first, "FORMULA");
    return read_verdict(reader, reader->bits || span_among(first, "s") ? span_word(&rest) : first);
}

/* With one variable shown, a first line such as "1" may be a model's only bit, or the header of a
 * table with one column. It is taken as the header only if it names the shown variable, and then
 * with a warning. */
static bool is_lone_bit(const Reader *reader, Span line)
{
    const Symbols *symbols = reader->symbols;
    if (reader->columns.count > 1 || !is_bit_row(line, symbols))
        return false;
    if (reader->columns.items[0] != (symbols->projected ? symbols->shown.items[0] : 1))
        return true;
    INPUT_WARNING(reader->input, "taking this line as the header of a table; if it is a model, "
                                 "list them in another format than bits");
    return false;
}

/* The header of a table can look like any other line, since a variable may have any name. So the
 * first line is a header only if all its fields are variables and the next line starts as a row of
 * bits does, or, with no next line, if it is no model itself. */
static bool read_first_line(Reader *reader)
{
    Input *input = reader->input;
    Span line, next;
    if (!input_rest_of_line(input, &line) || !ARRAY_RESERVE(&reader->columns, line.length + 1))
        return false;
    if (parse_header(line, reader->symbols, &reader->columns)) {
        if (!ARRAY_APPEND(&reader->header, line.text, line.length) || !input_peek(input, 3, &next))
            return false;
        line.text = reader->header.items;
        reader->is_table = next.length < 3
                               ? !span_starts(line, "v\t") && !is_bit_row(line, reader->symbols)
                               : span_holds(span_of("01"), next.text[1]) &&
                                     span_holds(span_of("\t\n"), next.text[2]) &&
                                     !is_lone_bit(reader, line);
    }
    const bool ok = reader->is_table || read_line(reader, line);
    input_next_line(input);
    return ok;
}

static bool read_lines(Reader *reader)
{
    Input *input = reader->input;
    if (reader->take && input_more(input) && !read_first_line(reader))
        return false;
    for (Span line; input_more(input); input_next_line(input))
        if (!input_rest_of_line(input, &line) || !read_line(reader, line))
            return false;
    if (input->failed)
        return false;
    if (!reader->claim->said && !reader->claim->has_model && !reader->is_table)
        return FILE_ERROR(input, "no answer: the input is empty, or all comments");
    if (reader->is_outdated && !reader->is_loose)
        return FILE_ERROR(input, "no model follows the last cost: the answer may be cut off");
    const Symbols *symbols = reader->symbols;
    const uint32_t expected = reader->by_name ? symbols_count_visible(symbols) : symbols->variables;
    const bool whole = reader->bits || reader->by_name
                           ? reader->is_loose || reader->claim->literals.count >= expected
                           : is_whole(reader);
    return whole || !reader->claim->has_model ||
           FILE_ERROR(input, "the model ends before its %s: it may be cut off",
                      reader->bits || reader->by_name ? "last variable" : "closing 0");
}

bool read_answer(Input *input, const Symbols *symbols, bool is_loose, Claim *claim)
{
    return read_lines(
        &(Reader){.input = input, .symbols = symbols, .claim = claim, .is_loose = is_loose});
}

bool read_answer_or_list(Input *input, const Symbols *symbols, Claim *claim,
                         bool (*take)(void *context), void *context)
{
    Reader reader = {
        .input = input, .symbols = symbols, .claim = claim, .take = take, .context = context};
    const bool ok = read_lines(&reader);
    memory_free(reader.columns.items);
    memory_free(reader.header.items);
    return ok || (!reader.is_table && blame_kind(input->report, input->kind, TEXT_ANSWER));
}

bool peek_at_cost(Input *input, bool *has_cost)
{
    enum { START = 64 << 10 }; /* how many bytes are looked at */
    Span rest;
    *has_cost = false;
    if (!input_peek(input, START, &rest))
        return false;
    while (!*has_cost && span_holds(rest, '\n')) {
        const Span line = span_line(&rest);
        *has_cost = span_starts(line, "o ") || span_starts(line, "s OPTIMUM");
    }
    return true;
}
