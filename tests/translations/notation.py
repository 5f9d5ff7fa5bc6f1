"""A short notation for non-classical formulas: Python calls that give TPTP text."""

SPECIFICATIONS = {
    "E": "$$ddl == [$$system == $$aqvistE]",
    "CJ": "$$ddl == [$$system == $$carmoJones]",
    "PAL": "$$pal",
    "hybrid": "$$hybrid == [$modalities == $modal_system_K]",
    "time": "$temporal_instant",
    "intensional": "$modal == [$modalities == $modal_system_K, $$variables == $$intensional]",
}


def connective(name):
    return lambda *formulas: f"({{{name}}} @ ({', '.join(formulas)}))"


box, dia = connective("$box"), connective("$dia")
G, F, H, P = map(connective, ("$henceforth", "$future", "$hitherto", "$past"))
ought, nominal = connective("$$obl"), connective("$$nominal")
actual_box, actual_dia, actual_ought = map(
    connective, ("$$actualBox", "$$actualDia", "$$actualObl"))
potential_box, potential_dia, primary_ought = map(
    connective, ("$$potentialBox", "$$potentialDia", "$$primaryObl"))
Ka, Kb = connective("$$knows(#a)"), connective("$$knows(#b)")
common = connective("$$common($$group := [a, b])")


def after(announced, formula):
    return connective(f"$$announce($$formula := {announced})")(formula)


def at(name, formula):
    return connective(f"$$shift(#{name})")(formula)


def bind(variable, formula):
    return connective(f"$$bind(#{variable})")(formula)


def problem(specification, goal):
    return f"tff(s, logic, {specification}).\ntff(goal, conjecture, {goal}).\n"
