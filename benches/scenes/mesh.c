/* Indexed triangle meshes, counter-clockwise from outside. */
#include <stddef.h>

#include "scene.h"

#define FIELD(name) ((const void *)offsetof(Vertex, name))

static Vertex revolve(float u, float v, float latitude, float ring, float tube) {
    float x = cosf(2 * M_PI * u), z = -sinf(2 * M_PI * u), out = cosf(latitude), up = sinf(latitude);
    float radius = ring + tube * out;
    return (Vertex){{radius * x, tube * up, radius * z}, {out * x, up, out * z}, {u, v}};
}

Vertex sphere(float u, float v) {
    return revolve(u, v, M_PI * (v - 0.5f), 0, 0.45f);
}

Vertex torus(float u, float v) {
    return revolve(u, v, 2 * M_PI * v, 0.33f, 0.15f);
}

Vertex hills(float u, float v) {
    const float height = 0.02f, waves = 20;
    float along_u = height * waves * cosf(waves * u) * sinf(waves * v);
    float along_v = height * waves * sinf(waves * u) * cosf(waves * v);
    float length = sqrtf(1 + along_u * along_u + along_v * along_v);
    return (Vertex){{u - 0.5f, height * sinf(waves * u) * sinf(waves * v), 0.5f - v},
                    {-along_u / length, 1 / length, along_v / length},
                    {u, v}};
}

Mesh tessellate(Surface *surface, int columns, int rows) {
    Mesh mesh = {.vertices = allocate((columns + 1) * (rows + 1) * sizeof(Vertex)),
                 .indices = allocate(6 * columns * rows * sizeof(GLuint))};
    for (int row = 0; row <= rows; row++) {
        for (int column = 0; column <= columns; column++) {
            GLuint here = mesh.vertex_count++, above = here + columns + 1;
            mesh.vertices[here] = surface((float)column / columns, (float)row / rows);
            if (row == rows || column == columns) continue;
            const GLuint corners[] = {here, here + 1, above, above, here + 1, above + 1};
            for (int i = 0; i < 6; i++) mesh.indices[mesh.index_count++] = corners[i];
        }
    }
    return mesh;
}

static Mesh upload(Mesh mesh) {
    GLuint buffers[2];
    glGenVertexArrays(1, &mesh.array);
    glBindVertexArray(mesh.array);
    glGenBuffers(2, buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, mesh.vertex_count * sizeof(Vertex), mesh.vertices, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, mesh.index_count * sizeof(GLuint), mesh.indices, GL_STATIC_DRAW);
    return mesh;
}

Mesh upload_fixed(Mesh mesh) {
    mesh = upload(mesh);
    glVertexPointer(3, GL_FLOAT, sizeof(Vertex), FIELD(position));
    glNormalPointer(GL_FLOAT, sizeof(Vertex), FIELD(normal));
    glTexCoordPointer(2, GL_FLOAT, sizeof(Vertex), FIELD(uv));
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    return mesh;
}

Mesh upload_generic(Mesh mesh) {
    mesh = upload(mesh);
    glVertexAttribPointer(POSITION, 3, GL_FLOAT, GL_FALSE, sizeof(Vertex), FIELD(position));
    glVertexAttribPointer(NORMAL, 3, GL_FLOAT, GL_FALSE, sizeof(Vertex), FIELD(normal));
    glEnableVertexAttribArray(POSITION);
    glEnableVertexAttribArray(NORMAL);
    return mesh;
}

void draw_mesh(const Mesh *mesh) {
    glBindVertexArray(mesh->array);
    glDrawElements(GL_TRIANGLES, mesh->index_count, GL_UNSIGNED_INT, NULL);
}

void draw_immediate(const Mesh *mesh) {
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < mesh->index_count; i++) {
        const Vertex *vertex = &mesh->vertices[mesh->indices[i]];
        glNormal3fv(vertex->normal);
        glVertex3fv(vertex->position);
    }
    glEnd();
}
