/* Clauses for the CDCL solver, and among them totalizers (Bailleux and Boufkhad 2003): trees that
 * count how many of some literals are true. A totalizer gets its clauses only for the counts that
 * are asked about. */
#ifndef OPTIMIZE_TOTALIZER_H
#define OPTIMIZE_TOTALIZER_H

#include "tools/search/cdcl.h"

typedef struct {
    uint32_t left, right, leaves;
    Words at_least; /* the literal at k is true if more than k of its leaves are */
} Totalizer;

/* All zero at first, but for the first three. After `failed`, calls do nothing. */
typedef struct {
    const Ipasir *ipasir;
    Cdcl *cdcl;
    Variable variables;
    bool failed;
    ARRAY(Totalizer) totalizers;
} Encoder;

Literal encoder_fresh(Encoder *encoder);
void encoder_add(Encoder *encoder, Literals clause);

/* Makes a totalizer of one or more literals, and returns its place. */
uint32_t totalizer_of(Encoder *encoder, Literals literals);

/* A literal that is true if so many of the totalizer's are, from 1 to their number. */
Literal totalizer_at_least(Encoder *encoder, uint32_t place, uint32_t count);

void encoder_free(Encoder *encoder);

#endif
