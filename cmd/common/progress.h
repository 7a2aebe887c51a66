/* A line on standard error that shows what takes so long: only after a second, and only on a
 * terminal. A timer draws it, so the work itself need not know. */
#ifndef COMMON_PROGRESS_H
#define COMMON_PROGRESS_H

#include "core/base/effort.h"
#include "details/fixed_point.h"

/* Both arguments are kept. */
void progress_start(const char *program, Effort *effort);

/* With a unit, the line gives the effort's count, and is drawn only while that moves. */
void progress_phase(const char *doing, const char *unit);

/* Is called in a signal handler. */
typedef NumberText CostText(uint64_t cost);

/* A phase whose line gives the effort's two bounds, once there is an upper one. */
void progress_bounds(const char *doing, CostText *text_of);

/* The phase in which the result is written, which must not be drawn over. */
void progress_writing(void);

void progress_erase(void);
void progress_stop(void);

#endif
