// What one round of a search leaves to the next: its shortest clauses, and the cases of the first
// round that have been refuted since.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <optional>
#include <vector>

#include "kernel/clause.h"

namespace margay {

class Lemmas {
 public:
  // With `only_guessed`, a clause counts only if it rests on a guess: the others come again anyway.
  Lemmas(Clauses& clauses, size_t most, bool only_guessed);

  // Also forgets the round's split atoms, if nothing that is kept rests on them.
  void take_from(ClauseList active, const ClauseList& refuted_cases);
  const ClauseList& all() const { return all_; }

 private:
  bool is_lemma(const Clause& clause) const;
  bool add_if_new(const Clause* refuted_case);

  Clauses& clauses_;
  size_t most_;
  bool only_guessed_;
  std::optional<uint32_t> first_symbols_;  // How many there were after the first round.
  size_t first_atoms_ = 0;
  size_t atoms_in_use_ = 0;
  absl::flat_hash_set<std::vector<Assumption>> known_cases_;
  ClauseList cases_;
  ClauseList all_;
};

}  // namespace margay
