/* GLFW makes the context through the API that argv[2] names, and glad loads the functions from GLFW.
 * With "shown" there, it takes its default, and keeps the scene on the screen. */
#define GLAD_GL_IMPLEMENTATION
#include <glad/gl.h>

#include <GLFW/glfw3.h>
#include <string.h>

#include "scene.h"

int main(int argc, char **argv) {
    REQUIRE(argc == 3 && glfwInit());
    if (!strcmp(argv[2], "egl")) glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
    if (!strcmp(argv[2], "osmesa")) glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_OSMESA_CONTEXT_API);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    GLFWwindow *window = glfwCreateWindow(WIDTH, HEIGHT, "GLFW", NULL, NULL);
    REQUIRE(window);
    glfwMakeContextCurrent(window);
    REQUIRE(gladLoadGL(glfwGetProcAddress));
    glfwSwapInterval(0);
    render(argv[1]);
    glfwSwapBuffers(window);
    while (!strcmp(argv[2], "shown")) {
        glfwWaitEventsTimeout(.1);
        draw_scene();
        glfwSwapBuffers(window);
    }
    glfwTerminate();
}
