#include "prover/invention/small_terms.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>

namespace margay {
namespace {

constexpr int kDepth = 2;
constexpr size_t kMostArguments = 40;  // Of one type.
constexpr size_t kMostTerms = 600;

void keep_cheapest(std::vector<Priced>& list, size_t count) {
  std::ranges::stable_sort(list, {}, &Priced::cost);
  list.resize(std::min(list.size(), count));
}

using ByType = absl::flat_hash_map<Type, std::vector<Priced>>;

// Each head alone, and applied to all of its arguments.
ByType apply_heads(Terms& terms, const std::vector<Priced>& heads, ByType& arguments, size_t most) {
  ByType made;
  for (const Priced& head : heads) {
    std::vector<Priced> spines = {head};
    if (head.term->is_function()) made[head.term->type].push_back(spines[0]);
    for (Type parameter : head.term->type->parameters()) {
      std::vector<Priced> longer;
      for (const Priced& spine : spines) {
        for (const Priced& argument : arguments[parameter]) {
          longer.push_back({terms.apply(spine.term, argument.term), spine.cost + argument.cost});
        }
      }
      keep_cheapest(longer, std::min(most, kMostArguments * 2));
      spines = std::move(longer);
    }
    std::vector<Priced>& results = made[head.term->type->result];
    results.insert(results.end(), spines.begin(), spines.end());
  }
  for (auto& [type, list] : made) keep_cheapest(list, most);
  return made;
}

}  // namespace

std::vector<Priced> small_terms(Terms& terms, std::vector<Priced> heads, Type type,
                                int symbol_cost) {
  for (Priced& head : heads) head.cost += symbol_cost;
  ByType arguments;
  for (int depth = 0; depth <= kDepth; ++depth) {
    arguments = apply_heads(terms, heads, arguments, kMostArguments);
    arguments.erase(terms.types().boolean());
  }
  std::vector<Priced> found = apply_heads(terms, heads, arguments, kMostTerms)[type];
  std::vector<Type> compared;
  for (const Priced& head : heads) {
    for (Type sides : {head.term->type, head.term->type->result}) {
      if (!type->boolean || !head.term->is_variable() || std::ranges::count(compared, sides) > 0) {
        continue;
      }
      compared.push_back(sides);
      const std::vector<Priced>& list = arguments[sides];
      for (size_t i = 0; i < list.size(); ++i) {
        for (size_t j = 0; j < i; ++j) {
          if (list[i].term->is_ground() && list[j].term->is_ground()) continue;
          found.push_back(
              {terms.equation(list[j].term, list[i].term), list[j].cost + list[i].cost});
        }
      }
    }
  }
  keep_cheapest(found, kMostTerms);
  return found;
}

}  // namespace margay
