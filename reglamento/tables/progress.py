"""How far a long run has come."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from itertools import count
from threading import Event, Thread
from typing import TextIO, TypeVar

TICK_SECONDS = 0.5

_T = TypeVar("_T")


@dataclass
class _State:
    doing: str = "starting"
    done: int = 0
    total: int = 0


_state: ContextVar[_State] = ContextVar("progress")


def stage(doing: str, total: int = 0) -> _State:
    state = _state.get(_State())
    state.doing, state.done, state.total = doing, 0, total
    return state


def counted(items: Iterable[_T], doing: str, total: int) -> Iterator[_T]:
    state = stage(doing, total)
    for item in items:
        yield item
        state.done += 1


@contextmanager
def showing_progress(stream: TextIO) -> Iterator[None]:
    """Keep one line up to date on a terminal. A short run, or a pipe, gets nothing."""
    if not stream.isatty():
        yield
        return
    state, finished = _State(), Event()
    token = _state.set(state)
    ticker = Thread(target=_tick, args=(state, stream, finished.wait), daemon=True)
    ticker.start()
    try:
        yield
    finally:
        finished.set()
        ticker.join()
        _state.reset(token)


def _tick(state: _State, stream: TextIO, finished: Callable[[float], bool]) -> None:
    width = 0
    for tick in count(1):
        if finished(TICK_SECONDS):
            break
        total = state.total
        share = f" {state.done / total:.0%}" if total else ""
        line = f"{state.doing}{share} ({tick * TICK_SECONDS:.0f} s)"
        width = max(width, len(line))
        print(f"\r{line:{width}}", end="", file=stream, flush=True)
    if width:
        print(f"\r{'':{width}}\r", end="", file=stream, flush=True)
