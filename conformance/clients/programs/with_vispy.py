"""A vispy scene of a shaded sphere, a curve and markers, on the back end that VISPY_BACKEND names or that it picks."""

import os

import numpy as np
from frames import HEIGHT, WIDTH, finish
from vispy import scene

canvas = scene.SceneCanvas(size=(WIDTH, HEIGHT), bgcolor="#1a1a33", app=os.environ.get("VISPY_BACKEND"))
view = canvas.central_widget.add_view()
view.camera = scene.TurntableCamera(fov=45, distance=5)
turns = np.linspace(0, 4 * np.pi, 40)
spiral = np.column_stack([1.4 * np.cos(turns), 1.4 * np.sin(turns), turns / 6 - 1])
scene.visuals.Sphere(radius=0.9, color="orange", shading="smooth", parent=view.scene)
scene.visuals.Line(spiral, color="white", parent=view.scene)
scene.visuals.Markers(pos=spiral, size=10, face_color="cyan", parent=view.scene)
finish(lambda: canvas.render()[..., :3])
