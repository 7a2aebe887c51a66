/* read and write as one wishes they were: signals, short writes and descriptors that someone
 * left non-blocking make no difference. Each returns 0 or an errno value. */
#ifndef IO_DESCRIPTOR_H
#define IO_DESCRIPTOR_H

#include "core/base/compiler.h"

#include <sys/types.h>

/* Reads at least one byte, unless the file has ended. */
int descriptor_read(int descriptor, char *buffer, size_t capacity, size_t *got);

int descriptor_write(int descriptor, const char *bytes, size_t count);

/* Would a read return at once? That is always so for a regular file. */
bool descriptor_is_ready(int descriptor);

/* If this is a pipe, asks for a larger one, so that its two ends wake each other less often. */
void descriptor_widen(int descriptor);

#endif
