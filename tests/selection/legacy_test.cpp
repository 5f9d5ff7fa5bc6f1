// Lemmas and useful premises, on their way from one slice to another.
#include <absl/strings/str_cat.h>
#include <doctest/doctest.h>

#include <deque>
#include <stdexcept>
#include <string>

#include "certify/lambdapi/proof_module.h"
#include "prover/legacy/packed_proofs.h"
#include "prover/solve/solve.h"
#include "support/certificates.h"
#include "support/parsed_problem.h"
#include "support/problem_file.h"
#include "trusted/translate/read_problem.h"

namespace margay {
namespace {

// Thirty steps lead from the goal's hypothesis to its conclusion. The last five are first in the
// input, and the others come after many that are of no use.
std::string long_way() {
  const auto steps = [](int first, int end) {
    std::string text;
    for (int i = first; i < end; ++i)
      absl::StrAppend(&text, "fof(step,axiom,![X]:(p", i, "(X) => p", i + 1, "(X))).");
    return text;
  };
  std::string text = steps(25, 30);
  for (int i = 0; i < 30; ++i) absl::StrAppend(&text, "fof(idle,axiom,idle", i, ").");
  return text + steps(0, 25) + "fof(goal,conjecture,![X]:(p0(X) => p30(X))).";
}

// Its turns run out within the last five steps.
constexpr const char* kAlmost = "given_limit=28,support=eligible";

Result result_with(const std::string& strategy) {
  const auto problem = parse_problem(long_way());
  Result result = solve(*problem, {.strategy = parse_strategy(strategy)});
  CHECK(result.warnings.empty());
  return result;
}

TEST_CASE("a strategy's text names the slices that it draws on") {
  const std::string text = "lpo=on,given_limit=200+given_limit=300+draw=2,split=all";
  const Strategy strategy = parse_strategy(text);
  CHECK(strategy.sources.size() == 2);
  CHECK(strategy.sources[1].given_limit == 300);
  CHECK(to_string(strategy) == text);
  CHECK(parse_strategy("seed=+3").seed == 3);
  for (const char* bad :
       {"lpo=on+default", "engine=models,given_limit=1+default", "given_limit=1+"})
    CHECK_THROWS_AS(parse_strategy(bad), std::invalid_argument);
}

TEST_CASE("a slice finishes with the lemmas of another, and their proofs are checked") {
  const std::string heir = absl::StrCat(kAlmost, "+premises=5,ranking=as_sent");
  CHECK(result_with(kAlmost).status == Status::kGaveUp);
  CHECK(result_with(heir + ",lemmas=0").status == Status::kGaveUp);
  const Result proof = result_with(heir);
  CHECK(proof.checked);
  CHECK(proof.core.size() == 30);
  CHECK(proof.evidence.strategy == to_string(parse_strategy(heir)));
}

TEST_CASE("a failed slice tells the next which premises looked useful") {
  const std::string heir = absl::StrCat(kAlmost, "+lemmas=0,premises=50,ranking=as_sent");
  CHECK(result_with(heir).status == Status::kGaveUp);
  CHECK(result_with(heir + ",feedback=40").status == Status::kTheorem);
}

// Each search of the schedule but the one that draws on others runs out of turns.
std::unique_ptr<Engine> hobbled_engine(const Task& task, const Strategy& strategy,
                                       Statistics& statistics) {
  static const Strategy kFirst = parse_strategy(kAlmost);
  static const Strategy kHeir = parse_strategy("premises=5,ranking=as_sent");
  return make_engine(task, strategy.sources.empty() ? kFirst : kHeir, statistics);
}

TEST_CASE("lemmas pass between the workers of a schedule, and the printed strategy replays") {
  const auto problem = parse_problem(long_way());
  Request request{.cores = 2, .mode = Mode::kProve, .engines = hobbled_engine};
  const Result found = solve(*problem, request);
  REQUIRE(found.status == Status::kTheorem);
  request.strategy = parse_strategy(found.evidence.strategy);
  CHECK_FALSE(request.strategy->sources.empty());
  CHECK(solve(*problem, request).evidence.modules.proof == found.evidence.modules.proof);
}

TEST_CASE("a proof that is packed and unpacked is still a proof") {
  for (const char* name : {"cantor", "choice", "cantor-injective", "polymorphic", "let",
                           "rewrite-under-binder", "connectives-as-terms", "nested-types"}) {
    CAPTURE(name);
    ParsedProblem parsed(
        ProblemFile(absl::StrCat(MARGAY_SOURCE_DIR "/tests/cases/", name, ".p")).text());
    Statistics statistics;
    const Strategy strategy{.unfold = Unfolding::kAxioms, .given_limit = 3000};
    const auto engine =
        make_engine({parsed.problem(), parsed.terms(), parsed.input()}, strategy, statistics);
    const Answer answer = engine->run();
    REQUIRE(std::holds_alternative<Refutation>(answer));
    const std::string bytes =
        pack_proofs(parsed.problem(), {std::get<Refutation>(answer).empty_clause});

    Signature signature(parsed.problem());
    Terms terms(signature);
    Clauses clauses(terms, statistics.fired);
    Context context(clauses);
    std::deque<InputFormula> inputs;
    const ClauseList unpacked = unpack_proofs(context, bytes, 1, inputs);
    REQUIRE(unpacked.size() == 1);
    CHECK(unpacked[0]->empty());
    expect_valid_certificate(write_lambdapi(parsed.statement(), {clauses, unpacked[0]}),
                             LambdapiBase::kBundled, &parsed.statement());
  }
}

}  // namespace
}  // namespace margay
