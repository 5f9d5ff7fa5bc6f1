// The one traversal behind Simp and RW: innermost first, below binders too. The search runs it to
// get a result. Certification runs it again, with the same reductions, to hear of each step.
#pragma once

#include <vector>

#include "calculus/identities.h"
#include "kernel/clause.h"

namespace margay {

// A `Policy` has these members:
//   Term reduce(Term)                  one RW step at the root, or null
//   bool is_normal(Term), void mark_normal(Term)
//   void stepped(Term from, Term to)   told of each step, while the path leads to it
//   static constexpr bool kKeepsPath
template <typename Policy>
class Normaliser {
 public:
  // A term on the way down to a redex, with its arguments as they are now.
  struct Ancestor {
    Term term;
    const TermList* arguments;
    size_t position;
  };

  Normaliser(Terms& terms, Policy& policy) : terms_(terms), policy_(policy) {}

  const std::vector<Ancestor>& path() const { return path_; }

  // An equation stays one, unless it has a truth value for a side.
  Literal normalise(const Literal& literal) {
    if (!literal.is_equation()) return atom_literal(normalise(literal.left), literal.positive);
    TermList sides = {literal.left, literal.right};
    normalise_arguments(Policy::kKeepsPath ? literal.atom(terms_) : nullptr, sides);
    const Literal result{sides[0], sides[1], literal.positive};
    if (!sides[0]->is_truth_value() && !sides[1]->is_truth_value()) return result;
    return atom_literal(normalise(result.atom(terms_)), literal.positive);
  }

  Term normalise(Term term) {
    while (!policy_.is_normal(term)) {
      if (term->arity > 0) {
        TermList arguments(term->arguments().begin(), term->arguments().end());
        normalise_arguments(term, arguments);
        term = terms_.with_arguments(term, arguments);
      }
      Term reduct = term->logic == Logic::kNone ? nullptr : find_identity(terms_, term).result;
      if (reduct == nullptr) reduct = policy_.reduce(term);
      if (reduct == nullptr) {
        policy_.mark_normal(term);
        break;
      }
      policy_.stepped(term, reduct);
      term = reduct;
    }
    return term;
  }

 private:
  void normalise_arguments(Term parent, TermList& arguments) {
    for (size_t i = 0; i < arguments.size(); ++i) {
      if constexpr (Policy::kKeepsPath) path_.push_back({parent, &arguments, i});
      arguments[i] = normalise(arguments[i]);
      if constexpr (Policy::kKeepsPath) path_.pop_back();
    }
  }

  Terms& terms_;
  Policy& policy_;
  std::vector<Ancestor> path_;
};

}  // namespace margay
