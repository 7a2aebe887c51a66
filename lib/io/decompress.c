/* Compressed input goes through the standard decompressor, started without a shell.
 *
 * The first bytes have been read already, and a pipe cannot take them back. So the child reads
 * from one end of a socket pair, which is fed whenever we wait for what it writes. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/memory.h"
#include "io/descriptor.h"
#include "io/source.h"

extern char **environ;

typedef struct {
    const char *magic; /* '?' matches any byte */
    size_t length;
    const char *program, *package; /* for an archive: NULL, and what it is */
} Format;

static const Format formats[] = {
    {"\x1f\x8b", 2, "gzip", "gzip"},
    {"\xfd\x37zXZ\0", 6, "xz", "xz-utils"},
    {"BZh?1AY&SY", 10, "bzip2", "bzip2"},
    {"BZh?\x17rE8P\x90", 10, "bzip2", "bzip2"},
    {"\x28\xb5\x2f\xfd", 4, "zstd", "zstd"},
    {"?\x2a\x4d\x18", 4, "zstd", "zstd"},
    {"PK\3\4", 4, NULL, "zip"},
    {"PK\5\6", 4, NULL, "zip"},
    {"7z\xbc\xaf\x27\x1c", 6, NULL, "7z"},
};

typedef struct {
    Source source;
    const char *program;
    pid_t child;  /* 0 once it has been waited for */
    int channel;  /* our end of the child's standard input and output */
    bool feeding; /* the child may still want input */
    Span unsent;
    char buffer[64 << 10];
} Decompressor;

static const Format *recognise(Span start)
{
    for (const Format *format = formats; format < formats + COUNT_OF(formats); format++) {
        size_t same = 0;
        while (same < MIN(format->length, start.length) &&
               (format->magic[same] == '?' || format->magic[same] == start.text[same]))
            same++;
        if (same == format->length)
            return format;
    }
    return NULL;
}

static bool feed(Decompressor *self)
{
    if (!self->unsent.length) {
        self->unsent.text = self->buffer;
        if (!source_read(self->source.inner, self->buffer, sizeof self->buffer,
                         &self->unsent.length))
            return false;
    }
    if (!self->unsent.length) {
        shutdown(self->channel, SHUT_WR);
        self->feeding = false;
        return true;
    }
    const ssize_t sent = send(self->channel, self->unsent.text, self->unsent.length, MSG_NOSIGNAL);
    if (sent >= 0)
        self->unsent = span_after(self->unsent, (size_t)sent);
    else if (errno != EINTR && errno != EAGAIN)
        self->feeding = false; /* the child has gone, and its status will tell why */
    return true;
}

static bool child_succeeded(Decompressor *self)
{
    int status = 0;
    pid_t ended;
    do
        ended = waitpid(self->child, &status, 0);
    while (ended < 0 && errno == EINTR);
    self->child = 0;
    return ended > 0 && WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

static bool read_decompressed(Source *source, char *buffer, size_t capacity, size_t *got)
{
    Decompressor *self = (Decompressor *)source;
    while (self->feeding) {
        struct pollfd channel = {self->channel, POLLIN | POLLOUT, 0};
        if (poll(&channel, 1, -1) < 0 && errno != EINTR)
            return report_error(source->report, source->name, 0, "cannot wait for %s: %s",
                                self->program, strerror(errno));
        if (channel.revents & ~POLLOUT)
            break;
        if (!feed(self))
            return false;
    }
    if (descriptor_read(self->channel, buffer, capacity, got) == 0 &&
        (*got || child_succeeded(self)))
        return true;
    return report_error(source->report, source->name, 0,
                        "%s failed to decompress it: the file is cut off or damaged",
                        self->program);
}

static void release_decompressor(Source *source)
{
    Decompressor *self = (Decompressor *)source;
    close(self->channel);
    if (self->child) {
        kill(self->child, SIGKILL);
        child_succeeded(self);
    }
}

/* Runs `program -dc` on the far end of the channel. Returns 0 or an errno value. */
static int spawn(Decompressor *self, int far_end)
{
    char *const arguments[] = {(char *)self->program, (char *)"-dc", NULL};
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);
    if (error)
        return error;
    error = posix_spawn_file_actions_adddup2(&actions, far_end, STDIN_FILENO);
    if (!error)
        error = posix_spawn_file_actions_adddup2(&actions, far_end, STDOUT_FILENO);
    if (!error)
        error = posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    if (!error)
        error = posix_spawnp(&self->child, self->program, &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

static int start(Decompressor *self)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) < 0)
        return errno;
    self->channel = ends[0];
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    const int error = spawn(self, ends[1]);
    close(ends[1]);
    if (error)
        close(ends[0]);
    return error;
}

static bool add_decompressor(Source **source, const Format *format)
{
    Source *inner = *source;
    Decompressor *self;
    if (!format->program)
        return report_error(inner->report, inner->name, 0, "this is a %s archive; unpack it first",
                            format->package);
    if (!ALLOCATE_ZEROED(self, 1))
        return false;
    self->source = (Source){.read = read_decompressed,
                            .release = release_decompressor,
                            .inner = inner,
                            .name = inner->name,
                            .report = inner->report};
    self->program = format->program;
    self->feeding = true;

    const int error = start(self);
    if (!error) {
        *source = &self->source;
        return true;
    }
    memory_free(self);
    if (error == ENOENT)
        return report_error(inner->report, inner->name, 0,
                            "compressed with %s, which is not on PATH; install the package %s",
                            format->program, format->package);
    return report_error(inner->report, inner->name, 0, "cannot run %s: %s", format->program,
                        strerror(error));
}

bool source_decompress(Source **source)
{
    enum { MAX_LAYERS = 3 }; /* a browser may compress a download a second time */
    for (int layer = 0; layer < MAX_LAYERS; layer++) {
        Span first;
        if (!source_peek(*source, &first))
            return false;
        const Format *format = recognise(first);
        if (!format)
            break;
        if (!add_decompressor(source, format))
            return false;
    }
    return true;
}
