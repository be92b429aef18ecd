"""Every relative link of the README and the manual leads somewhere, and the index lists every page."""

import re
import tempfile
import unittest
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def without_blocks(page):
    return re.sub(r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.M | re.S)


def links(page):
    """The relative links, images included, as pairs of a path and an anchor. Either may be empty."""
    prose = re.sub(r"`[^`\n]*`", "", without_blocks(page))
    targets = re.findall(r"\]\(([^)\s]+)[^)]*\)", prose)
    return [target.partition("#")[::2] for target in targets if not re.match(r"\w+:", target)]


def anchors(page):
    """The anchors that GitHub gives the headings. It numbers those that repeat."""
    headings = re.findall(r"^#+ +(.*?) *$", without_blocks(page), re.M)
    names = Counter(re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings)
    return {f"{name}-{repeat}" if repeat else name for name in names for repeat in range(names[name])}


def broken_links(pages):
    broken = []
    for page in pages:
        for path, anchor in links(page):
            target = page.parent / path if path else page
            if not target.exists():
                broken.append(f"{page.name}: {path}")
            elif anchor and target.suffix == ".md" and anchor not in anchors(target):
                broken.append(f"{page.name}: {path}#{anchor}")
    return broken


def not_listed_once(folder):
    """How often the folder's index lists each page that it does not list exactly once."""
    index = folder / "README.md"
    listed = Counter(path for path, _ in links(index))
    pages = [page.name for page in folder.glob("*.md") if page != index]
    return {name: listed[name] for name in pages if listed[name] != 1}


class Manual(unittest.TestCase):
    maxDiff = None

    def test_every_link_leads_somewhere(self):
        self.assertEqual(broken_links([ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]), [])

    def test_the_index_lists_every_page_once(self):
        self.assertEqual(not_listed_once(ROOT / "docs"), {})

    def test_the_checks_notice_faults(self):
        pages = {
            "README.md": "[a](a.md) [b](b.md) [b](b.md#lost) [d](d.md) [web](https://example.org/e.md)",
            "a.md": "# The `run` of C++\n# Twice\n# Twice\n```sh\n# code\n[f](f.md)\n```\n"
                    "[`g`](#the-run-of-c) [h](#twice-1) [i](#code) ![j](j.svg) `[k](k.md)`",
            "b.md": "",
            "c.md": "",
        }
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            for page, text in pages.items():
                (folder / page).write_text(text)
            self.assertEqual(broken_links(folder / page for page in pages),
                             ["README.md: b.md#lost", "README.md: d.md", "a.md: #code", "a.md: j.svg"])
            self.assertEqual(not_listed_once(folder), {"b.md": 2, "c.md": 0})
