#include "core/data/labelling.h"

void labelling_free(Labelling *labelling)
{
    components_free(&labelling->components);
    graph_free(&labelling->graph);
    numbering_free(&labelling->numbering);
}
