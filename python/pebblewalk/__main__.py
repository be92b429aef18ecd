"""`python -m pebblewalk` is the command line, with the built-in algorithms."""

from ._main import main

main()
