/* CaDiCaL, through its C interface.
 *
 * That interface has no word for memory running out: C++ throws, and the process aborts. So the
 * handler that C++ calls first jumps back here, and the half-changed solver is never touched again.
 */
#include <ccadical.h>
#include <setjmp.h>

#include "algorithm/search/engine.h"

typedef void NewHandler(void);
NewHandler *set_new_handler(NewHandler *handler) __asm__("_ZSt15set_new_handlerPFvvE");

struct Engine {
    CCaDiCaL *solver; /* NULL once memory has run out */
    Effort *effort;
    uint64_t *fuel;
};

static _Thread_local jmp_buf escape;

static void escape_from_cadical(void)
{
    longjmp(escape, 1);
}

static bool abandon(Engine *engine)
{
    engine->solver = NULL;
    return false;
}

static void burn(const Engine *engine, uint64_t units)
{
    if (engine->fuel)
        *engine->fuel -= MIN(*engine->fuel, units);
}

/* CaDiCaL asks after every ten decisions or conflicts. */
static int must_stop(void *context)
{
    const Engine *engine = context;
    burn(engine, 1);
    return (engine->fuel && !*engine->fuel) || !effort_has_time(engine->effort);
}

static void note_conflict(void *engine, int *clause __attribute__((unused)))
{
    enum { FUEL_A_CONFLICT = 16 };
    burn(engine, FUEL_A_CONFLICT);
}

static bool start(Engine *engine)
{
    set_new_handler(escape_from_cadical);
    if (setjmp(escape))
        return abandon(engine);
    engine->solver = ccadical_init();
    ccadical_set_option(engine->solver, "quiet", 1);
    ccadical_set_terminate(engine->solver, engine, must_stop);
    return true;
}

static Engine *make(Effort *effort)
{
    Engine *engine;
    if (!ALLOCATE(engine, 1))
        return NULL;
    *engine = (Engine){.effort = effort};
    if (start(engine))
        return engine;
    memory_free(engine);
    return NULL;
}

static void hand_over(const Engine *engine, void (*call)(CCaDiCaL *, int), Literals literals)
{
    for (uint32_t i = 0; i < literals.width; i++)
        call(engine->solver, literal_to_dimacs(literals.items[i]));
}

static bool add(Engine *engine, Literals clause)
{
    if (setjmp(escape))
        return abandon(engine);
    hand_over(engine, ccadical_add, clause);
    ccadical_add(engine->solver, 0);
    return true;
}

static bool solve(Engine *engine, Literals assumptions, uint64_t *fuel, Verdict *verdict)
{
    if (setjmp(escape))
        return abandon(engine);
    hand_over(engine, ccadical_assume, assumptions);
    engine->fuel = fuel;
    if (fuel)
        ccadical_set_learn(engine->solver, engine, INT32_MAX, note_conflict);
    const int status = ccadical_solve(engine->solver);
    *verdict = status == 10 ? SATISFIABLE : status == 20 ? UNSATISFIABLE : UNKNOWN;
    return true;
}

/* Versions differ in what they say of a negative literal, so only variables are asked about. */
static bool value(Engine *engine, Literal literal, bool *is_true)
{
    if (setjmp(escape))
        return abandon(engine);
    *is_true =
        (ccadical_val(engine->solver, (int)variable_of(literal)) > 0) != is_negative(literal);
    return true;
}

static bool failed(Engine *engine, Literal assumption, bool *has_failed)
{
    if (setjmp(escape))
        return abandon(engine);
    *has_failed = ccadical_failed(engine->solver, literal_to_dimacs(assumption)) != 0;
    return true;
}

static void release(Engine *engine)
{
    if (engine->solver)
        ccadical_release(engine->solver);
    memory_free(engine);
}

static const EngineKind cadical = {ccadical_signature, make, add, solve, value, failed, release};

const EngineKind *const general_engine = &cadical;
