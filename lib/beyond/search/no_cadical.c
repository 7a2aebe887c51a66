/* Stands in for cadical.c in a build without CaDiCaL. */
#include "beyond/search/cdcl.h"

const Ipasir *const linked_cdcl = NULL;
