"""Threads that each keep an evaluator."""

from __future__ import annotations

import contextlib
import operator
import os
import queue
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Literal, TypeVar, Union

from ._library import Error, Evaluator
from ._request import Request, evaluator_for

Jobs = Union[int, Literal["auto"]]
Piece = TypeVar("Piece")
Done = TypeVar("Done")

_MOST_JOBS = 1024
_POLL = 0.05  # seconds; a signal that reaches another thread does not end a wait


def count_threads(jobs: Jobs) -> int:
    if jobs == "auto":
        has_affinity = hasattr(os, "sched_getaffinity")
        return len(os.sched_getaffinity(0)) if has_affinity else os.cpu_count() or 1
    if isinstance(jobs, str) or not 1 <= operator.index(jobs) <= _MOST_JOBS:
        raise Error(f"jobs cannot be {jobs!r}; give 1 to {_MOST_JOBS}, or 'auto'")
    return operator.index(jobs)


def _result(future: Future[Done]) -> Done:
    while not wait([future], _POLL).done:
        pass
    return future.result()


def in_order(work: Callable[[Evaluator, Piece], Done], pieces: Iterable[Piece], request: Request,
             jobs: int) -> Generator[Done, None, None]:
    """The calling thread takes the pieces and waits, so that it is free for Ctrl-C. It stays at
    most two pieces a thread ahead."""
    evaluators: list[Evaluator] = []
    idle: queue.SimpleQueue[Evaluator] = queue.SimpleQueue()
    running: deque[Future[Done]] = deque()

    def run(piece: Piece) -> Done:
        evaluator = idle.get()
        try:
            return work(evaluator, piece)
        finally:
            idle.put(evaluator)

    with contextlib.ExitStack() as lent, ThreadPoolExecutor(jobs, "susybsg") as pool:
        try:
            for piece in pieces:
                if len(evaluators) < jobs:
                    evaluators.append(lent.enter_context(evaluator_for(request)))
                    idle.put(evaluators[-1])
                running.append(pool.submit(run, piece))
                while running and (len(running) > 2 * jobs or running[0].done()):
                    yield _result(running.popleft())
            while running:
                yield _result(running.popleft())
        except BaseException:
            pool.shutdown(wait=False, cancel_futures=True)
            for evaluator in evaluators:
                evaluator.interrupt()
            raise
