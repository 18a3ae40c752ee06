/* EGL/egl.h has the extensions too. */
#include <EGL/egl.h>
