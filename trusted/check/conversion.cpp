#include "trusted/check/conversion.h"

#include <utility>

namespace margay::check {
namespace {

Term through_holes(Term term) {
  while (term && term->form == Form::kHole) term = term->left;
  return term;
}

}  // namespace

bool Conversion::equal(Term first, Term second) {
  first = through_holes(first);
  second = through_holes(second);
  if (first == second) return true;
  const std::tuple question(first, second, eta_);
  if (const auto found = answers_.find(question); found != answers_.end()) return found->second;
  const Budget::Level level(budget_);
  const bool answer = first->is_type() && second->is_type() ? equal_types(first, second)
                                                            : equal_terms(first, second);
  if (answers_.size() == kMaxTerms) throw Fault{"too many comparisons in one command"};
  answers_.emplace(question, answer);
  return answer;
}

bool Conversion::equal_with(Eta eta, Term first, Term second) {
  const Eta outer = std::exchange(eta_, eta);
  const bool answer = equal(first, second);
  eta_ = outer;
  return answer;
}

// τ and π are injective, so two types of one form are equal exactly when their parts are.
bool Conversion::equal_types(Term first, Term second) {
  if (first->form != second->form) {
    first = expose(first);
    second = expose(second);
  }
  return first->form == second->form && equal(first->left, second->left) &&
         equal(first->right, second->right);
}

bool Conversion::equal_terms(Term first, Term second) {
  for (bool has_unfolded = false;; has_unfolded = true) {
    first = beta_reduce(first);
    second = beta_reduce(second);
    if (first == second) return true;
    if (first->form == Form::kLambda && second->form == Form::kLambda) {
      return equal(first->left, second->left) && equal(first->right, second->right);
    }
    if (eta_ == Eta::kFull || !has_unfolded) {
      if (first->form == Form::kLambda && equal_by_eta(first, second)) return true;
      if (second->form == Form::kLambda && equal_by_eta(second, first)) return true;
    }
    const Spine one = terms_.spine(first), other = terms_.spine(second);
    if (equal_spines(one, other)) return true;

    // The later definition may unfold into the earlier one, so it goes first.
    const Declaration* one_head = unfoldable(one.head);
    const Declaration* other_head = unfoldable(other.head);
    if (!one_head && !other_head) return false;
    if (one_head && (!other_head || one_head->rank >= other_head->rank)) {
      first = terms_.apply(one_head->value, one.arguments);
    }
    if (other_head && (!one_head || other_head->rank >= one_head->rank)) {
      second = terms_.apply(other_head->value, other.arguments);
    }
    budget_.spend_step();
  }
}

bool Conversion::equal_spines(const Spine& first, const Spine& second) {
  if (first.head != second.head || first.arguments.size() != second.arguments.size()) return false;
  // The unifier does not look below ε or an opaque symbol, but leaves that to the conversion test.
  const bool is_left_to_conversion = eta_ == Eta::kUnifier && first.head->form == Form::kSymbol &&
                                     !signature_.at(first.head).is_constant &&
                                     !unfoldable(first.head);
  const Eta eta = is_left_to_conversion ? Eta::kFull : eta_;
  for (size_t i = 0; i < first.arguments.size(); ++i) {
    if (!equal_with(eta, first.arguments[i], second.arguments[i])) return false;
  }
  return true;
}

bool Conversion::equal_by_eta(Term lambda, Term other) {
  if (eta_ == Eta::kOff) return false;
  if (eta_ == Eta::kUnifier && (lambda->right->has_hole || other->has_hole)) return false;
  const Term applied = terms_.apply(terms_.lift(other, 1), {terms_.variable(0)});
  return equal_with(eta_ == Eta::kFull ? eta_ : Eta::kBelowUnifierStep, lambda->right, applied);
}

Term Conversion::expose(Term type) {
  if (type->form != Form::kTermsOf && type->form != Form::kProofsOf) return type;
  const auto terms_of = [&](Term set) { return terms_.make(Form::kTermsOf, set); };
  const auto proofs_of = [&](Term formula) { return terms_.make(Form::kProofsOf, formula); };

  // Typing ensures that ⤳ and o occur only below τ, ⇒ and ∀ only below π, all fully applied.
  const auto [head, arguments] = terms_.spine(head_normal_form(type->left));
  const std::string_view name = terms_.name(head);
  if (name == "⇒") {
    return terms_.make(Form::kImplication, proofs_of(arguments.at(0)), proofs_of(arguments.at(1)));
  }
  if (name == "⤳") {
    return terms_.make(Form::kProduct, terms_of(arguments.at(0)),
                       terms_of(terms_.lift(arguments.at(1), 1)));
  }
  if (name == "o") return terms_.prop();
  if (name == "∀") {
    // The rule matches a λ only, with or without η.
    const Term predicate = head_normal_form(arguments.at(1));
    if (predicate->form == Form::kLambda) {
      return terms_.make(Form::kProduct, terms_of(arguments.at(0)), proofs_of(predicate->right));
    }
  }
  return type;
}

// Reduces until the head is no redex.
Term Conversion::beta_reduce(Term term) {
  for (term = through_holes(term); term->is_redex; term = through_holes(term)) {
    auto [body, arguments] = terms_.spine(term);
    size_t used = 0;
    for (; used < arguments.size() && body->form == Form::kLambda; ++used) {
      body = body->right;
    }
    const std::span<const Term> all(arguments.data(), arguments.size());
    term = terms_.apply(terms_.instantiate(body, all.first(used)), all.subspan(used));
  }
  return term;
}

Term Conversion::head_normal_form(Term term) {
  while (true) {
    budget_.spend_step();
    term = beta_reduce(term);
    const Spine spine = terms_.spine(term);
    const Declaration* head = unfoldable(spine.head);
    if (!head) return term;
    term = terms_.apply(head->value, spine.arguments);
  }
}

const Declaration* Conversion::unfoldable(Term head) const {
  if (head->form != Form::kSymbol || eta_ == Eta::kBelowUnifierStep) return nullptr;
  const Declaration& declaration = signature_.at(head);
  return declaration.value ? &declaration : nullptr;
}

}  // namespace margay::check
