"""The page of --html, as text and as Chromium shows it."""

import html
import json
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from support import BUILD, chain, example, margay

ODD = "</script><b>&amp;"
ODD_PROOF = f"fof('{ODD}',axiom,'{ODD}'(\"<i>\")). fof(g,conjecture,?[X]: '{ODD}'(X))."
ODD_MODEL = f"fof('{ODD}',axiom,'{ODD}'('<i>',b) & '<i>' != b). fof(g,conjecture,'<u>'(b))."

# The page allows no script, so it is measured from a frame around it.
PROBE = """<!DOCTYPE html><meta charset="utf-8"><body><pre></pre><script>
const results = {};
function measure(name, page) {
  const all = selector => [...page.querySelectorAll(selector)];
  const boxes = all("svg rect").map(rect => rect.getBoundingClientRect());
  const meet = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const line = page.querySelector(".lines details");
  const heights = line && [line.offsetHeight, (line.firstChild.click(), line.offsetHeight)];
  results[name] = {
    text: page.body.textContent, heights, boxes: boxes.length, lines: all(".lines li").length,
    foreign: all("script, b, i, u, img, link, [src]").length,
    overlaps: boxes.filter((a, i) => boxes.slice(0, i).some(b => meet(a, b))).length,
    lowestBox: Math.min(...boxes.map(box => box.height)),
    deadLinks: all("a").filter(a => !page.getElementById(a.getAttribute("href").slice(1))).length,
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth};
  document.querySelector("pre").textContent = JSON.stringify(results);
}
for (const name of NAMES) {
  const frame = Object.assign(document.createElement("iframe"), {src: name, width: 1000});
  frame.onload = () => measure(name, frame.contentDocument);
  document.body.append(frame);
}
</script>"""


class PageTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def page(self, problem, *options, name="page.html"):
        margay(problem, "--html", self.folder / name, *options)
        return (self.folder / name).read_text(encoding="utf-8")

    def test_it_says_whether_the_answer_was_checked(self):
        for problem in (example("cantor"), example("symmetry")):
            self.assertIn("has passed the built-in checker", self.page(problem))
            unchecked = self.page(problem, "--no-check")
            self.assertIn("was not checked", unchecked)
            self.assertNotIn("has passed", unchecked)

    def test_it_refers_to_nothing_outside(self):
        self.assertNotRegex(self.page(example("cantor")), r'href="[^#]|src=|url\(|@import|https?:')

    def test_its_commands_check_the_answer(self):
        for name in ("cantor", "symmetry"):
            folder = self.folder / name
            folder.mkdir()
            (folder / "it's <a>.p").write_text(example(name))
            subprocess.run([BUILD / "margay", "it's <a>.p", "--html", "a.html"], cwd=folder,
                           stdout=subprocess.DEVNULL)
            shown = re.findall("<pre>(.*?)</pre>", (folder / "a.html").read_text("utf-8"), re.S)[-1]
            run = subprocess.run(["bash", "-c", "\n".join(html.unescape(shown).splitlines()[:2])],
                                 cwd=folder, text=True, stdout=subprocess.PIPE,
                                 env={**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}"})
            self.assertIn("SZS status Success", run.stdout)

    def test_a_run_without_an_answer_leaves_the_file(self):
        earlier = self.page(example("cantor"))
        output = margay("fof(g,conjecture,p).", "--mode", "prove", "--strategy", "default",
                        "--html", self.folder / "page.html")
        self.assertIn("page.html is from an earlier run", output)
        self.assertEqual((self.folder / "page.html").read_text(encoding="utf-8"), earlier)

    def measured_in_chromium(self, problems):
        if shutil.which("chromium") is None:
            print("*** SKIPPED: checks that need chromium, which is not on the PATH")
            self.skipTest("no chromium")
        for name, problem in problems.items():
            self.page(problem, name=name)
        probe = self.folder / "probe.html"
        probe.write_text(PROBE.replace("NAMES", json.dumps(list(problems))))
        run = subprocess.run(
            ["chromium", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
             "--disable-background-networking", "--disable-component-update", "--disable-sync",
             "--allow-file-access-from-files", f"--user-data-dir={self.folder / 'profile'}",
             *(["--no-sandbox"] if os.geteuid() == 0 else []), "--dump-dom", probe.as_uri()],
            encoding="utf-8", capture_output=True, check=True)
        return json.loads(html.unescape(re.findall("<pre>(.*?)</pre>", run.stdout, re.S)[0]))

    def test_in_chromium(self):
        problems = {"cantor.html": example("cantor"), "long.html": chain(250),
                    "proof.html": ODD_PROOF, "model.html": ODD_MODEL}
        pages = self.measured_in_chromium(problems)
        for name in problems:
            with self.subTest(name):
                for fault in ("foreign", "overlaps", "deadLinks", "overflow"):
                    self.assertEqual(pages[name][fault], 0, fault)
                self.assertGreater(pages[name]["lowestBox"], 20)
        self.assertIn("Let s be {X | ¬f X X}", pages["cantor.html"]["text"])
        self.assertLess(*pages["cantor.html"]["heights"])
        self.assertGreater(pages["long.html"]["lines"], 250)
        self.assertEqual(pages["long.html"]["boxes"], pages["long.html"]["lines"])
        self.assertIn(f"'{ODD}'(\"<i>\")", pages["proof.html"]["text"])
        self.assertIn(f"→ {ODD}", pages["model.html"]["text"])
