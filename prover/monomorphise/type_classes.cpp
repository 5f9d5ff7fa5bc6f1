#include "prover/monomorphise/type_classes.h"

#include <algorithm>

namespace margay {
namespace {

// A rule may ask for ever larger types, so the search for a derivation is bounded.
constexpr size_t kDeepestClassDerivation = 40;
constexpr size_t kMostMemberships = 100'000;

// A polymorphic predicate, applied at most to constants that stand for its types.
bool is_membership_atom(const Expression* formula) {
  return formula->head()->is_constant() && !formula->head()->type_arguments().empty() &&
         (formula->is_constant() ||
          std::ranges::all_of(formula->operands(), &Expression::is_constant));
}

// Splits C1 & C2 => (C3 => rest) into its membership premises and the returned rest.
const Expression* split_memberships(const Expression* formula,
                                    std::vector<const Expression*>& heads) {
  for (; formula->kind == ExpressionKind::kImplies; formula = formula->operand(1)) {
    ExpressionSpan atoms = formula->operands().first(1);
    if (atoms[0]->kind == ExpressionKind::kAnd) atoms = atoms[0]->operands();
    if (!std::ranges::all_of(atoms, is_membership_atom)) break;
    for (const Expression* atom : atoms) heads.push_back(atom->head());
  }
  return formula;
}

const Expression* concluded_membership(const Formula& formula) {
  std::vector<const Expression*> premises;
  const Expression* rest = split_memberships(formula.body, premises);
  return is_membership_atom(rest) ? rest->head() : nullptr;
}

}  // namespace

TypeClasses::TypeClasses(Signature& signature)
    : types_(signature.types()), sorts_(signature.problem()) {
  std::set<const Declaration*> used_otherwise;
  for (const Formula& formula : signature.problem().formulas) {
    std::vector<const Expression*> heads;
    const Expression* rest = formula.body;
    if (formula.role != Role::kConjecture) rest = split_memberships(formula.body, heads);
    for (const Expression* head : heads) classes_.insert(head->declaration);
    if (formula.role != Role::kConjecture && is_membership_atom(rest)) {
      const Declaration* concluded = rest->head()->declaration;
      rules_[concluded].push_back(&formula);
      // Backward chaining must find every type of the rule in its conclusion.
      TypeInstance all{&formula, std::vector<Type>(formula.type_parameters.size())};
      match_types(rest->head()->type_arguments(), rest->head()->type_arguments(), all);
      if (std::ranges::count(all.arguments, nullptr) > 0) used_otherwise.insert(concluded);
      continue;
    }
    for_each_subexpression(rest, [&](const Expression* part) {
      if (!part->type_arguments().empty()) used_otherwise.insert(part->declaration);
    });
  }
  for (const Declaration* declaration : used_otherwise) classes_.erase(declaration);
}

bool TypeClasses::is_class_rule(const Formula& formula) const {
  std::vector<const Expression*> heads;
  const Expression* rest = split_memberships(formula.body, heads);
  heads.push_back(rest->head());
  return is_membership_atom(rest) && std::ranges::all_of(heads, [&](const Expression* head) {
           return is_class(head->declaration);
         });
}

std::vector<TypeClasses::Membership> TypeClasses::premises(const TypeInstance& instance) {
  std::vector<const Expression*> heads;
  split_memberships(instance.formula->body, heads);
  std::vector<Membership> memberships;
  for (const Expression* head : heads) {
    if (!is_class(head->declaration)) continue;
    memberships.emplace_back(head->declaration,
                             types_at(types_, {nullptr, head->type_arguments()}, instance));
  }
  return memberships;
}

bool TypeClasses::premises_hold(const TypeInstance& instance) {
  return std::ranges::all_of(premises(instance),
                             [&](const Membership& membership) { return derive(membership); });
}

// A membership counts as false while it is being derived, which cuts cycles.
bool TypeClasses::derive(const Membership& membership) {
  if (const auto known = derivations_.find(membership); known != derivations_.end()) {
    return known->second.formula != nullptr;
  }
  if (depth_ == kDeepestClassDerivation || derivations_.size() == kMostMemberships) return false;
  TypeInstance& derivation = derivations_[membership];
  ++depth_;
  for (const Formula* rule : rules_[membership.first]) {
    TypeInstance instance{rule, std::vector<Type>(rule->type_parameters.size())};
    if (match_types(concluded_membership(*rule)->type_arguments(), membership.second, instance) &&
        sorts_.admits(instance) && premises_hold(instance)) {
      derivation = instance;
      break;
    }
  }
  --depth_;
  return derivation.formula != nullptr;
}

void TypeClasses::add_support(const TypeInstance& instance, std::set<TypeInstance>& instances) {
  for (const Membership& membership : premises(instance)) {
    if (!derive(membership)) continue;
    const TypeInstance& rule = derivations_[membership];
    if (instances.insert(rule).second) add_support(rule, instances);
  }
}

}  // namespace margay
