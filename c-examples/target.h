/* Textures, and framebuffer objects that draw into them. */
#pragma once
#include "window.h"

/* Makes and binds a texture that is filtered linearly and does not repeat. */
static inline GLuint new_texture(GLenum kind) {
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(kind, texture);
    glTexParameteri(kind, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(kind, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(kind, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glTexParameteri(kind, GL_TEXTURE_WRAP_R, GL_CLAMP_TO_EDGE);
    return texture;
}

typedef struct {
    GLuint framebuffer, colour[3], depth;
    int width, height;
} Target;

static inline GLuint attach_texture(GLenum attachment, GLenum format, int w, int h) {
    GLuint texture = new_texture(GL_TEXTURE_2D);
    GLenum channels = attachment == GL_DEPTH_ATTACHMENT ? GL_DEPTH_COMPONENT : GL_RGBA;
    glTexImage2D(GL_TEXTURE_2D, 0, format, w, h, 0, channels, GL_FLOAT, 0);
    glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture, 0);
    return texture;
}

/* A framebuffer with `count` colour textures of one format, and a floating-point depth texture. */
static inline Target new_target(int w, int h, int count, GLenum format) {
    static const GLenum buffers[] = {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2};
    Target target = {.width = w, .height = h};
    glGenFramebuffers(1, &target.framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
    target.depth = attach_texture(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F, w, h);
    for (int i = 0; i < count; i++) target.colour[i] = attach_texture(buffers[i], format, w, h);
    glDrawBuffers(count, buffers);
    glReadBuffer(count ? buffers[0] : GL_NONE);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    return target;
}

static inline void draw_into(Target target) {
    glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
    glViewport(0, 0, target.width, target.height);
}

static inline void draw_into_window(void) {
    draw_into((Target){.width = width, .height = height});
}

/* Copies one colour texture to a panel of the window, which becomes the framebuffer again. */
static inline void copy_to_panel(Target target, int buffer, int index, int columns, int rows) {
    draw_into_window();
    panel(index, columns, rows);
    Box box = viewport();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, target.framebuffer);
    glReadBuffer(GL_COLOR_ATTACHMENT0 + buffer);
    glBlitFramebuffer(0, 0, target.width, target.height, box.x, box.y, box.x + box.width, box.y + box.height,
                      GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
}
