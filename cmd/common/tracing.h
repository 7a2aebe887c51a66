/* --trace. */
#ifndef COMMON_TRACING_H
#define COMMON_TRACING_H

#include "common/cli.h"
#include "format/trace/trace.h"

#define TRACE_OPTION(target) FLAG("trace", target, "tell each step on standard error")

/* An observer that tells each step on standard error, or NULL if that is not wanted. */
const Observer *start_trace(bool wanted, Narrator narrator);

#endif
