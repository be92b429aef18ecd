"""What ends a command from outside: an exception from a signal handler, or the end of the program.

Each is put into a list, at which the engine looks after every step of an algorithm's code.
"""

import atexit
import contextlib
import signal
import threading
import time
from collections.abc import Callable, Iterator
from types import FrameType

from . import _engine

_SIGNALS = [int(number) for number in signal.valid_signals()]
#: For each command that is under way, its thread and its list.
_commands: dict[int, tuple[threading.Thread, list[BaseException]]] = {}
_ending_thread: threading.Thread | None = None


class _Handler:
    """A handler runs inside the algorithm's code, which may catch what it raises or be blamed for it."""

    def __init__(self, handler: Callable[[int, FrameType | None], object], raised: list[BaseException]):
        self.handler, self.raised = handler, raised

    def __call__(self, number: int, frame: FrameType | None) -> None:
        try:
            self.handler(number, frame)
        except BaseException as error:
            self.raised.append(error)
            raise
        finally:
            # It may have set another handler.
            if id(self.raised) in _commands:
                _wrap_handlers(self.raised)


def _wrap_handlers(raised: list[BaseException]) -> None:
    for number in _SIGNALS:
        handler = signal.getsignal(number)
        if callable(handler) and not (isinstance(handler, _Handler) and handler.raised is raised):
            _engine.set_handler(number, _Handler(handler, raised))


def _unwrap_handlers(raised: list[BaseException]) -> None:
    for number in _SIGNALS:
        handler = signal.getsignal(number)
        if isinstance(handler, _Handler) and handler.raised is raised:
            _engine.set_handler(number, handler.handler)


@contextlib.contextmanager
def collected(raised: list[BaseException], runs_python: bool) -> Iterator[None]:
    """Around a call of the engine."""
    thread = threading.current_thread()
    wraps = runs_python and thread is threading.main_thread()
    try:
        _commands[id(raised)] = thread, raised
        if _ending_thread not in (None, thread):
            raise SystemExit
        if wraps:
            _wrap_handlers(raised)
        yield
    finally:
        _commands.pop(id(raised), None)
        if wraps:
            _unwrap_handlers(raised)
    if raised:
        raise raised[0]


@atexit.register
def _end_daemons() -> None:
    """Python would end such a thread by force, which the engine's C++ does not survive."""
    global _ending_thread
    _ending_thread = threading.current_thread()
    for tick in range(300):
        busy = [command for command in list(_commands.values()) if command[0].is_alive()]
        if not busy:
            return
        for thread, raised in busy:
            if tick == 0:
                raised.append(SystemExit())
            elif tick % 100 == 0:
                # It is stuck in the algorithm's own code.
                raised.append(SystemExit())
                _engine.end_thread(thread.ident or 0)
        time.sleep(0.01)
