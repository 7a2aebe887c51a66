/* The text of --help. */
#ifndef COMMON_HELP_H
#define COMMON_HELP_H

#include "common/options.h"
#include "format/io/output.h"

void write_help(Output *output, const char *name, const Program *program,
                const OptionList *options);

#endif
