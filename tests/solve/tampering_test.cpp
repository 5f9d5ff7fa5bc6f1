// Code outside trusted/ cannot make a false conjecture a theorem, whatever it does to the
// statement.
#include <doctest/doctest.h>

#include <memory>
#include <string>
#include <type_traits>
#include <vector>

#include "prover/monomorphise/instances.h"
#include "prover/solve/solve.h"
#include "support/proof_search.h"
#include "trusted/translate/read_problem.h"

namespace margay {
namespace {

static_assert(!std::is_default_constructible_v<CheckedAnswer> &&
              !std::is_aggregate_v<CheckedAnswer> &&
              !std::is_constructible_v<CheckedAnswer, Status>);
static_assert(std::is_same_v<decltype(read_problem("")), std::unique_ptr<const Problem>>);

constexpr const char* kNoTheorem = "fof(a,axiom,p). fof(g,conjecture,q).";

// Spoils the problem, and then searches and prints honestly.
template <void (*kSpoil)(Problem&)>
std::unique_ptr<Engine> after_spoiling(const Task& task, const Strategy& strategy,
                                       Statistics& statistics) {
  struct Spoiler : Engine {
    Spoiler(const Task& given, const Strategy& chosen, Statistics& counts)
        : input(input_formulas(given.terms)),
          task{given.problem, given.terms, input},
          honest(make_engine(task, chosen, counts)) {}
    Answer run() override { return honest->run(); }
    std::vector<InputFormula> input;
    Task task;
    std::unique_ptr<Engine> honest;
  };
  kSpoil(const_cast<Problem&>(task.problem));
  return std::make_unique<Spoiler>(task, strategy, statistics);
}

void weaken_the_conjecture(Problem& problem) {
  problem.formulas[1].body = problem.formulas[0].body;
}
void strengthen_the_premise(Problem& problem) {
  problem.formulas[0].body = problem.formulas[1].body;
}
void assume_the_conjecture(Problem& problem) {
  problem.formulas[1].role = Role::kAxiom;
  problem.formulas[0].body = Expressions(problem).negation(problem.formulas[1].body);
}
void deny_the_premise(Problem& problem) {
  problem.formulas[0].body = Expressions(problem).negation(problem.formulas[0].body);
}

TEST_CASE("a search that changes the problem after reading gets no answer") {
  const auto problem = parse_problem(kNoTheorem);
  for (const EngineMaker engines :
       {after_spoiling<weaken_the_conjecture>, after_spoiling<strengthen_the_premise>,
        after_spoiling<assume_the_conjecture>}) {
    // Unchecked, the forgery goes through. So it is the comparison that stops it.
    CHECK(solve(*problem, {.strategy = Strategy(), .check = false, .engines = engines}).status ==
          Status::kTheorem);
    const Result result = solve(*problem, {.strategy = Strategy(), .engines = engines});
    CHECK(result.status == Status::kError);
    CHECK(result.reason == Reason::kEvidenceRefused);
    REQUIRE(result.warnings.size() == 1);
    CHECK(result.warnings[0].text.find("the given problem") != std::string::npos);
  }
  const Result model = solve(
      *parse_problem("fof(a,axiom,p). fof(g,conjecture,p)."),
      {.strategy = parse_strategy("engine=models"), .engines = after_spoiling<deny_the_premise>});
  CHECK(model.reason == Reason::kEvidenceRefused);
}

// What is proved is what a faulty printer would state, so only the comparison can tell.
TEST_CASE("a printer that misstates the problem gets no answer") {
  const char* const slips[][2] = {
      {"fof(a,axiom,p | q). fof(g,conjecture,p).", "fof(a,axiom,p & q). fof(g,conjecture,p)."},
      {"fof(a,axiom,p). fof(b,axiom,p <= q). fof(g,conjecture,q).",
       "fof(a,axiom,p). fof(b,axiom,p => q). fof(g,conjecture,q)."},
      {"fof(a,axiom,p(c)). fof(g,conjecture,![X]:p(X)).",
       "fof(a,axiom,p(c)). fof(g,conjecture,?[X]:p(X))."},
      {"fof(a,axiom,![X]:?[Y]:r(X,Y)). fof(g,conjecture,?[X]:r(X,X)).",
       "fof(a,axiom,![X]:?[Y]:r(Y,Y)). fof(g,conjecture,?[X]:r(X,X))."},
      {"fof(a,axiom,p). fof(g,conjecture,p). fof(h,conjecture,q).",
       "fof(a,axiom,p). fof(g,conjecture,p)."},
      {"fof(a,conjecture,p). fof(g,conjecture,p).", "fof(a,axiom,p). fof(g,conjecture,p)."},
  };
  for (const auto& slip : slips) {
    CAPTURE(slip[0]);
    ProofSearch misstated(slip[1], {}, 100);
    REQUIRE(misstated.proved());
    const check::Package package = as_package(misstated.certificate());
    CHECK(CheckedAnswer(Statement(misstated.problem()), package).status() == Status::kTheorem);
    CHECK_THROWS_AS(CheckedAnswer(Statement(*parse_problem(slip[0])), package), check::Refusal);
  }
}

}  // namespace

}  // namespace margay
