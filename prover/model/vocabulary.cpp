#include "prover/model/vocabulary.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>

#include "trusted/problem/expression.h"

namespace margay::finder {
namespace {

// Adds `type`, and the types that it is made of.
void collect_types(Type type, absl::flat_hash_set<Type>& types) {
  if (!types.insert(type).second) return;
  for (Type part : type->arguments) collect_types(part, types);
}

bool is_finite_sort(const Problem& problem, const TypeConstructor* constructor) {
  return constructor->arity == 0 && std::ranges::count(problem.number_types, constructor) == 0;
}

bool is_finite(const Problem& problem, Type type) {
  if (type->polymorphic) return false;
  if (!type->is_arrow()) return is_finite_sort(problem, type->constructor);
  return is_finite(problem, type->domain()) && is_finite(problem, type->codomain());
}

bool can_have_table(const Problem& problem, const Declaration* declaration) {
  return declaration->type_parameters.empty() && is_finite(problem, declaration->type);
}

void add_declared(Signature& signature, Vocabulary& vocabulary) {
  const Problem& problem = signature.problem();
  for (const TypeConstructor* sort : finite_sorts(problem, vocabulary.mentions))
    vocabulary.sorts.push_back(signature.types().base(sort));
  for (const Declaration* declaration : problem.declarations) {
    if (can_have_table(problem, declaration))
      vocabulary.declared.push_back(signature.symbol(declaration));
  }
  for (const Formula& formula : problem.formulas) {
    for_each_subexpression(formula.body, [&](const Expression* part) {
      if (!part->is_constant() || part->declaration->logic != Logic::kChoice) return;
      Symbol choice = signature.symbol(part->declaration, part->type_arguments());
      if (std::ranges::count(vocabulary.choices, choice) == 0) vocabulary.choices.push_back(choice);
    });
  }
}

void add_groups(Signature& signature, std::vector<std::vector<Symbol>>& groups) {
  absl::flat_hash_map<Type, size_t> place_of_objects;
  for (const Declaration* declaration : signature.problem().declarations) {
    if (!signature.problem().differs_in_models(*declaration)) continue;
    const auto [place, is_new] = place_of_objects.try_emplace(declaration->type, groups.size());
    if (is_new) groups.emplace_back();
    groups[place->second].push_back(signature.symbol(declaration));
  }
  for (const Formula& formula : signature.problem().formulas) {
    for (const Expression* group : distinct_groups(formula)) {
      groups.emplace_back();
      for (const Expression* member : group->operands())
        groups.back().push_back(signature.symbol(member->declaration));
    }
  }
}

void add_required(Term formula, absl::flat_hash_set<Symbol>& symbols, Vocabulary& vocabulary) {
  absl::flat_hash_set<Type> types;
  absl::flat_hash_set<Term> seen;
  for (std::vector<Term> waiting = {formula}; !waiting.empty();) {
    Term term = waiting.back();
    waiting.pop_back();
    if (!seen.insert(term).second) continue;
    collect_types(term->type, types);
    if (term->has_proper_head() && symbols.insert(term->symbol()).second) {
      vocabulary.required_symbols.push_back(term->symbol());
    }
    waiting.insert(waiting.end(), term->arguments().rbegin(), term->arguments().rend());
  }
  SortSet& sorts = vocabulary.sorts_of_formula.emplace_back();
  for (Type sort : vocabulary.sorts) sorts.push_back(types.contains(sort));
}

}  // namespace

std::vector<const TypeConstructor*> finite_sorts(const Problem& problem, const Mentions& mentions) {
  Mentions of_tables;
  for (const Declaration* declaration : problem.declarations) {
    if (can_have_table(problem, declaration)) of_tables.add(declaration->type);
  }
  std::vector<const TypeConstructor*> sorts;
  const TypeConstructor* individual = problem.types.individual()->constructor;
  if (mentions.contains(individual) || of_tables.contains(individual)) sorts.push_back(individual);
  for (const TypeConstructor* constructor : problem.type_constructors) {
    if (is_finite_sort(problem, constructor)) sorts.push_back(constructor);
  }
  return sorts;
}

Vocabulary vocabulary_of(Signature& signature, std::span<const Term> requirements) {
  Vocabulary vocabulary{Mentions(signature.problem())};
  add_groups(signature, vocabulary.groups);
  add_declared(signature, vocabulary);
  absl::flat_hash_set<Symbol> symbols;
  for (Term formula : requirements) add_required(formula, symbols, vocabulary);
  return vocabulary;
}

}  // namespace margay::finder
