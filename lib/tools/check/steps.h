/* The steps of an LRAT proof, from text or from the binary form. */
#ifndef CHECK_STEPS_H
#define CHECK_STEPS_H

#include "format/text/input.h"

typedef ARRAY(int64_t) Numbers;

/* All zero but for the input. */
typedef struct {
    Input *input;
    bool started, binary;
    Bytes bytes; /* of a binary proof: read, and from `taken` on not yet used */
    size_t taken;
    uint64_t count;   /* of the steps so far */
    bool unlike_drat; /* some list has not ended where a step of DRAT would */

    /* The step at hand */
    bool is_deletion;
    uint64_t number;
    Numbers literals, hints; /* of a deletion, the hints are the clauses that go */
} ProofReader;

/* Sets `got` unless the proof has ended. */
bool proof_next_step(ProofReader *reader, bool *got);

void proof_reader_free(ProofReader *reader);

#endif
