# find_package(tilegl) gives:
#   tilegl::GL        the driver: OpenGL, OpenGL ES, EGL, GLX and OSMesa
#   tilegl::GLUT      the headless GLUT, with the driver
#   tilegl::launcher  the tilegl command, for add_test and add_custom_command
if(TARGET tilegl::GL)
  return()
endif()

get_filename_component(_tilegl_prefix "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(_tilegl_prefix "${_tilegl_prefix}/../../.." ABSOLUTE)
set(_tilegl_lib "${_tilegl_prefix}/lib/tilegl")

# CMake drops its own rpath from a program that it installs, and the program would then get the system's
# driver. An RPATH, unlike a RUNPATH, also steers what the program's libraries load, such as GLU's libOpenGL.
add_library(tilegl::GL SHARED IMPORTED)
set_target_properties(tilegl::GL PROPERTIES
  IMPORTED_LOCATION "${_tilegl_lib}/libGL.so.1"
  IMPORTED_SONAME libGL.so.1
  INTERFACE_INCLUDE_DIRECTORIES "${_tilegl_prefix}/include/tilegl"
  INTERFACE_LINK_OPTIONS "LINKER:--disable-new-dtags;LINKER:-rpath,${_tilegl_lib}")

add_library(tilegl::GLUT SHARED IMPORTED)
set_target_properties(tilegl::GLUT PROPERTIES
  IMPORTED_LOCATION "${_tilegl_lib}/headless/libglut.so.3"
  IMPORTED_SONAME libglut.so.3
  INTERFACE_LINK_LIBRARIES tilegl::GL
  INTERFACE_LINK_OPTIONS "LINKER:-rpath,${_tilegl_lib}/headless")

add_executable(tilegl::launcher IMPORTED)
set_target_properties(tilegl::launcher PROPERTIES IMPORTED_LOCATION "${_tilegl_prefix}/bin/tilegl")

unset(_tilegl_lib)
unset(_tilegl_prefix)
