"""pyrender, on the platform that PYOPENGL_PLATFORM names: metallic and rough materials, and a shadow."""

import numpy as np
import pyrender
import trimesh
from frames import HEIGHT, WIDTH, finish
from trimesh.transformations import compose_matrix

np.infty = np.inf  # pyrender still uses the name that NumPy 2 has dropped

scene = pyrender.Scene(ambient_light=[0.1] * 3, bg_color=[0.1, 0.1, 0.2])
for mesh, place, color, metallic in (
    (trimesh.creation.box([5, 0.1, 5]), [0, -0.7, 0], [0.6, 0.6, 0.6, 1.0], 0.0),
    (trimesh.creation.icosphere(3, 0.6), [-0.7, 0, 0], [0.9, 0.5, 0.1, 1.0], 0.7),
    (trimesh.creation.torus(0.45, 0.2), [0.8, 0, 0], [0.1, 0.5, 0.9, 1.0], 0.1),
):
    material = pyrender.MetallicRoughnessMaterial(baseColorFactor=color, metallicFactor=metallic, roughnessFactor=0.4)
    scene.add(pyrender.Mesh.from_trimesh(mesh, material), pose=compose_matrix(translate=place))
scene.add(pyrender.DirectionalLight(intensity=3), pose=compose_matrix(angles=[-1, 0.5, 0]))
scene.add(pyrender.PerspectiveCamera(yfov=0.8), pose=compose_matrix(angles=[-0.3, 0, 0], translate=[0, 1, 3.5]))
renderer = pyrender.OffscreenRenderer(WIDTH, HEIGHT)
finish(lambda: renderer.render(scene, pyrender.RenderFlags.SHADOWS_DIRECTIONAL)[0])
renderer.delete()
