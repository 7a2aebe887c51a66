#include "common/help.h"

#include <stdio.h>

enum { FORM_WIDTH = 27 }; /* the columns for an option and its value, before its help */

static void write_option(Output *output, const Option *option)
{
    char letter[] = "-?, ", form[64];
    letter[1] = option->letter;
    snprintf(form, sizeof form, "%s--%s%s%s", option->letter ? letter : "", option->name,
             option->argument ? "=" : "", option->argument ? option->argument : "");
    output_format(output, "  %-*s  %s\n", FORM_WIDTH, form, option->help);
}

void write_help(Output *output, const char *name, const Program *program, const OptionList *options)
{
    output_format(output, "usage: %.100s [options] %s\n%s\n\n", name, program->operands,
                  program->summary);
    for (int i = 0; i < options->count; i++)
        write_option(output, options->items[i]);
    output_format(output, "\nexample: %s\n", program->example);
}
