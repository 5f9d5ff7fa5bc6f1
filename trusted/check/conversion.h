// Equality up to β, η, definitions and the four rewrite rules of the base.
//
// Nothing is ever normalised. Terms are compared from the head down, a definition is unfolded only
// when its arguments do not settle the question, and no pair is compared twice.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <tuple>

#include "trusted/check/budget.h"
#include "trusted/check/signature.h"
#include "trusted/check/terms.h"

namespace margay::check {

// How much η there is. Lambdapi hands a command with holes to its unifier, which is weaker at η
// than its conversion test. To accept no more than it does, we are weaker in the same places.
enum class Eta {
  kOff,
  kFull,
  kUnifier,  // no η-step on terms that hold a hole, or that also need a definition unfolded
  kBelowUnifierStep,
};

// It remembers its answers, so the signature must not change while it is in use.
class Conversion {
 public:
  Conversion(Terms& terms, const Signature& signature, Budget& budget, Eta eta)
      : terms_(terms), signature_(signature), budget_(budget), eta_(eta) {}

  // Both are types, or both are terms of one type.
  bool equal(Term first, Term second);

  // Applies a rewrite rule to the top of `type`, if one fits.
  Term expose(Term type);
  Term head_normal_form(Term term);

 private:
  bool equal_with(Eta eta, Term first, Term second);
  bool equal_types(Term first, Term second);
  bool equal_terms(Term first, Term second);
  bool equal_spines(const Spine& first, const Spine& second);
  bool equal_by_eta(Term lambda, Term other);

  Term beta_reduce(Term term);
  const Declaration* unfoldable(Term head) const;

  Terms& terms_;
  const Signature& signature_;
  Budget& budget_;
  Eta eta_;
  absl::flat_hash_map<std::tuple<Term, Term, Eta>, bool> answers_;
};

}  // namespace margay::check
