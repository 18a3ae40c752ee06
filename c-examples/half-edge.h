/* Half-edges of a closed triangle mesh. Half-edge `e` leaves vertex `origin[e]` in triangle `e / 3`. */
#pragma once
#include <stdlib.h>

static inline int next_edge(int edge) {
    return edge - edge % 3 + (edge + 1) % 3;
}

/* Finds each half-edge's twin, which joins the same vertices in the other direction. */
static inline void find_twins(const unsigned *origin, int edges, int vertices, int *twin) {
    /* The half-edges that leave a vertex form a list. */
    int *first = malloc((vertices + edges) * sizeof *first), *sibling = first + vertices;
    if (!first) abort();
    for (int vertex = 0; vertex < vertices; vertex++) first[vertex] = -1;
    for (int edge = 0; edge < edges; edge++) {
        sibling[edge] = first[origin[edge]];
        first[origin[edge]] = edge;
    }

    for (int edge = 0; edge < edges; edge++) {
        int other = first[origin[next_edge(edge)]];
        while (origin[next_edge(other)] != origin[edge]) other = sibling[other];
        twin[edge] = other;
    }
    free(first);
}

/* Indices for GL_TRIANGLES_ADJACENCY: each corner, then the far corner of the triangle across its edge. */
static inline void list_adjacency(const unsigned *origin, const int *twin, int edges, unsigned *indices) {
    for (int edge = 0; edge < edges; edge++) {
        indices[2 * edge] = origin[edge];
        indices[2 * edge + 1] = origin[next_edge(next_edge(twin[edge]))];
    }
}
