/* The steps of the algorithms, for whoever wants to watch. An observer of NULL costs nothing:
 * where there is tuned code, it runs only then, and gives the same result. */
#ifndef DATA_EVENT_H
#define DATA_EVENT_H

#include "core/base/compiler.h"

typedef enum {
    /* Simplification */
    EVENT_FORCED,   /* literal, clause */
    EVENT_CONFLICT, /* -, clause */
    EVENT_PURE,     /* literal */
    /* Components */
    EVENT_VISIT,      /* vertex, index */
    EVENT_TREE_EDGE,  /* vertex, target */
    EVENT_BACK_EDGE,  /* vertex, target, the vertex's low-link after it */
    EVENT_CROSS_EDGE, /* vertex, target */
    EVENT_LEAVE,      /* vertex, index, low-link */
    EVENT_INHERIT,    /* vertex, its child, the low-link that it takes over */
    EVENT_FINISH,     /* vertex, its place in the finishing order */
    EVENT_STACK,      /* the list is Tarjan's stack */
    EVENT_REVERSE,    /* Kosaraju's second search begins; the list is the finishing order */
    EVENT_ROOT,       /* vertex, its place in that order */
    EVENT_BACKWARD,   /* vertex, the source of an edge to it, which joins the component */
    EVENT_BLOCKED,    /* the same, and the component that the source has already */
    EVENT_MEMBER,     /* vertex, how many components were finished before, whether it is the last */
    /* Truth values */
    EVENT_CONTRADICTION, /* literal, component */
    EVENT_LATER,         /* literal, its component, that of its negation */
    EVENT_SINK,          /* the same */
    EVENT_SAFE,          /* the same */
    EVENT_REACHED,       /* literal, the one chosen */
    /* The walk */
    EVENT_START,  /* -, how many clauses are false */
    EVENT_VALUES, /* the list is the true literals, if they are few */
    EVENT_FLIP    /* the literal made true, clause, how many clauses are false now */
} EventKind;

typedef struct {
    EventKind kind;
    uint32_t subject, first, second;
    const uint32_t *list; /* of as many items as `subject` says */
} Event;

typedef struct {
    void (*tell)(void *context, Event event);
    void *context;
} Observer;

static inline void observe(const Observer *observer, EventKind kind, uint32_t subject,
                           uint32_t first, uint32_t second)
{
    if (UNLIKELY(observer != NULL))
        observer->tell(observer->context, (Event){kind, subject, first, second, NULL});
}

static inline void observe_list(const Observer *observer, EventKind kind, const uint32_t *list,
                                uint32_t count)
{
    if (UNLIKELY(observer != NULL))
        observer->tell(observer->context, (Event){.kind = kind, .subject = count, .list = list});
}

#endif
