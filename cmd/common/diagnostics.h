/* Messages on standard error, and the exit statuses. */
#ifndef COMMON_DIAGNOSTICS_H
#define COMMON_DIAGNOSTICS_H

#include "format/io/output.h"

enum { STATUS_DONE = 0, STATUS_NO = 1, STATUS_ERROR = 2, STATUS_GAVE_UP = 3 };

/* Keeps the name that each message starts with. Returns standard error, for other text. */
Output *diagnostics_start(const char *program);

PRINTF_LIKE(1) void diagnose(const char *format, ...);
PRINTF_LIKE(1) _Noreturn void usage_error(const char *format, ...);

#endif
