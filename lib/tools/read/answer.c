/* Reads answers line by line. No option tells the format: read_line knows each line by its first
 * word or its shape, and read_lines then checks that the model was not cut off.
 *
 * A plan's entries can look like other lines, since a variable may have any name: "cake 1" starts
 * as a comment does, "o 1" is a cost, and "2 1" is two literals. Such a line keeps its usual
 * meaning wherever the answer makes sense that way:
 *
 * - A comment is an entry if it names a variable, and the answer has no model of another format.
 * - A line of numbers is an entry only below a line that nothing but a plan can have, such as
 *   another entry or a header.
 *
 * The first line that may have been misjudged is kept as a doubt, and told if the answer then turns
 * out to be incomplete, unreadable, or typed by a person. */
#include "tools/read/answer.h"

#include <stdio.h>

#include "core/base/words.h"
#include "format/io/unicode.h"
#include "format/text/numbers.h"
#include "tools/read/lines.h"
#include "tools/read/rows.h"

typedef struct {
    Input *input;
    const Symbols *symbols;
    Claim *claim;
    bool is_loose;    /* see read_answer */
    bool has_dropped; /* the warning about unknown variables has been given */
    bool bits;        /* the model is in the bits format */
    bool closed;      /* the model has ended, by its closing 0 or because it is a single row */
    bool is_outdated; /* a lower cost has come since the model, so another model must follow */
    uint64_t line;    /* on which the current model starts */

    /* For plans */
    bool is_typed;   /* there has been a LINE_OTHER, so this is a plan or nothing */
    Report refusal;  /* the error for that line, in case no entry is ever read */
    Words commented; /* the literals of the entries that could be comments too */
    bool has_pair;   /* a line such as "2 0" was read as literals */
    Report doubt;    /* a warning that is held back; see the top of this file */

    /* The rest is for lists of models. `take` is NULL if the caller wants a single answer. */
    bool (*take)(void *context);
    void *context;
    bool is_table; /* the first line is a header of names, above rows of 0s and 1s */
    Words columns; /* the variable of each column of that table */
    Bytes header;  /* a copy of the first line, which stays valid while we look at the second */
} Reader;

Excerpt variable_text(const Symbols *symbols, Variable variable)
{
    Excerpt text;
    const Span name = symbols_name(symbols, variable);
    if (name.length)
        snprintf(text.text, sizeof text.text, "'%.124s'", excerpt(name).text);
    else
        snprintf(text.text, sizeof text.text, "variable %u", variable);
    return text;
}

/* Passes over a variable of a loose answer that the formula lacks. Warns only of the first. */
static void drop(Reader *reader, Span what, const char *cause)
{
    if (!reader->has_dropped)
        INPUT_WARNING(reader->input,
                      "ignoring '%s', and any others that are no variables of the formula%s%.600s",
                      excerpt(what).text, *cause ? ": " : "", cause);
    reader->has_dropped = true;
}

static bool refuse_word(const Reader *reader, Span word, Report *report)
{
    return report_error(
        report, reader->input->name, reader->input->line,
        "'%s' is no part of an answer; expected 's SATISFIABLE' and v lines, or a plan of two "
        "columns, "
        "a name and then true or false, under one header at most%s",
        excerpt(word).text,
        reader->take ? ", or a header of the formula's names and rows of 0s and 1s, parted by tabs"
                     : "");
}

static bool pass_refusal(const Reader *reader)
{
    return report_error(reader->input->report, NULL, 0, "%s", reader->refusal.message);
}

/* A verdict may come again only in a series of better and better models, which has costs. */
static bool read_verdict(Reader *reader, Span word)
{
    const Said said = said_by(word);
    if (!said)
        return refuse_word(reader, word, reader->input->report);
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
            drop(reader, word, "");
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

static bool read_entry(Reader *reader, Entry entry, bool may_negate)
{
    Report cause = {0};
    Literal literal;
    reader->claim->by_name = reader->claim->has_model = true;
    if (reader->has_dropped && has_value(entry) && !names_variable(entry, reader->symbols))
        return true; /* without a search for the nearest name, which would not be told */
    if (parse_entry(entry, reader->symbols, may_negate, &literal, &cause))
        return ARRAY_PUSH(&reader->claim->literals, literal);
    if (!reader->is_loose || !has_value(entry) || names_variable(entry, reader->symbols))
        return INPUT_ERROR(reader->input, "%.700s", cause.message);
    drop(reader, entry.name, cause.message);
    return true;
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
    return reader->take && !reader->is_typed && !reader->claim->said && !reader->claim->has_cost;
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

/* Reads a line as solvers write them. */
static bool read_solver_line(Reader *reader, Span line)
{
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
    if (parse_integer(first, &number)) {
        /* Literals go on below a line such as "2 1": as a plan, they would say something else. */
        if (reader->claim->has_model && !reader->bits)
            report_pass_on(&reader->doubt);
        return read_numbers(reader, line);
    }
    reader->bits = span_is(first, "FORMULA");
    return read_verdict(reader, verdict_word(line));
}

/* Keeps a doubt about a line that is passed over as a comment or a header, if it is half an entry:
 * a variable's name with a bad value, or a value after a name that may be mistyped. */
static void doubt_skipped(Reader *reader, Entry entry)
{
    Span rest = entry.name;
    Report cause = {0};
    if (!reader->doubt.message[0] &&
        (names_variable(entry, reader->symbols) ||
         (has_value(entry) && !span_among(span_word(&rest), "c|#"))) &&
        !parse_entry(entry, reader->symbols, false, &(Literal){0}, &cause))
        report_error(&reader->doubt, reader->input->name, reader->input->line,
                     "warning: this line was passed over: %.700s", cause.message);
}

/* Keeps a doubt about a line of numbers that would also do as an entry, such as "2 1" or "o 1". */
static void doubt_numbers(Reader *reader, Entry entry)
{
    if (!has_value(entry) || !names_variable(entry, reader->symbols))
        return;
    reader->has_pair |= !span_is(entry.name, "o");
    report_error(&reader->doubt, reader->input->name, reader->input->line,
                 "warning: this line was read as a solver would mean it; if it is a variable and "
                 "its value, write %s=%s, or put a header above the plan",
                 excerpt(entry.name).text, excerpt(entry.value).text);
}

/* Reads a line of an answer that is a plan, or may yet turn out to be one. */
static bool read_plan_line(Reader *reader, LineKind kind, Span row)
{
    const Entry entry = split_entry(row, reader->symbols);
    const bool is_known = names_variable(entry, reader->symbols),
               is_first = !reader->claim->has_model && !reader->commented.count;
    Literal literal;
    if (kind == LINE_COMMENT || kind == LINE_VERDICT) {
        if (is_known && has_value(entry))
            return parse_entry(entry, reader->symbols, true, &literal, &(Report){0}) &&
                   ARRAY_PUSH(&reader->commented, literal);
        if (kind == LINE_COMMENT || said_by(entry.name))
            doubt_skipped(reader, entry);
        return read_solver_line(reader, row);
    }
    /* Below a named value, "2<TAB>0" is another one. But "o 1" stays the cost that peek_at_cost
     * saw. */
    const bool continues_plan = kind == LINE_NUMBERS && reader->claim->by_name && is_known &&
                                has_value(entry) && !span_starts(row, "o ");
    if (!reader->is_typed && !continues_plan) {
        Span rest = row;
        const Span first = span_word(&rest);
        /* A line that starts as a solver's does gets the error about the word that spoils it. */
        if (kind == LINE_NUMBERS || (!is_known && (span_among(first, "v|o") || is_numeric(first))))
            return read_solver_line(reader, row);
        reader->is_typed = true;
        refuse_word(reader, verdict_word(row), &reader->refusal);
        if (is_first && may_be_header(entry, row)) {
            doubt_skipped(reader, entry);
            return true;
        }
    }
    /* If the first entry is not even half right, this is no plan at all. */
    if (is_first && !is_known && (kind == LINE_NUMBERS || !has_value(entry)))
        return pass_refusal(reader);
    return read_entry(reader, entry, false);
}

static bool read_line(Reader *reader, Span line)
{
    const Claim *claim = reader->claim;
    const bool may_be_plan = !reader->is_table && (!claim->has_model || claim->by_name);
    const LineKind kind = may_be_plan ? line_kind(line) : LINE_EMPTY;
    if (kind == LINE_NUMBERS && !reader->is_typed && !reader->bits &&
        (!claim->by_name || span_starts(line, "o ")))
        doubt_numbers(reader, split_entry(trim_row(line), reader->symbols));
    if (may_be_list(reader) && (reader->closed || !claim->has_model) && span_trim(line).length) {
        const bool by_name = is_named_row(line, reader->symbols);
        if (by_name || reader->is_table || is_bit_row(line, reader->symbols))
            return read_row(reader, line, by_name);
    }
    if (is_named(split_at_tab(line)))
        return read_entry(reader, split_at_tab(line), true);
    if (may_be_plan)
        return kind == LINE_EMPTY || read_plan_line(reader, kind, trim_row(line));
    return read_solver_line(reader, line);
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
                               ? !span_starts(line, "v\t") && !is_bit_row(line, reader->symbols) &&
                                     !has_value(split_at_tab(line))
                               : span_holds(span_of("01"), next.text[1]) &&
                                     span_holds(span_of("\t\n"), next.text[2]) &&
                                     !is_lone_bit(reader, line);
    }
    const bool ok = reader->is_table || read_line(reader, line);
    input_next_line(input);
    return ok;
}

/* The first variable that needs a value and has none among these sorted literals, or 0. */
static Variable first_missing(const Words *literals, const Symbols *symbols)
{
    size_t next = 0;
    for (Variable variable = 1; variable <= symbols->variables; variable++) {
        while (next < literals->count && variable_of(literals->items[next]) < variable)
            next++;
        if ((next == literals->count || variable_of(literals->items[next]) != variable) &&
            !symbols_is_hidden(symbols, variable))
            return variable;
    }
    return 0;
}

/* How many variables are not hidden, and so have a value in an answer by name. */
static uint32_t count_visible(const Symbols *symbols)
{
    uint32_t count = symbols->named_only ? 0 : symbols->variables;
    for (size_t i = 0; symbols->named_only && i < symbols->entries.count; i++)
        count += !symbols_is_helper(symbols, symbols->entries.items[i].variable);
    for (size_t i = 0; !symbols->named_only && i < symbols->helpers.count; i++) {
        const VariableRange range = symbols->helpers.items[i];
        count -= MIN(range.last, symbols->variables) - MIN(range.first - 1, symbols->variables);
    }
    return count;
}

/* A plan has no end mark, so only a variable without a value can show that it is cut off. */
static bool finish_plan(Reader *reader)
{
    Words *literals = &reader->claim->literals;
    if (reader->has_pair)
        return FILE_ERROR(reader->input, "this plan has a line that could be literals as well");
    /* In the names format a line for each variable is enough, even if some name comes twice: a
     * variable without a value satisfies no clause, so that cannot make a wrong plan pass. */
    const bool is_enough = !reader->is_typed && !reader->commented.count &&
                           literals->count >= count_visible(reader->symbols);
    words_sort_unique(literals);
    const Variable missing = first_missing(literals, reader->symbols);
    if (missing || reader->is_typed)
        report_pass_on(&reader->doubt);
    return !missing || reader->is_loose || is_enough ||
           FILE_ERROR(reader->input, "the model has no value for %s: it may be cut off",
                      variable_text(reader->symbols, missing).text);
}

static bool read_lines(Reader *reader)
{
    Input *input = reader->input;
    Claim *claim = reader->claim;
    if (reader->take && input_more(input) && !read_first_line(reader))
        return false;
    for (Span line; input_more(input); input_next_line(input))
        if (!input_rest_of_line(input, &line) || !read_line(reader, line))
            return false;
    if (input->failed)
        return false;
    if (reader->commented.count && (!claim->has_model || claim->by_name) &&
        claim->said <= SAID_SATISFIABLE) {
        claim->has_model = claim->by_name = true;
        if (!ARRAY_APPEND(&claim->literals, reader->commented.items, reader->commented.count))
            return false;
    }
    if (reader->is_typed && !claim->literals.count)
        return pass_refusal(reader);
    if (!claim->said && !claim->has_model && !reader->is_table)
        return FILE_ERROR(input, "no answer: the input is empty, or all comments");
    if (reader->is_outdated && !reader->is_loose)
        return FILE_ERROR(input, "no model follows the last cost: the answer may be cut off");
    if (claim->by_name)
        return finish_plan(reader);
    const bool whole = reader->bits
                           ? reader->is_loose || claim->literals.count >= reader->symbols->variables
                           : is_whole(reader);
    return whole || !claim->has_model ||
           FILE_ERROR(input, "the model ends before its %s: it may be cut off",
                      reader->bits ? "last variable" : "closing 0");
}

/* Reads the whole input, and frees what the reader holds. */
static bool run_reader(Reader *reader)
{
    reader->doubt.warn = reader->input->report->warn;
    const bool ok = read_lines(reader);
    if (!ok)
        report_pass_on(&reader->doubt);
    memory_free(reader->commented.items);
    memory_free(reader->columns.items);
    memory_free(reader->header.items);
    return ok;
}

bool read_answer(Input *input, const Symbols *symbols, bool is_loose, Claim *claim)
{
    return run_reader(
        &(Reader){.input = input, .symbols = symbols, .claim = claim, .is_loose = is_loose});
}

bool read_answer_or_list(Input *input, const Symbols *symbols, Claim *claim,
                         bool (*take)(void *context), void *context)
{
    Reader reader = {
        .input = input, .symbols = symbols, .claim = claim, .take = take, .context = context};
    return run_reader(&reader) || (!reader.is_table && !(claim->by_name && claim->literals.count) &&
                                   blame_kind(input->report, input->kind, TEXT_ANSWER));
}

bool peek_at_cost(Input *input, bool *has_cost)
{
    enum { START = 64 << 10 }; /* how many bytes are looked at */
    Span rest;
    *has_cost = false;
    if (!input_peek(input, START, &rest))
        return false;
    while (!*has_cost && span_holds(rest, '\n')) {
        const Span line = span_line(&rest), row = trim_row(line);
        const LineKind kind = line_kind(line);
        if (kind == LINE_OTHER)
            break; /* below this, "o 1" gives a value to a variable named o */
        *has_cost = kind != LINE_NAMED && (span_starts(row, "o ") || span_starts(row, "s OPTIMUM"));
    }
    return true;
}
