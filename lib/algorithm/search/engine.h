/* A general SAT solver, behind the calls of IPASIR. Programs that never search are handed none, and
 * so do not link one. */
#ifndef SEARCH_ENGINE_H
#define SEARCH_ENGINE_H

#include "base/effort.h"
#include "data/assignment.h"
#include "data/formula.h"

typedef struct Engine Engine;

/* Its variables are dense. A call is false if memory runs out; then only `release` may follow. */
typedef struct {
    const char *(*name)(void);
    Engine *(*make)(Effort *effort);
    bool (*add)(Engine *engine, Literals clause);
    /* UNKNOWN when the effort's time is up, or its `fuel` is used up. That may be NULL; a unit is
     * work that takes about a microsecond, and is the same on every machine. */
    bool (*solve)(Engine *engine, Literals assumptions, uint64_t *fuel, Verdict *verdict);
    bool (*value)(Engine *engine, Literal literal, bool *is_true);
    bool (*failed)(Engine *engine, Literal assumption, bool *has_failed);
    void (*release)(Engine *engine);
} EngineKind;

/* CaDiCaL, or NULL in a build without it. */
extern const EngineKind *const general_engine;

/* What a question may spend. All zero allows no search, and any time. */
typedef struct {
    const EngineKind *kind;
    Effort *effort;
    uint64_t searches; /* so far */
} Searching;

#endif
