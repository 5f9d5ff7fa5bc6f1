"""Sends N small goals through prove_all. Prints how many were right, seconds and peak MB."""

import resource
import sys
import time

from margay import BoolSort, Consts, DeclareSort, Exists, ForAll, Function, Problem, prove_all


def is_theorem(number: int) -> bool:
    return number % 4 != 3


def goal(number: int) -> Problem:
    thing = DeclareSort("thing")
    x, y, c = Consts(["x", "y", f"c{number}"], thing)
    f = Function(f"f{number}", thing, thing)
    p = Function("p", thing, BoolSort())
    step = ForAll(x, p(x) >> p(f(x)))
    return [Problem(p(f(f(f(c)))), [p(c), step]),
            Problem(f(f(f(c))) == f(c), [ForAll(x, f(f(x)) == x)]),
            Problem(ForAll([x, y], ForAll(p, p(x) >> p(y)) >> (x == y))),
            Problem(Exists(x, p(x)), [step])][number % 4]


def main() -> None:
    start = time.monotonic()
    results = prove_all(goal(number) for number in range(int(sys.argv[1])))
    right = sum(result.checked and (result.proved if is_theorem(number) else result.disproved)
                for number, result in enumerate(results))
    print(right, time.monotonic() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e3)


if __name__ == "__main__":
    main()
