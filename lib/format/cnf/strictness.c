/* What is not exact DIMACS gets a warning, or under --strict an error. */
#include <stdarg.h>
#include <stdio.h>

#include "format/cnf/parser.h"
#include "format/io/unicode.h"

bool parser_tolerate(Parser *parser, uint64_t line, const char *format, ...)
{
    char what[MESSAGE_SIZE / 2];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(what, sizeof what, format, arguments);
    va_end(arguments);
    const Input *input = parser->input;
    if (parser->notes->strictness == READ_STRICT)
        return report_error(input->report, input->name, line, "%s; --strict refuses that", what);
    report_warning(input->report, input->name, line, "%s", what);
    return true;
}

bool parser_allow(Parser *parser, const char *what)
{
    return parser->notes->strictness != READ_STRICT ||
           parser_tolerate(parser, parser->input->line, "%s", what);
}

bool parser_check_integer(Parser *parser, Span word, Integer number)
{
    Input *input = parser->input;
    if (number.size > MAX_VARIABLE)
        return INPUT_ERROR(input, "'%s' is past the limit of %u for a variable", excerpt(word).text,
                           MAX_VARIABLE);
    if (number.size == 0 && number.negative)
        return INPUT_ERROR(input, "'%s' is no literal: variables start at 1", excerpt(word).text);
    return number.plain || parser_allow(parser, "a sign other than '-'");
}

/* If no header counts the clauses, a lost 0 shows only as a clause that runs over two lines. That
 * is no sign in plain CNF where most of the clauses do so. */
bool parser_check_layout(Parser *parser)
{
    if (parser->notes->is_weighted && !parser->promises_clauses && parser->open_line)
        return parser_tolerate(
            parser, parser->open_line,
            "this line lacks its 0, so it is read as a weight and a clause that goes on in the "
            "next; for plain pairs, give --soft or an aim; for WCNF, add the 0");
    return parser->promises_clauses || !parser->open_line ||
           parser->open_count > parser->notes->clauses / 2 ||
           parser_tolerate(parser, parser->open_line,
                           "this line does not end in 0, so its clause goes on in the next; add "
                           "the 0, or a header 'p cnf VARIABLES CLAUSES' if that is meant");
}
