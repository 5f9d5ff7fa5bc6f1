// A refutation as compact Lambdapi terms.
#pragma once

#include <cstdint>
#include <string>

#include "certify/elaborate/elaboration.h"
#include "certify/lambdapi/problem_module.h"

namespace margay {

// The modules that differ from one certificate to the next.
struct LambdapiModules {
  std::string problem;
  std::string proof;
  std::string theorem;       // Only under a root path of its own: see general_theorem.h.
  std::string root;          // Empty for the usual one.
  bool has_numbers = false;  // Then the basis of numbers and its lemmas come with it.
};

// Whether a large lemma is taken apart; see lemma_parts.h. That does not suit a general theorem, in
// which each part would repeat all the parameters.
enum class LargeLemmas : uint8_t { kInParts, kWhole };

LambdapiModules write_lambdapi(const Statement& statement, const Elaboration& elaboration,
                               LargeLemmas large = LargeLemmas::kInParts);

struct ProofInContext {
  std::string text;
  ProblemUse use;
};

// Lemmas that end in `theorem : π Γ → π conjecture`, for premises that are proved from Γ too.
// With a `denial`, that premise is ¬ conjecture, and Γ is the negation of the problem's conjecture.
ProofInContext write_proof_in_context(const Statement& statement, const Elaboration& elaboration,
                                      const Formula* denial);

}  // namespace margay
