// The lemmas of a proof's arithmetic, which Rocq's own decision procedures prove again.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <string>

#include "certify/elaborate/arithmetic_lemma.h"

namespace margay {

class RocqArithmetic {
 public:
  explicit RocqArithmetic(Terms& terms) : algebra_(terms) {}

  std::string cite(const ArithmeticLemma& lemma);
  // With the imports that it needs. Empty if the problem has no numbers.
  std::string module() const;

 private:
  std::string text_of(Term term);
  std::string tactics_for(const ArithmeticLemma& lemma, bool has_only_integers);

  Algebra algebra_;
  absl::flat_hash_map<const ArithmeticLemma*, std::string> names_;
  std::string lemmas_;
};

}  // namespace margay
