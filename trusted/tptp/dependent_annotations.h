// The reader erases the terms from dependent types, so that `list @ n` is just `list`, and checks
// the simple types that are left. This is what it has erased, for trusted/translate/dependent/.
#pragma once

#include <deque>
#include <map>
#include <unordered_map>
#include <vector>

#include "trusted/problem/expression.h"
#include "trusted/tptp/source.h"

namespace margay {

struct DependentType {
  Type erased = nullptr;
  // If it is no function type: the set of its members within `erased`, or null for all.
  const Expression* members = nullptr;
  const DependentType* domain = nullptr;
  const DependentType* codomain = nullptr;
  const BoundVariable* variable = nullptr;  // The argument, if the codomain may mention it.
  bool is_whole_erasure = false;            // Of a family, as its own predicate takes it.
};

struct SourcePlace {
  const tptp::Source* source = nullptr;
  uint32_t offset = 0;
};

struct DependentAnnotations {
  std::deque<DependentType> types;
  // A family is a type constructor with parameters. Its predicate takes those, and then a member.
  std::map<const TypeConstructor*, const Declaration*> families;
  std::unordered_map<const Declaration*, const DependentType*> of_symbols;  // Those predicates too.
  std::unordered_map<const BoundVariable*, const DependentType*> of_variables;
  std::unordered_map<const Expression*, std::vector<const DependentType*>> type_arguments;
  std::unordered_map<const void*, SourcePlace> places;  // Of compound expressions, and of symbols.

  const DependentType* base(Type erased, const Expression* members = nullptr) {
    return &types.emplace_back(DependentType{erased, members});
  }
  const DependentType* function(Types& simple, const DependentType* domain,
                                const DependentType* codomain,
                                const BoundVariable* variable = nullptr) {
    return &types.emplace_back(DependentType{simple.arrow(domain->erased, codomain->erased),
                                             nullptr, domain, codomain, variable});
  }
};

}  // namespace margay
