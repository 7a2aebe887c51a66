#include <inttypes.h>

#include "format/io/unicode.h"
#include "format/trace/context.h"

void show_rule(const Context *context, const Stretch *rule)
{
    enum { LONGEST = 200 }; /* bytes of a rule that are shown */
    Quote quote = {0};
    const Span whole = origins_quote(context->origins, rule, &quote);
    Span text = {whole.text, MIN(whole.length, (size_t)LONGEST)};
    while (text.length && text.length < whole.length && continues_character(text.text[text.length]))
        text.length--;
    output_format(context->output, "line %" PRIu64 "%s", quote.line, quote.file ? " of " : "");
    output_escaped(context->output, origins_file(context->origins, &quote));
    output_text(context->output, ": ");
    output_escaped(context->output, text);
    if (text.length < whole.length)
        output_text(context->output, " ...");
}

void show_clause(const Context *context, ClauseIndex index)
{
    enum { WIDEST = 20 }; /* literals of a clause that are shown */
    Output *output = context->output;
    const Stretch *rule = origins_source(context->origins, index);
    const uint64_t line = origins_line(context->origins, index);
    if (rule && line) {
        show_rule(context, rule);
        return;
    }
    if (line) {
        output_text(output, context->origins->rules.count ? "CNF line " : "line ");
        output_large_number(output, line);
        output_text(output, ": (");
    } else {
        output_text(output, "assumed: (");
    }
    const Literals clause = formula_clause(context->formula, index);
    for (uint32_t i = 0; i < MIN(clause.width, WIDEST); i++) {
        if (i)
            output_text(output, context->symbols->entries.count ? " | " : " ");
        show_literal(context, clause.items[i]);
    }
    output_text(output, clause.width > WIDEST ? " ...)" : ")");
}
