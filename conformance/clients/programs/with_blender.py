"""For `blender --python`: Eevee draws the default scene, with a monkey, to the picture named after `--`."""

import sys
from pathlib import Path

import bpy

bpy.ops.mesh.primitive_plane_add(size=8, location=(0, 0, -1))
bpy.ops.mesh.primitive_monkey_add(location=(0, 0, 1.6), rotation=(0, 0, 0.8))
scene = bpy.context.scene
scene.render.engine = "BLENDER_EEVEE"
scene.render.resolution_x, scene.render.resolution_y, scene.render.resolution_percentage = 160, 120, 100
scene.eevee.taa_render_samples = 2
scene.render.filepath = str(Path(sys.argv[-1]).resolve())
bpy.ops.render.render(write_still=True)
