/* Compiles shaders and sets their uniforms. */
#pragma once
#include <stdio.h>
#include <stdlib.h>

#include "window.h"

/* Quotes GLSL, so that it can be written as code. */
#define GLSL(...) #__VA_ARGS__

static inline void add_shader(GLuint program, GLenum stage, const char *preamble, const char *source) {
    GLuint shader = glCreateShader(stage);
    GLint compiled;
    char log[2000];
    glShaderSource(shader, 2, (const char *[]){preamble, source}, 0);
    glCompileShader(shader);
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    glGetShaderInfoLog(shader, sizeof log, 0, log);
    if (!compiled) fputs(log, stderr), exit(1);
    glAttachShader(program, shader);
}

static inline GLuint linked(GLuint program) {
    GLint is_linked;
    char log[2000];
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &is_linked);
    glGetProgramInfoLog(program, sizeof log, 0, log);
    if (!is_linked) fputs(log, stderr), exit(1);
    return program;
}

/* Each shader starts with `preamble`. The geometry shader may be null. */
static inline GLuint link_program(const char *preamble, const char *vertex, const char *geometry,
                                  const char *fragment) {
    GLuint program = glCreateProgram();
    add_shader(program, GL_VERTEX_SHADER, preamble, vertex);
    if (geometry) add_shader(program, GL_GEOMETRY_SHADER, preamble, geometry);
    add_shader(program, GL_FRAGMENT_SHADER, preamble, fragment);
    return linked(program);
}

static inline GLuint compute_program(const char *preamble, const char *source) {
    GLuint program = glCreateProgram();
    add_shader(program, GL_COMPUTE_SHADER, preamble, source);
    return linked(program);
}

/* Makes a buffer with no contents, and binds it to the first binding of an indexed target. */
static inline GLuint shader_buffer(GLenum target, GLsizeiptr bytes) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBufferBase(target, 0, buffer);
    glBufferData(target, bytes, 0, GL_DYNAMIC_COPY);
    return buffer;
}

/* The location of a uniform in the current program. */
static inline GLint uniform(const char *name) {
    GLint program;
    glGetIntegerv(GL_CURRENT_PROGRAM, &program);
    return glGetUniformLocation(program, name);
}

static inline void bind_sampler(const char *name, int unit, GLuint texture) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, texture);
    glUniform1i(uniform(name), unit);
}
