#include "prover/portfolio/schedule.h"

namespace margay {

std::vector<Slice> schedule_for(std::span<const InputFormula> /*input*/, double core_seconds) {
  return {{Strategy{}, core_seconds}};
}

}  // namespace margay
