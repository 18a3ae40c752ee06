"""For `blender --python SCRIPT -- PICTURE [SECONDS]`: Eevee draws the default scene with a monkey, or times it."""

import statistics
import sys
import time
from pathlib import Path

import bpy

picture, *seconds = sys.argv[sys.argv.index("--") + 1 :]
bpy.ops.mesh.primitive_plane_add(size=8, location=(0, 0, -1))
bpy.ops.mesh.primitive_monkey_add(location=(0, 0, 1.6), rotation=(0, 0, 0.8))
scene = bpy.context.scene
scene.render.engine = "BLENDER_EEVEE"
scene.render.resolution_x, scene.render.resolution_y = (960, 540) if seconds else (160, 120)
scene.render.resolution_percentage = 100
scene.eevee.taa_render_samples = 8 if seconds else 2
if seconds:
    scene.eevee.use_gtao = scene.eevee.use_ssr = scene.eevee.use_bloom = True
scene.render.filepath = str(Path(picture).resolve())
bpy.ops.render.render(write_still=True)

times: list[float] = []
while seconds and sum(times) < float(seconds[0]):
    start = time.perf_counter()
    bpy.ops.render.render()
    times.append(time.perf_counter() - start)
if times:
    print(f"frame: {1000 * statistics.median(times)} ms")
