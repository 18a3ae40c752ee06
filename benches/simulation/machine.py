"""Threads on cores of their own, which lock, poll, sleep and wake as in src/raster/queue.rs and workers.rs."""

import heapq
import itertools
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from schedule import BRIEF, Schedule, Task
from task_log import Call, Log

SPIN_TIMEOUT = 200.0
MOST_WOKEN = 4
CALLER = 0

Steps = Iterator[float | None]
"""A thread yields each time for which it works, or None to stop until it is resumed."""


@dataclass
class Costs:
    """What more than one thread adds to the logged times, in microseconds. These are assumed, not measured."""

    lock: float = 0.4
    """Holding the queue's lock, whose cache lines another core had last."""
    claim: float = 0.15
    """Taking one slice, chunk or band."""
    notice: float = 1.0
    """From posting a task until a thread that polls sees it."""
    wake_call: float = 5.0
    """The system call that wakes a thread."""
    wake_delay: float = 50.0
    """From then until the thread runs."""


class Machine:
    def __init__(self, log: Log, cores: int, costs: Costs) -> None:
        self.log, self.cores, self.schedule = log, cores, Schedule(cores)
        self.costs = costs if cores > 1 else Costs(0, 0, 0, 0, 0)
        self.now = self.lock_free_at = 0.0
        self.events: list[tuple[float, int, int]] = []
        self.numbers = itertools.count()
        self.next_event: dict[int, int] = {}
        self.polling: list[int] = []
        self.sleeping = list(range(1, cores))
        self.is_caller_asleep = False
        self.busy = self.seen_retired = 0
        self.bands: deque[float] = deque()
        self.bands_end = 0.0
        self.frame_ends: list[float] = []

    def frame_times(self, frames: list[list[Call]]) -> list[float]:
        threads = [self.caller(frames), *(self.worker(thread) for thread in range(1, self.cores))]
        self.resume(CALLER, 0)
        while len(self.frame_ends) < len(frames):
            self.now, number, thread = heapq.heappop(self.events)
            if self.next_event[thread] == number and (time := next(threads[thread], None)) is not None:
                self.resume(thread, time)
        return [end - start for start, end in itertools.pairwise([0.0, *self.frame_ends])]

    def resume(self, thread: int, delay: float) -> None:
        """Replaces any event that the thread was waiting for."""
        self.next_event[thread] = next(self.numbers)
        heapq.heappush(self.events, (self.now + delay, self.next_event[thread], thread))

    def lock(self) -> float:
        self.lock_free_at = max(self.now, self.lock_free_at) + self.costs.lock
        return self.lock_free_at - self.now

    def post(self, ready: int) -> float:
        """Returns how long it takes."""
        has_retired, self.seen_retired = self.seen_retired != self.schedule.retired, self.schedule.retired
        for order, thread in enumerate(list(self.polling)):
            if order < ready or (thread == CALLER and has_retired):
                self.polling.remove(thread)
                self.resume(thread, self.costs.notice)
        if self.is_caller_asleep and (has_retired or ready > 0):
            self.is_caller_asleep = False
            self.resume(CALLER, self.costs.wake_delay)
            return self.costs.wake_call
        return 0.0

    def wake(self, count: int) -> float:
        woken, self.sleeping = self.sleeping[:count], self.sleeping[count:]
        for order, thread in enumerate(woken):
            self.resume(thread, order * self.costs.wake_call + self.costs.wake_delay)
        return len(woken) * self.costs.wake_call

    def hand_over(self) -> float:
        ready, idle = self.schedule.ready_tasks(), self.cores - 1 - len(self.sleeping) - self.busy
        return self.post(ready) + self.wake(min(max(ready - idle, 0), MOST_WOKEN))

    def poll(self, thread: int) -> Iterator[float]:
        """The thread is still in `polling` afterwards if nothing came."""
        self.polling.append(thread)
        yield SPIN_TIMEOUT

    def has_timed_out(self, thread: int) -> bool:
        timed_out = thread in self.polling
        if timed_out:
            self.polling.remove(thread)
        return timed_out

    def perform(self, thread: int, task: Task) -> Steps:
        retired, pending = self.schedule.retired, task.pending
        yield self.hand_over() + task.time
        start = self.now
        if task.kind == "open":
            self.schedule.open(pending, self.cores)
        while task.kind in ("tiles", "workgroups"):
            if task.kind == "workgroups" and pending.chunks:
                yield self.costs.claim + pending.chunks.popleft()
            elif task.kind == "tiles" and (place := pending.take_slice(thread)) is not None:
                waiting = self.schedule.undrawn[pending.job.targets, place]
                while waiting:
                    yield self.costs.claim + waiting[0].job.slices[place].time
                    waiting.popleft()
            else:
                break
            if pending.is_brief and self.now - start > 2 * BRIEF:
                pending.is_brief = False
                break
            if thread == CALLER and self.schedule.retired != retired:
                break
        yield self.lock()
        self.schedule.complete(task)

    def run_bands(self) -> Steps:
        while self.bands:
            time = self.costs.claim + self.bands.popleft()
            self.bands_end = max(self.bands_end, self.now + time)
            yield time

    def worker(self, thread: int) -> Steps:
        may_poll = True
        while True:
            yield self.lock()
            while task := self.schedule.claim():
                self.busy += 1
                yield from self.perform(thread, task)
                self.busy -= 1
                may_poll = True
            if self.bands:
                yield self.post(0)
                yield from self.run_bands()
            elif wake_time := self.post(0):
                yield wake_time
            elif may_poll:
                yield from self.poll(thread)
                may_poll = not self.has_timed_out(thread)
            else:
                self.sleeping.append(thread)
                yield None
                may_poll = True

    def help_until(self, is_done: Callable[[], bool]) -> Steps:
        may_poll = True
        while not is_done():
            if task := self.schedule.claim():
                yield from self.perform(CALLER, task)
                may_poll = True
                continue
            self.post(0)
            if may_poll:
                yield from self.poll(CALLER)
                may_poll = not self.has_timed_out(CALLER)
            else:
                self.is_caller_asleep = True
                yield None
            yield self.lock()
        yield self.hand_over()

    def call(self, call: Call, has_lock: bool) -> Steps:
        schedule = self.schedule
        if call.word == "bands":
            self.bands.extend(call.bands)
            yield self.post(len(call.bands) - 1) + self.wake(len(call.bands) - 1)
            yield from self.run_bands()
            yield max(self.bands_end - self.now, 0)
            return
        if not has_lock:
            yield self.lock()
        match call.word:
            case "batch":
                schedule.add_batch(self.log.jobs[call.numbers[0]], call.numbers[1])
            case "scene":
                schedule.recorded(self.log.jobs[call.numbers[0]]).is_sealed = True
                yield self.post(schedule.ready_tasks())
            case "dispatch":
                schedule.add_dispatch(self.log.jobs[call.numbers[0]])
                yield self.hand_over()
            case "pace":
                yield from self.help_until(lambda: len(schedule.jobs) < schedule.max_pending)
            case "wait":
                yield from self.help_until(lambda: schedule.has_completed(call.numbers[0]))
            case "finish":
                yield from self.help_until(lambda: not schedule.jobs)
                self.frame_ends.append(self.now)

    def caller(self, frames: list[list[Call]]) -> Steps:
        has_lock = False
        for call in itertools.chain.from_iterable(frames):
            yield call.time
            yield from self.call(call, has_lock)
            # Whatever follows a batch is done under the same hold of the lock.
            has_lock = call.word == "batch"
