// The answers to a question, as data.
#pragma once

#include <cstdint>
#include <string>
#include <tuple>
#include <vector>

namespace margay {

// The values that make a conjecture ∀p̄. ∃x̄. φ true.
struct Witnesses {
  // With kStillSought there may be some answers already.
  enum class State : uint8_t { kNotAsked, kNoQuestion, kStillSought, kNotFound, kFound };

  struct Answer {
    std::vector<std::vector<std::string>> alternatives;  // Terms for x̄. One at least is right.
    // For the variables of the outermost ∃. Empty unless they are certain, and have names.
    std::vector<std::string> bindings;

    static auto fields(auto& self) { return std::tie(self.alternatives, self.bindings); }
  };

  State state = State::kNotAsked;
  std::vector<std::string> parameters;
  std::vector<std::string> variables;
  std::vector<Answer> answers;  // The best comes first.
  size_t wanted = 1;

  static auto fields(auto& self) {
    return std::tie(self.state, self.parameters, self.variables, self.answers, self.wanted);
  }
};

}  // namespace margay
