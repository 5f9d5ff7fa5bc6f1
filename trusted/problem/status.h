// What a run can say of a problem, named as in the SZS ontology.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace margay {

// clang-format off
enum class Status : uint8_t {
  kTheorem, kUnsatisfiable, kCounterSatisfiable, kSatisfiable, kSuccess,
  kTimeout, kGaveUp, kMemoryOut, kInappropriate, kFailedVerified,
  kSyntaxError, kTypeError, kInputError, kUsageError, kSemanticError, kError,
};

constexpr std::string_view name_of(Status status) {
  constexpr auto kNames = std::to_array<std::string_view>({
    "Theorem", "Unsatisfiable", "CounterSatisfiable", "Satisfiable", "Success",
    "Timeout", "GaveUp", "MemoryOut", "Inappropriate", "FailedVerified",
    "SyntaxError", "TypeError", "InputError", "UsageError", "SemanticError", "Error",
  });
  static_assert(kNames.size() == static_cast<size_t>(Status::kError) + 1);
  return kNames[static_cast<size_t>(status)];
}
// clang-format on

constexpr bool is_proof(Status status) { return status <= Status::kUnsatisfiable; }
constexpr bool is_answer(Status status) { return status <= Status::kSatisfiable; }
constexpr bool is_disproof(Status status) { return is_answer(status) && !is_proof(status); }

constexpr int exit_code_of(Status status) {
  if (is_proof(status) || status == Status::kSuccess) return 0;
  if (status == Status::kError) return 3;
  return status >= Status::kSyntaxError ? 2 : 1;
}

}  // namespace margay
