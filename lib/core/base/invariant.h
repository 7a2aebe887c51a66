/* Checks of the code's own invariants. A check that fails is a fault in the code: bad input is
 * reported as an error (report.h), never by an assertion.
 *
 * assert is for cheap checks outside hot loops, and is on in every build. AUDIT is for the rest:
 * checks in hot loops, and checks of whole structures. Those are compiled in every build, but run
 * only in the sanitized and fuzzing ones. */
#ifndef BASE_INVARIANT_H
#define BASE_INVARIANT_H

#undef NDEBUG
#include <assert.h>

#ifdef TWOSAT_SANITIZE
#define AUDITING 1
#else
#define AUDITING 0
#endif

#define AUDIT(condition) assert(!AUDITING || (condition))

#endif
