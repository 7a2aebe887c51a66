/*
 * In how many models each variable is true, by one pass down the circuit. The root stands for all
 * the models, and each decision shares out those that come to it in proportion to its branches'
 * counts.
 */
#ifndef COUNT_MARGINALS_H
#define COUNT_MARGINALS_H

#include "tools/count/count.h"

/* All zero at first. */
typedef struct {
    mpz_t whole;               /* what stands for all the models */
    ARRAY(__mpz_struct) parts; /* of that, by literal of the circuit */
} Marginals;

/* After a count that has finished with a circuit, and is not 0. If only shares are wanted, a huge
 * count is scaled down and the parts are rounded up, which changes no share above 10^-500 in
 * its first fifty digits. Sets the counting's outcome. Free the marginals even if this fails. */
bool find_marginals(Marginals *marginals, Counting *counting, mpz_srcptr count, bool only_shares);

/* Sets `part` to that of a variable's being true. */
void marginal_of(const Marginals *marginals, Image image, mpz_t part);

void marginals_free(Marginals *marginals);

#endif
