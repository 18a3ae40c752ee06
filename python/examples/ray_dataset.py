"""Renders a data set of MuJoCo scenes on a Ray cluster. After a stop, run it again and it does the rest.

    python ray_dataset.py images --count 100000 --wheel tilegl-0.2.0-py3-none-manylinux_2_28_x86_64.whl

The nodes need Ray, MuJoCo and Pillow, but no GPU, display or OpenGL. Without --wheel, this process renders alone.
"""

import argparse
import io
import random
from collections.abc import Iterator
from pathlib import Path

IMAGES_IN_A_TASK = 8


def scene(index: int) -> str:
    """Depends on the index alone, so any worker at any time makes the same image."""
    chance = random.Random(index)

    def numbers(count: int, low: float, high: float) -> str:
        return " ".join(str(chance.uniform(low, high)) for _ in range(count))

    shapes = "".join(
        f'<geom type="{chance.choice(["box", "ellipsoid", "cylinder"])}" size="{numbers(3, 0.1, 0.25)}" '
        f'pos="{numbers(2, -0.8, 0.8)} .3" euler="{numbers(3, 0, 180)}" rgba="{numbers(3, 0.2, 1)} 1"/>'
        for _ in range(6)
    )
    return f"""<mujoco><visual><quality shadowsize="1024"/></visual><worldbody>
        <light pos="1 -1 4" dir="-.25 .25 -1"/> <camera pos="0 -2.6 1.5" xyaxes="1 0 0 0 .5 1"/>
        <geom type="plane" size="2 2 .1"/> {shapes}
    </worldbody></mujoco>"""


def render(indices: list[int]) -> dict[int, bytes]:
    import tilegl

    # It starts only as many threads as the task has CPUs.
    tilegl.activate()
    import mujoco
    from PIL import Image

    files = {}
    for index in indices:
        model = mujoco.MjModel.from_xml_string(scene(index))
        data = mujoco.MjData(model)
        mujoco.mj_forward(model, data)
        with mujoco.Renderer(model, 240, 320) as renderer, io.BytesIO() as file:
            renderer.update_scene(data, camera=0)
            Image.fromarray(renderer.render()).save(file, "PNG")
            files[index] = file.getvalue()
    return files


def render_on_ray(tasks: list[list[int]], wheel: Path) -> Iterator[dict[int, bytes]]:
    import ray

    # Ray sends the wheel to each node, and runs a task again if its worker dies.
    ray.init(runtime_env={"py_modules": [str(wheel)]})
    remote = ray.remote(num_cpus=1)(render)
    pending = [remote.remote(indices) for indices in tasks]
    while pending:
        done, pending = ray.wait(pending)
        yield ray.get(done[0])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--count", type=int, default=1000)
    parser.add_argument("--wheel", type=Path, help="tilegl's wheel; RAY_ADDRESS names the cluster")
    options = parser.parse_args()

    options.folder.mkdir(parents=True, exist_ok=True)
    paths = [options.folder / f"{index:06}.png" for index in range(options.count)]
    missing = [index for index, path in enumerate(paths) if not path.exists()]
    tasks = [missing[start : start + IMAGES_IN_A_TASK] for start in range(0, len(missing), IMAGES_IN_A_TASK)]
    done = options.count - len(missing)
    print(f"{done}/{options.count} images", flush=True)
    for files in render_on_ray(tasks, options.wheel) if options.wheel else map(render, tasks):
        for index, file in files.items():
            # An image gets its name only when it is whole, so a stop never leaves half of one.
            partial = paths[index].with_suffix(".partial")
            partial.write_bytes(file)
            partial.rename(paths[index])
        done += len(files)
        print(f"{done}/{options.count} images", flush=True)


if __name__ == "__main__":
    main()
