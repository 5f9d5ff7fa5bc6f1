#include "certify/lambdapi/library.h"

namespace margay {
namespace {

std::string sign_of(Logic connective) {
  // clang-format off
  switch (connective) {
    case Logic::kNot: return "¬";
    case Logic::kAnd: return "∧";
    case Logic::kOr: return "∨";
    case Logic::kImplies: return "⇒";
    case Logic::kIff: return "⇔";
    case Logic::kForall: return "∀";
    case Logic::kExists: return "∃";
    default: return "=";
  }
  // clang-format on
}

}  // namespace

std::string_view lambdapi_name(Library lemma) {
  // clang-format off
  switch (lemma) {
    case Library::kTruth: return "⊤ᵢ";
    case Library::kAbsurdity: return "@⊥ₑ";
    case Library::kByContradiction: return "¬ₑ";
    case Library::kAndIntro: return "@∧ᵢ";
    case Library::kAndLeft: return "@∧ₑ₁";
    case Library::kAndRight: return "@∧ₑ₂";
    case Library::kOrLeft: return "@∨ᵢ₁";
    case Library::kOrRight: return "@∨ᵢ₂";
    case Library::kNeither: return "¬∨ᵢ";
    case Library::kExistsIntro: return "@∃ᵢ";
    case Library::kChoice: return "ε∃";
    case Library::kReflexivity: return "@eq_refl";
    case Library::kSymmetry: return "=ₛ";
    case Library::kForwards: return "=→";
    case Library::kBackwards: return "=←";
    case Library::kEqualFunctions: return "@funExt";
    case Library::kUnequalFunctions: return "PFE₁";
    case Library::kEqualsTrue: return "⊤ᵢ₌";
    case Library::kEqualsFalse: return "⊥ᵢ₌";
    case Library::kEqualOfIff: return "⇔₌";
    case Library::kIffOfTruths: return "NBE⇔₂";
    case Library::kIffOfFalsehoods: return "NBE⇔₁";
    case Library::kNotIffLeftTrue: return "PBE⇔₂";
    case Library::kNotIffRightTrue: return "PBE⇔₁";
    case Library::kEqualTruths: return "NBE₂";
    case Library::kEqualFalsehoods: return "NBE₁";
    case Library::kUnequalLeftTrue: return "PBE₂";
    case Library::kUnequalRightTrue: return "PBE₁";
  }
  // clang-format on
  return {};
}

// After ≈, the name pictures the left side of the identity.
std::string lambdapi_name(Law law) {
  const std::string sign = sign_of(law.connective);
  // clang-format off
  switch (law.operands) {
    case Operands::kTrueFirst: return "≈⊤" + sign;
    case Operands::kTrueLast: return "≈" + sign + "⊤";
    case Operands::kFalseFirst: return "≈⊥" + sign;
    case Operands::kFalseLast: return "≈" + sign + "⊥";
    case Operands::kSame: return "≈" + sign + sign;
    case Operands::kNegatedFirst: return "≈¬" + sign;
    case Operands::kNegatedLast: return "≈" + sign + "¬";
    case Operands::kVacuous: return "≈" + sign;
  }
  // clang-format on
  return {};
}

}  // namespace margay
