"""`on_ray.py EXAMPLE WHEEL COUNT FOLDER` runs the example on two local nodes, stops it, and ends a worker.

It runs in namespaces of its own, for the network, mounts and process ids. So every process that it sees is one that
it started, and all of them end with it.
"""

import contextlib
import os
import signal
import subprocess
import sys
from pathlib import Path

assert os.getpid() == 1, "it is not in a namespace of its own"
EXAMPLE, WHEEL, COUNT, FOLDER = sys.argv[1:]
#: Their folders. The head has to use the one that Ray names after itself.
NODES = "ray", "other"

os.environ.update(
    RAY_USAGE_STATS_ENABLED="0",
    # Ray then takes loopback for its address, rather than probing the route to a public DNS server.
    RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER="0",
    PIP_NO_INDEX="1",
    PIP_DISABLE_PIP_VERSION_CHECK="1",
)
# Even with statistics off, Ray asks the clouds' metadata servers where it is unless this file says.
Path("~/ray_bootstrap_config.yaml").expanduser().write_text("provider: {type: local}\n")
# It looks up host names too, which must not go to the machine's DNS server.
for name, text in ("nsswitch.conf", "hosts: files\n"), ("resolv.conf", "nameserver 127.0.0.1\n"):
    if Path("/etc", name).exists():
        Path(name).write_text(text)
        subprocess.run(["mount", "--bind", name, f"/etc/{name}"], check=True)

from ray.cluster_utils import Cluster  # noqa: E402


def start_example(address: str) -> subprocess.Popen[str]:
    command = [sys.executable, EXAMPLE, "cluster", "--count", COUNT, "--wheel", WHEEL]
    return subprocess.Popen(command, env=os.environ | {"RAY_ADDRESS": address}, stdout=subprocess.PIPE, text=True)


def next_progress(example: subprocess.Popen[str]) -> int:
    assert example.stdout
    for line in example.stdout:
        if line.endswith(f"/{COUNT} images\n"):
            return int(line.split("/")[0])
    raise AssertionError(f"the example ended early, with status {example.wait()}")


def rendering_workers() -> dict[int, list[str]]:
    """The names of the threads of each worker that is in a task and has loaded the driver."""
    workers = {}
    for process in Path("/proc").glob("[0-9]*"):
        with contextlib.suppress(OSError):
            is_in_task = (process / "cmdline").read_text().startswith("ray::render")
            if is_in_task and "libtilegl.so" in (process / "maps").read_text():
                workers[int(process.name)] = [name.read_text() for name in process.glob("task/*/comm")]
    return workers


def end_a_worker(example: subprocess.Popen[str]) -> None:
    while not (workers := rendering_workers()):
        assert example.poll() is None, "no worker was seen to render"
    for names in workers.values():
        assert not any(name.startswith("tilegl") for name in names), f"a worker with one CPU has threads {names}"
    os.kill(next(iter(workers)), signal.SIGKILL)


def finished_images() -> dict[Path, int]:
    return {path: path.stat().st_mtime_ns for path in Path("cluster").glob("*.png")}


cluster = Cluster()
# Each node installs the wheel in a folder of its own, as on a machine of its own.
for node in NODES:
    resources = {"num_cpus": 1, "object_store_memory": 80 << 20, "resources": {"TPU": 0}}
    cluster.add_node(temp_dir=f"{FOLDER}/{node}", include_dashboard=False, **resources)

stopped = start_example(cluster.address)
assert next_progress(stopped) == 0
next_progress(stopped)
stopped.kill()
stopped.wait()
kept = finished_images()
assert 0 < len(kept) < int(COUNT)

resumed = start_example(cluster.address)
assert next_progress(resumed) == len(kept)
next_progress(resumed)
end_a_worker(resumed)
while next_progress(resumed) < int(COUNT):
    pass
assert resumed.wait() == 0
assert kept.items() <= finished_images().items(), "it rendered an image twice"
for node in NODES:
    assert list(Path(FOLDER, node).rglob("libtilegl.so")), f"node {node} never got the wheel"
print(f"resumed after {len(kept)} images")
