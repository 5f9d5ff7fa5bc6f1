// The steps of a model's certificate, as they are made.
#pragma once

#include <absl/functional/function_ref.h>

#include <string>
#include <vector>

#include "prover/definitions/unfolder.h"

namespace margay::definitions {

// What keeps a candidate from being confirmed.
struct Unconfirmed {
  enum class Cause : uint8_t { kRecursion, kPremise, kConjecture, kSize };

  Cause cause;
  std::string name;       // Of the function, the premise or the sort.
  bool is_wrong = false;  // The formula is known to have the wrong value.
  bool is_final = false;  // Every other candidate would fail in the same way.
};

class Development {
 public:
  explicit Development(Facts& facts) : facts_(facts) {}

  Facts& facts() const { return facts_; }
  std::vector<ModelStep>& steps() { return steps_; }

  // Runs the unfolder on the denial of `claim`, after `guide` has added what it would not find by
  // itself. A refutation becomes a step.
  using Guide = absl::FunctionRef<void(GroundFormulas&)>;
  bool prove(const Claim* claim, Unfolder::Settings settings, Guide guide);

 private:
  Facts& facts_;
  std::vector<ModelStep> steps_;
};

}  // namespace margay::definitions
