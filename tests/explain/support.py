"""Runs Margay on the text of a problem, and makes problems of any size."""

import itertools
import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("MARGAY_BUILD", ROOT / "build")).absolute()
MODAL = ("tff(s,logic,$modal == [$domains == ${}, $designation == $rigid, $terms == $global,"
         " $modalities == $modal_system_{}]).\n")


def margay(problem, *options):
    return subprocess.run([BUILD / "margay", "-", *options], input=problem, encoding="utf-8",
                          stdout=subprocess.PIPE).stdout


def example(name):
    return (ROOT / "benchmarks" / "examples" / f"{name}.p").read_text()


def pigeons(holes):
    clauses = [" | ".join(f"in(p{p},h{h})" for h in range(holes)) for p in range(holes + 1)]
    clauses += [f"~in(p{p},h{h}) | ~in(p{q},h{h})" for h in range(holes)
                for p, q in itertools.combinations(range(holes + 1), 2)]
    return "".join(f"cnf(c{i},axiom,{clause}).\n" for i, clause in enumerate(clauses))


def chain(links):
    return ("".join(f"fof(a{i},axiom,![X]: (p{i}(X) => p{i + 1}(X))).\n" for i in range(links))
            + f"fof(start,axiom,p0(c)). fof(g,conjecture,p{links}(c)).")


def doubling(depth):
    """A term below a quantifier, which has 2^depth nodes as a tree."""
    lets = "".join(f"$let(x{i + 1}:$i,x{i + 1}:=f({f'x{i}' if i else 'X'},{f'x{i}' if i else 'X'}),"
                   for i in range(depth))
    return ("tff(f,type,f:($i*$i)>$i). tff(p,type,p:$i>$o). tff(a,axiom,![X:$i]:p(X)).\n"
            f"tff(g,conjecture,![X:$i]:{lets}p(x{depth}){')' * depth}).")


def boxes(depth):
    return (MODAL.format("constant", "K")
            + f"tff(g,conjecture,({'[.] ' * depth}(p & q)) => ({'[.] ' * depth}p)).")


def conjuncts(count):
    return ("".join(f"fof(a{i},axiom,p{i}).\n" for i in range(count))
            + f"fof(g,conjecture,{' & '.join(f'p{i}' for i in range(count))}).")
