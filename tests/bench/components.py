"""The peer of scc: prints how many strong components an edge list of numbers has."""
import sys

import numpy
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components

edges = numpy.loadtxt(sys.argv[1], dtype=numpy.int32)
size = int(edges.max()) + 1
graph = csr_matrix((numpy.ones(len(edges), dtype=bool), (edges[:, 0], edges[:, 1])), shape=(size, size))
count, _ = connected_components(graph, connection="strong")
unused = size - numpy.count_nonzero(numpy.bincount(edges.ravel()))
print(count - unused)
