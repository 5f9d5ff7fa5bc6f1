// One-way matching, for simplification. Complete for first-order terms and patterns; for other
// applied variables it tries one likely solution, since a missed match loses no proof.
#pragma once

#include <vector>

#include "kernel/shared_walk.h"
#include "kernel/substitution.h"

namespace margay {

class Matcher {
 public:
  explicit Matcher(Terms& terms) : terms_(terms) {}

  // Extends the bindings so that `pattern` becomes `target`, or leaves them alone and fails. The
  // target's variables count as constants, and it may have loose indices.
  bool match(Term pattern, Term target);
  bool match(Term first_pattern, Term first_target, Term second_pattern, Term second_target);

  size_t mark() const { return bindings_.mark(); }
  void undo(size_t mark = 0) { bindings_.undo(mark); }
  // The values of the variables below `variable_bound`, as instantiate() takes them.
  TermList values(uint32_t variable_bound) const;

 private:
  struct Goal {
    Term pattern;
    Term target;
    uint32_t depth;
  };

  bool descend(Term pattern, Term target, uint32_t depth);
  bool finish(bool matched_so_far, size_t mark);
  bool match_applied_variable(const Goal& goal);
  bool match_arguments_in_place(const Goal& goal);
  bool all_bound(Term pattern) const;

  Terms& terms_;
  Bindings bindings_;
  TermMemo matched_;  // The large pairs of this match. Had one failed, the match would be over.
  std::vector<Goal> postponed_;  // Applied variables wait until their arguments may be known.
};

}  // namespace margay
