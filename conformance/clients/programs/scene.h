/* The picture that each C client draws, once its library has made a context and loaded the functions:
 * a textured, shaded triangle that passes through another. */
#include <stdio.h>
#include <stdlib.h>

enum { WIDTH = 160, HEIGHT = 120 };

#define REQUIRE(condition) ((condition) ? (void)0 : (fprintf(stderr, "failed: %s\n", #condition), exit(1)))

static void attach(GLuint program, GLenum stage, const char *source) {
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

static void draw_scene(void) {
    GLuint program = glCreateProgram(), array, buffer, texture;
    attach(program, GL_VERTEX_SHADER,
           "#version 330 core\n"
           "layout(location = 0) in vec3 position; out vec3 place;"
           "void main() { place = position * 0.5 + 0.5; gl_Position = vec4(position, 1); }");
    attach(program, GL_FRAGMENT_SHADER,
           "#version 330 core\n"
           "uniform sampler2D checks; in vec3 place; out vec4 color;"
           "void main() { color = vec4(place * texture(checks, place.xy * 4).r, 1); }");
    glLinkProgram(program);
    glUseProgram(program);

    const float corners[] = {-.9f, -.8f, -.9f, .9f, -.6f, .9f, 0, .9f, 0, -.8f, .7f, .9f, 0, -.9f, 0, .8f, .6f, -.9f};
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);

    const float checks[] = {1, .6f, .6f, 1};
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, 2, 2, 0, GL_RED, GL_FLOAT, checks);
    glGenerateMipmap(GL_TEXTURE_2D);

    glViewport(0, 0, WIDTH, HEIGHT);
    glEnable(GL_DEPTH_TEST);
    glClearColor(.2f, .2f, .4f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glDrawArrays(GL_TRIANGLES, 0, 6);
}

/* Writes what the program reads back as a PPM file. */
static void save(const char *path) {
    static unsigned char rows[HEIGHT][WIDTH * 3];
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGB, GL_UNSIGNED_BYTE, rows);
    REQUIRE(glGetError() == GL_NO_ERROR);
    FILE *file = fopen(path, "wb");
    REQUIRE(file);
    fprintf(file, "P6 %d %d 255\n", WIDTH, HEIGHT);
    for (int y = HEIGHT - 1; y >= 0; y--) fwrite(rows[y], 1, sizeof rows[y], file);
    REQUIRE(fclose(file) == 0);
}

static inline void render(const char *path) {
    draw_scene();
    save(path);
}
