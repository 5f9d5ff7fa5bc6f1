// The answers to a question, as data.
#pragma once

#include <cstdint>
#include <string>
#include <tuple>
#include <vector>

namespace margay {

// The values that make a conjecture ∃x̄. φ true.
struct Witnesses {
  enum class State : uint8_t { kNotAsked, kNoQuestion, kStillSought, kNotFound, kFound };

  State state = State::kNotAsked;
  std::vector<std::string> variables;
  std::vector<std::vector<std::string>>
      alternatives;  // Terms for them. One tuple at least is right.

  static auto fields(auto& self) { return std::tie(self.state, self.variables, self.alternatives); }
};

}  // namespace margay
