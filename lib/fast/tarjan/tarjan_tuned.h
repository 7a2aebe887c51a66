/* The very same labels as textbook/tarjan.h gives, sooner. */
#ifndef TARJAN_TARJAN_TUNED_H
#define TARJAN_TARJAN_TUNED_H

#include "fast/tarjan/records.h"

/* In a graph that `is_local`, edges lead to what is in the cache, and prefetching is only a cost.
 * Uses the records up. The caller frees them, and the components, even if this fails. */
bool tarjan_tuned(Records *records, bool is_local, Components *components);

#endif
