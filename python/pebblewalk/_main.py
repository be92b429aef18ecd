"""The command line, for a script with algorithms of its own."""

import os
import shlex
import signal
import sys
import threading
import traceback
from collections.abc import Sequence

from . import _engine
from ._algorithm import Algorithm
from ._disturbances import collected
from ._program import Program, programs_of
from ._redefinitions import note_redefinitions

_FAILED, _BAD_INPUT, _INTERNAL_ERROR = 1, 2, 4


class Script:
    """Where the command line runs. See src/python/script.cpp."""

    def __init__(self) -> None:
        name = os.path.basename(sys.argv[0].removesuffix("/__main__.py"))
        #: `sys.argv` is then that of the kernel. Under `%run` it is the script's.
        self.is_cell = "kernel_launcher" in name or name == "ipykernel"
        self.is_in_notebook = self.is_cell or "ipykernel.zmqshell" in sys.modules
        self.is_redirected = sys.stdout is not sys.__stdout__ or sys.stderr is not sys.__stderr__
        invocation = shlex.join(sys.orig_argv[:len(sys.orig_argv) - len(sys.argv) + 1])
        self.name = b"pebblewalk" if self.is_cell else os.fsencode(name)
        self.invocation = b"" if self.is_in_notebook else os.fsencode(invocation)
        self.disturbances: list[BaseException] = []

    @staticmethod
    def write_out(text: str) -> None:
        print(text, end="", flush=True)

    @staticmethod
    def write_err(text: str) -> None:
        print(text, end="", file=sys.stderr, flush=True)


def _exit_code(script: Script, arguments: Sequence[str], algorithms: Sequence[Algorithm]) -> int:
    try:
        programs = programs_of(algorithms)
        for algorithm in algorithms:
            note_redefinitions(algorithm)
        Program.flush_output()
        with collected(script.disturbances, True):
            code = _engine.main(script, [*map(os.fsencode, arguments)], programs)
    except Exception as error:
        if any(error is each for each in script.disturbances):
            raise
        if isinstance(error, _engine.InputError):
            print(f"{os.fsdecode(script.name)}: error: {error}", file=sys.stderr)
            return _BAD_INPUT
        # Python's own code for this is 1, which would claim a counterexample.
        traceback.print_exc()
        return _INTERNAL_ERROR
    for program in programs:
        if code == _FAILED and program.raised:
            traceback.print_exception(program.raised)
    return code


def main(*algorithms: Algorithm, arguments: Sequence[object] | None = None) -> None:
    """Gives a script every command of pebblewalk, with its first algorithm as the default, and exits.

    The `arguments` are those of the script unless they are given. In a notebook's cell it returns.
    """
    for algorithm in algorithms:
        if not isinstance(algorithm, Algorithm):
            raise TypeError(f"main takes each Algorithm as an argument of its own, not {algorithm!r}")
    words = shlex.split(arguments) if isinstance(arguments, str) else [
        os.fsdecode(word) if isinstance(word, (bytes, os.PathLike)) else str(word)
        for word in (sys.argv[1:] if arguments is None else arguments)]
    script = Script()
    if script.is_cell:
        if arguments is None:
            print('A notebook has no command line. Give one, as in `arguments=["verify", "--nodes", "4"]`.')
        else:
            _exit_code(script, words, algorithms)
        return
    # Ctrl-C acts as it does on the program: a search ends with its report, and all else at once.
    has_usual_handler = (threading.current_thread() is threading.main_thread() and not script.is_in_notebook
                         and signal.getsignal(signal.SIGINT) is signal.default_int_handler)
    if has_usual_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        sys.exit(_exit_code(script, words, algorithms))
    finally:
        if has_usual_handler:
            signal.signal(signal.SIGINT, signal.default_int_handler)
