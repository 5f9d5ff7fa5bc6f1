#include "prover/model/placement.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "kernel/traversal.h"

namespace margay::finder {
namespace {

constexpr size_t kMostLeftOpen = 16;

// The largest first.
std::vector<std::span<const Symbol>> groups_of_sort(const Vocabulary& vocabulary, Type sort) {
  std::vector<std::span<const Symbol>> groups;
  for (const std::vector<Symbol>& group : vocabulary.groups) {
    if (group[0]->type == sort) groups.emplace_back(group);
  }
  std::ranges::stable_sort(groups, std::greater(), &std::span<const Symbol>::size);
  return groups;
}

bool equates_constants(Term formula) {
  return formula->is(Logic::kEquals) && std::ranges::all_of(formula->arguments(), [](Term side) {
           return side->has_proper_head() && side->arity == 0;
         });
}

// The classes of constants that the requirements equate outright.
class EquatedConstants {
 public:
  explicit EquatedConstants(std::span<const Term> requirements) {
    for (Term formula : requirements) {
      if (!equates_constants(formula)) continue;
      Symbol left = representative(formula->argument(0)->symbol());
      Symbol right = representative(formula->argument(1)->symbol());
      if (left != right) parents_[left] = right;
    }
    absl::flat_hash_set<Term> seen;
    const auto note = [&](Term part) {
      if (equates_constants(part)) {
        for (Term side : part->arguments()) in_doubt_.insert(representative(side->symbol()));
      }
      return seen.insert(part).second;
    };
    for (Term formula : requirements) {
      if (!equates_constants(formula->is(Logic::kNot) ? formula->argument(0) : formula)) {
        for_each_subterm(formula, note);
      }
    }
  }

  Symbol representative(Symbol constant) {
    Symbol root = constant;
    while (parents_.contains(root)) root = parents_.at(root);
    while (constant != root) constant = std::exchange(parents_.at(constant), root);
    return root;
  }

  // Whether a model may have to join this class with another.
  bool is_in_doubt(Symbol representative) const { return in_doubt_.contains(representative); }

 private:
  absl::flat_hash_map<Symbol, Symbol> parents_;
  absl::flat_hash_set<Symbol> in_doubt_;
};

// Each class has an element. Those in doubt come first, so that an open member, which may take the
// element of any of them, needs few bits.
void place_all(const std::vector<std::span<const Symbol>>& groups, EquatedConstants& classes,
               Placement& placement) {
  absl::flat_hash_map<Symbol, Element> elements;  // Both by representative.
  absl::flat_hash_set<Symbol> open;
  const auto element_of = [&](Symbol root) {
    return elements.try_emplace(root, static_cast<Element>(elements.size())).first->second;
  };
  for (size_t i = 0; i < groups.size(); ++i) {
    for (Symbol member : groups[i]) {
      Symbol root = classes.representative(member);
      if (!classes.is_in_doubt(root) || elements.contains(root)) continue;
      element_of(root);
      if (i > 0 && open.size() < kMostLeftOpen) open.insert(root);
    }
  }
  const auto in_doubt = static_cast<uint32_t>(elements.size());
  for (const std::span<const Symbol> group : groups) {
    for (Symbol member : group) {
      Symbol root = classes.representative(member);
      if (open.contains(root)) {
        placement.choices[member] = in_doubt;
      } else {
        placement.elements[member] = element_of(root);
      }
    }
  }
  placement.least_sizes.push_back(std::max<uint32_t>(elements.size(), 1));
}

}  // namespace

Placement certain_placement(const Vocabulary& vocabulary) {
  Placement placement;
  for (Type sort : vocabulary.sorts) {
    Element next = 0;
    if (const auto groups = groups_of_sort(vocabulary, sort); !groups.empty()) {
      for (Symbol member : groups[0]) placement.elements[member] = next++;
    }
    placement.least_sizes.push_back(std::max<uint32_t>(next, 1));
  }
  return placement;
}

std::optional<Placement> guessed_placement(const Vocabulary& vocabulary,
                                           std::span<const Term> requirements) {
  const auto has_several = [&](Type sort) { return groups_of_sort(vocabulary, sort).size() > 1; };
  if (std::ranges::none_of(vocabulary.sorts, has_several)) return std::nullopt;
  EquatedConstants classes(requirements);
  Placement placement;
  for (Type sort : vocabulary.sorts)
    place_all(groups_of_sort(vocabulary, sort), classes, placement);
  return placement;
}

Bit all_differ(std::span<const Symbol> group, Grounder& grounder) {
  Bits taken(grounder.setting().domains.size(group[0]->type), kOff);
  SymbolicList open;
  for (Symbol member : group) {
    Symbolic value = grounder.tables().apply(member, {});
    if (!value->is_known_element()) {
      open.push_back(value);
    } else if (std::exchange(taken[value->element], kOn) == kOn) {
      return kOff;
    }
  }
  if (open.empty()) return kOn;
  Circuit& circuit = grounder.circuit();
  Bits clashes;
  for (Symbolic value : open) {
    for (size_t element = 0; element < taken.size(); ++element) {
      if (value->bits()[element] == kOff) continue;
      clashes.push_back(circuit.all({taken[element], value->bits()[element]}));
      taken[element] = circuit.any({taken[element], value->bits()[element]});
    }
  }
  return -circuit.any(std::move(clashes));
}

}  // namespace margay::finder
