/* Checks of what the code promises itself. Bad input is never their business.
 *
 * assert is for cheap checks outside hot loops, and is on in every build. AUDIT is for the rest:
 * checks in hot loops, and of whole structures. Those are compiled in every build, but run only in
 * the sanitized and fuzzing ones. */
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
