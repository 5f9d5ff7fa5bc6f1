"""For each logic, principles from the textbooks, and some that are known to fail."""

from base import TranslationTest
from notation import (SPECIFICATIONS, F, G, H, Ka, Kb, P, actual_box, actual_dia, actual_ought,
                      after, at, bind, box, common, dia, nominal, ought, potential_box,
                      potential_dia, primary_ought, problem)

T = "$true"
i, j = nominal("i"), nominal("j")
MOORE = f"(p & ~ {Ka('p')})"


class PrinciplesTest(TranslationTest):
    def judge(self, logic, valid, invalid):
        specification = SPECIFICATIONS.get(logic, logic)
        for status, formulas in (("Theorem", valid), ("CounterSatisfiable", invalid)):
            self.expect(status, *(problem(specification, one) for one in formulas))

    def judge_logic(self, logic, valid, invalid):
        self.assertGreaterEqual(min(len(valid), len(invalid)), 10)
        self.judge(logic, valid, invalid)
        for formula in (valid[-1], invalid[-1]):
            self.expect_every_back_end(problem(SPECIFICATIONS[logic], formula))

    def test_aqvist_e(self):
        self.judge_logic("E", [
            ought("p", "p"),
            f"{box('p')} => p",
            f"{dia('p')} => {box(dia('p'))}",
            f"{ought('(q => r)', 'p')} => ({ought('q', 'p')} => {ought('r', 'p')})",
            f"{ought('q', 'p')} => {box(ought('q', 'p'))}",
            f"{box('q')} => {ought('q', 'p')}",
            f"{box('(p <=> q)')} => ({ought('r', 'p')} <=> {ought('r', 'q')})",
            f"{ought('r', '(p & q)')} => {ought('(q => r)', 'p')}",
            f"({ought('r', 'p')} & {ought('r', 'q')}) => {ought('r', '(p | q)')}",
            f"({ought('q', 'p')} & {ought('r', '(p & q)')}) => {ought('r', 'p')}",
        ], [
            f"{ought('q', 'p')} => {ought('q', '(p & r)')}",
            f"({ought('q', 'p')} & p) => {ought('q', T)}",
            f"{ought('p', T)} => p",
            f"p => {ought('p', T)}",
            f"({ought('q', 'p')} & {ought('r', 'q')}) => {ought('r', 'p')}",
            f"{ought('q', 'p')} => {ought('~ p', '~ q')}",
            f"{dia('p')} => ~ ({ought('q', 'p')} & {ought('~ q', 'p')})",
            f"{ought('q', 'p')} | {ought('~ q', 'p')}",
            f"{ought('q', 'p')} => {ought('p', 'q')}",
            f"({ought('q', 'p')} & {ought('r', 'p')}) => {ought('r', '(p & q)')}",
        ])

    def test_carmo_and_jones(self):
        self.judge_logic("CJ", [
            f"~ {ought('$false', 'p')}",
            f"{potential_box('p')} => p",
            f"{potential_box('p')} => {actual_box('p')}",
            f"{actual_box('p')} => {actual_dia('p')}",
            f"{box('p')} => {potential_box('p')}",
            f"{ought('q', 'p')} => {box(ought('q', 'p'))}",
            f"{actual_box('p')} => ~ {actual_ought('p')}",
            f"{primary_ought('p')} => {potential_dia('~ p')}",
            f"{ought('q', 'p')} => {dia('(p & q)')}",
            f"{ought('q', 'p')} => {ought('(p & q)', 'p')}",
            f"({ought('q', 'p')} & {dia('(p & r & q)')}) => {ought('q', '(p & r)')}",
        ], [
            ought("p", "p"),
            ought(T, "p"),
            f"{actual_box('p')} => p",
            f"{actual_box('p')} => {potential_box('p')}",
            f"{potential_box('p')} => {box('p')}",
            f"{ought('p', T)} => p",
            f"{ought('q', 'p')} => {ought('q', '(p & r)')}",
            f"{primary_ought('p')} => {actual_ought('p')}",
            f"{ought('q', 'p')} => {ought('p', 'q')}",
            f"({ought('q', 'p')} & p) => {actual_ought('q')}",
        ])

    def test_public_announcements(self):
        self.judge_logic("PAL", [
            f"{Ka('p')} => p",
            f"~ {Ka('p')} => {Ka('~ ' + Ka('p'))}",
            f"{after('p', 'q')} <=> (p => q)",
            f"{after(Kb('p'), '~ ' + Ka('q'))} <=> ({Kb('p')} => ~ {after(Kb('p'), Ka('q'))})",
            f"{after('p', Ka(Kb('q')))} <=> (p => {Ka(after('p', Kb('q')))})",
            f"{after('p', after(Kb('q'), Ka('r')))} <=> "
            + after(f"(p & {after('p', Kb('q'))})", Ka("r")),
            after(MOORE, Ka("p")),
            f"{common('p')} => {Ka(Kb(Ka('p')))}",
            f"{common('p')} => {Ka(common('p'))}",
            common(f"(p => ({Ka('p')} & {Kb('p')}))") + f" => (p => {common('p')})",
            after("p", common("p")),
        ], [
            f"p => {Ka('p')}",
            f"{Ka('p')} => {Kb('p')}",
            f"{Ka(Kb('p'))} => {Kb(Ka('p'))}",
            after(MOORE, MOORE),
            after(MOORE, Ka(MOORE)),
            f"{after('p', 'q')} => q",
            f"~ {Ka('q')} => {after('p', '~ ' + Ka('q'))}",
            f"{after('p', Ka('q'))} => (p => {Ka('q')})",
            f"({Ka('p')} & {Kb('p')}) => {common('p')}",
            f"{after('p', common('q'))} => (p => {common(after('p', 'q'))})",
        ])

    def test_hybrid_logic(self):
        self.judge_logic("hybrid", [
            at("i", i),
            f"{at('i', 'p')} <=> ~ {at('i', '~ p')}",
            f"({i} & p) => {at('i', 'p')}",
            f"{at('i', j)} => {at('j', i)}",
            f"({at('i', j)} & {at('j', 'p')}) => {at('i', 'p')}",
            f"{at('j', at('i', 'p'))} <=> {at('i', 'p')}",
            f"{dia(at('i', 'p'))} => {at('i', 'p')}",
            f"({dia(f'({i} & p)')} & {dia(f'({i} & q)')}) => {dia('(p & q)')}",
            bind("X", "X"),
            f"{bind('X', dia('X'))} => ({box('p')} => p)",
            f"p => {bind('X', box(at('X', 'p')))}",
        ], [
            i,
            f"{at('i', 'p')} => p",
            f"p => {at('i', 'p')}",
            at("i", j),
            f"~ {at('i', j)}",
            f"{i} => {dia(i)}",
            f"{i} => ~ {dia(i)}",
            f"{at('i', 'p')} => {dia('p')}",
            bind("X", box(dia("X"))),
            f"{dia(dia(i))} => {dia(i)}",
        ])

    def test_a_nominal_may_name_a_world_out_of_sight(self):
        self.judge("$$hybrid == [$modalities == $modal_system_S5]", [], [dia(i)])

    def test_tense_logic(self):
        self.judge_logic("time", [
            f"p => {G(P('p'))}",
            f"p => {H(F('p'))}",
            f"{G('(p => q)')} => ({G('p')} => {G('q')})",
            f"{H('(p => q)')} => ({H('p')} => {H('q')})",
            f"{G('p')} <=> ~ {F('~ p')}",
            f"{H('p')} <=> ~ {P('~ p')}",
            f"{P(G('p'))} => p",
            f"{F(H('p'))} => p",
            f"{F('(p | q)')} <=> ({F('p')} | {F('q')})",
            f"{G(P(G('p')))} <=> {G('p')}",
        ], [
            f"{G('p')} => p",
            f"{G('p')} => {F('p')}",
            f"{H('p')} => {P('p')}",
            f"{G('p')} => {G(G('p'))}",
            f"{G(G('p'))} => {G('p')}",
            f"{G('p')} => {H('p')}",
            f"{P(F('p'))} => ({P('p')} | p | {F('p')})",
            f"{F(P('p'))} => ({P('p')} | p | {F('p')})",
            f"p => {G(F('p'))}",
            f"({F('p')} & {F('q')}) => {F('(p & q)')}",
        ])

    def test_each_property_of_time_gives_its_own_axiom(self):
        somewhen = f"({P('p')} | p | {F('p')})"
        for setting, axiom in (
                ("$time == $reflexivity", f"{H('p')} => p"),
                ("$time == $transitivity", f"{P(P('p'))} => {P('p')}"),
                ("$time == $linearity", f"({P(F('p'))} | {F(P('p'))}) => {somewhen}"),
                ("$time == $forward_linearity", f"{P(F('p'))} => {somewhen}"),
                ("$time == $backward_linearity", f"{F(P('p'))} => {somewhen}"),
                ("$time == $no_end", F(T)), ("$time == $no_beginning", P(T)),
                ("$time == [$beginning, $linearity]", f"{H('$false')} | {P(H('$false'))}"),
                ("$time == [$end, $linearity]", f"{G('$false')} | {F(G('$false'))}"),
                ("$time == $density", f"{F('p')} => {F(F('p'))}"),
                ("$time == [$forward_discreteness, $linearity]",
                 f"({F(T)} & p & {H('p')}) => {F(H('p'))}"),
                ("$time == [$backward_discreteness, $linearity]",
                 f"({P(T)} & p & {G('p')}) => {P(G('p'))}"),
                ("$time == [$irreflexivity, $reflexivity]", "$false"),
                ("$time == $asymmetry, $modalities == [$modal_axiom_B+]", G("$false")),
                ("$time == $anti_symmetry, $modalities == $modal_axiom_B-", f"p => {G('p')}"),
                ("$modalities == [$modal_axiom_K+, $modal_axiom_D-]", P(T)),
                ("$modalities == [$modal_axiom_5+]", f"{F('p')} => {G(F('p'))}"),
                ("$modalities == [$modal_axiom_5-]", f"{P('p')} => {H(P('p'))}")):
            self.judge(f"$temporal_instant == [{setting}]", [axiom], [])
            self.judge("time", [], [axiom])
        self.judge("$temporal_instant == [$time == [$beginning, $end, $forward_discreteness]]",
                   [], [H("$false"), G("$false")])

    def test_intensional_variables(self):
        self.judge_logic("intensional", [
            f"! [P: $o] : ({box('P')} => ~ {dia('~ P')})",
            f"(! [P: $o] : ({box('P')} => P)) => ({box('q')} => q)",
            f"! [P: $o, Q: $o] : ((P = Q) => {box('(P <=> Q)')})",
            f"? [P: $o] : {box('(P <=> q)')}",
            f"(! [P: $o] : {box('P')}) <=> {box('$false')}",
            f"{box('(! [P: $o] : (P => q))')} <=> (! [P: $o] : {box('(P => q)')})",
            f"(! [P: $o] : ({box('P')} => {dia('P')})) <=> {dia(T)}",
            f"(! [P: $o] : (P => {box('P')})) => ({dia('q')} => q)",
            f"! [P: $o] : ? [Q: $o] : {box(box('(P <~> Q)'))}",
            f"(! [P: $o] : ({box('P')} => {box(box('P'))})) => ({dia(dia('q'))} => {dia('q')})",
        ], [
            f"! [P: $o] : ({box('P')} => {box(box('P'))})",
            f"! [P: $o] : (P => {box('P')})",
            f"! [P: $o] : ({box('P')} | {box('~ P')})",
            f"! [P: $o] : ({dia('P')} => P)",
            "! [P: $o, Q: $o] : ((P <=> Q) => (P = Q))",
            "! [P: $o] : ((P = $true) | (P = $false))",
            f"! [P: $o, Q: $o] : ((P <=> Q) => ({box('P')} <=> {box('Q')}))",
            f"! [P: $o] : ({dia('P')} => {box('P')})",
            f"? [P: $o] : ({dia('P')} & {dia('~ P')})",
            f"! [P: $o] : ({dia(box('P'))} => {box(dia('P'))})",
        ])

    def test_properties_of_properties(self):
        text = ("thf(s, logic, $modal == [$modalities == $modal_system_S5, $domains == $varying, "
                "$designation == $rigid]). thf(t, type, k: ($i > $o) > $o). "
                "thf(t, type, f: $i > $o). thf(t, type, g: $i > $o). thf(t, type, r: $i > $i > $o)."
                "thf(t, type, c: $i). thf(goal, conjecture, %s).")
        same_here = "f @ c & g @ c & k @ (^ [X: $i] : (f @ c)) => k @ (^ [X: $i] : (g @ c))"
        self.assertEqual(self.statuses([text % same_here]), ["Theorem"])
        goals = [same_here, "(k @ (r @ c)) <=> (k @ (^ [X: $i] : (r @ c @ X)))",
                 "(^ [P: $o] : ([.] P)) @ (f @ c) <=> ([.] (f @ c))",
                 "(k @ ($ite @ (f @ c) @ f @ f)) <=> (k @ f)", "k @ (@+ [P: $i > $o] : (k @ P))"]
        self.assertEqual(self.statuses([text % goal for goal in goals], "--intensional"),
                         ["CounterSatisfiable", "Theorem", "Theorem", "Theorem", "Inappropriate"])

    def test_schemes_and_frame_conditions(self):
        def logic(*values):
            return f"$modal == [$modalities == [{', '.join(values)}]]"
        a, b = "{$box(#a)} @ ", "{$box(#b)} @ "
        reflexive = "! [W: $ki_world] : $accessible_world(W, W)"
        for values, valid, invalid in (
                ([f"{box('P')} => P"], [f"{box(dia('p'))} => {dia('p')}", f"{a}(p) => p"],
                 [f"{box('p')} => {box(box('p'))}"]),
                ([reflexive], [f"{box('p')} => p", f"{b}(p) => p"], [f"p => {box('p')}"]),
                (["$modal_system_K", f"{a}(P) => {b}(P)"], [f"{a}({a}(p)) => {b}({b}(p))"],
                 [f"{b}(p) => {a}(p)"]),
                (["$modal_system_K", f"{{$box(#a)}} == [{box('P')} => P]"], [f"{a}(p) => p"],
                 [f"{b}(p) => p"]),
                (["$modal_system_K", f"{{$box(#a)}} == [{reflexive}]"], [f"{a}(p) => p"],
                 [f"{b}(p) => p"]),
                (["$modal_system_S5", "? [W: $world, V: $world] : ~ $accessible_world(W, V)"], [],
                 ["$false"])):
            self.judge(logic(*values), valid, invalid)
        self.expect_every_back_end(problem(logic(f"{box('P')} => P"), f"{box('p')} => p"))
        self.expect_every_back_end(problem(logic(reflexive), f"p => {box('p')}"))

    def test_what_is_refused(self):
        for status, cause, logic, goal in (
                ("InputError", "$$system takes one of", "$$ddl == []", "p"),
                ("InputError", "$time takes any of", "$temporal_instant == [$time == $long]", "p"),
                ("InputError", "takes no keys", "$$pal == [$domains == $constant]", "p"),
                ("InputError", "no connective of the problem's logic", "E", actual_box("p")),
                ("InputError", "no connective of the problem's logic", "time", box("p")),
                ("InputError", "needs an index", "PAL", "{$$knows} @ (p)"),
                ("InputError", "needs the parameter $$formula", "PAL", "{$$announce} @ (p)"),
                ("TypeError", "takes 2 formulas", "E", ought("p")),
                ("TypeError", "expected a nominal", "hybrid", nominal("p & q")),
                ("TypeError", "expected a nominal", "hybrid", f"! [X: $o] : {at('X', 'p')}"),
                ("TypeError", "speaks only of",
                 "$modal == [$modalities == [! [W: $world] : p]]", "p"),
                ("Inappropriate", "propositional", "PAL", "! [X] : p(X)"),
                ("Inappropriate", "out of scope", "$$normative", "p")):
            self.expect_error(status, cause, problem(SPECIFICATIONS.get(logic, logic), goal))
