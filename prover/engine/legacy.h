// What a search that has not found a proof leaves to later ones, in whatever worker they run.
#pragma once

#include <cstdint>
#include <string>
#include <tuple>
#include <vector>

namespace margay {

struct Legacy {
  static auto fields(auto& self) { return std::tie(self.turns, self.premises, self.lemmas); }

  int turns = 0;  // After so many, the same strategy leaves the same again.
  // Those that looked useful, the likeliest first, by their places among the problem's formulas.
  std::vector<uint32_t> premises;
  std::string lemmas;  // With their proofs; see prover/legacy/packed_proofs.h.
};

}  // namespace margay
