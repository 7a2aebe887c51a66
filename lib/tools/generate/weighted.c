#include "tools/generate/weighted.h"

#include "core/base/random.h"
#include "core/data/graph.h"

struct Maker {
    Formula *formula;
    Weights *weights;
    Random random;
    bool failed; /* has memory run out? Then nothing more is added */
};

static void add(Maker *maker, Weight weight, Literal a, Literal b)
{
    maker->failed = maker->failed || !formula_add_pair(maker->formula, a, b) ||
                    !ARRAY_PUSH(maker->weights, weight);
}

static void add_equality(Maker *maker, Weight weight, Literal a, Literal b)
{
    add(maker, weight, a, negation(b));
    add(maker, weight, negation(a), b);
}

static bool chance(Maker *maker, uint32_t percent)
{
    return random_below(&maker->random, 100) < percent;
}

/* Two random literals of different variables. */
static Clause two_literals(Maker *maker, Variable size)
{
    const uint32_t first = random_below(&maker->random, 2 * size),
                   gap = 2 + random_below(&maker->random, 2 * size - 2);
    return (Clause){2 + first, 2 + (first - first % 2 + gap) % (2 * size)};
}

/* The square root of a number from 1 up, rounded down. */
static uint32_t square_root(uint64_t number)
{
    uint32_t root = 1;
    while ((uint64_t)(root + 1) * (root + 1) <= number)
        root++;
    return root;
}

/* A variable says at which of two tables a person sits. A fifth of the wishes are for a table, and
 * the others for sitting with someone, or apart. */
static void make_wishes(Maker *maker, Variable size)
{
    for (uint32_t i = 0; i < size + size / 2; i++) {
        const Clause people = two_literals(maker, size);
        const Weight weight = 1 + random_below(&maker->random, 9);
        if (chance(maker, 20))
            add(maker, weight, people.a, people.a);
        else
            add_equality(maker, weight, people.a, people.b);
    }
}

static void make_dense(Maker *maker, Variable size)
{
    for (uint32_t i = 0; i < 10 * size; i++) {
        const Clause clause = two_literals(maker, size);
        add(maker, 1, clause.a, clause.b);
    }
}

/* A variable says that a crossing of a street grid is chosen, which has a price. Each street needs
 * one of its ends chosen. Some streets are missing, and a few run diagonally. */
static void make_cover(Maker *maker, Variable size)
{
    const uint32_t side = square_root(size);
    for (uint32_t row = 0; row < side; row++)
        for (uint32_t column = 0; column < side; column++) {
            const Literal own = literal_of(row * side + column + 1, false);
            const bool has_right = column + 1 < side, has_below = row + 1 < side;
            add(maker, 1 + random_below(&maker->random, 20), negation(own), negation(own));
            if (has_right && chance(maker, 70))
                add(maker, HARD, own, own + 2);
            if (has_below && chance(maker, 70))
                add(maker, HARD, own, own + 2 * side);
            if (has_right && has_below && chance(maker, 10))
                add(maker, HARD, own, own + 2 * side + 2);
        }
}

/* A variable is a pixel, which wishes to stay as it was seen, and to be like its neighbours. The
 * picture is a chessboard of oblongs, in which a quarter of the pixels were seen wrong. */
static void make_denoise(Maker *maker, Variable size)
{
    const uint32_t side = square_root(size);
    for (uint32_t row = 0; row < side; row++)
        for (uint32_t column = 0; column < side; column++) {
            const Literal own = literal_of(row * side + column + 1, false),
                          seen = own ^ (row / 28 + column / 41 + chance(maker, 25)) % 2;
            add(maker, 1 + random_below(&maker->random, 9), seen, seen);
            if (column + 1 < side)
                add_equality(maker, 3, own, own + 2);
            if (row + 1 < side)
                add_equality(maker, 3, own, own + 2 * side);
        }
}

enum { HEIGHT = 1000, WIDTH = 3000 }; /* the size of a label on the map */

typedef struct {
    uint32_t left, low;
} Corner;

static uint32_t distance(uint32_t a, uint32_t b)
{
    return MAX(a, b) - MIN(a, b);
}

/* Forbids this place together with each earlier one that belongs to the same point or overlaps it.
 * `cells` lists the places by the cell of their lower left corner. A cell is as large as a label,
 * so only nine cells need a look. */
static void keep_apart(Maker *maker, const Graph *cells, uint32_t columns, const Corner *corners,
                       uint32_t place)
{
    const Corner own = corners[place];
    for (uint32_t near = 0; near < 9; near++) {
        const uint32_t cell =
            (own.low / HEIGHT + near / 3 - 1) * columns + own.left / WIDTH + near % 3 - 1;
        for (uint32_t i = cells->first[cell];
             i < cells->first[cell + 1] && cells->targets[i] < place; i++) {
            const uint32_t other = cells->targets[i];
            if (other / 4 == place / 4 || (distance(own.left, corners[other].left) < WIDTH &&
                                           distance(own.low, corners[other].low) < HEIGHT))
                add(maker, HARD, literal_of(place + 1, true), literal_of(other + 1, true));
        }
    }
}

/* Each random point has four places for its label, one at each corner. Each place is a variable
 * that wishes to be true. */
static void make_labels(Maker *maker, Variable points)
{
    const uint32_t side = HEIGHT * square_root(9 * (uint64_t)points), columns = side / WIDTH + 4;
    Corner *corners, point = {0};
    Edges places = {0};
    Graph cells = {0};
    maker->failed = !ALLOCATE(corners, 4 * (size_t)points);
    for (uint32_t place = 0; !maker->failed && place < 4 * points; place++) {
        point.left = place % 4 ? point.left : WIDTH + random_below(&maker->random, side);
        point.low = place % 4 ? point.low : HEIGHT + random_below(&maker->random, side);
        const Corner corner = corners[place] =
            (Corner){point.left + place % 2 * WIDTH, point.low + place / 2 % 2 * HEIGHT};
        maker->failed = !ARRAY_PUSH(
            &places, (Edge){corner.low / HEIGHT * columns + corner.left / WIDTH, place});
    }
    maker->failed = maker->failed || !graph_build(&cells, columns * (side / HEIGHT + 4), &places);
    for (uint32_t place = 0; !maker->failed && place < 4 * points; place++) {
        add(maker, 1, literal_of(place + 1, false), literal_of(place + 1, false));
        keep_apart(maker, &cells, columns, corners, place);
    }
    memory_free(corners);
    memory_free(places.items);
    graph_free(&cells);
}

const WeightedFamily *weighted_family_named(const char *name)
{
    static const WeightedFamily families[] = {{"wishes", make_wishes},
                                              {"dense", make_dense},
                                              {"cover", make_cover},
                                              {"denoise", make_denoise},
                                              {"labels", make_labels}};
    for (size_t i = 0; i < COUNT_OF(families); i++)
        if (strcmp(families[i].name, name) == 0)
            return &families[i];
    return NULL;
}

bool generate_weighted(const WeightedFamily *family, Variable size, uint64_t seed, Formula *formula,
                       Weights *weights)
{
    assert(size >= SMALLEST_WEIGHTED && size <= LARGEST_WEIGHTED);
    Maker maker = {formula, weights, {scramble(seed)}, false};
    family->make(&maker, size);
    return !maker.failed;
}
