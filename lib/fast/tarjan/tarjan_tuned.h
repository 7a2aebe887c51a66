/* Tarjan's algorithm, tuned for the cache. It gives the very same labels as
 * core/textbook/tarjan.h. */
#ifndef TARJAN_TARJAN_TUNED_H
#define TARJAN_TARJAN_TUNED_H

#include "fast/tarjan/records.h"

/* Finds the components in linear time. `is_local` says that most edges lead to records that are in
 * the cache already, so that prefetching would only cost time; it does not change the result.
 *
 * The search overwrites the records, so they serve only once. The caller frees them, and the
 * components, even if this fails. */
bool tarjan_tuned(Records *records, bool is_local, Components *components);

#endif
