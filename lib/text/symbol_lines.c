#include "text/symbol_lines.h"

#include "base/unicode.h"
#include "text/numbers.h"

static bool read_name(Symbols *symbols, Span rest)
{
    Variable variable;
    if (!parse_variable(span_word(&rest), &variable))
        return true;
    const Span name = span_trim(rest);
    if (!span_holds(name, '\t'))
        return !name.length || symbols_add(symbols, variable, name, false);

    char *copy; /* without tabs, which part the fields that names are written in */
    if (!ALLOCATE(copy, name.length))
        return false;
    for (size_t i = 0; i < name.length; i++)
        copy[i] = (char)(name.text[i] == '\t' ? ' ' : name.text[i]);
    const bool ok = symbols_add(symbols, variable, (Span){copy, name.length}, false);
    memory_free(copy);
    return ok;
}

static void read_helpers(Symbols *symbols, Span rest)
{
    Variable first, last;
    if (parse_variable(span_word(&rest), &first) && parse_variable(span_word(&rest), &last) &&
        first <= last && !span_word(&rest).length) {
        symbols->first_helper = first;
        symbols->last_helper = last;
    }
}

static bool read_shown(Symbols *symbols, Span rest)
{
    const size_t before = symbols->shown.count;
    Span word;
    for (Variable variable; parse_variable(word = span_word(&rest), &variable);)
        if (!ARRAY_PUSH(&symbols->shown, variable))
            return false;
    if (span_is(word, "0") || (!word.length && symbols->shown.count > before))
        symbols->projected = true;
    else
        symbols->shown.count = before; /* it was prose */
    return true;
}

bool symbols_read_line(Symbols *symbols, Span keyword, Span comment)
{
    if (span_among(keyword, "varname|var"))
        return read_name(symbols, comment);
    if (span_among(keyword, "ind") ||
        (span_among(keyword, "p") && span_among(span_word(&comment), "show")))
        return read_shown(symbols, comment);
    if (span_among(keyword, "helpers"))
        read_helpers(symbols, comment);
    return true;
}

void symbols_write(Output *output, char mark, const Symbols *symbols)
{
    for (size_t i = 0; i < symbols->entries.count; i++) {
        const Symbol *symbol = &symbols->entries.items[i];
        output_format(output, "%c varname %u ", mark, symbol->variable);
        output_span(output, names_get(&symbols->names, symbol->name));
        output_char(output, '\n');
    }
    if (symbols->first_helper)
        output_format(output, "%c helpers %u %u\n", mark, symbols->first_helper,
                      symbols->last_helper);
    if (symbols->projected) {
        output_format(output, "%c p show", mark);
        for (size_t i = 0; i < symbols->shown.count; i++) {
            output_char(output, ' ');
            output_number(output, symbols->shown.items[i]);
        }
        output_text(output, " 0\n");
    }
}

void write_named_literal(Output *output, const Symbols *symbols, Literal literal)
{
    const Span name = symbols_name(symbols, variable_of(literal));
    if (!name.length) {
        output_signed(output, literal);
        return;
    }
    if (is_negative(literal))
        output_char(output, '!');
    output_span(output, name);
}
