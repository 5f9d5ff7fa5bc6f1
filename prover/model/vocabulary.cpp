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

void add_declared(Signature& signature, Vocabulary& vocabulary) {
  const Problem& problem = signature.problem();
  absl::flat_hash_set<Type> used;
  for (const Declaration* declaration : problem.declarations)
    collect_types(declaration->type, used);
  for (const Formula& formula : problem.formulas) {
    for_each_subexpression(formula.body, [&](const Expression* part) {
      if (part->is_binder()) collect_types(part->variable->type, used);
      if (!part->is_constant() || part->declaration->logic != Logic::kChoice) return;
      collect_types(part->type, used);
      Symbol choice = signature.symbol(part->declaration, part->type_arguments());
      if (std::ranges::count(vocabulary.choices, choice) == 0) vocabulary.choices.push_back(choice);
    });
  }
  Types& types = signature.types();
  if (used.contains(types.individual())) vocabulary.sorts.push_back(types.individual());
  for (const TypeConstructor* sort : problem.type_constructors) {
    vocabulary.sorts.push_back(types.base(sort));
  }
}

void add_groups(Signature& signature, std::vector<std::vector<Symbol>>& groups) {
  absl::flat_hash_map<Type, size_t> place_of_objects;
  for (const Declaration* declaration : signature.problem().declarations) {
    if (!declaration->is_distinct_object) continue;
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

Vocabulary vocabulary_of(Signature& signature, std::span<const Term> requirements) {
  Vocabulary vocabulary;
  add_groups(signature, vocabulary.groups);
  add_declared(signature, vocabulary);
  absl::flat_hash_set<Symbol> symbols;
  for (Term formula : requirements) add_required(formula, symbols, vocabulary);
  return vocabulary;
}

}  // namespace margay::finder
