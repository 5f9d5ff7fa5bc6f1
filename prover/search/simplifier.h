// Simplification by and of the active clauses: the indexes that find the partners for RW, CS, SR,
// PSR and NSR.
#pragma once

#include <absl/container/node_hash_map.h>

#include <vector>

#include "calculus/rewriting.h"
#include "calculus/subsumption.h"
#include "kernel/discrimination_tree.h"
#include "kernel/fingerprint_index.h"
#include "prover/search/active_clause.h"

namespace margay {

class Simplifier {
 public:
  // What became of a clause: `replacement` is null if it was deleted, by `reason`.
  struct Outcome {
    const Clause* replacement = nullptr;
    const Clause* reason = nullptr;

    // The clause whose assumptions the outcome rests on.
    const Clause* witness() const { return replacement != nullptr ? replacement : reason; }
    explicit operator bool() const { return replacement != nullptr || reason != nullptr; }
  };
  struct Casualty {
    ActiveClause* active;
    Outcome outcome;
  };

  explicit Simplifier(Context& context) : context_(context), rewriter_(context) {}

  const Clause* normalise(const Clause* clause) { return rewriter_.normalise(clause); }
  bool is_unfinished(const Clause* clause) const { return rewriter_.is_unfinished(clause); }
  void fall_back_on(Guards& guards) { rewriter_.fall_back_on(guards); }
  void resume_rewriting() { rewriter_.resume(); }
  Outcome subsume_forward(const Clause* clause);

  // A passive unit that rewrites new clauses, as in Otter's loop, until it is taken.
  void add_early_unit(const Clause* unit) { rewriter_.add(unit, &(is_early_[unit] = true)); }
  void withdraw_early_unit(const Clause* clause);

  // Indexes `given`, and takes out of use the clauses that it simplifies.
  std::vector<Casualty> add(ActiveClause& given);

 private:
  struct Subsumer {
    ClauseFeatures features;
    ActiveClause* active;

    bool alive() const { return active->in_use; }
  };
  struct Container {
    ActiveClause* active;

    bool alive() const { return active->in_use; }
  };

  Outcome subsume_by(const Clause* general, const Clause* clause);
  void subsume_backward(const Subsumer& given, Term key, std::vector<Casualty>& casualties);
  void rewrite_backward(ActiveClause& given, std::vector<Casualty>& casualties);

  Context& context_;
  Rewriter rewriter_;
  DiscriminationTree<Subsumer> subsumers_;
  FingerprintIndex<Container> subterms_;
  absl::node_hash_map<const Clause*, bool> is_early_;
  uint64_t queries_ = 0;
};

}  // namespace margay
