// Takes the candidates that a search finds, and makes an engine's answer of them.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "prover/definitions/confirmation.h"

namespace margay::counterexample {

class Judge {
 public:
  Judge(const Task& task, definitions::Specification& specification, EngineMaker engines,
        Statistics& statistics)
      : task_(task), specification_(specification), engines_(engines), statistics_(statistics) {}

  // Returns whether the search may as well stop. A candidate `is_plausible` if the search has seen
  // to all the constraints, so that it is worth showing even unconfirmed.
  bool submit(const definitions::Candidate& candidate, bool is_plausible);

  Answer answer() const;

 private:
  const Task& task_;
  definitions::Specification& specification_;
  EngineMaker engines_;
  Statistics& statistics_;
  std::unique_ptr<definitions::Confirmation> confirmation_;
  std::optional<ModelProof> proof_;
  std::optional<Valuation> valuation_;
  std::string doubt_;
  int open_cases_ = 0;  // Candidates that were neither confirmed nor seen to be wrong.
};

}  // namespace margay::counterexample
