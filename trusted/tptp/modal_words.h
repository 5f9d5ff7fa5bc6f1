// TPTP's names for modal logics, their connectives, and their systems and axioms.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "trusted/tptp/modal_logic.h"

namespace margay::tptp {

bool is_modal_logic_name(std::string_view word);

enum class ModalForce : uint8_t { kBox, kDiamond, kBoxNot };

struct ModalConnective {
  std::string_view name;
  ModalForce force;
  std::string_view family;  // Such as "deontic". Empty for $box and $dia.
};

// Null if `word` names none.
const ModalConnective* find_modal_connective(std::string_view word);

constexpr std::string_view kModalSystemPrefix = "$modal_system_";
constexpr std::string_view kModalAxiomPrefix = "$modal_axiom_";

// What a system or an axiom demands of accessibility. Nothing if `word` names neither.
std::optional<FrameConditions> frame_conditions_of(std::string_view word);

}  // namespace margay::tptp
