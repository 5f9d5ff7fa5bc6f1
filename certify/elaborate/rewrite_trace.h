// The rewrites of a Simp or RW step. The search's own normaliser runs again, with the reductions
// that the step lists, and leaves a note of where each term went.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <vector>

#include "calculus/normaliser.h"

namespace margay {

class RewriteTrace {
 public:
  struct Move {
    Term from;
    Term to;
    bool at_root;  // If not, each argument has gone to its normal form.
  };

  RewriteTrace(Terms& terms, const Step& step);

  Literal normalise(const Literal& literal) { return normaliser_.normalise(literal); }

  // The rest are for terms that normalise() has met.
  std::vector<Move> moves(Term term) const;
  Term normal_form(Term term) const;
  // The rewrites at all depths, up to some large number.
  uint32_t rewrite_count(Term term);
  // Whether it is rewritten in several places, and so often that its proof should not be copied.
  bool is_shared(Term term);
  // Null for an identity.
  const Premise* unit_for(Term redex) const;

  // For the normaliser.
  bool is_normal(Term term) const { return normal_.contains(term); }
  void mark_normal(Term term) { normal_.insert(term); }
  Term reduce(Term term) const;
  void moved(Term from, Term to, bool at_root);

 private:
  Terms& terms_;
  const Step& step_;
  Normaliser<RewriteTrace> normaliser_;
  absl::flat_hash_map<Term, uint32_t> listed_;
  absl::flat_hash_set<Term> normal_;
  absl::flat_hash_map<Term, Move> moves_;
  absl::flat_hash_map<Term, uint32_t> occurrences_;
  absl::flat_hash_map<Term, uint32_t> rewrite_counts_;
};

}  // namespace margay
