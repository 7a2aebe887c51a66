#include "format/trace/context.h"

#include "format/io/unicode.h"
#include "format/text/symbol_lines.h"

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
