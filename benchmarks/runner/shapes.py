"""Easy problems that come in any size. Each is large in one way, and none should cost more than
in proportion."""

from collections.abc import Callable

TWO_ELEMENTS = "fof(two,axiom,left != right).\n"
UNRELATED_GOAL = "fof(goal,conjecture,unrelated).\n"


def each(size: int, pattern: str, separator: str = "") -> str:
    """In `pattern`, {0} is the place and {1} the next one."""
    return separator.join(pattern.format(place, place + 1) for place in range(size))


def logic(system: str) -> str:
    return f"tff(logic,logic,$modal == [$modalities == $modal_system_{system}]).\n"


def nested_quantifiers(size: int) -> str:
    path = each(size, "! [V{1}] : (edge(V{0},V{1}) => ") + f"marked(V{size})" + ")" * size
    return (f"{TWO_ELEMENTS}fof(complete,axiom,! [U,V] : edge(U,V)).\n"
            f"fof(paths,axiom,! [V0] : {path}).\n{UNRELATED_GOAL}")


def nested_choices(size: int) -> str:
    ancestor = "(@+ [P: $i] : (parent @ P @ " * size + "left" + "))" * size
    return ("thf(parent,type,parent: $i > $i > $o).\nthf(left,type,left: $i).\n"
            f"{TWO_ELEMENTS}thf(goal,conjecture,parent @ left @ {ancestor}).\n")


def universal_block(size: int) -> str:
    return ("fof(some,axiom,marked(left) & ~ marked(right)).\n"
            f"fof(goal,conjecture,! [{each(size, 'V{0}', ',')}] : "
            f"({each(size, 'marked(V{0})', ' | ')})).\n")


def existential_block(size: int) -> str:
    return (f"{TWO_ELEMENTS}fof(goal,conjecture,? [{each(size, 'V{0}', ',')}] : "
            f"({each(size, 'marked(V{0})', ' | ')})).\n")


def distinct_objects(size: int) -> str:
    return each(size, 'fof(link{0},axiom,edge("{0}","{1}")).\n') + UNRELATED_GOAL


def many_modalities(size: int) -> str:
    knowledge = each(size, "tff(knows{0},axiom,[#agent{0}] (fact{0} => fact{1})).\n")
    return f"{logic('S4')}{knowledge}tff(goal,conjecture,fact0 => fact1).\n"


def nested_boxes(size: int) -> str:
    return f"{logic('K')}tff(goal,conjecture,({'[.] ' * size}a) => ({'[.] ' * size}(a | b))).\n"


def nested_diamonds(size: int) -> str:
    def path(end: str) -> str:
        return "<.> (step & " * size + end + ")" * size

    return f"{logic('K')}tff(goal,conjecture,({path('a')}) => ({path('(a | b)')})).\n"


SHAPES: list[Callable[[int], str]] = [
    nested_quantifiers, nested_choices, universal_block, existential_block, distinct_objects,
    many_modalities, nested_boxes, nested_diamonds,
]
