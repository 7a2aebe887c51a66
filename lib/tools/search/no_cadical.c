/* Stands in for cadical.c in a build without CaDiCaL. */
#include "tools/search/cdcl.h"

const Ipasir *const linked_cdcl = NULL;
