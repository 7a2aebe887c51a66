/* Clauses as text, for diagnostics. */
#include <stdio.h>

#include "format/cnf/reader.h"

ClauseText clause_text(Literals clause, const Numbering *numbering)
{
    enum { SHOWN = 12 };
    ClauseText result = {"("};
    size_t used = 1;
    for (uint32_t i = 0; i < MIN(clause.width, SHOWN); i++)
        used +=
            (size_t)snprintf(result.text + used, sizeof result.text - used, "%s%d", i ? " " : "",
                             literal_to_dimacs(original_literal(numbering, clause.items[i])));
    snprintf(result.text + used, sizeof result.text - used, "%s)",
             clause.width > SHOWN ? " ..." : "");
    return result;
}

bool refuse_wide_clause(const Input *input, uint64_t line, Literals clause,
                        const Numbering *numbering, const char *advice)
{
    return report_error(input->report, input->name, line,
                        "the clause %s has %u literals, and 2-SAT allows two; %s",
                        clause_text(clause, numbering).text, clause.width, advice);
}
