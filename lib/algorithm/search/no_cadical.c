/* Stands in for cadical.c in a build without CaDiCaL. */
#include "algorithm/search/engine.h"

const EngineKind *const general_engine = NULL;
