// What a worker makes of its engine's answer, and hands over. Nothing in it is believed yet.
#pragma once

#include <cstdint>
#include <tuple>
#include <vector>

#include "prover/engine/engine.h"
#include "prover/solve/request.h"
#include "prover/solve/result.h"

namespace margay {

struct Finding {
  bool is_model = false;
  Evidence evidence;
  std::vector<uint32_t> premises;  // Those used, by their places among the problem's formulas.
  bool ignores_goal = false;
  double found_at = 0;
  double writing_seconds = 0;

  static auto fields(auto& self) {
    return std::tie(self.is_model, self.evidence, self.premises, self.ignores_goal, self.found_at,
                    self.writing_seconds);
  }
};

// Writes the certificate, and the texts that `request` asks for. Throws if a step of the proof
// cannot be justified.
Finding finding_of(const Refutation& refutation, const Statement& statement,
                   const Request& request);
Finding finding_of(const Disproof& disproof, const Statement& statement, const Request& request);
// `terms` are those of the given problem.
Finding finding_of(const DefinedDisproof& disproof, const Statement& statement, Terms& terms,
                   const Request& request);

// Throws check::Refusal.
CheckedAnswer checked(const Finding& finding, const Statement& statement);

}  // namespace margay
