// The one traversal behind Simp and RW: innermost first, below binders too. The search runs it to
// get a result. Certification runs it again, with the same reductions, to hear of each step.
#pragma once

#include "calculus/identities.h"
#include "kernel/clause.h"
#include "kernel/shared_walk.h"

namespace margay {

// A `Policy` has these members:
//   Term reduce(Term)                            one RW step at the root, or null
//   bool is_normal(Term), void mark_normal(Term)
//   void moved(Term from, Term to, bool at_root) told of a step, or that the arguments have changed
template <typename Policy>
class Normaliser {
 public:
  Normaliser(Terms& terms, Policy& policy) : terms_(terms), policy_(policy) {}

  // An equation stays one, unless it has a truth value for a side.
  Literal normalise(const Literal& literal) {
    const Literal result = literal.map([&](Term side) { return normalise(side); });
    if (!result.is_equation()) return result;
    if (!result.left->is_truth_value() && !result.right->is_truth_value()) return result;
    return atom_literal(normalise(result.atom(terms_)), literal.positive);
  }

  Term normalise(Term term) {
    if (policy_.is_normal(term)) return term;
    return normal_forms_.recall(term, 0, [this, term] { return reduce_fully(term); });
  }

 private:
  Term reduce_fully(Term term) {
    do {
      if (term->arity > 0) term = normalise_arguments(term);
      Term reduct = term->logic == Logic::kNone ? nullptr : find_identity(terms_, term).result;
      if (reduct == nullptr) reduct = policy_.reduce(term);
      if (reduct == nullptr) {
        policy_.mark_normal(term);
        break;
      }
      policy_.moved(term, reduct, true);
      term = reduct;
    } while (!policy_.is_normal(term));
    return term;
  }

  Term normalise_arguments(Term term) {
    TermList arguments;
    for (Term argument : term->arguments()) arguments.push_back(normalise(argument));
    Term result = terms_.with_arguments(term, arguments);
    if (result != term) policy_.moved(term, result, false);
    return result;
  }

  Terms& terms_;
  Policy& policy_;
  TermMemo normal_forms_;
};

}  // namespace margay
