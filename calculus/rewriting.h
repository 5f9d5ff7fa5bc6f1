// Simp and RW, which is demodulation. A unit equation rewrites in the direction of the ordering,
// and a unit atom rewrites to ⊤ or ⊥.
//
// The step lists each rewrite once: its unit as a premise, and its redex and reduct in the payload.
#pragma once

#include <vector>

#include "calculus/context.h"
#include "kernel/discrimination_tree.h"

namespace margay {

class Guards;

class Rewriter {
 public:
  struct Equation {
    Term left;
    Term right;
    const Clause* unit;
    bool always_decreases;
    const bool* in_use;

    bool alive() const { return *in_use; }
  };

  explicit Rewriter(Context& context) : context_(context), epoch_(context.terms.new_epoch()) {}

  // Rewrites with `unit` for as long as `*in_use`. Returns the equations that it stands for.
  std::vector<Equation> add(const Clause* unit, const bool* in_use);

  // Where no unit rewrites a term, a guarded equation may.
  void fall_back_on(Guards& guards) { guards_ = &guards; }

  // Whether `equation` rewrites `term` at the root.
  bool rewrites(const Equation& equation, Term term);

  // The normal form of `clause`, without false literals; null if it is normal already.
  const Clause* normalise(const Clause* clause);

  // A conclusion that is not normal yet is left alone until resume(), so that others get a turn.
  bool is_unfinished(const Clause* clause) const { return clause == unfinished_; }
  void resume() { unfinished_ = nullptr; }

 private:
  struct Policy;
  Term reduct(const Equation& equation, Term term, TermList& instance);

  Context& context_;
  DiscriminationTree<Equation> equations_;
  Guards* guards_ = nullptr;
  uint32_t epoch_;
  const Clause* unfinished_ = nullptr;
};

}  // namespace margay
