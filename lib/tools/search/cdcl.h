/* A general SAT solver, by conflict-driven clause learning (CDCL), behind the calls of IPASIR.
 * Programs that never search are handed none, and so do not link one. */
#ifndef SEARCH_CDCL_H
#define SEARCH_CDCL_H

#include "core/base/effort.h"
#include "core/data/assignment.h"
#include "core/data/formula.h"

typedef struct Cdcl Cdcl;

/* Its variables are dense. A call is false if memory runs out; then only `release` may follow. */
typedef struct {
    const char *(*name)(void);
    Cdcl *(*make)(Effort *effort);
    bool (*add)(Cdcl *cdcl, Literals clause);
    /* UNKNOWN when the effort's time is up, or its `fuel` is used up. That may be NULL; a unit is
     * work that takes about a microsecond, and is the same on every machine. */
    bool (*solve)(Cdcl *cdcl, Literals assumptions, uint64_t *fuel, Verdict *verdict);
    bool (*value)(Cdcl *cdcl, Literal literal, bool *is_true);
    bool (*failed)(Cdcl *cdcl, Literal assumption, bool *has_failed);
    void (*release)(Cdcl *cdcl);
} Ipasir;

/* CaDiCaL, or NULL in a build without it. */
extern const Ipasir *const linked_cdcl;

/* What a question may spend. All zero allows no search, and any time. */
typedef struct {
    const Ipasir *ipasir;
    Effort *effort;
    uint64_t searches; /* so far */
} Searching;

#endif
