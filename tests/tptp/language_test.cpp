// What each construct means, and what is said about those that are wrong or out of scope.
#include <doctest/doctest.h>

#include <string>

#include "certify/lambdapi/problem_module.h"
#include "support/parsed_problem.h"
#include "support/whole_problem.h"
#include "tptp/refusal.h"

namespace margay {
namespace {

const std::string kLanguageSymbols =
    "thf(1,type,p:$o). thf(2,type,q:$o). thf(3,type,a:$i). thf(4,type,b:$i). thf(5,type,c:$i)."
    "thf(6,type,f:$i>$i). thf(7,type,r:$i>$o). thf(8,type,k:($i>$i>$o)>$o).\n";

std::string as_thf_axiom(const std::string& formula) {
  return kLanguageSymbols + "thf(x,axiom," + formula + ").";
}

void check_same_meaning(const std::string& dialect, const std::string& written,
                        const std::string& plain) {
  CAPTURE(written);
  ParsedProblem parsed(as_thf_axiom(plain) + dialect + "(y,axiom," + written + ").");
  CHECK(parsed.formula("x") == parsed.formula("y"));
}

void check_module_has(const std::string& text, const std::string& line) {
  const std::string module = write_whole_problem_module(*parse_problem(text));
  CAPTURE(module);
  CAPTURE(line);
  CHECK(module.find(line) != std::string::npos);
}

TEST_CASE("derived THF notation means its plain form") {
  const char* const pairs[][2] = {
      {"p <= q", "q => p"},
      {"p <~> q", "~ (p <=> q)"},
      {"p ~| q", "~ (p | q)"},
      {"p ~& q", "~ (p & q)"},
      {"a != b", "~ (a = b)"},
      {"~ a = b", "~ (a = b)"},
      {"p & q & p", "p & (q & p)"},
      {"(<=) @ p @ ((~) @ q)", "(~ q) => p"},
      {"p | (~ @ (~ @ q))", "p | ~ ~ q"},
      {"(!=) @ a @ b", "a != b"},
      {"k @ (=)", "k @ (^ [X: $i, Y: $i] : (X = Y))"},
      {"@= @ $i @ a @ b", "a = b"},
      {"!! @ $i @ r", "! [X: $i] : (r @ X)"},
      {"?? @ r", "? [X: $i] : (r @ X)"},
      {"r @ (@@+ @ $i @ r)", "r @ (@+ [X: $i] : (r @ X))"},
      {"r @ (@@- @ r)", "r @ (@- [X: $i] : (r @ X))"},
      {"r(f(a))", "r @ (f @ a)"},
      {"'r' @ /* ) */ 'a'", "r @ a"},
      {"^ [X: $o] : X @ p", "p"},
      {"r @ ($ite @ p @ a @ b)", "r @ $ite(p, a, b)"},
      {"$distinct(a, b, c)", "(a != b) & (a != c) & (b != c)"},
      {"$let(g: $i > $i, g @ X := f @ (f @ X), r @ (g @ a))", "r @ (f @ (f @ a))"},
      {"$let([a: $i, b: $i], [b := a, a := b], a = (f @ b))", "b = (f @ a)"},
      {"! [X: $i] : $let(d: $i, d := X, ? [X: $i] : (X = d))", "! [X: $i] : ? [Y: $i] : (Y = X)"},
      {"! [X: $i] : (^ [Y: $i, Z: $i] : ? [W: $i] : ((f @ Y) = W) @ (f @ X) @ a)",
       "! [X: $i] : ? [W: $i] : ((f @ (f @ X)) = W)"},
      {"p, inference(r, [status(thm), bind(X, $thf(f @ a))], [1, 'x y']), [note]", "p"},
  };
  for (const auto& pair : pairs) check_same_meaning("thf", pair[0], pair[1]);
}

TEST_CASE("first-order dialects mean their THF form") {
  check_same_meaning("fof", "! [X] : ~ f(X) = a", "! [X: $i] : ((f @ X) != a)");
  check_same_meaning("cnf", "~ r(Y) | X = Y", "! [Y: $i, X: $i] : ((~ (r @ Y)) | (X = Y))");
  check_same_meaning("tff", "? [P: $o, X] : (P = r(X))", "? [P: $o, X: $i] : (P = (r @ X))");
  check_same_meaning("tcf", "! [X: $i] : (r(X) | p)", "! [X: $i] : ((r @ X) | p)");
  check_module_has("fof(x,axiom,s(s(a),s)).", "π (s (s_ a) s__2)");
  check_module_has(
      "tff(t,type,m:($tType*$tType)>$tType). tff(g,type,g:!>[A:$tType]:((A*m(A,A))>$o)).",
      "g : Π A : Set, τ (A ⤳ m A A ⤳ o);");
}

TEST_CASE("a declaration may follow its use, and be repeated") {
  check_module_has(
      "thf(x,axiom,p @ a). thf(1,type,(p: t > $o)). thf(2,type,a:t). thf(3,type,a:t)."
      "thf(4,type,t:$tType).",
      "x : π (p a);");
}

TEST_CASE("every role is read") {
  const auto problem = parse_problem(
      "fof(1,lemma,p). fof(2,assumption,p). fof(3,axiom-local(a,b),p). fof(4,definition,p)."
      "cnf(5,negated_conjecture,p). fof(6,conjecture,p).");
  std::vector<Role> roles;
  for (const Formula& formula : problem->formulas) roles.push_back(formula.role);
  CHECK(roles == std::vector{Role::kAxiom, Role::kHypothesis, Role::kAxiom, Role::kDefinition,
                             Role::kNegatedConjecture, Role::kConjecture});
}

TEST_CASE("several conjectures are one conjunction") {
  ParsedProblem parsed("fof(1,conjecture,p). fof(both,axiom,p & q). fof(2,conjecture,q).");
  REQUIRE(parsed.input().size() == 2);
  CHECK(parsed.input().back().source == nullptr);
  CHECK(parsed.input().back().term == parsed.formula("both"));
}

TEST_CASE("numbers add no formulas, and their meaning is known") {
  const auto problem = parse_problem("tff(x,axiom,$less($sum(1,-2),3) & $greater(1.5e3,2.0)).");
  CHECK(problem->unstated_meanings.empty());
  CHECK(problem->number_types.size() == 2);
  CHECK(problem->formulas.size() == 1);
  CHECK(parse_problem("fof(1,axiom,'$less'('1')).")->unstated_meanings.empty());
}

TEST_CASE("universal type quantifiers move to the front without capture") {
  check_module_has("thf(x,axiom,(! [A:$tType, X:A] : (X = X)) | ~ ? [A:$tType, X:A] : (X != X)).",
                   "x : Π A : Set, Π A_1 : Set, π");
  check_module_has("thf(x,conjecture,! [A:$tType, X:A] : (X = X)).",
                   "constant symbol any_A : Set;");
}

TEST_CASE("polymorphic terms are equal at all types") {
  const std::string symbols =
      "thf(1,type,e:!>[A:$tType]:(A>$o)). thf(2,type,h:!>[A:$tType,B:$tType]:(B>$o)).";
  const char* const pairs[][2] = {
      {"axiom, e = (^[T:$tType,X:T]:$false)", "x : Π A : Set, π (e A = (λ X : τ A, ⊥));"},
      {"axiom, (^[T:$tType]:(^[X:T]:$true)) = e", "x : Π T : Set, π ((λ X : τ T, ⊤) = e T);"},
      {"axiom, ~ (e != (h @ $i))", "x : Π A : Set, π (¬ (e A ≠ h ι A));"},
      {"axiom, h = (^[T:$tType]:e)", "x : Π A : Set, Π B : Set, π (h A B = e B);"},
      {"axiom, (^[T:$tType,X:T]:(e @ T @ X)) @ $o @ $true", "x : π ((λ X : τ o, e o X) ⊤);"},
      {"conjecture, e = e", "≔ e any_A = e any_A;"},
  };
  for (const auto& pair : pairs) check_module_has(symbols + "thf(x," + pair[0] + ").", pair[1]);
  for (const char* existential : {"e != (h @ $i)", "(e = e) => $false", "?[P:$o]:(e = e)"}) {
    check_refusal(outcome_of_text(symbols + "thf(x,axiom," + existential + ")."), "Inappropriate",
                  "equations of polymorphic terms");
  }
  check_refusal(outcome_of_text(symbols + "thf(x,axiom,e = h)."), "TypeError", "is polymorphic");
}

TEST_CASE("what is built in keeps its meaning") {
  const char* const cases[][2] = {
      {R"(thf(1,type,"a":$o).)", "cannot have type $o"},
      {R"(thf(1,type,"a":$o>$o).)", "cannot have type $o > $o"},
      {R"(thf(1,type,"a":$tType).)", "cannot be a type"},
      {R"(tff(1,conjecture,$let("a":$i,"a":="b","a" = "b")).)", "cannot be defined"},
      {"tff(1,conjecture,$let(1:$int,1:=2,1 = 2)).", "is built in"},
      {"tff(1,conjecture,$let($false:$o,$false:=$true,$false)).", "is built in"},
  };
  for (const auto& row : cases) check_refusal(outcome_of_text(row[0]), "TypeError", row[1]);
}

TEST_CASE("what may not mean what was intended gets one warning") {
  using Warnings = std::vector<std::string>;
  const auto warnings = [](const char* text) {
    const auto problem = parse_problem(text);
    Warnings texts;
    for (const Warning& warning : problem->warnings) texts.push_back(warning.text);
    return texts;
  };
  CHECK(warnings("fof(1,axiom,p(f(a),f) & p). fof(2,conjecture,p).").empty());
  CHECK(warnings("fof(1,conjecture,p). fof(2,question,q).") ==
        Warnings{"There are 2 conjectures, and the status is that of their conjunction.\n"
                 "--each gives each one its own."});
  CHECK(warnings("fof(1,axiom,p(p(a),p) & p).") ==
        Warnings{"The name 'p' is both a predicate and a function, and is read as two symbols."});
}

TEST_CASE("an error shows its place, its line and a hint") {
  CHECK(outcome_of_text("fof(a,axiom,p).\r\nfof(b,axiom,'é')\r\nfof(c,axiom,p).") ==
        "SyntaxError in.p:2:17: error: expected '.', found 'fof'\n"
        "  2 | fof(b,axiom,'é')\n"
        "    |                 ^\n"
        "  hint: a full stop is missing at the end of the formula");
  CHECK(outcome_of_text("fof(a,axiom," + std::string(9999, ' ') + "\x1B[2J).").size() < 400);
}

TEST_CASE("slips in a formula are named") {
  const char* const cases[][3] = {
      {"r a", "SyntaxError", "'@' missing"},
      {"p => q => p", "SyntaxError", "provers differ"},
      {"a = b = c", "SyntaxError", "chained"},
      {"(p", "SyntaxError", "still open"},
      {"p)", "SyntaxError", "too many"},
      {"! [X] : p", "SyntaxError", "given its type"},
      {"! [x: $i] : p", "SyntaxError", "capital letter"},
      {"r @ ‘a’", "SyntaxError", "typographic quote"},
      {"r @ 'a’", "SyntaxError", "typographic quote"},
      {"r @ 'a", "SyntaxError", "not closed"},
      {"r @ ''", "SyntaxError", "empty"},
      {"p ∧ q", "SyntaxError", "ASCII"},
      {"p /* q", "SyntaxError", "never closed"},
      {"p, file('x'", "SyntaxError", "expected ')'"},
      {"r @ X", "TypeError", "'X' is not bound"},
      {"! [X: $i] : (r @ X) & (r @ X)", "TypeError", "'X' is not bound"},
      {"r @ f", "TypeError", "expected type $i, found type $i > $i"},
      {"r @ a @ b", "TypeError", "too many"},
      {"f @ a = b", "TypeError", "as in (f @ X) = a"},
      {"r @ a != p", "TypeError", "as in (f @ X) = a"},
      {"b = f @ a", "TypeError", "as in (f @ X) = a"},
      {"f @ a = f @ b", "TypeError", "as in (f @ X) = a"},
      {"a", "TypeError", "expected type $o"},
      {"p > q", "TypeError", "'=>'"},
      {"$ture", "TypeError", "not a defined symbol"},
      {"! [X: t] : p", "TypeError", "'t' is not declared"},
      {"$less @ a @ b", "TypeError", "takes numbers"},
      {"$let(d: $i, e := a, p)", "TypeError", "no definition for 'd'"},
      {"$let(d: $i > $i > $o, d @ X @ X := p, p)", "TypeError", "distinct variables"},
  };
  for (const auto& row : cases)
    check_refusal(outcome_of_text(as_thf_axiom(row[0])), row[1], row[2]);
  check_refusal(outcome_of_text("thf(1,type,a:$i). thf(2,type,a:$o)."), "TypeError",
                "another type");
  CHECK(outcome_of_text(as_thf_axiom("f @ (a = b)")).find("hint") == std::string::npos);
  check_refusal(outcome_of_text("fof(1,unknown,p)."), "InputError", "the role 'unknown'");
  check_refusal(outcome_of_text("fof(1,axoim,p)."), "SyntaxError", "a role");
  check_refusal(outcome_of_text("fof(1,axiom,p @ a)."), "SyntaxError", "thf");
}

TEST_CASE("what is out of scope is never read as something else") {
  const char* const cases[][2] = {
      {"thf(1,type,v: (!> [A: $tType] : A) > $o).", "higher-rank"},
      {"thf(1,type,v: $i + $o).", "union types"},
      {"tff(1,type,s << t).", "subtypes"},
      {"thf(1,logic,$$intuitionistic == []).", "non-classical"},
      {"tff(1,axiom,{$until} @ (p)).", "non-classical"},
      {"fof(1,axiom,[p] --> [q]).", "tuples"},
      {"tff(1,axiom,p(# [X: $i] : q(X))).", "epsilon"},
      {"thf(1,axiom,? [A: $tType, X: A] : (X = X)).", "type binders"},
      {"thf(1,axiom,(! [A: $tType, X: A, Y: A] : (X = Y)) => $false).", "type binders"},
      {"thf(1,axiom,? [P: $o] : ! [A: $tType] : P).", "type binders"},
      {"thf(1,axiom,$false <=> ! [A: $tType] : $true).", "type binders"},
      {"thf(1,conjecture,~ ! [A: $tType] : $true).", "type binders"},
      {"thf(1,type,t:$tType). thf(2,definition,t = ($i > $o)).", "equations between types"},
      {"tpi(1,axiom,p).", "tpi"},
  };
  for (const auto& row : cases) check_refusal(outcome_of_text(row[0]), "Inappropriate", row[1]);
  check_refusal(outcome_of_text("thf(1,type,v: $i * $i)."), "TypeError", "[a, b]");
  check_refusal(outcome_of_text("tff(1,axiom,{$future} @ (p))."), "InputError",
                "$temporal_instant");
}

}  // namespace
}  // namespace margay
