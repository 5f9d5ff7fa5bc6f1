"""Whom the script that runs GDV blames for a complaint."""

import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "benchmarks"))
from verify_tstp import GDV_FAULT, WRONG, findings_in  # noqa: E402


def blamed(parent, derivation):
    log = f"FAILURE: 'c1' has a non-existent parent '{parent}'\n"
    return [finding.kind for finding in findings_in(log, derivation, "")]


class LostParents(unittest.TestCase):
    def test_gdv_is_at_fault_for_a_name_with_a_colon(self):
        self.assertEqual(blamed("'a:b'", "fof('a:b', axiom, p)."), [GDV_FAULT])

    def test_a_missing_parent_is_wrong(self):
        self.assertEqual(blamed("'a:b'", "fof(a, axiom, p)."), [WRONG])

    def test_no_other_name_is_excused(self):
        self.assertEqual(blamed("'a b'", "fof('a b', axiom, p)."), [WRONG])
