#include "format/cnf/writer.h"

#include <inttypes.h>

#include "fast/text/numerals.h"
#include "format/text/symbol_lines.h"

void cnf_write_header(Output *output, Variable variables, ClauseIndex clauses)
{
    output_format(output, "p cnf %u %u\n", variables, clauses);
}

void cnf_write_pair(Output *output, Clause clause)
{
    char *out = output_reserve(output, 3 * (size_t)DECIMAL_ROOM);
    if (clause.a != NO_LITERAL) {
        out = put_signed(out, clause.a);
        *out++ = ' ';
    }
    if (clause.b != clause.a) {
        out = put_signed(out, clause.b);
        *out++ = ' ';
    }
    *out++ = '0';
    *out++ = '\n';
    output_commit(output, out);
}

/* Writes up to `count` clauses, which is at most NUMERALS / 2, and returns how many it wrote. It
 * stops before a wide or an empty clause. */
static uint32_t write_plain_clauses(Output *output, const Clause *clauses, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        if (UNLIKELY(!variable_of(clauses[i].a)))
            count = i;
    Numerals numerals;
    numerals_set(&numerals, (const Literal *)clauses, 2 * (size_t)count, true);
    char *out = output_reserve(output, 3 * (size_t)count * DECIMAL_ROOM);
    size_t i = 0;
    for (; i < count; i++) {
        const uint32_t a = clauses[i].a, b = clauses[i].b;
        out = put_numeral(out, &numerals, 2 * i, is_negative(a), ' ');
        if (a != b)
            out = put_numeral(out, &numerals, 2 * i + 1, is_negative(b), ' ');
        *out++ = '0';
        *out++ = '\n';
    }
    output_commit(output, out);
    return (uint32_t)i;
}

static void write_weight(Output *output, Weight weight, uint32_t places, uint64_t top)
{
    if (weight == HARD || !places)
        output_large_number(output, MIN(weight, top));
    else
        output_text(output, fixed_point_text(fixed_point_of(weight, places)).text);
    output_char(output, ' ');
}

enum { FEW_CLAUSES = 4 }; /* fewer clauses are written more quickly without Numerals */

/* Writes the clauses from `first` up to `end`, each after its weight unless `weights` is NULL. A
 * hard clause gets the weight `top`. */
static void write_clauses(Output *output, const Formula *formula, const Weights *weights,
                          uint64_t top, ClauseIndex first, ClauseIndex end)
{
    const Numbering *numbering = &formula->numbering;
    for (ClauseIndex index = first; index < end;) {
        const Clause *clauses = formula->clauses.items + index;
        if (weights) {
            write_weight(output, weights->items[index], weights->places, top);
        } else if (!numbering->keys && variable_of(clauses->a) && end - index >= FEW_CLAUSES) {
            index += write_plain_clauses(output, clauses, MIN(end - index, NUMERALS / 2));
            continue;
        }
        const Literals clause = formula_clause(formula, index++);
        for (uint32_t i = 0; i < clause.width; i++) {
            output_signed(output, original_literal(numbering, clause.items[i]));
            output_char(output, ' ');
        }
        output_char(output, '0');
        output_char(output, '\n');
    }
}

static void write_origin(Output *output, const char *opening, const Origins *origins,
                         const Stretch *stretch)
{
    char *out = stpcpy(output_reserve(output, 5 * (size_t)DECIMAL_ROOM), opening);
    out = stpcpy(put_large_decimal(out, stretch->line), " clauses ");
    output_commit(output, stpcpy(put_decimal(out, stretch->count), ": "));
    output_span(output, origins_text(origins, stretch));
    output_char(output, '\n');
}

void cnf_write(Output *output, const Formula *formula, const Weights *weights,
               const Symbols *symbols, const Origins *rules)
{
    assert(formula->numbering.keys || formula->variables <= symbols->variables);
    symbols_write(output, 'c', symbols);
    output_span(output, (Span){symbols->counting.items, symbols->counting.count});
    weights = weights && weights->items ? weights : NULL;
    const uint64_t top =
        weights ? fixed_point_of(weights_total(weights), weights->places).whole + 1 : 0;
    if (weights)
        output_format(output, "p wcnf %u %u %" PRIu64 "\n", symbols->variables,
                      formula_size(formula), top);
    else
        cnf_write_header(output, symbols->variables, formula_size(formula));
    ClauseIndex next = 0;
    uint32_t file = 0;
    for (size_t rule = 0, part = 0;
         rules && rule + part < rules->rules.count + rules->parts.count;) {
        const bool is_rule = part == rules->parts.count ||
                             (rule < rules->rules.count &&
                              rules->rules.items[rule].first <= rules->parts.items[part].first);
        const Stretch *stretch =
            is_rule ? &rules->rules.items[rule++] : &rules->parts.items[part++];
        write_clauses(output, formula, weights, top, next, stretch->first);
        next = stretch->first;
        if (!stretch->count)
            continue;
        if (is_rule && stretch->file && stretch->file != file) {
            file = stretch->file;
            output_text(output, "c rules-from ");
            output_span(output, origins_file(rules, stretch));
            output_char(output, '\n');
        }
        write_origin(output, is_rule ? "c rule " : "c part ", rules, stretch);
    }
    write_clauses(output, formula, weights, top, next, formula_size(formula));
}
