// The tableau: what it proves is certified, and it misses no theorem of the logics that it decides.
#include <doctest/doctest.h>

#include <array>
#include <map>
#include <random>
#include <string>
#include <variant>

#include "certify/lambdapi/problem_module.h"
#include "certify/lambdapi/proof_module.h"
#include "prover/model/finder.h"
#include "prover/monomorphise/instances.h"
#include "prover/portfolio/schedule.h"
#include "prover/tableau/tableau_engine.h"
#include "support/certificates.h"
#include "support/parsed_problem.h"

namespace margay {
namespace {

class ModalAttempt {
 public:
  ModalAttempt(const std::string& system, const std::string& formulas)
      : parsed_("tff(s,logic,$modal == [$domains == $varying, $modalities == $modal_system_" +
                system + "])." + formulas) {}

  std::span<const InputFormula> input() const { return parsed_.input(); }

  // Fails the test if the checker refuses the proof.
  bool is_proved() {
    const Strategy strategy;
    Statistics statistics;
    const auto engine =
        make_tableau_engine({parsed_.problem(), parsed_.terms(), input()}, strategy, statistics);
    const Answer answer = engine->run();
    const auto* refutation = std::get_if<Refutation>(&answer);
    if (refutation == nullptr) return false;
    const Elaboration elaboration(refutation->clauses, refutation->empty_clause);
    CHECK(checker_refusal(as_package(write_lambdapi(parsed_.statement(), elaboration)),
                          &parsed_.statement()) == "");
    return true;
  }

  bool has_countermodel() { return find_model(parsed_.terms(), 12).has_value(); }

 private:
  ParsedProblem parsed_;
};

std::string random_modal_formula(std::mt19937& random, int depth) {
  constexpr std::array kAtoms = {"p", "p", "q", "~ p", "~ p", "~ q", "$true", "$false"};
  constexpr std::array kPrefixes = {"[.] ", "<.> ", "[.] ", "<.> ", "~ ", "[#a] "};
  constexpr std::array kInfixes = {" & ", " | ", " => ", " <=> "};
  if (depth == 0) return kAtoms[random() % kAtoms.size()];
  const std::string left = random_modal_formula(random, depth - 1);
  if (random() % 2 == 0)
    return std::string("(") + kPrefixes[random() % kPrefixes.size()] + left + ")";
  const std::string right = random_modal_formula(random, static_cast<int>(random() % depth));
  return "(" + left + kInfixes[random() % kInfixes.size()] + right + ")";
}

TEST_CASE("a random formula has either a certified tableau or a countermodel") {
  std::mt19937 random(4);
  std::map<bool, int> outcomes;
  for (const std::string system : {"K", "D", "M", "K4", "D4", "S4", "KB", "K45", "S5", "S5U"}) {
    const bool is_decided = system.find_first_of("B5") == std::string::npos;
    for (int round = 0; round < 30; ++round) {
      std::string formulas;
      for (const std::string role : {"axiom", "hypothesis", "conjecture"}) {
        formulas +=
            "tff(f," + role + "," + random_modal_formula(random, role == "axiom" ? 2 : 4) + ").";
      }
      INFO(system, ": ", formulas);
      ModalAttempt attempt(system, formulas);
      const bool is_proved = attempt.is_proved();
      if (is_decided && !is_proved) CHECK(attempt.has_countermodel());
      ++outcomes[is_proved];
    }
  }
  CHECK(outcomes[true] > 50);
  CHECK(outcomes[false] > 50);
}

TEST_CASE("the tableau proves each scheme in its own system, and not in K") {
  const char* const cases[][2] = {
      {"D", "[.] p => <.> p"},
      {"M", "[.] p => p"},
      {"KB", "p => [.] <.> p"},
      {"K4", "[.] p => [.] [.] [.] p"},
      {"K5", "<.> p => [.] <.> p"},
      {"S5", "<.> [.] p => [.] [.] p"},
      {"S5", "(p & [.] q) => [.] (<.> p & [.] q)"},
      {"M", "([.] ! [X] : f(X)) => ! [X] : f(X)"},
  };
  for (const auto& row : cases) {
    const std::string goal = std::string("tff(g,conjecture,") + row[1] + ").";
    INFO(goal);
    CHECK(ModalAttempt(row[0], goal).is_proved());
    CHECK_FALSE(ModalAttempt("K", goal).is_proved());
  }
}

TEST_CASE("the tableau learns within a world: four pigeons do not fit three holes") {
  const auto sits = [](int pigeon, int hole) { return "p" + std::to_string(10 * pigeon + hole); };
  std::string formulas = "tff(g,conjecture,[.] $false).";
  for (int pigeon = 0; pigeon < 4; ++pigeon) {
    formulas += "tff(h,hypothesis,[.] (" + sits(pigeon, 0) + " | " + sits(pigeon, 1) + " | " +
                sits(pigeon, 2) + ")).";
    for (int pair = 0; pair < 3 * pigeon; ++pair) {
      formulas +=
          "tff(h,axiom,~ (" + sits(pigeon, pair % 3) + " & " + sits(pair / 3, pair % 3) + ")).";
    }
  }
  CHECK(ModalAttempt("K", formulas).is_proved());
}

TEST_CASE("a modal schedule has the tableau unless only models are wanted, and fills the time") {
  const ModalAttempt attempt("K", "tff(g,conjecture,[.] p).");
  for (const Mode mode : {Mode::kProve, Mode::kDisprove, Mode::kBoth}) {
    std::map<EngineKind, double> seconds;
    double total = 0;
    for (const Slice& slice : modal_schedule_for(attempt.input(), 10, mode, {})) {
      seconds[slice.strategy.engine] += slice.seconds;
      total += slice.seconds;
    }
    CHECK(total == doctest::Approx(10));
    CHECK((seconds[EngineKind::kTableau] > 2) == (mode != Mode::kDisprove));
    CHECK((seconds[EngineKind::kModels] > 2) == (mode != Mode::kProve));
  }
}

}  // namespace
}  // namespace margay
