#include <inttypes.h>

#include "format/check/check.h"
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
    if (!first.length || span_among((Span){first.text, 1}, "c|#"))
        return true;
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

/* Answers by name, and listed models, leave the helpers out. Any values for them will do that
 * satisfy the clauses, and for those of rules2cnf these do: false, unless a clause, in order, needs
 * one to be true. */
static void fill_in_helpers(const Check *check, bool *truth)
{
    const Formula *formula = check->formula;
    for (Variable variable = 1; variable <= formula->variables; variable++)
        if (symbols_is_helper(&check->notes->symbols, numbering_key(&formula->numbering, variable)))
            truth[literal_of(variable, true)] = !truth[literal_of(variable, false)];
    for (ClauseIndex index = 0; index < formula_size(formula); index++) {
        const Literals clause = formula_clause(formula, index);
        const bool satisfied = has_true_literal(formula, index, truth);
        for (uint32_t i = 0; !satisfied && i < clause.width; i++) {
            const Literal literal = clause.items[i];
            if (!is_negative(literal) &&
                symbols_is_helper(&check->notes->symbols,
                                  numbering_key(&formula->numbering, variable_of(literal)))) {
                truth[literal] = true;
                truth[negation(literal)] = false;
            }
        }
    }
}

static bool check_clauses(const Reader *reader)
{
    Check *check = reader->check;
    const Formula *formula = check->formula;
    bool *truth;
    if (!ALLOCATE_ZEROED(truth, literal_limit(formula->variables)))
        return false;
    bool gives_helper = false;
    for (size_t i = 0; i < reader->literals.count; i++) {
        const Literal literal = reader->literals.items[i];
        truth[renumbered_literal(&formula->numbering, formula->variables, literal)] = true;
        gives_helper |= symbols_is_helper(&check->notes->symbols, variable_of(literal));
    }
    if (check->notes->symbols.first_helper && !gives_helper)
        fill_in_helpers(check, truth);

    ClauseIndex index = 0;
    while (index < formula_size(formula) && has_true_literal(formula, index, truth))
        index++;
    if (index == formula_size(formula))
        check->result = CHECK_VERIFIED;
    else
        report_error(&check->why, check->name, origins_line(&check->notes->origins, index),
                     "clause %u, %s, is false: the model has none of its literals", index + 1,
                     clause_text(formula_clause(formula, index), &formula->numbering).text);
    memory_free(truth);
    return true;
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
