#include "prover/model/renamings.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace margay::finder {
namespace {

uint32_t greatest_reach(const Renamings::Entry& entry) {
  uint32_t greatest = 0;
  for (const auto& [sort, count] : entry.reach) greatest = std::max(greatest, count);
  return greatest;
}

// Numbers the elements anew as the entries come to need them, and backtracks as soon as an entry
// has become greater.
class ImprovementSearch {
 public:
  ImprovementSearch(const Renamings& renamings, const Structure& structure)
      : renamings_(renamings), structure_(structure) {
    for (Type sort : renamings.domains().sorts()) {
      former_[sort] = {};
      numbers_[sort].assign(renamings.domains().size(sort), kUnnumbered);
    }
  }

  std::optional<Renamings::Improvement> run() {
    if (!improves_from(0)) return std::nullopt;
    for (Type sort : renamings_.domains().sorts()) {
      for (Element element = 0; element < numbers_[sort].size(); ++element) {
        if (numbers_[sort][element] == kUnnumbered) number(sort, element);
      }
    }
    return Renamings::Improvement{std::move(former_), length_};
  }

 private:
  static constexpr Element kUnnumbered = UINT32_MAX;

  bool improves_from(size_t first) {
    const size_t mark = trail_.size();
    for (size_t i = first; i < renamings_.entries().size(); ++i) {
      const Renamings::Entry& entry = renamings_.entries()[i];
      if (Type sort = sort_in_need(entry)) {
        if (improves_with_next_of(sort, i)) return true;
        break;
      }
      const Value& value = structure_[entry.symbol];
      Element result = value[renamings_.former_position(entry, former_)];
      // Any later number for a new result would only be greater.
      if (Type sort = renamings_.result_of(entry); !sort->boolean) {
        if (numbers_[sort][result] == kUnnumbered) number(sort, result);
        result = numbers_[sort][result];
      }
      length_ = i + 1;
      if (result < value[entry.position]) return true;
      if (result > value[entry.position]) break;
    }
    undo_to(mark);
    return false;
  }

  bool improves_with_next_of(Type sort, size_t entry) {
    const size_t mark = trail_.size();
    std::vector<Element> tried;
    for (Element element = 0; element < numbers_[sort].size(); ++element) {
      const auto is_twin = [&](Element other) { return are_twins(sort, other, element); };
      if (numbers_[sort][element] != kUnnumbered || std::ranges::any_of(tried, is_twin)) continue;
      tried.push_back(element);
      number(sort, element);
      if (improves_from(entry)) return true;
      undo_to(mark);
    }
    return false;
  }

  // Elements that nothing tells apart would be tried in every order.
  bool are_twins(Type sort, Element first, Element second) {
    const auto [known, is_new] = twins_.try_emplace(std::tuple(sort, first, second));
    if (is_new) {
      known->second =
          renamings_.renamed(structure_, renamings_.exchange(sort, first, second)) == structure_;
    }
    return known->second;
  }

  Type sort_in_need(const Renamings::Entry& entry) const {
    for (const auto& [sort, count] : entry.reach) {
      if (former_.at(sort).size() < count) return sort;
    }
    return nullptr;
  }

  void number(Type sort, Element element) {
    numbers_[sort][element] = former_[sort].size();
    former_[sort].push_back(element);
    trail_.push_back(sort);
  }

  void undo_to(size_t mark) {
    for (; trail_.size() > mark; trail_.pop_back()) {
      std::vector<Element>& former = former_[trail_.back()];
      numbers_[trail_.back()][former.back()] = kUnnumbered;
      former.pop_back();
    }
  }

  const Renamings& renamings_;
  const Structure& structure_;
  Renaming former_;   // Of the elements that have a new number.
  Renaming numbers_;  // Its inverse.
  std::vector<Type> trail_;
  size_t length_ = 0;
  absl::flat_hash_map<std::tuple<Type, Element, Element>, bool> twins_;
};

}  // namespace

// Entries at early elements come first, so that a part of a renaming already decides much.
Renamings::Renamings(const Domains& domains, TermSpan symbols) : domains_(domains) {
  for (size_t symbol = 0; symbol < symbols.size(); ++symbol) {
    types_.push_back(symbols[symbol]->type);
    const std::vector<Type> parameters = types_[symbol]->parameters();
    for (uint64_t position = 0; position < domains.width(types_[symbol]); ++position) {
      Entry& entry = entries_.emplace_back(Entry{symbol, position});
      const std::vector<Value> arguments = domains.nth_tuple(types_[symbol], position);
      for (size_t i = 0; i < parameters.size(); ++i) {
        if (parameters[i]->is_arrow()) {
          add_sorts(parameters[i], entry);
        } else if (!parameters[i]->boolean) {
          entry.reach.emplace_back(parameters[i], arguments[i][0] + 1);
        }
      }
    }
  }
  std::ranges::stable_sort(entries_, {}, greatest_reach);
}

void Renamings::add_sorts(Type type, Entry& entry) const {
  for (Type part : type->arguments) add_sorts(part, entry);
  if (!type->is_arrow() && !type->boolean) entry.reach.emplace_back(type, domains_.size(type));
}

Renaming Renamings::exchange(Type sort, Element first, Element second) const {
  Renaming renaming;
  for (Type each : domains_.sorts()) {
    std::vector<Element>& former = renaming[each];
    former.resize(domains_.size(each));
    std::iota(former.begin(), former.end(), 0);
  }
  std::swap(renaming[sort][first], renaming[sort][second]);
  return renaming;
}

uint64_t Renamings::former_position(const Entry& entry, const Renaming& renaming) const {
  return former_tuple(types_[entry.symbol], entry.position, renaming);
}

uint64_t Renamings::former_tuple(Type function, uint64_t position, const Renaming& renaming) const {
  if (!function->is_arrow()) return 0;
  const uint64_t rest = domains_.width(function->codomain());
  return former_value(function->domain(), position / rest, renaming) * rest +
         former_tuple(function->codomain(), position % rest, renaming);
}

uint64_t Renamings::former_value(Type type, uint64_t position, const Renaming& renaming) const {
  if (type->boolean) return position;
  if (!type->is_arrow()) return renaming.at(type)[position];
  const Value value = domains_.nth(type, position);
  Value former(value.size());
  for (size_t i = 0; i < value.size(); ++i)
    former[former_tuple(type, i, renaming)] = former_value(type->result, value[i], renaming);
  uint64_t former_place = 0;
  for (const Element result : former)
    former_place = former_place * domains_.size(type->result) + result;
  return former_place;
}

Structure Renamings::renamed(const Structure& structure, const Renaming& renaming) const {
  Renaming numbers = renaming;
  for (auto& [sort, number_of] : numbers) {
    const std::vector<Element>& former = renaming.at(sort);
    for (Element element = 0; element < former.size(); ++element)
      number_of[former[element]] = element;
  }
  Structure image = structure;
  for (const Entry& entry : entries_) {
    const Element result = structure[entry.symbol][former_position(entry, renaming)];
    image[entry.symbol][entry.position] =
        result_of(entry)->boolean ? result : numbers[result_of(entry)][result];
  }
  return image;
}

std::optional<Renamings::Improvement> Renamings::improve(const Structure& structure) const {
  return ImprovementSearch(*this, structure).run();
}

Structure Renamings::least_form(Structure structure) const {
  while (const auto improvement = improve(structure))
    structure = renamed(structure, improvement->renaming);
  return structure;
}

}  // namespace margay::finder
