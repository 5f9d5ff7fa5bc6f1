#include "prover/model/rotation.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>

namespace margay::finder {
namespace {

constexpr uint64_t kMostEntriesTurned = 4096;

bool takes_only(Type sort, Symbol symbol) {
  return symbol->type->is_arrow() &&
         std::ranges::count(symbol->type->parameters(), sort) == symbol->type->arity;
}

Symbolic turned(Symbolic value, Rotation rotation, SymbolicValues& values) {
  if (value->type->boolean) return value;
  Bits bits(value->bits().size());
  for (Element element = 0; element < bits.size(); ++element)
    bits[rotation(element)] = value->bits()[element];
  return values.make(value->type, std::move(bits));
}

}  // namespace

Element Rotation::operator()(Element element) const {
  if (element < fixed) return element;
  return (element - fixed + 1) % length == 0 ? element + 1 - length : element + 1;
}

bool suits_rotations(const Vocabulary& vocabulary) {
  const auto is_operation = [&](Symbol symbol) {
    return symbol->type->arity > 1 && !symbol->type->is_predicate() &&
           takes_only(vocabulary.sorts[0], symbol);
  };
  return vocabulary.sorts.size() == 1 && vocabulary.groups.empty() &&
         std::ranges::any_of(vocabulary.required_symbols, is_operation);
}

void assume_automorphism(Rotation rotation, const Vocabulary& vocabulary, Grounder& grounder) {
  const Domains& domains = grounder.setting().domains;
  SymbolicValues& values = grounder.values();
  Type sort = vocabulary.sorts[0];
  for (Symbol symbol : vocabulary.required_symbols) {
    if (!takes_only(sort, symbol) || domains.width(symbol->type) > kMostEntriesTurned) continue;
    absl::flat_hash_set<SymbolicList> seen;
    for (uint64_t i = 0; i < domains.width(symbol->type); ++i) {
      SymbolicList arguments;
      for (const Value& argument : domains.nth_tuple(symbol->type, i))
        arguments.push_back(values.known(sort, argument));
      if (seen.contains(arguments)) continue;
      // At fixed elements, the result is fixed too.
      const bool is_fixed = std::ranges::all_of(
          arguments, [&](Symbolic argument) { return argument->element < rotation.fixed; });
      Symbolic result =
          values.unknown(symbol->type->result,
                         is_fixed && !symbol->type->is_predicate() ? rotation.fixed : UINT32_MAX);
      while (seen.insert(arguments).second) {
        grounder.tables().preset(symbol, arguments, result);
        for (Symbolic& argument : arguments)
          argument = values.nth(sort, rotation(argument->element));
        result = turned(result, rotation, values);
      }
    }
  }
}

}  // namespace margay::finder
