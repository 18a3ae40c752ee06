/* Offscreen targets. */
#include <err.h>

#include "scene.h"

static GLuint attach_texture(const Target *target, GLenum attachment, GLenum format) {
    GLenum layout = attachment == GL_DEPTH_ATTACHMENT ? GL_DEPTH_COMPONENT : GL_RGBA;
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, format, target->width, target->height, 0, layout, GL_FLOAT, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture, 0);
    return texture;
}

Target make_target(int width, int height, int colour_count, const GLenum *colour_formats, GLenum depth_format) {
    Target target = {.width = width, .height = height};
    glGenFramebuffers(1, &target.framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
    GLenum buffers[3] = {GL_NONE, GL_NONE, GL_NONE};
    for (int i = 0; i < colour_count; i++) {
        buffers[i] = GL_COLOR_ATTACHMENT0 + i;
        target.colours[i] = attach_texture(&target, buffers[i], colour_formats[i]);
    }
    if (depth_format) target.depth = attach_texture(&target, GL_DEPTH_ATTACHMENT, depth_format);
    glDrawBuffers(colour_count ? colour_count : 1, buffers);
    glReadBuffer(buffers[0]);
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) errx(1, "a framebuffer is incomplete");
    return target;
}

void draw_into(const Target *target) {
    glBindFramebuffer(GL_FRAMEBUFFER, target ? target->framebuffer : 0);
    glViewport(0, 0, target ? target->width : WIDTH, target ? target->height : HEIGHT);
}
