"""pybullet's EGL plugin: a robot on a textured floor."""

import importlib.util

import numpy as np
import pybullet as bullet
import pybullet_data
from frames import HEIGHT, WIDTH, finish

bullet.connect(bullet.DIRECT)
plugin = importlib.util.find_spec("eglRenderer")
assert plugin and bullet.loadPlugin(plugin.origin, "_eglRendererPlugin") >= 0, "the plugin did not load"
bullet.setAdditionalSearchPath(pybullet_data.getDataPath())
bullet.loadURDF("plane.urdf")
bullet.loadURDF("r2d2.urdf", [0, 0, 0.5])
# On llvmpipe the plugin's shadow map stays empty. A light at the eye hides the shadows that tilegl draws.
EYE = [4.8, 6, 5.2]
view = bullet.computeViewMatrix(EYE, [0, 0, 0.4], [0, 0, 1])
projection = bullet.computeProjectionMatrixFOV(12, WIDTH / HEIGHT, 0.1, 20)


def render() -> np.ndarray:
    options = {"lightDirection": EYE, "renderer": bullet.ER_BULLET_HARDWARE_OPENGL}
    pixels = bullet.getCameraImage(WIDTH, HEIGHT, view, projection, **options)[2]
    return np.array(pixels, np.uint8).reshape(HEIGHT, WIDTH, 4)[:, :, :3]


finish(render)
