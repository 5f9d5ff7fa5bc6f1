// problem.lp, TSTP and Graphviz text, for problems with awkward names.
#include <doctest/doctest.h>

#include <array>
#include <string>

#include "calculus/new_symbols.h"
#include "certify/dot/proof_graph.h"
#include "certify/lambdapi/problem_module.h"
#include "certify/tstp/derivation.h"
#include "support/parsed_problem.h"
#include "support/whole_problem.h"
#include "trusted/translate/read_problem.h"

namespace margay {
namespace {

void check_text_has(const std::string& text, const std::string& part) {
  CAPTURE(text);
  CAPTURE(part);
  CHECK(text.find(part) != std::string::npos);
}

TEST_CASE("problem.lp holds what is used and what that mentions") {
  const auto problem = parse_problem(
      "thf(1,type,t:$tType). thf(2,type,u:$tType). thf(3,type,p:t>$o). thf(4,type,q:u>$o)."
      "thf(5,type,r:$o). thf(p,axiom,![X:t]:((p@X) <= ~ r)). thf(q,axiom,?[X:u]:(q@X))."
      "thf(6,conjecture,r | r | (r & r)).");
  Signature signature(*problem);
  CHECK(write_problem_module(signature, LambdapiNames(Statement(*problem), signature),
                             {{&problem->formulas[0]}}) ==
        "require open Certificate.base;\n"
        "flag \"eta_equality\" on;\n"
        "constant symbol t : Set;\n"
        "constant symbol p : τ (t ⤳ o);\n"
        "constant symbol r : τ o;\n"
        "constant symbol p_ax : π (`∀ X : τ t, (¬ r) ⇒ p X); // 'p'\n"
        "symbol conjecture : Prop ≔ r ∨ r ∨ (r ∧ r);\n");
}

TEST_CASE("Lambdapi names are valid and distinct, and capture nothing") {
  const std::string module = write_whole_problem_module(
      *parse_problem("fof(1,axiom,! [X, Set] : 'a b'(a_b, rule, 'X', X, Set, '*/ |}é'))."
                     "thf(i,type,'A':$tType). thf(2,axiom,! [A:$tType, Y:'A', Z:A, A:$o] : A)."));
  check_text_has(module,
                 "n1 : π (`∀ X_0 : τ ι, `∀ Set_1 : τ ι, a_b_ a_b rule_ X X_0 Set_1 s_______)");
  check_text_has(module, "s_______ : τ ι; // '*/ |}\\xc3\\xa9'\n");
  check_text_has(module, "Π A_2 : Set, π (`∀ Y : τ A, `∀ Z : τ A_2, `∀ A_2_2 : τ o, A_2_2)");
}

TEST_CASE("types that Lambdapi infers badly are written out") {
  check_text_has(
      write_whole_problem_module(*parse_problem("thf(x,axiom,(@@+ @ $i) != (@@+ @ $i)).")),
      "π (@≠ ((ι ⤳ o) ⤳ ι) (@ε ι) (@ε ι));");
  check_text_has(write_whole_problem_module(
                     *parse_problem("fof(x,axiom,![A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,P,Q,R]: A = R).")),
                 "@∀ ι (λ Q : τ ι, @∀ ι (λ R : τ ι, @= ι A R))");
}

// A derivation with a step of each sort that the printers tell apart. It need not be a proof.
struct SampleDerivation {
  SampleDerivation() {
    Terms& terms = parsed.terms();
    Signature& signature = terms.signature();
    Type individual = terms.types().individual();
    Term p = parsed.constant("it's \"p\" \\&");
    Term skolem = NewSymbols(terms).skolem_term(parsed.input().back().term);
    Term name = terms.constant(signature.introduce(Origin::kAbbreviation, p->type, p));

    const Clause* goal = clauses.input(parsed.input().back());
    const std::array skolemised = {atom_literal(terms.apply(p, skolem), false)};
    const Clause* witness =
        clauses.derive(skolemised, Rule::kCNFEx, goal, payload::AtArgument{0, skolem});
    witness = clauses.derive(skolemised, Rule::kNFE, witness, payload::AtArgument{0, skolem});
    Term x = terms.variable(3, individual);
    const std::array defining = {atom_literal(terms.apply(name, x), false),
                                 atom_literal(terms.apply(p, x), true)};
    const Clause* defined = clauses.derive(defining, {.rule = Rule::kDefine});
    const std::array premises = {Premise{witness}, Premise{defined},
                                 Premise{clauses.input(parsed.input()[0])},
                                 Premise{clauses.input(parsed.input()[1])}};
    refutation = clauses.derive({}, {.rule = Rule::kResolve, .premises = premises});
  }

  ParsedProblem parsed{
      R"(thf(t1,type,'it\'s "p" \\&':$i>$o). thf(t2,type,sk1:$i). thf(t3,type,k:($o>$o>$o)>$o).
         thf(c1,axiom,$let(d:$i, d := sk1, (k @ (&)) & (d = d))).
         thf(7,axiom,! [A:$tType, X:A] : (X = (@+ [Y:A] : (Y = X)))).
         thf(goal,conjecture,! [X:$i] : ('it\'s "p" \\&' @ X)).)"};
  RuleCounts fired;
  Clauses clauses{parsed.terms(), fired};
  const Clause* refutation = nullptr;
};

TEST_CASE("a TSTP derivation justifies each step, and reads back") {
  SampleDerivation sample;
  const std::string text = write_tstp(sample.parsed.problem(), sample.clauses, sample.refutation);
  check_text_has(text, "thf(sk1_2_type, type, sk1_2: $i).");
  check_text_has(text, "file(text, 7)).");
  check_text_has(text, "thf(step1, negated_conjecture, (~ (! [X:$i]");
  check_text_has(text, R"((~ ('it\'s "p" \\&' @ sk1_2)), inference(skolemize, )");
  check_text_has(text, "inference(nfe, [status(thm)], [step2])");
  check_text_has(text, "introduced(definition, [new_symbols(definition, [def1])], [])");
  check_text_has(text, "inference(define, [status(thm)], [def1_definition])");
  check_text_has(text, "inference(instantiate_types, [status(thm)], [7])");
  check_text_has(text,
                 "plain, $false, inference(resolve, [status(thm)], [step3, step4, c1, step5])");

  ParsedProblem again(text + "thf(same,axiom,(k @ (&)) & (sk1 = sk1)).");
  CHECK(again.formula("c1") == again.formula("same"));
}

TEST_CASE("a graph has readable formulas and escaped names") {
  SampleDerivation sample;
  const std::string text = write_dot(sample.clauses, sample.refutation);
  check_text_has(text, R"(c0 [label="negated conjecture\n¬(∀Y0. it's \"p\" \\&amp; Y0))");
  check_text_has(text, R"(Define\n¬def1 X3 ∨ it's)");
  check_text_has(text, "c0 -> c1;");
}

}  // namespace
}  // namespace margay
