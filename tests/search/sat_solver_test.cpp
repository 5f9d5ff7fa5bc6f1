// The SAT solver and its Resolve steps, against truth tables.

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <bitset>

#include "calculus/resolution_trimming.h"
#include "prover/sat/case_solver.h"
#include "prover/sat/short_refutation.h"
#include "support/clause_bench.h"
#include "support/random_thf.h"

namespace margay {
namespace {

constexpr uint32_t kSatVariables = 9;
using Valuations = std::bitset<1U << kSatVariables>;

// An empty clause rules out the valuations that meet all its assumptions.
Valuations ruled_out_by(const Clause* clause) {
  static const auto meeting = [] {
    std::array<Valuations, 2 * size_t{kSatVariables}> tables;
    for (uint32_t valuation = 0; valuation < Valuations().size(); ++valuation) {
      for (uint32_t i = 0; i < kSatVariables; ++i)
        tables[2 * i + (valuation >> i & 1)].set(valuation);
    }
    return tables;
  }();
  Valuations valuations = Valuations().set();
  for (const Assumption assumption : clause->assumptions()) valuations &= meeting[assumption];
  return valuations;
}

struct SatLaws : ClauseBench {
  SatLaws() {
    for (uint32_t i = 0; i < kSatVariables; ++i) clauses.add_split_atom(terms.truth(true));
  }

  const Clause* random_clause() {
    std::vector<Assumption> assumptions;
    for (const size_t length = random.one_in(8) ? 1 + random.below(2) : 4;
         assumptions.size() < length;) {
      const Assumption assumption = random.below(2 * size_t{kSatVariables});
      if (std::ranges::count(assumptions, assumption ^ 1) == 0) assumptions.push_back(assumption);
    }
    return clauses.derive_under(assumptions, {}, {.rule = Rule::kSplit});
  }

  static void check_refutation(const Clause* refutation, const ClauseList& added) {
    CHECK(refutation->assumptions().empty());
    for (const Clause* clause : ancestors(refutation)) {
      if (std::ranges::count(added, clause) > 0) continue;
      CHECK(clause->step().rule == Rule::kResolve);
      Valuations unexplained = ruled_out_by(clause);
      for (const Premise& premise : clause->step().premises)
        unexplained &= ~ruled_out_by(premise.clause);
      CHECK(unexplained.none());
    }
  }

  RandomThf random{1};
};

TEST_CASE_FIXTURE(SatLaws, "the solver has a model until there is none, and then a proof") {
  for (uint32_t round = 0; round < 100 * test_scale(); ++round) {
    INFO("round ", round);
    CaseSolver solver(clauses);
    ClauseList added;
    Valuations ruled_out;
    while (true) {
      for (int batch = 1 + random.below(4); batch > 0; --batch) {
        added.push_back(random_clause());
        solver.add(added.back());
        ruled_out |= ruled_out_by(added.back());
      }
      const Clause* refutation = solver.solve();
      REQUIRE((refutation != nullptr) == ruled_out.all());
      if (refutation != nullptr) {
        check_refutation(refutation, added);
        const Clause* trimmed = shortest_refutation(clauses, refutation);
        check_refutation(trimmed, added);
        CHECK(resolution_proof_of(trimmed).learned.size() <=
              resolution_proof_of(refutation).learned.size());
        break;
      }
      CHECK(std::ranges::none_of(added, [&](const Clause* clause) {
        return std::ranges::all_of(clause->assumptions(),
                                   [&](Assumption a) { return solver.holds(a); });
      }));
    }
  }
}

TEST_CASE_FIXTURE(SatLaws, "trimming drops a learned clause that the refutation can do without") {
  const auto nogood = [&](std::vector<Assumption> assumptions, std::vector<Premise> chain = {}) {
    return clauses.derive_under(
        assumptions, {},
        {.rule = chain.empty() ? Rule::kSplit : Rule::kResolve, .premises = chain});
  };
  const ClauseList given = {nogood({0, 2}), nogood({0, 3}), nogood({1, 4}), nogood({1, 5})};
  const Clause* detour = nogood({0, 6}, {{given[0]}, {given[1]}});
  const Clause* other_detour = nogood({0, 7}, {{given[0]}, {given[1]}});
  const Clause* unit = nogood({0}, {{detour}, {other_detour}});
  const Clause* refutation = nogood({}, {{unit}, {given[2]}, {given[3]}});
  const Clause* trimmed = trim_resolution(clauses, refutation);
  check_refutation(trimmed, given);
  CHECK(resolution_proof_of(trimmed).learned.size() == 2);
}

}  // namespace
}  // namespace margay
