/* Each variable is tried once. If it can be flipped in the model it is free, and so are all that
 * flip with it. If it cannot, its value is in the backbone, and so is all that this implies.
 *
 * That takes quadratic time if the same many variables flip back and forth, to free just one more
 * each time. So the order of the tries matters:
 *
 * - A sparse sample of the variables comes first, and then ever denser ones. On a path, that cuts
 * the flips short.
 * - After a long flip come the neighbours of the variables that it freed, as each is now a short
 * flip away.
 * - A flip of a hub may undo many cheap flips around it. So after every few steps a variable, all
 * variables are tried with a small allowance, while the hub stands still.
 * - If that has happened often, no order may be good, as with two long lists that are tied together
 *   at random. Then quarters.c gets the variables that are left.
 *
 * Only the variables that no repair has settled are left to a search. */
#include "tools/models/backbone.h"

#include "core/data/audit.h"
#include "fast/solver/bypass.h"
#include "tools/models/quarters.h"

enum { CHEAP = 8, LONG_FLIP = 64, BETWEEN_CHECKS = 256, OFTEN = 6 };

typedef struct {
    ModelFlipper *flipper;
    bool *is_free;
    Words nearby; /* a queue of variables that have been freed, and whose neighbours are to come */
} Search;

/* NO_LITERAL if the variable is settled. */
static Literal other_value(const Search *search, Variable variable)
{
    const BinaryRepair *repair = &search->flipper->repair;
    return search->is_free[variable] || repair->fixed->values[variable] != VALUE_UNSET
               ? NO_LITERAL
               : literal_of(variable, repair->model[variable] == VALUE_TRUE);
}

static void free_flips(Search *search, bool note_all)
{
    const Literals flips = search->flipper->flips;
    for (uint32_t i = 0; i < flips.width; i++) {
        const Variable flipped = variable_of(flips.items[i]);
        if (!search->is_free[flipped] && (note_all || flips.width >= LONG_FLIP))
            search->nearby.items[search->nearby.count++] = flipped;
        search->is_free[flipped] = true;
    }
}

static void settle(Search *search, Variable variable, uint64_t allowance, bool note_all)
{
    const Literal literal = other_value(search, variable);
    if (literal && flipper_try(search->flipper, literal, allowance) == SATISFIABLE)
        free_flips(search, note_all);
}

/* Each variable is in the queue once, and each flip from here is short, so this is linear in all.
 */
static void settle_nearby(Search *search)
{
    const Implications *lists = search->flipper->repair.lists;
    for (size_t next = 0; next < search->nearby.count; next++) {
        const Variable variable = search->nearby.items[next];
        for (Literal literal = 2 * variable; variable_of(literal) == variable; literal++)
            for (Link link = lists->heads.items[literal]; link;)
                settle(search, variable_of(link_pop(lists, &link)), LONG_FLIP, true);
    }
    search->nearby.count = 0;
}

static bool settle_by_quarters(Search *search, const Effort *effort)
{
    const Solver *solver = search->flipper->solver;
    Formula formula = {.variables = solver->variables};
    Graph graph = {0};
    Words tried = {0};
    Verdict *verdicts = NULL;
    bool ok = solver_open_graph(solver, &graph) && ALLOCATE(verdicts, solver->variables);
    for (Literal from = 2; ok && from < graph.vertices; from++) {
        for (uint32_t i = graph.first[from]; ok && i < graph.first[from + 1]; i++)
            ok = negation(from) > graph.targets[i] ||
                 formula_add_pair(&formula, negation(from), graph.targets[i]);
        if (ok && from == other_value(search, variable_of(from))) {
            verdicts[tried.count] = UNKNOWN;
            ok = ARRAY_PUSH(&tried, from);
        }
    }
    graph_free(&graph);
    ok = ok && (tried.count <= QUARTERS_FEW ||
                decide_by_quarters(&formula, words_as_literals(&tried), verdicts, effort));
    for (size_t i = 0; ok && i < tried.count; i++)
        if (verdicts[i] == UNSATISFIABLE)
            repair_fix(&search->flipper->repair, negation(tried.items[i]));
        else
            search->is_free[variable_of(tried.items[i])] = verdicts[i] == SATISFIABLE;
    formula_free(&formula);
    memory_free(tried.items);
    memory_free(verdicts);
    return ok;
}

static bool settle_all(Search *search, Variable variables, const Effort *effort)
{
    uint32_t rounds = 0;
    for (uint32_t stride = UINT32_C(1) << 28; stride; stride /= 4)
        for (Variable variable = stride; variable <= variables; variable += stride) {
            settle(search, variable, UINT64_MAX, false);
            settle_nearby(search);
            if (search->flipper->repair.work > (uint64_t)CHEAP * variables) {
                for (Variable other = 1; other <= variables; other++) {
                    settle(search, other, CHEAP, true);
                    settle_nearby(search);
                }
                search->flipper->repair.work = 0;
                if (++rounds == OFTEN && !search->flipper->is_wide &&
                    !settle_by_quarters(search, effort))
                    return false;
            }
            if (effort && variable / stride % BETWEEN_CHECKS == 0 && !effort_has_time(effort)) {
                search->flipper->solver->verdict = UNKNOWN;
                return true;
            }
        }
    return true;
}

static bool search_rest(Search *search, Solver *solver)
{
    for (Variable variable = 1; solver->verdict == SATISFIABLE && variable <= solver->variables;
         variable++) {
        const Literal literal = other_value(search, variable);
        Verdict verdict = UNSATISFIABLE;
        if (literal && !flipper_seek(search->flipper, literal, &verdict))
            return false;
        if (verdict == SATISFIABLE)
            free_flips(search, true);
        settle_nearby(search);
        solver->verdict = verdict == UNKNOWN ? UNKNOWN : SATISFIABLE;
    }
    return true;
}

bool find_backbone(ModelFlipper *flipper, Solver *solver, Searching *searching)
{
    const bool is_binary = solver->verdict != UNSATISFIABLE && solver->stuck == NO_CLAUSE;
    Search search = {.flipper = flipper};
    if (is_binary)
        bypass_chains(&solver->implications, solver->assignment.values, solver->variables);
    bool ok = flipper_start(flipper, solver, searching);
    if (!ok || solver->verdict != SATISFIABLE)
        return ok;
    ok = ARRAY_RESERVE(&search.nearby, solver->variables) &&
         ALLOCATE_ZEROED(search.is_free, solver->variables + 1);
    ok = ok && settle_all(&search, solver->variables, searching->effort) &&
         (is_binary || search_rest(&search, solver));
    if (ok && solver->verdict == SATISFIABLE) {
        AUDIT(lists_are_closed(&solver->implications, flipper->repair.model));
        if (is_binary)
            restore_chains_to_backbone(&solver->implications, &solver->assignment);
        AUDIT(assignment_is_sound(&solver->assignment) && lists_are_sound(&solver->implications));
        AUDIT(lists_are_closed(&solver->implications, solver->assignment.values));
    }
    if (is_binary)
        binary_repair_free(&flipper->repair);
    memory_free(search.nearby.items);
    memory_free(search.is_free);
    return ok;
}
