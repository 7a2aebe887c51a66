/* Checks answers and proofs against a formula. Nothing here comes from a solver's code, so that a
 * fault there cannot hide itself. */
#ifndef CHECK_CHECK_H
#define CHECK_CHECK_H

#include "format/cnf/reader.h"
#include "tools/wishes/wishes.h"

typedef enum {
    CHECK_VERIFIED,
    CHECK_FAILED,   /* the answer is wrong */
    CHECK_UNCHECKED /* it gives nothing to check, or that is beyond us */
} CheckResult;

typedef struct {
    const char *name;       /* of the formula's file */
    const Formula *formula; /* dense */
    const CnfNotes *notes;  /* with the lines */
    const Wishes *wishes;   /* of that formula; NULL if all clauses must hold */
    uint64_t models;        /* of a list, that were looked at */
    bool says_optimum;      /* the answer claims more than was checked */
    CheckResult result;
    Report why; /* unless verified */
} Check;

/* Both return false if the text cannot be read as an answer or a proof at all. */

/* An answer in the competition's format, minisat's, or this toolkit's bits or names. Variables may
 * be left out, as long as every clause has a true literal. Helpers and variables outside the
 * projection that are left out get values that fit. With wishes, the hard clauses must hold, and
 * the cost must be what the answer says. In a list of models, each is checked, and whatever it
 * leaves out gets values that fit. */
bool check_answer(Check *check, Input *answer);

/* An LRAT proof, in text or binary. */
bool check_lrat(Check *check, Input *proof);

#endif
