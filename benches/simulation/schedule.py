"""The driver's rules for which task comes next (src/raster/schedule.rs and scene.rs), over logged jobs."""

from collections import deque
from dataclasses import dataclass, field
from enum import Enum, auto

from task_log import Job

BRIEF = 20.0
URGENT_SHARE = 8


class Stage(Enum):
    SHADING = auto()
    OPENING = auto()
    RUNNING = auto()
    RETIRING = auto()


@dataclass(eq=False)
class Pending:
    job: Job
    previous: "Pending | None"
    stage: Stage = Stage.SHADING
    is_sealed: bool = False
    batches: int = 0
    unshaded: int = 0
    users: int = 0
    chunks: deque[float] = field(default_factory=deque)
    urgent: deque[int] = field(default_factory=deque)
    shares: list[deque[int]] = field(default_factory=list)
    offered: int = 0
    is_drained: bool = False
    is_brief: bool = False

    def offer(self, free: list[int], cores: int) -> None:
        costs = {place: self.job.slices[place].expected for place in free}
        total = sum(costs.values())
        least = max(total / (URGENT_SHARE * cores), 1.5 * total / max(len(free), 1))
        self.urgent = deque(sorted((place for place in free if costs[place] > least), key=lambda place: -costs[place]))
        self.shares = [deque() for _ in range(cores)]
        for place in free:
            if costs[place] <= least:
                self.shares[place * cores // self.job.places].append(place)
        self.offered, self.is_drained, self.is_brief = len(free), not free, cores > 1 and total < BRIEF

    def take_slice(self, thread: int) -> int | None:
        for own in (self.urgent, self.shares[thread]):
            if own:
                return own.popleft()
        for share in self.shares[thread:] + self.shares[:thread]:
            if share:
                return share.pop()
        self.is_drained = True
        return None

    def work_left(self) -> int:
        if self.job.targets is None:
            return len(self.chunks)
        return 0 if self.is_drained else 1 if self.is_brief else self.offered


@dataclass
class Batch:
    scene: Pending
    time: float
    after: int


@dataclass
class Task:
    kind: str
    pending: Pending
    time: float = 0.0
    held: Pending | None = None
    """The scene before one that is being opened."""


class Schedule:
    def __init__(self, cores: int) -> None:
        self.max_pending = min(max(2 + cores // 2, 3), 12)
        self.jobs: deque[Pending] = deque()
        self.unshaded: deque[Batch] = deque()
        self.retired = 0
        self.undrawn: dict[tuple[int | None, int], deque[Pending]] = {}
        """For each slice of each set of targets, the open scenes that have yet to draw it."""

    def recorded(self, job: Job) -> Pending:
        if not self.jobs or self.jobs[-1].job is not job:
            same = [pending for pending in self.jobs if pending.job.targets == job.targets]
            self.jobs.append(Pending(job, same[-1] if same else None))
        return self.jobs[-1]

    def add_batch(self, job: Job, after: int) -> None:
        scene = self.recorded(job)
        self.unshaded.append(Batch(scene, job.geometry[scene.batches], after))
        scene.batches += 1
        scene.unshaded += 1

    def add_dispatch(self, job: Job) -> None:
        self.jobs.append(Pending(job, None, Stage.RUNNING, chunks=deque(job.chunks)))

    def has_completed(self, serial: int) -> bool:
        return not self.jobs or self.jobs[0].job.serial > serial

    def can_retire(self) -> bool:
        if not self.jobs:
            return False
        first = self.jobs[0]
        return first.stage == Stage.RUNNING and first.users == 0 and first.work_left() == 0

    def can_open(self, scene: Pending) -> bool:
        is_shaded = scene.stage == Stage.SHADING and scene.is_sealed and scene.unshaded == 0
        is_next = scene.previous is None or scene.previous.stage in (Stage.RUNNING, Stage.RETIRING)
        return is_shaded and is_next and self.has_completed(scene.job.after)

    def vacancies(self, pending: Pending) -> int:
        if pending.stage != Stage.RUNNING or not self.has_completed(pending.job.after):
            return 0
        return max(pending.work_left() - (0 if pending.job.targets is None else pending.users), 0)

    def ready_tasks(self) -> int:
        ready = self.can_retire() + sum(self.can_open(job) + self.vacancies(job) for job in self.jobs)
        for batch in self.unshaded:
            if not self.has_completed(batch.after):
                break
            ready += 1
        return ready

    def claim(self) -> Task | None:
        if self.can_retire():
            self.jobs[0].stage = Stage.RETIRING
            return Task("retire", self.jobs[0], self.jobs[0].job.retiring)
        for scene in filter(self.can_open, self.jobs):
            scene.stage = Stage.OPENING
            held = scene.previous if scene.previous and scene.previous.stage == Stage.RUNNING else None
            if held:
                held.users += 1
            return Task("open", scene, scene.job.opening, held)
        for pending in filter(self.vacancies, self.jobs):
            pending.users += 1
            return Task("workgroups" if pending.job.targets is None else "tiles", pending)
        if self.unshaded and self.has_completed(self.unshaded[0].after):
            batch = self.unshaded.popleft()
            return Task("geometry", batch.scene, batch.time)
        return None

    def open(self, scene: Pending, cores: int) -> None:
        free = []
        for place in sorted(scene.job.slices):
            waiting = self.undrawn.setdefault((scene.job.targets, place), deque())
            if not waiting:
                free.append(place)
            waiting.append(scene)
        scene.offer(free, cores)

    def complete(self, task: Task) -> None:
        match task.kind:
            case "geometry":
                task.pending.unshaded -= 1
            case "open":
                task.pending.stage = Stage.RUNNING
                if task.held:
                    task.held.users -= 1
            case "tiles" | "workgroups":
                task.pending.users -= 1
            case "retire":
                self.jobs.popleft()
                self.retired += 1
