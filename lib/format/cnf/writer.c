#include "format/cnf/writer.h"

#include <inttypes.h>

#include "format/text/symbol_lines.h"

void cnf_write_header(Output *output, Variable variables, ClauseIndex clauses)
{
    output_format(output, "p cnf %u %u\n", variables, clauses);
}

static inline void write_pair(Output *output, Clause clause, const Numbering *numbering)
{
    char *out = output_reserve(output, 3 * (size_t)DECIMAL_ROOM);
    if (clause.a != NO_LITERAL) {
        out = put_signed(out, original_literal(numbering, clause.a));
        *out++ = ' ';
    }
    if (clause.b != clause.a) {
        out = put_signed(out, original_literal(numbering, clause.b));
        *out++ = ' ';
    }
    *out++ = '0';
    *out++ = '\n';
    output_commit(output, out);
}

void cnf_write_pair(Output *output, Clause clause)
{
    write_pair(output, clause, &(Numbering){0});
}

static void write_clauses(Output *output, const Formula *formula, ClauseIndex first,
                          ClauseIndex end)
{
    const Numbering numbering = formula->numbering;
    for (ClauseIndex index = first; index < end; index++) {
        if (!clause_is_wide(formula->clauses.items[index])) {
            write_pair(output, formula->clauses.items[index], &numbering);
            continue;
        }
        const Literals clause = formula_clause(formula, index);
        for (uint32_t i = 0; i < clause.width; i++) {
            output_signed(output, original_literal(&numbering, clause.items[i]));
            output_char(output, ' ');
        }
        output_text(output, "0\n");
    }
}

void cnf_write(Output *output, const Formula *formula, const Symbols *symbols, const Origins *rules)
{
    assert(formula->numbering.keys || formula->variables <= symbols->variables);
    symbols_write(output, 'c', symbols);
    output_span(output, (Span){symbols->counting.items, symbols->counting.count});
    cnf_write_header(output, symbols->variables, formula_size(formula));
    ClauseIndex next = 0;
    for (size_t i = 0; rules && i < rules->rules.count; i++) {
        const Stretch *rule = &rules->rules.items[i];
        write_clauses(output, formula, next, rule->first);
        next = rule->first;
        output_format(output, "c rule %" PRIu64 " clauses %u: ", rule->line, rule->count);
        output_span(output, origins_text(rules, rule));
        output_char(output, '\n');
    }
    write_clauses(output, formula, next, formula_size(formula));
}
