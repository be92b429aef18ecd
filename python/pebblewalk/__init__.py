"""Run and verify mobile agents that follow pebbles in anonymous graphs.

    >>> import pebblewalk as pw
    >>> pw.run("grid:3x4", delay=5).verdict
    'explored'
    >>> pw.verify("three-colour", without=["signal"], nodes=range(2, 6)).verdict
    'counterexample'

Each function is a command of the program, and its keywords are that command's flags. `Algorithm` makes
an algorithm of your own. The manual is docs/python.md.
"""

from ._algorithm import Algorithm, Ending, Placement, Problem, Routine, Setting
from ._commands import certify, check, draw, hunt, impossibility, info, merge, place, read, run, sweep, verify
from ._engine import Action, Agent, InputError, OracleError, version
from ._figure import Figure
from ._instance import Instance
from ._main import main
from ._paths import distances, first_shortest_path, neighbourhood
from ._results import Certificate, Hunt, Impossibility, Info, Report, Run, Sweep

__version__: str = version
__all__ = [
    "Action", "Agent", "Algorithm", "Certificate", "Ending", "Figure", "Hunt", "Impossibility", "Info",
    "InputError", "Instance", "OracleError", "Placement", "Problem", "Report", "Routine", "Run", "Setting",
    "Sweep", "certify", "check", "distances", "draw", "first_shortest_path", "hunt", "impossibility", "info",
    "main", "merge", "neighbourhood", "place", "read", "run", "sweep", "verify",
]
del version
