/* What cnf-count and cnf-models --sample share. Without GMP, no_gmp.c stands in for the sampling.
 */
#ifndef COMMON_COUNTING_H
#define COMMON_COUNTING_H

#include "common/cli.h"
#include "format/cnf/reader.h"
#include "tools/write/listing.h"

enum { USUAL_CACHE = 512 };

#define CACHE_OPTION(megabytes)                                                                    \
    VALUE(OPTION_NUMBER, "cache", "MEGABYTES", megabytes, "memory for the counts of parts (512)"), \
        .most = SIZE_MAX >> 21

typedef enum { WANTS_COUNT, WANTS_EACH, WANTS_SHARES } Wanted;

/* Each takes a solver that has yet to propagate, writes all or nothing, and returns the exit
 * status. */
int give_count(Solver *solver, const CnfNotes *notes, uint64_t megabytes, Wanted wanted);
int give_samples(Solver *solver, const CnfNotes *notes, uint64_t megabytes, uint64_t samples,
                 uint64_t seed, ModelWriter *writer);

/* A formula with weights on its literals asks for another count, and for other samples. */
void mind_weights(const CnfNotes *notes);

#endif
