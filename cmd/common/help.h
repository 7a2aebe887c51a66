/* The options that every program has. */
#ifndef COMMON_HELP_H
#define COMMON_HELP_H

#include "common/options.h"

extern const Option general_options[];

/* If --help or --version has been given, answers it and exits. `options` ends with NULL. */
void answer_general_options(const Program *program, const Option *const *options);

#endif
