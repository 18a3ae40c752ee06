"""Panda3D with `setShaderAuto`, whose generated shaders give per-pixel lighting and a shadow."""

import numpy as np
from direct.showbase.ShowBase import ShowBase
from frames import HEIGHT, WIDTH, finish
from panda3d import core

for setting in f"win-size {WIDTH} {HEIGHT}", "window-type offscreen", "audio-library-name null", "model-cache-dir":
    core.load_prc_file_data("", setting)
base = ShowBase()
base.set_background_color(0.1, 0.1, 0.2)
base.render.set_shader_auto()

card = core.CardMaker("floor")
card.set_frame(-4, 4, -4, 4)
base.render.attach_new_node(card.generate()).set_pos_hpr(0, 0, -1, 0, -90, 0)
for name, x in ("models/smiley", -1.2), ("models/frowney", 1.2):
    model = base.loader.load_model(name)
    model.reparent_to(base.render)
    model.set_x(x)

spot = core.Spotlight("spot")
spot.set_shadow_caster(True, 256, 256)
spot.get_lens().set_near_far(2, 20)
lamp = base.render.attach_new_node(spot)
lamp.set_pos(3, -5, 7)
lamp.look_at(0, 0, 0)
base.render.set_light(lamp)
ambient = core.AmbientLight("ambient")
ambient.set_color((0.2, 0.2, 0.2, 1))
base.render.set_light(base.render.attach_new_node(ambient))
base.cam.set_pos(0, -9, 3)
base.cam.look_at(0, 0, 0)


def render() -> np.ndarray:
    # The first frame only makes the shadow buffer.
    for _ in range(2):
        base.graphicsEngine.render_frame()
    assert base.win.get_gsg().get_supports_basic_shaders(), "Panda3D fell back to fixed function"
    pixels = base.win.get_screenshot().get_ram_image_as("RGB")
    return np.frombuffer(pixels, np.uint8).reshape(HEIGHT, WIDTH, 3)[::-1]


finish(render)
