#include "trusted/tptp/modal_words.h"

#include <map>

namespace margay::tptp {

std::optional<FrameConditions> frame_conditions_of(std::string_view word) {
  using enum FrameCondition;
  const std::map<std::string_view, FrameConditions> meanings = {
      {"$modal_axiom_K", {}},
      {"$modal_axiom_M", {kReflexive}},
      {"$modal_axiom_T", {kReflexive}},
      {"$modal_axiom_B", {kSymmetric}},
      {"$modal_axiom_D", {kSerial}},
      {"$modal_axiom_4", {kTransitive}},
      {"$modal_axiom_5", {kEuclidean}},
      {"$modal_axiom_CD", {kFunctional}},
      {"$modal_axiom_BoxM", {kShiftReflexive}},
      {"$modal_axiom_C4", {kDense}},
      {"$modal_axiom_C", {kConvergent}},
      {"$modal_system_K", {}},
      {"$modal_system_KB", {kSymmetric}},
      {"$modal_system_K4", {kTransitive}},
      {"$modal_system_K5", {kEuclidean}},
      {"$modal_system_K45", {kTransitive, kEuclidean}},
      {"$modal_system_KB5", {kSymmetric, kEuclidean}},
      {"$modal_system_D", {kSerial}},
      {"$modal_system_DB", {kSerial, kSymmetric}},
      {"$modal_system_D4", {kSerial, kTransitive}},
      {"$modal_system_D5", {kSerial, kEuclidean}},
      {"$modal_system_D45", {kSerial, kTransitive, kEuclidean}},
      {"$modal_system_M", {kReflexive}},
      {"$modal_system_T", {kReflexive}},
      {"$modal_system_B", {kReflexive, kSymmetric}},
      {"$modal_system_S4", {kReflexive, kTransitive}},
      {"$modal_system_S5", {kReflexive, kEuclidean}},
      {"$modal_system_S5U", {kUniversal}},
  };
  const auto found = meanings.find(word);
  if (found == meanings.end()) return std::nullopt;
  return found->second;
}

}  // namespace margay::tptp
