"""Only .ci/full plants them, but the list of faults must keep up with the source."""

import runpy
import unittest

from harness import ROOT


class PlantFaults(unittest.TestCase):
    def test_each_fault_has_its_place(self):
        script = runpy.run_path(str(ROOT / "scripts/plant_faults.py"))
        self.assertGreater(len(script["FAULTS"]), 20)
        for fault in script["FAULTS"]:
            text = (ROOT / "src" / fault.file).read_text()
            self.assertNotEqual(script["planted"](fault, text), text)
