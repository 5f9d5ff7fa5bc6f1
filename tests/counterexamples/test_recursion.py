"""A recursive definition counts once it is shown to have a solution, and not before."""

from support import GROUND_MODELS, NARROWING, NATURALS, InFolder, failing_values, result_of

ON_INTEGERS = "tff(t,type,f: $int > $int). tff(d,axiom,! [N: $int] : f(N) = {}).\n"


class RecursionTest(InFolder):
    def test_an_integer_that_falls_to_a_bound(self):
        factorial = ON_INTEGERS.format("$ite($lesseq(N,0),1,$product(N,f($difference(N,1))))")
        result = self.disproof(factorial + "tff(g,conjecture,! [N: $int] : f(N) != 24).", NARROWING)
        self.assertEqual(failing_values(result), {"N": "4"})

    def test_an_integer_that_rises_to_a_bound(self):
        distance = ON_INTEGERS.format("$ite($less(N,5),$sum(1,f($sum(N,1))),0)")
        result = self.disproof(distance + "tff(g,conjecture,! [N: $int] : f(N) != 3).", NARROWING)
        self.assertEqual(failing_values(result), {"N": "2"})

    def test_an_equation_for_the_next_integer(self):
        result = self.disproof("""tff(t,type,power: $int > $int). tff(a,axiom,power(0) = 1).
            tff(b,axiom,! [N: $int] : ($lesseq(0,N) => power($sum(N,1)) = $product(2,power(N)))).
            tff(g,conjecture,! [N: $int] : ($lesseq(0,N) => $lesseq($product(N,N),power(N)))).""",
                               NARROWING)
        self.assertEqual(result["model"]["failing_values"], ["N = 3"])

    def test_a_lexicographic_order_and_a_nested_call(self):
        result = self.disproof(NATURALS + """tff(t,type,ack: (nat * nat) > nat).
            tff(a,axiom,! [N: nat] : ack(z,N) = s(N)).
            tff(b,axiom,! [M: nat] : ack(s(M),z) = ack(M,s(z))).
            tff(c,axiom,! [M: nat,N: nat] : ack(s(M),s(N)) = ack(M,ack(s(M),N))).
            tff(g,conjecture,! [M: nat] : ack(M,z) != s(s(s(z)))).""", NARROWING)
        self.assertEqual(failing_values(result), {"M": "s(s(z))"})

    def test_functions_that_call_each_other(self):
        result = self.disproof(NATURALS + """
            tff(t,type,even: nat > $o). tff(t,type,odd: nat > $o).
            tff(a,axiom,even(z)). tff(b,axiom,! [N: nat] : (even(s(N)) <=> odd(N))).
            tff(c,axiom,~ odd(z)). tff(d,axiom,! [N: nat] : (odd(s(N)) <=> even(N))).
            tff(g,conjecture,! [N: nat] : (even(N) => N = z)).""", NARROWING)
        self.assertEqual(failing_values(result), {"N": "s(s(z))"})

    def test_equations_that_leave_a_case_open(self):
        self.disproof(NATURALS + """tff(t,type,before: nat > nat).
            tff(a,axiom,! [N: nat] : before(s(N)) = N).
            tff(g,conjecture,before(z) = z).""", NARROWING)

    def test_a_polymorphic_function_on_a_polymorphic_datatype(self):
        self.disproof("""thf(t,type-datatype,list: $tType > $tType).
            thf(t,type-datatype_constructor,nil: !>[A: $tType] : (list @ A)).
            thf(t,type-datatype_constructor,cons: !>[A: $tType] : (A > (list @ A) > (list @ A))).
            thf(t,type,map: !>[A: $tType] : ((A > A) > (list @ A) > (list @ A))).
            thf(a,axiom,! [A: $tType,F: A > A] : ((map @ A @ F @ (nil @ A)) = (nil @ A))).
            thf(b,axiom,! [A: $tType,F: A > A,X: A,L: list @ A] :
                ((map @ A @ F @ (cons @ A @ X @ L)) = (cons @ A @ (F @ X) @ (map @ A @ F @ L)))).
            thf(g,conjecture,! [F: $int > $int,L: list @ $int] : ((map @ $int @ F @ L) = L)).""",
                      NARROWING)

    def test_equations_without_a_solution_give_no_model(self):
        # Each set of premises is contradictory, far from where the conjecture looks.
        without_end = "$ite($less(N,100),0,$sum(f(N),1))"
        for premises in (
                ON_INTEGERS.format(without_end),
                ON_INTEGERS.format("$ite(N = 100,$sum(f(101),1),$ite(N = 101,f(100),0))"),
                ON_INTEGERS.format("0") + "tff(e,axiom,f(100) = 1).",
                ON_INTEGERS.format("$ite($lesseq(N,0),0,$sum(1,f($difference(N,1))))")
                + "tff(e,axiom,! [N: $int] : $less(f(N),100000))."):
            for strategy in (NARROWING, GROUND_MODELS):
                result = result_of(premises + "tff(g,conjecture,f(0) = 7).", "--strategy", strategy)
                self.assertEqual(result["status"], "GaveUp", premises)

    def test_a_candidate_is_shown_as_a_hint(self):
        problem = (ON_INTEGERS.format("$ite($less(N,100),N,$sum(f(N),1))")
                   + "tff(g,conjecture,! [N: $int] : f(N) != 3).")
        result = result_of(problem, "--strategy", NARROWING)
        self.assertEqual((result["status"], result["model"]), ("GaveUp", None))
        self.assertEqual(result["reason"]["hint"],
                         {"values": ["N = 3"], "doubt": "the recursion of f was not shown to end"})
