/* The option --trace, and the observer that it asks for. */
#ifndef COMMON_TRACING_H
#define COMMON_TRACING_H

#include "common/cli.h"
#include "format/trace/trace.h"

#define TRACE_OPTION(target) FLAG("trace", target, "tell each step on standard error")

/* Returns an observer that tells each step on standard error, or NULL if no trace is wanted.
 * The narrator is copied, and a program can have only one. A trace ends the progress line. */
const Observer *start_trace(bool wanted, Narrator narrator);

#endif
