"""Figures and replay pages, and how a notebook shows them."""

import base64
import html
import os
import tempfile
from collections.abc import Callable
from dataclasses import dataclass

#: A notebook is shown nothing larger unasked: it would take long, and stay in the notebook's file.
MAX_EDGES_SHOWN = 5000
MAX_ROUNDS_SHOWN = 1_000_000


def text_in(file: str | os.PathLike[str]) -> str:
    with open(file, encoding="utf-8", errors="replace") as written:
        return written.read()


def text_written(extension: str, write: Callable[[str], object]) -> str:
    """What `write` puts into the file whose name it is given."""
    with tempfile.TemporaryDirectory() as folder:
        file = os.path.join(folder, "figure" + extension)
        write(file)
        return text_in(file)


def framed(page: str, caption: str) -> str:
    """Each page gets a frame of its own, so that neither its script nor its style meets another's.

    A notebook that is not trusted drops the frame, and shows only the caption.
    """
    return ('<iframe title="Replay" sandbox="allow-scripts allow-downloads" width="100%" height="680" '
            f'style="border: 1px solid #8884; box-sizing: border-box" srcdoc="{html.escape(page)}"></iframe>'
            f"<p>{html.escape(caption, quote=False)}</p>")


def shown_as_image(svg: str | None) -> dict[str, str]:
    """A notebook that is exported to HTML may have its SVG stripped, but keeps an image."""
    if svg is None:
        return {}
    address = "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()
    return {"image/svg+xml": svg, "text/html": f'<img alt="A figure of the graph" src="{address}">'}


@dataclass(frozen=True, repr=False)
class Figure:
    """What `draw` made. A notebook shows an SVG figure or a replay page."""

    #: Where it was saved, or None.
    file: str | None
    #: A sentence on the run or round that was drawn, or "".
    description: str
    #: The SVG, TikZ, DOT or HTML itself.
    text: str

    def __repr__(self) -> str:
        place = f" in {self.file}" if self.file else ""
        return f"<Figure{place}{self.description and ': '}{self.description}>"

    def _repr_svg_(self) -> str | None:
        return self.text if (self.file or ".svg").lower().endswith(".svg") else None

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        return shown_as_image(self._repr_svg_())

    def _repr_html_(self) -> str | None:
        is_page = (self.file or "").lower().endswith((".html", ".htm"))
        return framed(self.text, self.description or f"The page {self.file}") if is_page else None
