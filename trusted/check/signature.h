// The symbols declared so far.
#pragma once

#include <absl/container/flat_hash_map.h>

#include "trusted/check/terms.h"

namespace margay::check {

enum class Module { kBase, kRules, kProblem, kProof, kModel };

struct Declaration {
  Module module;
  int line = 0;
  size_t rank = 0;       // the number of earlier declarations
  Term type = nullptr;   // absent for Set, Prop, τ and π, which form types and are no terms
  Term value = nullptr;  // what the symbol unfolds to; absent for proofs and once it is opaque
  bool is_constant = false;
  bool can_be_sealed = false;
  size_t implicit_count = 0;  // of its first arguments, which are inferred unless `@` precedes it
};

using Signature = absl::flat_hash_map<Term, Declaration>;

}  // namespace margay::check
