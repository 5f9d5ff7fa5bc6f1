// Proves what the problem says, from the definitions of a model.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <deque>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "prover/definitions/development.h"
#include "prover/engine/engine.h"

namespace margay::definitions {

// The unfolder settles nearly all. Where it fails, the formula is taken apart, and the other
// engines get a short turn at each piece that is left.
class ClaimProver {
 public:
  enum class Outcome : uint8_t { kProved, kFalse, kUnknown };

  ClaimProver(Development& development, Candidate::Listing<Term, Term> witnesses,
              EngineMaker engines)
      : development_(development),
        facts_(development.facts()),
        vocabulary_(facts_.vocabulary()),
        terms_(vocabulary_.terms()),
        witnesses_(std::move(witnesses)),
        engines_(engines) {}

  Outcome prove(const Claim* claim);
  // Later proofs by the other engines may use this proved claim. It has the equations of `defines`.
  void note(const Claim* claim, TermSpan defines);

 private:
  struct Attempt {
    std::vector<InputFormula> input;
    Strategy strategy;
    Statistics statistics;
    std::optional<Task> task;
    std::unique_ptr<Engine> engine;
  };

  Outcome unfold(const Claim* claim, std::span<const Claim* const> lemmas);
  Outcome prove_by_parts(const Claim* claim);
  bool prove_by_engines(const Claim* claim);
  std::vector<InputFormula> input_for(const Claim* claim);
  void add_facts_about(Term symbol, std::vector<const InputFormula*>& facts);

  Development& development_;
  Facts& facts_;
  Vocabulary& vocabulary_;
  Terms& terms_;
  const Candidate::Listing<Term, Term> witnesses_;
  EngineMaker engines_;
  std::vector<const Claim*> lemmas_;
  // By symbol: each claim, and the symbol as that has it.
  absl::flat_hash_map<const Declaration*, Candidate::Listing<const Claim*, Term>> equations_;
  std::deque<Attempt> attempts_;
};

}  // namespace margay::definitions
