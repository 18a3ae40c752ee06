"""pyglet's shapes and a sprite, in a window that is headless if PYGLET_HEADLESS says so."""

import numpy as np
import pyglet
from frames import HEIGHT, WIDTH, finish

# With no sizes it gets 16-bit colour on either driver, and only tilegl dithers.
window = pyglet.window.Window(WIDTH, HEIGHT, config=pyglet.gl.Config(red_size=8, green_size=8, blue_size=8))
window.on_resize(WIDTH, HEIGHT)  # There is no event loop to set the projection.
batch = pyglet.graphics.Batch()
checkers = pyglet.image.CheckerImagePattern((250, 250, 250, 255), (40, 40, 160, 255)).create_image(64, 64)
drawn = [
    pyglet.shapes.Circle(100, 120, 80, color=(230, 120, 30), batch=batch),
    pyglet.shapes.Rectangle(130, 60, 150, 70, color=(30, 160, 220), batch=batch),
    pyglet.sprite.Sprite(checkers, 220, 150, batch=batch),
]
drawn[1].opacity, drawn[1].rotation = 160, 15


def render() -> np.ndarray:
    window.switch_to()
    window.clear()
    batch.draw()
    data = pyglet.image.get_buffer_manager().get_color_buffer().get_image_data().get_data("RGBA", WIDTH * 4)
    return np.frombuffer(data, np.uint8).reshape(HEIGHT, WIDTH, 4)[::-1, :, :3]


finish(render)
