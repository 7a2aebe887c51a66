/* Sets of wishes that exclude one another. Of k such wishes k - 1 must go, which a search for cores
 * would learn only pair by pair. */
#ifndef OPTIMIZE_CLIQUES_H
#define OPTIMIZE_CLIQUES_H

#include "tools/optimize/problem.h"

typedef struct {
    Words members;   /* the wanted literals of each clique, ended by NO_LITERAL */
    Weights weights; /* by clique: how much it takes from each of its members */
} Cliques;

/* Takes the cliques' weights off `costs`, a copy of the problem's. The cliques are all zero, and
 * the caller frees both arrays. */
bool find_cliques(const Problem *problem, Weight *costs, Cliques *cliques);

#endif
