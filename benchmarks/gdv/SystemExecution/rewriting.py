"""Changes to the text of GDV's obligations, which it lays out in a fixed way."""

import re

TOKEN = r"""'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\$*\w+|@[+-]|!!|\?\?|[<=>~!]*[=>|&]|\S"""
LAWS = {
    "@+": "! [P: ({type}) > $o, X: {type}] : ((P @ X) => (P @ ({name} @ P)))",
    "@-": "! [X: {type}] : (({name} @ (^ [Y: {type}] : (Y = X))) = X)",
}


def annotated_formulas(text: str) -> list[str]:
    """Each without its source, which not every prover reads."""
    formulas = re.split(r"(?m)^(?=(?:thf|tff|fof)\()", text)[1:]
    source = r"(?s),\n    (?:unknown,|(?:file|inference|introduced)\().*"
    return [re.sub(source, " ).\n", formula) for formula in formulas]


def with_conjecture(text: str) -> str:
    """GDV lets a definition that is to be proved keep its role, and also gives it as a premise."""
    *premises, goal = annotated_formulas(text)
    head = goal[:goal.index(",") + 1]
    goal = goal.replace(head + "definition,", head + "conjecture,", 1)
    return "".join(premise for premise in premises if not premise.startswith(head)) + goal


def end_of_unit(tokens: list[str], at: int) -> int:
    """Just past the word, brackets, negation or binder that starts at `at`."""
    if tokens[at] == "~":
        return end_of_unit(tokens, at + 1)
    if tokens[at] in ("!", "?", "^", *LAWS):
        return end_of_unit(tokens, end_of_unit(tokens, at + 1) + 1)
    if tokens[at] not in "([":
        return end_of_unit(tokens, at + 1) if tokens[at + 1] == "(" else at + 1
    depth = 0
    for end in range(at, len(tokens)):
        depth += (tokens[end] in "([") - (tokens[end] in ")]")
        if depth == 0:
            break
    return end + 1


def for_e(text: str) -> str:
    """E reads no @+, @-, !! or ??. The first two become symbols with their laws as axioms."""
    formulas = annotated_formulas(text)
    typings = [formula for formula in formulas if re.match(r".*,type,\n", formula)]
    domains = dict(re.findall(r"(?m)^    (\w+): ([$\w]+) > \$o \)\.", "".join(typings)))
    operators: dict[tuple[str, str], str] = {}

    def respell(formula: str) -> str:
        if not re.search(r"@[+-]|!!|\?\?", formula):
            return formula
        tokens = re.findall(TOKEN, formula)
        for at in reversed(range(len(tokens))):
            token = tokens[at]
            if token in LAWS:
                chosen = " ".join(tokens[at + 4:end_of_unit(tokens, at + 1) - 1])
                name = operators.setdefault((token, chosen), f"'{token} {len(operators)}'")
                end = end_of_unit(tokens, at)
                tokens[at:end] = ["(", name, "@", "(", "^", *tokens[at + 1:end], ")", ")"]
            elif token in ("!!", "??") and (domain := domains.get(tokens[at + 2])):
                tokens[at] = f"(^ [P: {domain} > $o] : ({token[0]} [X: {domain}] : (P @ X)))"
        return " ".join(tokens) + "\n"

    others = [respell(formula) for formula in formulas if formula not in typings]
    for (sign, chosen), name in operators.items():
        typings.append(f"thf({name},type,{name}: (({chosen}) > $o) > {chosen}).\n")
        typings.append(f"thf({name},axiom,{LAWS[sign].format(type=chosen, name=name)}).\n")
    return "".join(typings + others)


def skolemized(text: str) -> str | None:
    """What TPTP's tool ASk would answer, for a formula ! [X0, …] : ? [Y] : body."""
    *_, parent, request = annotated_formulas(text)
    asked = re.search(r"please_ASk\((\w+),\s*'(\w+)'", request)
    annotated = re.match(r"(?s)(\w+)\(\w+,\w+,(.*)\)\.", parent)
    if asked is None or annotated is None:
        return None
    (symbol, variable), (language, formula) = asked.groups(), annotated.groups()
    universal = r"([\s(]*(?:!\s*\[([^]]*)\]\s*:)?[\s(]*)"
    prefix = re.match(rf"{universal}\?\s*\[{variable}\b[^]]*?(,(?=\s*Y\d)|\]\s*:)", formula)
    if prefix is None:
        return None
    arguments = re.findall(r"(?:^|,)\s*(X\d+)", prefix[2] or "")
    if language == "thf":
        term = f"({' @ '.join([symbol, *arguments])})"
    else:
        term = f"{symbol}({','.join(arguments)})" if arguments else symbol
    body = re.sub(TOKEN, lambda t: term if t[0] == variable else t[0], formula[prefix.end():])
    result = prefix[1] + ("? [" if prefix[3] == "," else "") + body
    return f"{language}({symbol}_ASked,axiom,{result},introduced(assumption,[],[]))."
