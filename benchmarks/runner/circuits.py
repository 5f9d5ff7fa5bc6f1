"""Bounded model checking problems, for the cost of their proofs in outside checkers. Each symbol
takes a state, and the proofs go through splitting.

Usage: python3 -m runner.circuits counter STEPS | oscillator STEPS [CELLS]
"""

import sys
from collections.abc import Callable


def counter(steps: int) -> str:
    """A binary counter that may idle at each step does not reach twice `steps`. The proof has
    thousands of lemmas, with long clauses."""
    bits = steps.bit_length() + 1
    gates = ["carry0(S) <=> enable(S)"]
    for bit in range(bits):
        gates += [f"bit{bit}(T) <=> (bit{bit}(S) <~> carry{bit}(S))",
                  f"carry{bit + 1}(S) <=> (bit{bit}(S) & carry{bit}(S))"]
    overflow = " | ".join(f"bit{bits - 1}(s{step})" for step in range(steps + 1))
    return "".join([
        *(f"fof(start{bit},axiom,~ bit{bit}(s0)).\n" for bit in range(bits)),
        *(f"fof(gate{place},axiom,! [S,T] : (next(S,T) => ({gate}))).\n"
          for place, gate in enumerate(gates)),
        *(f"fof(step{step},axiom,next(s{step},s{step + 1})).\n" for step in range(steps)),
        f"fof(safe,conjecture,~ ({overflow})).\n"])


def oscillator(steps: int, cells: int = 20) -> str:
    """In a ring, each cell becomes the NAND of itself and the next. Cells that start equal stay
    equal. Under `split=all,input_first=on`, one chain of resolution spans all the steps."""
    def at(cell: int, step: int) -> str:
        return f"cell{cell % cells}(s{step})"

    clauses = []
    for step in range(steps):
        for cell in range(cells):
            one, other, new = at(cell, step), at(cell + 1, step), at(cell, step + 1)
            clauses += [f"~ {one} | ~ {other} | ~ {new}", f"{one} | {new}", f"{other} | {new}"]
    clauses += [f"~ {at(cell, 0)} | {at(cell + 1, 0)}" for cell in range(cells)]
    return "".join([
        *(f"cnf(gate{place},axiom,{clause}).\n" for place, clause in enumerate(clauses)),
        f"fof(equal,conjecture,{at(0, steps)} <=> {at(cells // 2, steps)}).\n"])


CIRCUITS: dict[str, Callable[..., str]] = {"counter": counter, "oscillator": oscillator}

if __name__ == "__main__":
    if len(sys.argv) < 3 or sys.argv[1] not in CIRCUITS:
        sys.exit(__doc__)
    print(CIRCUITS[sys.argv[1]](*map(int, sys.argv[2:])), end="")
