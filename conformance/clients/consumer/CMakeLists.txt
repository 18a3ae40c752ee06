# A project outside tilegl, which builds one of its examples against an installation.
cmake_minimum_required(VERSION 3.13)
project(consumer C)
find_package(tilegl 0.1 REQUIRED)
add_executable(teapot teapot.c)
target_link_libraries(teapot tilegl::GLUT m)
install(TARGETS teapot)
