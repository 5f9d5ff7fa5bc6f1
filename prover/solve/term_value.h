// The value of a term in a model that a user has stored. The checker reads the model and evaluates.
#pragma once

#include <span>
#include <string>
#include <tuple>
#include <vector>

#include "certify/tables/model_data.h"
#include "trusted/translate/read_problem.h"

namespace margay {

struct TermValue {
  MeaningData meaning;  // For a modal problem, in the actual world,
  ValueData by_world;   // and as a function of the world.
  std::string text;     // Both, for a person.

  static auto fields(auto& self) { return std::tie(self.meaning, self.by_world, self.text); }
};

// Each term or formula is closed, in TPTP's language, and over the symbols of the problem. Throws
// InputFailure, also if the model is refused.
std::vector<TermValue> values_of_terms(std::span<const std::string> terms,
                                       const std::string& model_path,
                                       const std::string& problem_path, ReadOptions options);

}  // namespace margay
