"""The command line, for a script with algorithms of its own."""

import os
import shlex
import signal
import sys
import threading
import traceback
from collections.abc import Sequence
from typing import NoReturn

from . import _engine
from ._algorithm import Algorithm
from ._program import Program, programs_of

_FAILED, _BAD_INPUT, _INTERNAL_ERROR = 1, 2, 4


def _exit_code(arguments: Sequence[str], algorithms: Sequence[Algorithm]) -> int:
    name = os.path.basename(sys.argv[0].removesuffix("/__main__.py"))
    invocation = shlex.join(sys.orig_argv[:len(sys.orig_argv) - len(sys.argv) + 1])
    try:
        programs = programs_of(algorithms)
        Program.flush_output()
        code = _engine.main(os.fsencode(name), os.fsencode(invocation), [*map(os.fsencode, arguments)],
                            programs)
    except _engine.InputError as error:
        print(f"{name}: error: {error}", file=sys.stderr)
        return _BAD_INPUT
    except Exception:
        # Python's own code for this is 1, which would claim a counterexample.
        traceback.print_exc()
        return _INTERNAL_ERROR
    for program in programs:
        if code == _FAILED and program.raised:
            traceback.print_exception(program.raised)
    return code


def main(*algorithms: Algorithm, arguments: Sequence[str] | None = None) -> NoReturn:
    """Gives a script every command of pebblewalk, with its first algorithm as the default, and exits.

    The `arguments` are those of the script unless they are given.
    """
    for algorithm in algorithms:
        if not isinstance(algorithm, Algorithm):
            raise TypeError(f"main takes each Algorithm as an argument of its own, not {algorithm!r}")
    # Ctrl-C acts as it does on the program: a search ends with its report, and all else at once.
    has_usual_handler = (threading.current_thread() is threading.main_thread()
                         and signal.getsignal(signal.SIGINT) is signal.default_int_handler)
    if has_usual_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        sys.exit(_exit_code(sys.argv[1:] if arguments is None else arguments, algorithms))
    finally:
        if has_usual_handler:
            signal.signal(signal.SIGINT, signal.default_int_handler)
