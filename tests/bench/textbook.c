/* The baseline of the benchmark: 2-SAT as a textbook has it, with recursive Tarjan on adjacency
 * arrays. It reads what cnf-gen writes and checks nothing. It needs a large stack, and exits 10
 * or 20. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

/* A literal is twice its variable, plus 1 if negated. */
static uint32_t *starts, *targets, *stack;
static uint32_t
    *indices; /* 0 if unseen; in the end a component, and those count down from the top */
static uint32_t visited, height, next_component = UINT32_MAX;

static uint32_t *words(size_t count)
{
    uint32_t *block = calloc(count, sizeof *block);
    if (!block)
        exit(2);
    return block;
}

/* The next number as a literal, whatever stands before it. */
static uint32_t read_literal(void)
{
    uint32_t size = 0, negated = 0;
    int byte = getchar_unlocked();
    for (; byte != EOF && (byte < '0' || byte > '9'); byte = getchar_unlocked())
        negated = byte == '-';
    for (; byte >= '0' && byte <= '9'; byte = getchar_unlocked())
        size = 10 * size + (uint32_t)(byte - '0');
    return 2 * size + negated;
}

static void read_graph(uint32_t literals, size_t clauses)
{
    uint32_t *ends = words(2 * clauses + 1);
    starts = words((size_t)literals + 1);
    targets = words(2 * clauses + 1);
    for (size_t i = 0; i < 2 * clauses; i += 2) {
        ends[i] = read_literal();
        ends[i + 1] = read_literal();
        if (ends[i + 1])
            read_literal();
        else
            ends[i + 1] = ends[i];
    }
    for (size_t i = 0; i < 2 * clauses; i++)
        starts[ends[i] ^ 1]++;
    for (uint32_t literal = 0; literal < literals; literal++)
        starts[literal + 1] += starts[literal];
    for (size_t i = 0; i < 2 * clauses; i++)
        targets[--starts[ends[i] ^ 1]] = ends[i ^ 1];
    free(ends);
}

/* Returns the literal's low-link. */
static uint32_t visit(uint32_t literal)
{
    uint32_t low_link = indices[literal] = ++visited;
    stack[height++] = literal;
    for (uint32_t edge = starts[literal]; edge < starts[literal + 1]; edge++) {
        const uint32_t target = targets[edge],
                       reached = indices[target] ? indices[target] : visit(target);
        low_link = reached < low_link ? reached : low_link;
    }
    if (low_link == indices[literal]) {
        do
            indices[stack[--height]] = next_component;
        while (stack[height] != literal);
        next_component--;
    }
    return low_link;
}

static void write_number(uint32_t number)
{
    if (number > 9)
        write_number(number / 10);
    putchar_unlocked((int)('0' + number % 10));
}

int main(void)
{
    const uint32_t literals = read_literal() + 2;
    read_graph(literals, read_literal() / 2);
    indices = words(literals);
    stack = words(literals);
    for (uint32_t literal = 2; literal < literals; literal++)
        if (!indices[literal])
            visit(literal);
    for (uint32_t literal = 2; literal < literals; literal += 2)
        if (indices[literal] == indices[literal + 1]) {
            puts("s UNSATISFIABLE");
            return 20;
        }
    fputs("s SATISFIABLE\nv", stdout);
    for (uint32_t literal = 2; literal < literals; literal += 2) {
        putchar_unlocked(' ');
        if (indices[literal] < indices[literal + 1])
            putchar_unlocked('-');
        write_number(literal / 2);
    }
    puts(" 0");
    return 10;
}
