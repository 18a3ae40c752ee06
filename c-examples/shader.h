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

/* Each shader starts with `preamble`. The geometry shader may be null. */
static inline GLuint link_program(const char *preamble, const char *vertex, const char *geometry,
                                  const char *fragment) {
    GLuint program = glCreateProgram();
    GLint linked;
    char log[2000];
    add_shader(program, GL_VERTEX_SHADER, preamble, vertex);
    if (geometry) add_shader(program, GL_GEOMETRY_SHADER, preamble, geometry);
    add_shader(program, GL_FRAGMENT_SHADER, preamble, fragment);
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    glGetProgramInfoLog(program, sizeof log, 0, log);
    if (!linked) fputs(log, stderr), exit(1);
    return program;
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
