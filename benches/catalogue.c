/* Every scene, in the order of the table. */
#include <err.h>
#include <string.h>

#include "harness.h"

#define EACH_SCENE(X)                                                              \
    X(immediate) X(display_lists) X(phong_mesh) X(instancing) /* geometry.c */     \
    X(tessellation) X(multi_draw_indirect)                    /* generated.c */    \
    X(small_draws) X(uniform_changes) X(texture_changes)      /* draws.c */        \
    X(wireframe) X(long_lines) X(particles)                   /* lines.c */        \
    X(point_cloud) X(splats) X(streamlines)                   /* clouds.c */       \
    X(overdraw) X(stencil) X(ground) X(near_first) X(far_first) /* fill.c */       \
    X(ray_march) X(post_process)                              /* screen.c */       \
    X(noise) X(rods)                                          /* arithmetic.c */   \
    X(deferred) X(shadow_map) X(multisample)                  /* passes.c */       \
    X(occlusion)                                              /* occlusion.c */    \
    X(volume)                                                 /* volume.c */       \
    X(pbr)                                                    /* materials.c */    \
    X(stream_buffers) X(stream_textures) X(read_back)         /* transfers.c */    \
    X(conversions)                                            /* conversions.c */  \
    X(matrix_product) X(n_body) X(histogram) X(image_filter)  /* compute.c */      \
    X(doubles)                                                /* doubles.c */      \
    X(linked_lists)                                           /* transparency.c */ \
    X(first_frame) X(new_program)                             /* latency.c */

#define DECLARE(name) extern const Scene name##_scene;
#define ADDRESS(name) &name##_scene,

EACH_SCENE(DECLARE)
const Scene *const SCENES[] = {EACH_SCENE(ADDRESS) NULL};

const Scene *find_scene(const char *name) {
    for (const Scene *const *scene = SCENES; *scene; scene++)
        if (!strcmp((*scene)->name, name)) return *scene;
    errx(2, "there is no scene %s; --list names them", name);
}
