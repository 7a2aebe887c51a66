/* Names in edges and labels, written so that the graph reader reads them back. */
#ifndef STREAM_VERTEX_NAMES_H
#define STREAM_VERTEX_NAMES_H

#include "details/symbols.h"
#include "format/io/output.h"

/* The three parts as one field, in quotes if it takes that. */
void write_vertex_name(Output *output, const char *prefix, Span name, const char *suffix);

/* "rain" or "!rain", or "rain(7)" if the name is ambiguous; without a name, "-3" or "!helper3". */
void write_literal_vertex(Output *output, const Symbols *symbols, Literal literal);

#endif
