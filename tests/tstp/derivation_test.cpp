// What TSTP verifiers expect of a derivation, asserted on its text.
#include <absl/strings/match.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_split.h>
#include <absl/strings/string_view.h>
#include <doctest/doctest.h>

#include <array>
#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "calculus/new_symbols.h"
#include "certify/tstp/derivation.h"
#include "prover/search/saturation_engine.h"
#include "support/parsed_problem.h"
#include "support/problem_file.h"
#include "trusted/translate/read_problem.h"

namespace margay {
namespace {

// The items of the list that follows the last `opening` in `line`.
std::vector<std::string> list_after(absl::string_view line, absl::string_view opening) {
  const size_t start = line.rfind(opening);
  if (start == absl::string_view::npos) return {};
  line.remove_prefix(start + opening.size());
  return absl::StrSplit(line.substr(0, line.find(']')), ", ", absl::SkipEmpty());
}

// Parents come first, there is one root, and each symbol that the search added is announced once.
void check_well_formed(const std::string& text) {
  CAPTURE(text);
  std::set<std::string> names;
  std::set<std::string> roots;
  std::multiset<std::string> announced;
  for (const absl::string_view line : absl::StrSplit(text, '\n', absl::SkipEmpty())) {
    for (const std::string& parent : list_after(line, "], [")) {
      CHECK(names.contains(parent));
      roots.erase(parent);
    }
    const std::string name(line.substr(4, line.find(", ") - 4));
    CHECK(names.insert(name).second);
    if (!absl::StrContains(line, ", type, ")) roots.insert(name);
    for (const char* kind : {"skolem", "definition", "general"}) {
      const auto symbols = list_after(line, absl::StrCat("new_symbols(", kind, ", ["));
      announced.insert(symbols.begin(), symbols.end());
    }
    if (absl::StrContains(line, "status(esa)") || absl::StrContains(line, "status(cth)")) {
      CHECK(list_after(line, "], [").size() == 1);
    }
  }
  CHECK(roots.size() == 1);
  for (const char* stem : {"sk", "def"}) {
    for (int i = 1; absl::StrContains(text, absl::StrCat(stem, i)); ++i) {
      CHECK(announced.count(absl::StrCat(stem, i)) == 1);
    }
  }
}

struct Derivation {
  explicit Derivation(const char* problem) : parsed(problem) {}

  void write(const Clause* last) { write({clauses, last}); }
  void write(const Refutation& refutation) {
    text = write_tstp(parsed.problem(), refutation.clauses, refutation.empty_clause);
    check_well_formed(text);
  }
  Derivation& search(Strategy strategy = {}, int given_limit = 200) {
    strategy.given_limit = given_limit;
    const Task task{parsed.problem(), parsed.terms(), parsed.input()};
    write(std::get<Refutation>(make_saturation_engine(task, strategy, statistics)->run()));
    return *this;
  }
  Derivation& has(const std::string& part) {
    CAPTURE(text);
    CAPTURE(part);
    CHECK(absl::StrContains(text, part));
    return *this;
  }
  Derivation& lacks(const std::string& part) {
    CAPTURE(text);
    CAPTURE(part);
    CHECK(!absl::StrContains(text, part));
    return *this;
  }
  Derivation& is_well_typed() {
    CAPTURE(text);
    CHECK_NOTHROW(parse_problem(text));
    return *this;
  }

  ParsedProblem parsed;
  Statistics statistics;
  Clauses clauses{parsed.terms(), statistics.fired};
  std::string text;
};

TEST_CASE("the derivation of every technique's problem is well formed") {
  int count = 0;
  for (const auto& entry :
       std::filesystem::directory_iterator(MARGAY_SOURCE_DIR "/tests/techniques")) {
    if (entry.path().extension() != ".p") continue;
    const ProblemFile file(entry.path());
    Derivation(file.text().c_str()).search(parse_strategy(file.strategy()), 1500).is_well_typed();
    ++count;
  }
  CHECK(count > 0);
}

TEST_CASE("a leaf keeps its language, role and words") {
  Derivation(
      "fof(a,lemma,![X]: % why\n  ('p % q'(X) <= /* not */ $true)). cnf(b,plain,~'p % q'(Y)).")
      .search()
      .has("fof(a, lemma, ![X]: ('p % q'(X) <= $true), file(text, a)).\n")
      .has("cnf(b, plain, ~'p % q'(Y), file(text, b)).\n")
      .has("inference(translate, [status(thm)], [b])")
      .lacks("thf(")
      .lacks("type")
      .is_well_typed();
  Derivation("thf(p,type,p:$i>$o). thf(a,type,a:$i). thf(x,axiom,!! @ p). thf(c,conjecture,p@a).")
      .search()
      .has("thf(x, axiom, !! @ p, file(text, x)).")
      .is_well_typed();
}

TEST_CASE("a first-order definition is unfolded in first-order words") {
  Derivation("fof(d,definition,![X]:(p(X) <=> (q(X) & r))). fof(c,conjecture,p(a) => r).")
      .search()
      .lacks("thf(")
      .is_well_typed();
}

TEST_CASE("first-order formulas are translated where others are in THF") {
  Derivation("thf(p,type,p:$i>$o). fof(a,axiom,![X]:p(X)). thf(c,conjecture,?[X:$i]:(p@X)).")
      .search()
      .has("fof(a, axiom, ![X]:p(X), file(text, a)).")
      .has("(! [Y0: $i] : (p @ Y0)), inference(translate, [status(thm)], [a])")
      .is_well_typed();
}

TEST_CASE("built-in symbols stay built in, and quoted names stay quoted") {
  Derivation(
      "tff(p,type,p:$int>$o). tff(a,axiom,![X:$int]:p($sum(X,1)))."
      "tff(n,type,n:$int). tff(c,conjecture,p($sum(n,1))).")
      .search()
      .has("tff(p_type, type, p: $int > $o).")
      .has("! [X0: $int] : p($sum(X0, 1))")
      .lacks("'")
      .is_well_typed();
  Derivation("fof(a,axiom,![X]:p('$sum'(X,'1'))). fof(c,conjecture,p('$sum'(a,'1'))).")
      .search()
      .has("! [X0] : p('$sum'(X0, '1'))");
}

TEST_CASE("what the language assumes of its own symbols is a tautology") {
  Derivation("thf(a,type,a:$i). thf(b,type,b:$i). thf(c,conjecture,$ite($true,a,b) = a).")
      .search()
      .has("($ite @ Y0 @ Y1 @ Y2)")
      .has("introduced(tautology, [if_then_else], [])")
      .lacks("ite_type")
      .is_well_typed();
  Derivation("thf(a,type,a:$i). thf(c,conjecture,(@-[X:$i]:(X = a)) = a).")
      .search()
      .has("(@- [Y1: $i] : (Y1 = Y0))")
      .has("introduced(tautology, [description], [])")
      .is_well_typed();
  Derivation(R"(fof(c,conjecture,"a" != "b").)").search().has("introduced(tautology").lacks("'");
}

TEST_CASE("a polymorphic conjecture is negated, then Skolemised at new types") {
  Derivation("thf(c,conjecture,![A:$tType,X:A]:(X=X)).")
      .search()
      .has("thf(c, conjecture, ![A:$tType,X:A]:(X=X), file(text, c)).")
      .has("negated_conjecture, (~ (![A:$tType,X:A]:(X=X))), ")
      .has("[status(esa), new_symbols(skolem, [any_A]), skolemize(A, any_A)], [c1_1])");
  Derivation(
      "tff(l,type,l:$tType>$tType). tff(p,type,p:!>[A:$tType]:((l(A)*A)>$o))."
      "tff(a,axiom,![A:$tType,X:l(A),Y:A]:p(A,X,Y)). tff(c,conjecture,?[X:l($i)]:p($i,X,b)).")
      .search()
      .has("p: !> [A: $tType] : ((l(A) * A) > $o)).")
      .has("inference(instantiate_types, [status(thm)], [a])")
      .is_well_typed();
}

TEST_CASE("several conjectures are conjoined before they are negated") {
  Derivation("fof(a,axiom,p&q). fof(c,conjecture,p). fof(d,conjecture,q).")
      .search()
      .has("fof(c1_1, conjecture, ((p) & (q)), inference(conjoin, [status(thm)], [c, d])).")
      .has("inference(negated_conjecture, [status(cth)], [c1_1])");
}

TEST_CASE("an assumption is carried to the contradiction, and discharged") {
  Derivation("fof(a,assumption,p). fof(c,conjecture,p).")
      .search()
      .has("fof(a, assumption, p, introduced(assumption, [file(text, a)], [])).")
      .has("$false, inference(rw, [status(thm), assumptions([a])]")
      .has("(~ (p)), inference(contradiction, [status(thm), discharge(contradiction, [a])], [");
}

TEST_CASE("each Skolem symbol has a step of its own, and the variables before its quantifier") {
  Derivation("fof(a,axiom,![X]:?[Y,Z]:r(X,Y,Z)). fof(c,conjecture,?[Y,Z]:r(a,Y,Z)).")
      .search()
      .has(
          "! [X0] : (? [Y0] : r(X0, sk1(X0), Y0)), inference(skolemize, [status(esa), "
          "new_symbols(skolem, [sk1]), skolemize(Y0, sk1(X0))], [")
      .has("! [X0] : r(X0, sk1(X0), sk2(X0)), inference(skolemize, ");
}

TEST_CASE("the steps that share a Skolem symbol have its defining formula as a parent") {
  Derivation derivation("fof(a,axiom,q|?[X]:p(X)). fof(b,axiom,~q|?[X]:p(X)). cnf(d,axiom,~p(X)).");
  derivation.search().has(", ((? [Y0] : p(Y0)) => p(sk1)), inference(skolemize, ").lacks("sk2");
  std::string defining;
  int uses = 0;
  for (const absl::string_view line : absl::StrSplit(derivation.text, '\n')) {
    if (absl::StrContains(line, "status(esa)"))
      defining = std::string(line.substr(4, line.find(',') - 4));
    if (!absl::StrContains(line, "inference(cnf_ex, [status(thm)]")) continue;
    CHECK(list_after(line, "], [").back() == defining);
    ++uses;
  }
  CHECK(uses == 2);
}

TEST_CASE("a tautology stays one when it mentions a Skolem symbol") {
  Derivation("thf(c,conjecture,![P:$i>$o,X:$i]:((P@X)=>(P@(@+[Y:$i]:(P@Y))))).")
      .search()
      .has("introduced(tautology, [aci], [])")
      .is_well_typed();
}

TEST_CASE("a Skolem symbol that no step chooses is an arbitrary constant") {
  Derivation derivation("fof(a,axiom,![X]:p(X)).");
  Terms& terms = derivation.parsed.terms();
  Signature& signature = terms.signature();
  Term skolem = terms.constant(signature.introduce(Origin::kSkolem, terms.types().individual()));
  const std::array instance = {
      atom_literal(terms.apply(derivation.parsed.constant("p"), skolem), true)};
  derivation.write(derivation.clauses.derive(
      instance, Rule::kHeuInst, derivation.clauses.input(derivation.parsed.input()[0])));
  derivation.has("p(sk1), inference(heu_inst, [status(thm), new_symbols(general, [sk1])], [a])");
}

TEST_CASE("a definition is a parent of the steps that fold and unfold it") {
  Derivation derivation("fof(a,axiom,p|q).");
  const Clause* clause = derivation.clauses.input(derivation.parsed.input()[0]);
  Term formula = (*clause)[0].left;
  for (Term next : {NewSymbols(derivation.parsed.terms()).abbreviation(formula), formula}) {
    clause = derivation.clauses.derive(std::array{atom_literal(next, true)}, Rule::kName, clause);
  }
  derivation.write(clause);
  derivation
      .has("(def1 <=> (p | q)), introduced(definition, [new_symbols(definition, [def1])], [])")
      .has("def1, inference(name, [status(thm)], [a, def1_definition])")
      .has("(p | q), inference(name, [status(thm)], [c1, def1_definition])");
}

TEST_CASE("a term that doubles at each level is printed with definitions") {
  Derivation derivation("fof(a,axiom,p(f(c,c))).");
  Terms& terms = derivation.parsed.terms();
  Type individual = terms.types().individual();
  Term tower = terms.bound(0, individual);
  for (int i = 0; i < 100; ++i) {
    tower = terms.apply(derivation.parsed.constant("f"), std::array{tower, tower});
  }
  Term predicate = terms.lambda(individual, terms.apply(derivation.parsed.constant("p"), tower));
  const std::array conclusion = {atom_literal(terms.quantify(Logic::kForall, predicate), true)};
  derivation.write(derivation.clauses.derive(
      conclusion, Rule::kSimp, derivation.clauses.input(derivation.parsed.input()[0])));
  derivation.has("fof(def1_definition, plain, (! [Y0] : (def1(Y0) = f(f(").is_well_typed();
  CHECK(derivation.text.size() < 50'000);
}

}  // namespace
}  // namespace margay
