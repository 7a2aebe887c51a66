/* A model on one line, as cnf-models writes it with --format=bits, names or table. */
#ifndef READ_ROWS_H
#define READ_ROWS_H

#include "core/base/report.h"
#include "details/symbols.h"

/* Are these bits, and not the literal 1 and a closing 0? */
bool is_bit_row(Span line, const Symbols *symbols);

/* "v" and then names, parted by tabs, and no closing 0. */
bool is_named_row(Span line, const Symbols *symbols);

/* Is each field the name or number of a variable? `columns` has room for them. */
bool parse_header(Span line, const Symbols *symbols, Words *columns);

/* Both append the true literals. Without `columns`, the bits are those of the shown variables. */
bool parse_bit_row(Span line, const Symbols *symbols, const Words *columns, Words *literals,
                   Report *report);
bool parse_named_row(Span line, const Symbols *symbols, Words *literals, Report *report);

#endif
