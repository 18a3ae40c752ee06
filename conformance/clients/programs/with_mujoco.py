"""MuJoCo, on the platform that MUJOCO_GL names, with its defaults: shadows, a reflecting floor and 4 samples."""

import mujoco
import numpy as np
from frames import HEIGHT, WIDTH, finish

SHAPES = ["sphere", "box", "capsule", "cylinder", "ellipsoid"]
BODIES = "".join(
    f'<geom type="{SHAPES[n % 5]}" size=".16 .2 .12" pos="{n % 4 * 0.6 - 0.9} {n // 4 * 0.6 - 0.9} .4"'
    f' euler="{n * 20} {n * 35} 0" rgba="{n % 3 / 2} {n % 4 / 4 + 0.2} {1 - n / 16} 1"/>'
    for n in range(16)
)
MODEL = f"""<mujoco>
  <asset>
    <texture type="skybox" builtin="gradient" rgb1=".3 .5 .7" rgb2="0 0 0" width="256" height="256"/>
    <texture name="grid" type="2d" builtin="checker" rgb1=".1 .2 .3" rgb2=".2 .3 .4" width="512" height="512"/>
    <material name="grid" texture="grid" texrepeat="4 4" reflectance=".2"/>
  </asset>
  <worldbody>
    <light pos="1 -1 4" dir="-.25 .25 -1"/>
    <camera name="view" pos="0 -3.2 1.6" xyaxes="1 0 0 0 .4 1"/>
    <geom type="plane" size="2 2 .1" material="grid"/>
    {BODIES}
  </worldbody>
</mujoco>"""

model = mujoco.MjModel.from_xml_string(MODEL)
data = mujoco.MjData(model)
mujoco.mj_forward(model, data)
with mujoco.Renderer(model, HEIGHT, WIDTH) as renderer:
    renderer.update_scene(data, "view")
    # The ray through the middle of the bottom row meets the floor at this depth.
    renderer.enable_depth_rendering()
    forward, up = np.array([1, -0.4]) / np.hypot(1, 0.4), np.array([0.4, 1]) / np.hypot(1, 0.4)
    ray = forward - up * np.tan(np.radians(22.5)) * (1 - 1 / HEIGHT)
    assert abs(renderer.render()[-1, WIDTH // 2] + 1.6 / ray[1]) < 0.02
    renderer.disable_depth_rendering()
    finish(renderer.render)
