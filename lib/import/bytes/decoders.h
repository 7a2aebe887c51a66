/* Sources that decode another source. */
#ifndef BYTES_DECODERS_H
#define BYTES_DECODERS_H

#include "format/io/source.h"

/* If the first bytes call for it, each puts a decoder in the place of `*source`.
 * Whether or not it fails, `*source` is the one to close. */
bool source_decompress(Source **source); /* gzip, xz, bzip2, zstd and their kin */
bool source_transcode(Source **source);  /* UTF-16 and UTF-32 to UTF-8 */

#endif
