/* Stands in for counting.c in a build without GMP, so that cnf-models can do all but sample. */
#include "common/counting.h"

int give_samples(Solver *solver, const CnfNotes *notes, uint64_t megabytes, uint64_t samples,
                 uint64_t seed, ModelWriter *writer)
{
    (void)solver, (void)notes, (void)megabytes, (void)samples, (void)seed, (void)writer;
    diagnose("this build cannot sample: install GMP ('make deps' does, as Debian's libgmp-dev), "
             "and run make again");
    return STATUS_ERROR;
}
