"""Easy problems that come in any size. Each is large in one way, and none should cost more than
in proportion."""

import random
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


def group(size: int, stem: str, language: str = "fof", first: int = 0) -> str:
    members = [f"{stem}{place}" for place in range(first, first + size)]
    formula = (f"$distinct @ {' @ '.join(members)}" if language == "thf"
               else f"$distinct({','.join(members)})")
    return f"{language}({stem}_from_{first},axiom,{formula}).\n"


def distinct_constants(size: int) -> str:
    return f"{group(size, 'c')}fof(goal,conjecture,c1 != c{size - 1}).\n"


def typed_group(size: int, language: str) -> str:
    typings = each(size, language + "(c{0},type,c{0}: item).\n")
    return (f"{language}(item,type,item: $tType).\n{typings}"
            f"{group(size, 'c', language)}{language}(goal,conjecture,c1 != c{size - 1}).\n")


def distinct_in_tff(size: int) -> str:
    return typed_group(size, "tff")


def distinct_in_thf(size: int) -> str:
    return typed_group(size, "thf")


def distinct_values(size: int) -> str:
    values = each(size, "fof(value{0},axiom,value(key{0}) = c{0}).\n")
    return f"{group(size, 'c')}{values}fof(goal,conjecture,key1 != key{size - 1}).\n"


def distinct_in_model(size: int) -> str:
    links = each(size - 1, "fof(link{0},axiom,next(c{0}) = c{1}).\n")
    return f"{group(size, 'c')}{links}fof(goal,conjecture,next(c1) = c1).\n"


def groups_and_objects(size: int) -> str:
    """Two groups overlap, and a third is apart from both."""
    return (group(size, "c") + group(size, "c", first=size // 2) + group(size, "d")
            + each(size, 'fof(name{0},axiom,d{0} = "{0}").\n'))


def several_groups(size: int) -> str:
    return (f"{groups_and_objects(size)}fof(same,axiom,c1 = d1).\n"
            f'fof(goal,conjecture,c2 != "1" & c{size - 1} != c{size}).\n')


def several_groups_in_model(size: int) -> str:
    return f"{groups_and_objects(size)}fof(goal,conjecture,c1 != c{size} & c2 != d2).\n"


def many_modalities(size: int) -> str:
    knowledge = each(size, "tff(knows{0},axiom,[#agent{0}] (fact{0} => fact{1})).\n")
    return f"{logic('S4')}{knowledge}tff(goal,conjecture,fact0 => fact1).\n"


def nested_boxes(size: int) -> str:
    return f"{logic('K')}tff(goal,conjecture,({'[.] ' * size}a) => ({'[.] ' * size}(a | b))).\n"


def nested_diamonds(size: int) -> str:
    def path(end: str) -> str:
        return "<.> (step & " * size + end + ")" * size

    return f"{logic('K')}tff(goal,conjecture,({path('a')}) => ({path('(a | b)')})).\n"


def long_sum(size: int) -> str:
    """Of two numerals with `size` digits."""
    first, second = (int(str(base ** (5 * size))[:size]) for base in (3, 7))
    return f"tff(goal,conjecture,$sum({first},{second}) = {first + second}).\n"


def inequality_chain(size: int) -> str:
    return (each(size + 1, "tff(type{0},type,x{0}: $int).\n")
            + each(size, "tff(step{0},axiom,$less(x{0},x{1})).\n")
            + f"tff(goal,conjecture,$lesseq($sum(x0,{size}),x{size})).\n")


def many_unknowns(size: int) -> str:
    return (each(size, "fof(fact{0},axiom,has{0}(thing{0})).\n")
            + f"fof(goal,question,? [{each(size, 'V{0}', ',')}] : "
            f"({each(size, 'has{0}(V{0})', ' & ')})).\n")


def library_of(size: int, formula: str) -> list[str]:
    """Five steps from p100 to p105, somewhere among others. Those share their symbols, the
    first ones most. `formula` has a place for a name, three predicates and a function."""
    rng = random.Random(size)

    def symbol() -> int:
        return int((size // 10) ** rng.random()) - 1

    # A conclusion has a function in it, so that none of these can prove the goal.
    others = [formula.format(f"other{place}", symbol(), symbol(), symbol(), f"f{symbol()}")
              for place in range(size - 5)]
    for step in range(5):
        needed = formula.format(f"step{step}", 100 + step, 100 + step, 101 + step, "")
        others.insert(rng.randrange(len(others)), needed)
    return others


def few_of_many(size: int) -> str:
    premises = library_of(size, "fof({},axiom,! [X] : ((p{}(X) & p{}(X)) => p{}({}(X)))).\n")
    return "".join(premises).replace("((X))", "(X)") + "fof(goal,conjecture,p100(c) => p105(c)).\n"


def few_of_many_polymorphic(size: int) -> str:
    types = each(size // 10, "tff(p{0},type,p{0}: !> [A: $tType] : (A > $o)).\n"
                             "tff(f{0},type,f{0}: !> [A: $tType] : (A > A)).\n")
    premises = library_of(size, "tff({},axiom,! [A: $tType,X: A] : "
                                "((p{}(A,X) & p{}(A,X)) => p{}(A,{}(A,X)))).\n")
    return (types + "".join(premises).replace(",(A,X))", ",X)")
            + "tff(goal,conjecture,p100($i,c) => p105($i,c)).\n")


SHAPES: list[Callable[[int], str]] = [
    nested_quantifiers, nested_choices, universal_block, existential_block, distinct_objects,
    distinct_constants, distinct_in_tff, distinct_in_thf, distinct_values, distinct_in_model,
    several_groups, several_groups_in_model, many_modalities, nested_boxes, nested_diamonds,
    long_sum, inequality_chain, many_unknowns, few_of_many, few_of_many_polymorphic,
]
# A naive evaluator is exponential on these, which shows at a small size. At a large one, whether
# the finder is done within its opening turn depends on the machine's load.
NESTED_SHAPES = [nested_quantifiers, nested_choices]
# A numeral has at most 1,233 digits.
ARITHMETIC_SHAPES = [long_sum, inequality_chain]
LIBRARY_SHAPES = [few_of_many, few_of_many_polymorphic]
