#include "core/trace/context.h"

#include <inttypes.h>

#include "core/io/unicode.h"
#include "core/text/symbol_lines.h"

void show_literal(const Context *context, Literal literal)
{
    literal = original_literal(context->numbering, literal);
    const Span name = symbols_name(context->symbols, variable_of(literal));
    if (!name.length && symbols_is_helper(context->symbols, variable_of(literal))) {
        output_format(context->output, "%shelper%u", is_negative(literal) ? "!" : "",
                      variable_of(literal));
        return;
    }
    if (!name.length) {
        output_signed(context->output, literal);
        return;
    }
    if (is_negative(literal))
        output_char(context->output, '!');
    output_escaped(context->output, name);
    output_text(context->output, name_suffix(context->symbols, variable_of(literal), name).text);
}

size_t shown_width(const Context *context, Literal literal)
{
    literal = original_literal(context->numbering, literal);
    const Span name = symbols_name(context->symbols, variable_of(literal));
    char digits[DECIMAL_ROOM];
    size_t width =
        name.length ? is_negative(literal) : (size_t)(put_signed(digits, literal) - digits);
    if (name.length)
        width += strlen(name_suffix(context->symbols, variable_of(literal), name).text);
    else if (symbols_is_helper(context->symbols, variable_of(literal)))
        width += strlen("helper");
    for (size_t i = 0; i < name.length; i++)
        width += !continues_character(name.text[i]);
    return width;
}

void show_rule(const Context *context, const Stretch *rule)
{
    enum { LONGEST = 200 };
    Span text = origins_text(context->origins, rule);
    text.length = MIN(text.length, (size_t)LONGEST);
    while (text.length && text.length < rule->length && continues_character(text.text[text.length]))
        text.length--;
    output_format(context->output, "line %" PRIu64 "%s", rule->line, rule->file ? " of " : "");
    output_escaped(context->output, origins_file(context->origins, rule));
    output_text(context->output, ": ");
    output_escaped(context->output, text);
    if (text.length < rule->length)
        output_text(context->output, " ...");
}

void show_clause(const Context *context, ClauseIndex index)
{
    enum { WIDEST = 20 };
    Output *output = context->output;
    const Stretch *rule = origins_source(context->origins, index);
    const uint64_t line = origins_line(context->origins, index);
    if (rule && line) {
        show_rule(context, rule);
        return;
    }
    if (line)
        output_format(output, "%sline %" PRIu64 ": (", context->origins->rules.count ? "CNF " : "",
                      line);
    else
        output_text(output, "assumed: (");
    const Literals clause = formula_clause(context->formula, index);
    for (uint32_t i = 0; i < MIN(clause.width, WIDEST); i++) {
        if (i)
            output_text(output, context->symbols->entries.count ? " | " : " ");
        show_literal(context, clause.items[i]);
    }
    output_text(output, clause.width > WIDEST ? " ...)" : ")");
}
