/* GL/glx.h has the extensions too. */
#include <GL/glx.h>
