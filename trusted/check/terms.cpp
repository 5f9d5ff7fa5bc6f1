#include "trusted/check/terms.h"

#include <absl/hash/hash.h>

#include <algorithm>
#include <utility>

namespace margay::check {
namespace {

void derive_fields(Node& node) {
  const Term left = node.left, right = node.right;
  if (node.form == Form::kVariable) node.scope = node.number + 1;
  if (!left) return;
  if (right) node.scope = node.binds() && right->scope > 0 ? right->scope - 1 : right->scope;
  node.scope = std::max(node.scope, left->scope);
  node.is_redex =
      node.form == Form::kApplication && (left->form == Form::kLambda || left->is_redex);
  node.is_type_of_proofs = node.form == Form::kProofsOf || (right && right->is_type_of_proofs);
  node.has_hole = node.form == Form::kHole || left->has_hole || (right && right->has_hole);
  node.size = std::min(1 + left->size + (right ? right->size : 0), UINT8_MAX);
}

}  // namespace

Terms::Terms(Budget& budget)
    : budget_(budget),
      set_(&nodes_.emplace_back(Node{Form::kSet})),
      prop_(&nodes_.emplace_back(Node{Form::kProp})) {}

size_t Terms::ByContent::operator()(Term term) const {
  const auto address = [](Term part) { return reinterpret_cast<uintptr_t>(part); };
  constexpr uint64_t kOdd = 0x9E3779B97F4A7C15;
  return absl::HashOf((address(term->left) + term->number) * kOdd + address(term->right) +
                      static_cast<int>(term->form));
}

bool Terms::ByContent::operator()(Term first, Term second) const {
  return first->form == second->form && first->number == second->number &&
         first->left == second->left && first->right == second->right;
}

Term Terms::share(Node node) {
  budget_.spend_step();
  if (shared_.size() == kMaxTerms) {
    throw Fault{"over the checker's limit of " + std::to_string(kMaxTerms) + " distinct terms"};
  }
  return *shared_.lazy_emplace(&node, [&](const auto& insert) {
    derive_fields(node);
    insert(&nodes_.emplace_back(node));
  });
}

Term Terms::make(Form form, Term left, Term right) {
  return share({.form = form, .left = left, .right = right});
}

Term Terms::variable(uint32_t index) {
  // Lifting can double an index at each step, and it must not wrap around.
  if (index >= kMaxTerms) throw Fault{"too many nested binders"};
  return share({.form = Form::kVariable, .number = index});
}

Term Terms::symbol(std::string_view name) {
  Term& symbol = symbols_[name];
  if (!symbol) {
    symbol = share({.form = Form::kSymbol, .number = static_cast<uint32_t>(names_.size())});
    names_.push_back(name);
  }
  return symbol;
}

Term Terms::apply(Term function, std::span<const Term> arguments) {
  for (const Term argument : arguments) function = make(Form::kApplication, function, argument);
  return function;
}

Term Terms::apply(Term function, std::initializer_list<Term> arguments) {
  return apply(function, std::span(arguments.begin(), arguments.size()));
}

Spine Terms::spine(Term term) {
  TermList arguments;
  for (; term->form == Form::kApplication; term = term->left) {
    budget_.spend_step();
    arguments.push_back(term->right);
  }
  std::reverse(arguments.begin(), arguments.end());
  return {term, std::move(arguments)};
}

// Replaces the lowest free indices by `values`, and renumbers the others to start at `shift`.
class Terms::Substitution {
 public:
  Substitution(Terms& terms, std::span<const Term> values, uint32_t shift)
      : terms_(terms), values_(values), shift_(shift) {}

  // `depth` counts the binders passed on the way to `term`.
  Term apply_to(Term term, uint32_t depth) {
    if (!term || term->scope <= depth) return term;
    if (term->size < kWorthRemembering) return rebuild(term, depth);
    if (const auto found = done_.find(std::pair(term, depth)); found != done_.end()) {
      return found->second;
    }
    const Term result = rebuild(term, depth);
    done_.emplace(std::pair(term, depth), result);
    return result;
  }

 private:
  static constexpr int kWorthRemembering = 32;

  Term rebuild(Term term, uint32_t depth) {
    if (term->form == Form::kVariable) return replace(term->number - depth, depth);
    const Budget::Level level(terms_.budget_);
    return terms_.make(term->form, apply_to(term->left, depth),
                       apply_to(term->right, depth + term->binds()));
  }

  Term replace(uint32_t index, uint32_t depth) {
    if (index >= values_.size()) return terms_.variable(index - values_.size() + shift_ + depth);
    const Term value = values_[values_.size() - 1 - index];
    if (!value) throw Fault{"cannot infer the implicit arguments: give them all, after `@`"};
    return terms_.lift(value, depth);
  }

  Terms& terms_;
  std::span<const Term> values_;
  uint32_t shift_;
  absl::flat_hash_map<std::pair<Term, uint32_t>, Term> done_;  // a large term is visited once
};

Term Terms::lift(Term term, uint32_t binders) {
  if (binders == 0 || term->scope == 0) return term;
  return Substitution(*this, {}, binders).apply_to(term, 0);
}

Term Terms::instantiate(Term body, std::span<const Term> values) {
  if (values.empty() || body->scope == 0) return body;
  return Substitution(*this, values, 0).apply_to(body, 0);
}

Term Terms::without_holes(Term term) {
  if (!term || !term->has_hole) return term;
  if (const auto found = without_holes_.find(term); found != without_holes_.end())
    return found->second;
  const Budget::Level level(budget_);
  const Term left = without_holes(term->left);
  const Term result =
      term->form == Form::kHole ? left : make(term->form, left, without_holes(term->right));
  without_holes_.emplace(term, result);
  return result;
}

std::string Terms::show(Term term) const {
  std::string text;
  show(term, 0, text);
  return quote(text);
}

void Terms::show(Term term, size_t depth, std::string& text) const {
  constexpr size_t kEnough = 500;
  if (text.size() > kEnough || depth > kEnough) {
    text += "…";
    return;
  }
  const auto part = [&](std::string_view before, Term inner, bool enclose) {
    if (inner->form == Form::kHole) inner = inner->left;
    text.append(before).append(enclose && inner->left ? "(" : "");
    show(inner, depth + 1, text);
    text.append(enclose && inner->left ? ")" : "");
  };
  switch (term->form) {
    case Form::kHole:
      return part("", term->left, false);
    case Form::kVariable:
      text.append("#").append(std::to_string(term->number));
      return;
    case Form::kSymbol:
      text += names_[term->number];
      return;
    case Form::kSet:
    case Form::kProp:
      text += term->form == Form::kSet ? "Set" : "Prop";
      return;
    case Form::kTermsOf:
    case Form::kProofsOf:
      return part(term->form == Form::kTermsOf ? "τ " : "π ", term->left, true);
    case Form::kApplication:
      part("", term->left, term->left->form == Form::kLambda);
      return part(" ", term->right, true);
    case Form::kLambda:
    case Form::kProduct:
      part(term->form == Form::kLambda ? "λ _ : " : "Π _ : ", term->left, false);
      return part(", ", term->right, false);
    case Form::kImplication:
      part("", term->left, term->left->form != Form::kProofsOf);
      return part(" → ", term->right, false);
  }
}

}  // namespace margay::check
