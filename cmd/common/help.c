#include "common/help.h"

#include <stdio.h>

enum { HELP_COLUMN = 29 };

/* Returns the column at which it ends. */
static size_t write_option(Output *output, const Option *option, size_t column)
{
    char letter[] = "-?, ", form[64];
    letter[1] = option->letter;
    const int length = snprintf(
        form, sizeof form, "%s%s--%s%s%s", column ? ", " : "  ", option->letter ? letter : "",
        option->name, option->argument ? "=" : "", option->argument ? option->argument : "");
    output_text(output, form);
    column += (size_t)length;
    if (!option->help)
        return column;
    output_format(output, "%*s  %s\n", (int)(MAX(column, HELP_COLUMN) - column), "", option->help);
    return 0;
}

void write_help(Output *output, const char *name, const Program *program, const OptionList *options)
{
    output_format(output, "usage: %.100s [options] %s\n%s\n\n", name, program->operands,
                  program->summary);
    size_t column = 0;
    for (int i = 0; i < options->count; i++)
        column = write_option(output, options->items[i], column);
    output_format(output, "\nexample: %s\n", program->example);
}
