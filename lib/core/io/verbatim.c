#include "core/io/verbatim.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "core/io/descriptor.h"

Verbatim verbatim_open(const Source *source)
{
    Verbatim verbatim = {.descriptor = source_descriptor(source)};
    const bool is_file =
        fstat(verbatim.descriptor, &verbatim.before) == 0 && S_ISREG(verbatim.before.st_mode);
    verbatim.descriptor =
        is_file ? fcntl(verbatim.descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1) : -1;
    return verbatim;
}

static bool is_unchanged(const Verbatim *verbatim)
{
    const struct stat *before = &verbatim->before;
    struct stat now;
    return fstat(verbatim->descriptor, &now) == 0 && now.st_size == before->st_size &&
           now.st_mtim.tv_sec == before->st_mtim.tv_sec &&
           now.st_mtim.tv_nsec == before->st_mtim.tv_nsec;
}

bool verbatim_write(const Verbatim *verbatim, uint64_t bytes, Output *output)
{
    const off_t end = verbatim->before.st_size;
    if (output->memory || !output_flush(output) || !is_unchanged(verbatim) ||
        lseek(verbatim->descriptor, 0, SEEK_CUR) != end)
        return false;
    assert(bytes <= (uint64_t)end);
    const off_t start = end - (off_t)bytes;
    off_t next = start;
    descriptor_widen(output->descriptor);
    const int error = descriptor_copy(output->descriptor, verbatim->descriptor, &next, end);
    if (next > start)
        output->error = error ? error : is_unchanged(verbatim) ? 0 : ESTALE;
    return next > start;
}

void verbatim_close(Verbatim *verbatim)
{
    if (verbatim->descriptor >= 0)
        close(verbatim->descriptor);
    verbatim->descriptor = -1;
}
