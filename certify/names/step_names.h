// The names of a derivation's steps, which are the same in every text that shows it.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <string>

#include "kernel/clause.h"

namespace margay {

// c1, c2 and so on, with the negated conjecture first; and lemma1 and so on for inductions. Where
// the problem has such a name, another prefix serves. A premise that is used as it stands has no
// number.
class StepNames {
 public:
  StepNames(const Problem& problem, const ClauseList& derivation);

  // Empty for a clause without a number.
  std::string of(const Clause* clause) const;
  // That of the negated conjecture, even if the derivation does not use it.
  std::string of_goal() const { return prefix_ + (has_goal_ ? "1" : "0"); }

 private:
  std::string prefix_ = "c";
  std::string lemma_prefix_ = "lemma";
  bool has_goal_ = false;
  absl::flat_hash_map<const Clause*, size_t> numbers_;
  absl::flat_hash_map<const Clause*, size_t> lemmas_;
};

}  // namespace margay
