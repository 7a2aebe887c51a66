/* The steps of the textbook algorithms, as events for an observer. This is how --trace works
 * although an algorithm knows no text: format/trace/ has the observer that puts events into words.
 * The tuned twins in fast/ tell no events, so they run only when the observer is NULL. */
#ifndef DATA_EVENT_H
#define DATA_EVENT_H

#include "core/base/compiler.h"

/* Beside each kind stands what its event holds in `subject`, `first` and `second`, in that order.
 * A dash is a member that is not used. */
typedef enum {
    /* Simplification */
    EVENT_FORCED,   /* literal, the clause that forces it */
    EVENT_CONFLICT, /* -, the clause that has become false */
    EVENT_PURE,     /* literal */
    /* Components */
    EVENT_VISIT,        /* vertex, index */
    EVENT_TREE_EDGE,    /* vertex, target */
    EVENT_BACK_EDGE,    /* vertex, target; EVENT_ON_STACK follows */
    EVENT_FORWARD_EDGE, /* vertex, target; EVENT_ON_STACK or EVENT_OFF_STACK follows */
    EVENT_CROSS_EDGE,   /* as EVENT_FORWARD_EDGE */
    EVENT_ON_STACK,     /* vertex, the target that is on the stack, the vertex's low-link now */
    EVENT_OFF_STACK,    /* vertex, the target whose component is finished */
    EVENT_LEAVE,        /* vertex, index, low-link */
    EVENT_INHERIT,      /* vertex, its child, the low-link that it takes over */
    EVENT_FINISH,       /* vertex, its place in the finishing order */
    EVENT_STACK,        /* the list is Tarjan's stack */
    EVENT_REVERSE,      /* Kosaraju's second search begins; the list is the finishing order */
    EVENT_ROOT,         /* the vertex that starts a component, its place in the finishing order */
    EVENT_BACKWARD,     /* vertex, the source of an edge to it, which joins the component */
    EVENT_BLOCKED,      /* vertex, the source of an edge to it, the component that the source has */
    EVENT_MEMBER, /* vertex, how many components were finished before, whether it is the last */
    EVENT_NUMBER, /* the list is a component's members; `first` is its final number */
    /* Truth values */
    EVENT_CONTRADICTION, /* literal, the component that it shares with its negation */
    EVENT_LATER,         /* the literal that assign_order.c chose, its component, its negation's */
    EVENT_SINK,          /* as EVENT_LATER, from assign_sinks.c */
    EVENT_SAFE,          /* as EVENT_LATER, from assign_reach.c */
    EVENT_REACHED,       /* a literal made true, the chosen literal that implies it */
    /* The walk */
    EVENT_START,  /* -, how many clauses are false */
    EVENT_VALUES, /* the list is the true literals, if they are few */
    EVENT_FLIP    /* the literal made true, clause, how many clauses are false now */
} EventKind;

typedef struct {
    EventKind kind;
    uint32_t subject, first, second;
    const uint32_t *list; /* NULL, or `subject` items that are valid only during the call */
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
