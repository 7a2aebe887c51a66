/* The options and messages of the programs that may search. Only those link this, and so CaDiCaL.
 */
#ifndef COMMON_SEARCHING_H
#define COMMON_SEARCHING_H

#include "common/formula_input.h"
#include "fast/propagation/solver.h"
#include "tools/search/cdcl.h"

extern const Option search_options[];

/* The second line of --version. */
void write_cdcl_version(Output *output);

/* What the options allow. The clock does not run yet. */
Searching *searching(void);

/* Of --timeout; 0 for none. */
double time_allowed(void);

/* What to do about a wide clause, where no search is possible. */
const char *advice_on_width(void);

/* Starts the clock and propagates. Refuses a clause that is then still too wide, unless it may
 * search. */
void propagate_or_refuse(Solver *solver);

/* For --quiet, where the status tells only whether there is a model: decides that, frees both
 * arguments, and finishes. */
int finish_quietly(Solver *solver, CnfNotes *notes);

/* For --stats, if there were any. */
void count_searches(void);

#endif
