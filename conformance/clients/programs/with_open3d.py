"""Open3D's OffscreenRenderer, which is Filament on OpenGL 4.1: lit materials, shadows and its post-processing."""

import numpy as np
import open3d as o3d
from frames import HEIGHT, WIDTH, finish

Mesh, rendering = o3d.geometry.TriangleMesh, o3d.visualization.rendering

renderer = rendering.OffscreenRenderer(WIDTH, HEIGHT)
renderer.scene.set_background([0.1, 0.1, 0.2, 1])
for name, mesh, place, color in (
    ("floor", Mesh.create_box(4, 0.1, 4), [-2, -0.7, -2], [0.6, 0.6, 0.6, 1]),
    ("ball", Mesh.create_sphere(0.6), [-0.7, 0, 0], [0.9, 0.5, 0.1, 1]),
    ("ring", Mesh.create_torus(0.45, 0.2), [0.8, 0, 0], [0.1, 0.5, 0.9, 1]),
):
    material = rendering.MaterialRecord()
    material.shader, material.base_color = "defaultLit", color
    renderer.scene.add_geometry(name, mesh.translate(place).compute_vertex_normals(), material)
renderer.scene.scene.set_sun_light([-0.5, -1, -0.6], [1, 1, 1], 60000)
renderer.setup_camera(45, [0, 0, 0], [0, 1.5, 3.5], [0, 1, 0])
finish(lambda: np.asarray(renderer.render_to_image()))
