/* Written by `make headers` with cbindgen. Do not edit. */
/* EGL/egl.h has the extensions too. */
#include <EGL/egl.h>
