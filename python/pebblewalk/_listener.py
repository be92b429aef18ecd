"""Shows a command's notes and progress."""

import logging
import sys
import time
from collections.abc import Callable

from ._engine import Answer

Progress = bool | Callable[[str], object]

_log = logging.getLogger("pebblewalk")


def show_note(text: str) -> None:
    _log.warning("note: %s", text)


class Listener:
    """On a terminal and in a notebook, progress is one line that is rewritten. A log gets one a minute."""

    def __init__(self, progress: Progress) -> None:
        self._progress = progress
        self._rewrites = "ipykernel" in sys.modules or bool(sys.stderr and sys.stderr.isatty())
        self._due = time.monotonic() + (0.1 if callable(progress) else 1 if self._rewrites else 60)
        self._width = 0
        self._found: tuple[float, str] | None = None
        self.disturbances: list[BaseException] = []
        #: The engine leaves its result here, even if it then raises.
        self.answer: Answer | None = None

    def note(self, text: str) -> None:
        self.clear()
        show_note(text)

    def news(self, text: str) -> None:
        _log.info("%s", text)

    def found(self, text: str) -> None:
        """It becomes a note unless the result follows at once."""
        self.news(text)
        self._found = time.monotonic() + 0.3, text

    def progress(self, text: str) -> None:
        now = time.monotonic()
        if self._found and now > self._found[0]:
            self.note(self._found[1])
            self._found = None
        if not self._progress or now < self._due:
            return
        self._due = now + (0.2 if self._rewrites or callable(self._progress) else 60)
        if callable(self._progress):
            self._progress(text)
        elif self._rewrites:
            self._width = max(self._width, len(text))
            print("\r" + text.ljust(self._width), end="", file=sys.stderr, flush=True)
        else:
            print("progress:", text, file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
        self._width = 0
