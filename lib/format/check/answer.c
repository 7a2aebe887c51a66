#include <inttypes.h>

#include "format/check/check.h"
#include "format/check/complete.h"
#include "format/text/numbers.h"
#include "io/unicode.h"

typedef enum { SAID_NOTHING, SAID_SATISFIABLE, SAID_UNSATISFIABLE, SAID_UNKNOWN } Said;

typedef struct {
    Check *check;
    Input *input;
    Said said;
    bool bits, by_name; /* the format, if it is not that of numbers */
    bool closed;        /* by the 0 */
    bool has_model;
    Words literals; /* under the input's numbers */
} Reader;

static bool read_verdict(Reader *reader, Span word)
{
    const Said said = span_among(word, "satisfiable|sat")               ? SAID_SATISFIABLE
                      : span_among(word, "unsatisfiable|unsat")         ? SAID_UNSATISFIABLE
                      : span_among(word, "unknown|indeterminate|indet") ? SAID_UNKNOWN
                                                                        : SAID_NOTHING;
    if (!said)
        return INPUT_ERROR(reader->input,
                           "'%s' is no part of an answer; expected 's SATISFIABLE' and v lines",
                           excerpt(word).text);
    if (reader->said)
        return INPUT_ERROR(reader->input, "a second verdict: this is more than one answer");
    reader->said = said;
    return true;
}

static bool read_numbers(Reader *reader, Span line)
{
    reader->has_model = true;
    for (Span word; (word = span_word(&line)).length;) {
        Integer number;
        if (!parse_integer(word, &number) || number.size > (reader->bits ? 1 : MAX_VARIABLE) ||
            (reader->bits && number.negative))
            return INPUT_ERROR(reader->input, "'%s' is not a %s", excerpt(word).text,
                               reader->bits ? "bit" : "literal");
        if (reader->closed || reader->literals.count > 2 * (size_t)MAX_VARIABLE)
            return INPUT_ERROR(reader->input,
                               "literals after the end of the model: this is more than one");
        const Literal literal =
            reader->bits ? literal_of((Variable)reader->literals.count + 1, number.size == 0)
                         : literal_of((Variable)number.size, number.negative);
        reader->closed = variable_of(literal) == 0;
        if (!reader->closed && !ARRAY_PUSH(&reader->literals, literal))
            return false;
    }
    return true;
}

static bool read_named(Reader *reader, Span name, bool value)
{
    Report cause = {0};
    Literal literal;
    reader->by_name = reader->has_model = true;
    if (!parse_literal(name, &reader->check->notes->symbols, &literal, &cause))
        return INPUT_ERROR(reader->input, "%.500s", cause.message);
    return ARRAY_PUSH(&reader->literals, value ? literal : negation(literal));
}

static bool read_line(Reader *reader, Span line)
{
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
    if (span_among(first, "v"))
        return read_numbers(reader, rest);
    if (parse_integer(first, &number))
        return read_numbers(reader, line);
    reader->bits = span_is(first, "FORMULA");
    return read_verdict(reader, reader->bits || span_among(first, "s") ? span_word(&rest) : first);
}

static bool read_answer(Reader *reader)
{
    Input *input = reader->input;
    for (Span line; input_more(input); input_next_line(input))
        if (!input_rest_of_line(input, &line) || !read_line(reader, line))
            return false;
    if (input->failed)
        return false;
    if (!reader->said && !reader->has_model)
        return FILE_ERROR(input, "no answer: the input is empty, or all comments");
    const Symbols *symbols = &reader->check->notes->symbols;
    const size_t helpers = reader->by_name && symbols->first_helper
                               ? symbols->last_helper - symbols->first_helper + 1
                               : 0;
    const bool whole = reader->bits || reader->by_name
                           ? reader->literals.count + helpers >= symbols->variables
                           : reader->closed;
    return whole || !reader->has_model ||
           FILE_ERROR(input, "the model ends before its %s: it may be cut off",
                      reader->bits || reader->by_name ? "last variable" : "closing 0");
}

static bool fail_on_literals(Reader *reader)
{
    Check *check = reader->check;
    const Words *literals = &reader->literals;
    for (size_t i = 0; i < literals->count; i++) {
        const Variable variable = variable_of(literals->items[i]);
        if (variable > check->notes->symbols.variables)
            return !report_error(&check->why, reader->input->name, 0,
                                 "the model has variable %u, and the formula only %u", variable,
                                 check->notes->symbols.variables);
        if (i && variable == variable_of(literals->items[i - 1]))
            return !report_error(&check->why, reader->input->name, 0,
                                 "the model makes variable %u both true and false", variable);
    }
    return false;
}

static bool has_true_literal(const Formula *formula, ClauseIndex index, const bool *truth)
{
    const Literals clause = formula_clause(formula, index);
    bool found = clause_is_tautology(formula->clauses.items[index]);
    for (uint32_t i = 0; i < clause.width; i++)
        found |= truth[clause.items[i]];
    return found;
}

/* Answers by name leave the helpers out, and listed models all that is outside the projection. */
static bool fill_in(const Check *check, bool *truth, bool **open, Completion *completion)
{
    const Formula *formula = check->formula;
    const Symbols *symbols = &check->notes->symbols;
    *completion = COMPLETED;
    if (!ALLOCATE(*open, formula->variables + 1))
        return false;
    bool any = false;
    size_t shown = 0;
    for (Variable variable = 0; variable <= formula->variables; variable++) {
        const Variable original = numbering_key(&formula->numbering, variable);
        while (shown < symbols->shown.count && symbols->shown.items[shown] < original)
            shown++;
        const bool hidden = symbols->projected && (shown == symbols->shown.count ||
                                                   symbols->shown.items[shown] != original);
        (*open)[variable] = variable && (hidden || symbols_is_helper(symbols, original)) &&
                            !truth[literal_of(variable, false)] &&
                            !truth[literal_of(variable, true)];
        any |= (*open)[variable];
    }
    return !any || complete_model(formula, *open, truth, completion);
}

static bool has_unset_variable(Literals clause, const bool *truth, const bool *open)
{
    for (uint32_t i = 0; i < clause.width; i++)
        if (open[variable_of(clause.items[i])] && !truth[clause.items[i]] &&
            !truth[negation(clause.items[i])])
            return true;
    return false;
}

/* A verdict of right rests on this loop alone, however the gaps were filled. */
static void conclude(Check *check, const bool *truth, const bool *open, Completion completion)
{
    const Formula *formula = check->formula;
    for (ClauseIndex index = 0; index < formula_size(formula); index++) {
        const Literals clause = formula_clause(formula, index);
        if (has_true_literal(formula, index, truth) ||
            (completion == IMPOSSIBLE && has_unset_variable(clause, truth, open)))
            continue;
        check->result = completion == UNDECIDED ? CHECK_UNCHECKED : CHECK_FAILED;
        if (completion == UNDECIDED)
            report_error(&check->why, check->name, 0,
                         "unchecked: it would take a search to fill in the variables that the "
                         "answer leaves out");
        else
            report_error(&check->why, check->name, origins_line(&check->notes->origins, index),
                         "clause %u, %s, is false: the model has none of its literals", index + 1,
                         clause_text(clause, &formula->numbering).text);
        return;
    }
    assert(completion != IMPOSSIBLE);
    check->result = CHECK_VERIFIED;
}

static bool check_clauses(const Reader *reader)
{
    const Formula *formula = reader->check->formula;
    bool *truth, *open = NULL;
    Completion completion;
    if (!ALLOCATE_ZEROED(truth, literal_limit(formula->variables)))
        return false;
    for (size_t i = 0; i < reader->literals.count; i++)
        truth[renumbered_literal(&formula->numbering, formula->variables,
                                 reader->literals.items[i])] = true;
    const bool ok = fill_in(reader->check, truth, &open, &completion);
    if (ok)
        conclude(reader->check, truth, open, completion);
    memory_free(truth);
    memory_free(open);
    return ok;
}

static bool judge(Reader *reader)
{
    Check *check = reader->check;
    const char *name = reader->input->name;
    check->result = CHECK_FAILED;
    if (reader->has_model && reader->said > SAID_SATISFIABLE)
        return !report_error(&check->why, name, 0,
                             "the answer gives a model, and yet does not say SATISFIABLE");
    if (!reader->has_model) {
        check->result = CHECK_UNCHECKED;
        return !report_error(&check->why, name, 0, "unchecked: %s",
                             reader->said == SAID_UNSATISFIABLE
                                 ? "UNSATISFIABLE takes a proof; see --lrat"
                                 : "the answer has no model");
    }
    words_sort_unique(&reader->literals);
    return fail_on_literals(reader) || check_clauses(reader);
}

bool check_answer(Check *check, Input *answer)
{
    Reader reader = {.check = check, .input = answer};
    const bool ok = read_answer(&reader) && judge(&reader);
    memory_free(reader.literals.items);
    return ok;
}
