// TPTP's names for modal systems and axioms.
#pragma once

#include <optional>
#include <string_view>

#include "trusted/tptp/modal_logic.h"

namespace margay::tptp {

constexpr std::string_view kModalSystemPrefix = "$modal_system_";
constexpr std::string_view kModalAxiomPrefix = "$modal_axiom_";

// What a system or an axiom demands of accessibility. Nothing if `word` names neither.
std::optional<FrameConditions> frame_conditions_of(std::string_view word);

}  // namespace margay::tptp
