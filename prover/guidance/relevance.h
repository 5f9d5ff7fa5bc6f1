// The features that say whether a general literal could apply to the ground terms at hand: those of
// the goal, and the latest of the given clauses.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "kernel/clause.h"
#include "kernel/matcher.h"
#include "prover/guidance/features.h"

namespace margay {

class Relevance {
 public:
  Relevance(Terms& terms, const ClauseList& input);

  void note_given(const Clause& clause) { note(clause, given_); }
  void describe(const Clause& clause, Features& features);

 private:
  // The latest few ground terms with one head.
  struct Recent {
    static constexpr size_t kKept = 6;

    std::array<Term, kKept> terms{};
    uint32_t count = 0;
  };
  using ByHead = std::vector<Recent>;

  static void note(const Clause& clause, ByHead& known);
  bool has_instance(Term pattern, const ByHead& known);

  Matcher matcher_;
  ByHead goal_;
  ByHead given_;
};

}  // namespace margay
