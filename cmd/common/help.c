#include "common/help.h"

#include <stdio.h>
#include <stdlib.h>

#include "common/cli.h"
#include "twosat.h"

static bool wants_help, wants_version;

const Option general_options[] = {
    {FLAG("stats", &cli.stats, "print counts, time and memory on standard error")},
    {FLAG("help", &wants_help, "show this text"), .letter = 'h'},
    {FLAG("version", &wants_version, "show the version")},
    {0},
};

static void write_option(const Option *option)
{
    char letter[] = "-?, ", form[64];
    letter[1] = option->letter;
    snprintf(form, sizeof form, "%s--%s%s%s", option->letter ? letter : "", option->name,
             option->argument ? "=" : "", option->argument ? option->argument : "");
    output_format(cli.output, "  %-27s  %s\n", form, option->help);
}

void answer_general_options(const Program *program, const Option *const *options)
{
    if (wants_version) {
        output_format(cli.output, "%s (twosat) %s\n", cli.name, TWOSAT_VERSION);
    } else if (wants_help) {
        output_format(cli.output, "usage: %s [options] %s\n%s\n\n", cli.name, program->operands,
                      program->summary);
        for (; *options; options++)
            write_option(*options);
        output_format(cli.output, "\nexample: %s\n", program->example);
    } else {
        return;
    }
    cli.stats = false;
    exit(cli_finish(STATUS_DONE));
}
