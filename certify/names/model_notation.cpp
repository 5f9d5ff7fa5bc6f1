#include "certify/names/model_notation.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>

namespace margay {
namespace {

constexpr size_t kMostEntriesShown = 32;

}  // namespace

std::string ModelNotation::in_braces(std::vector<std::string> entries) const {
  if (!is_complete_ && entries.size() > kMostEntriesShown) {
    entries.resize(kMostEntriesShown);
    entries.emplace_back("…");
  }
  return absl::StrCat("{", absl::StrJoin(entries, ", "), "}");
}

std::string ModelNotation::sort(Type sort) const { return names_.of(sort->constructor); }

std::string ModelNotation::symbol(Symbol symbol) {
  if (symbol->declaration->logic == Logic::kChoice) return "@+";
  const bool is_description = symbol->declaration->notation == Notation::kDescription;
  return is_description ? "@-" : names_.of(symbol->declaration);
}

std::string ModelNotation::element(Type sort_or_boolean, Element index) const {
  if (sort_or_boolean->boolean) return index == 1 ? "true" : "false";
  const TupleType* tuple = problem_.tuple_type(sort_or_boolean);
  if (tuple == nullptr || model_.symbols.empty()) return numbered(sort_or_boolean, index);
  std::vector<std::string> components;
  for (const Declaration* projection : tuple->projections) {
    const std::optional<Table>& table = model_.of(projection).table;
    if (!table) return numbered(sort_or_boolean, index);
    const auto rest = table->cases.find({index});
    components.push_back(
        value(projection->type->codomain(), rest == table->cases.end() ? Table() : rest->second));
  }
  return absl::StrCat("[", absl::StrJoin(components, ", "), "]");
}

std::string ModelNotation::numbered(Type sort, Element index) const {
  const std::string name = this->sort(sort);
  return absl::StrCat(name == "$i" ? "i" : name, "#", index + 1);
}

bool ModelNotation::is_about_tuples(Symbol symbol) const {
  return std::ranges::any_of(problem_.tuples, [&](const TupleType& tuple) {
    return symbol->declaration == tuple.make ||
           std::ranges::count(tuple.projections, symbol->declaration) > 0;
  });
}

std::string ModelNotation::value(Type type, const Table& table) const {
  if (!type->is_arrow()) return element(type, table.result);
  std::vector<std::string> entries;
  const uint64_t tuples = domains_.width(type);
  if (!type->is_predicate() && tuples <= kMostEntriesShown) {
    for (uint64_t i = 0; i < tuples; ++i) {
      const std::vector<Value> arguments = domains_.nth_tuple(type, i);
      entries.push_back(tuple(type, arguments) + " ↦ " +
                        element(type->result, table.at(arguments)));
    }
    return in_braces(entries);
  }
  std::vector<Value> arguments;
  list_cases(type, table, arguments, entries);
  if (!type->is_predicate()) entries.push_back("otherwise " + element(type->result, 0));
  return in_braces(entries);
}

std::string ModelNotation::choice(const Interpretation& meaning) const {
  Type sets = meaning.symbol->type->domain();
  Type member = sets->domain();
  if (!meaning.table || domains_.count(member) > kMostEntriesShown) return "{…}";
  std::vector<std::string> entries;
  for (uint64_t i = 0; i < domains_.count(sets) && i <= kMostEntriesShown; ++i) {
    const Value set = domains_.nth(sets, i);
    uint64_t chosen = 0;
    for (uint64_t k = 0; k < domains_.width(member); ++k) {
      std::vector<Value> arguments = domains_.nth_tuple(member, k);
      arguments.insert(arguments.begin(), set);
      chosen = chosen * domains_.size(member->result) + meaning.table->at(arguments);
    }
    const auto first = std::ranges::find(set, 1);
    if (set[chosen] == 0 && first != set.end()) chosen = first - set.begin();
    entries.push_back(argument(sets, set) + " ↦ " + argument(member, domains_.nth(member, chosen)));
  }
  if (entries.size() > kMostEntriesShown) entries.back() = "…";
  return in_braces(entries);
}

std::string ModelNotation::untabulated(const Interpretation& meaning) {
  return absl::StrCat(symbol(meaning.symbol), " is as ", printable_ascii(meaning.definition->name),
                      " defines it: its table is too large to work out");
}

std::string ModelNotation::argument(Type type, const Value& value) const {
  return this->value(type, domains_.table_of(type, value));
}

std::string ModelNotation::tuple(Type function, const std::vector<Value>& arguments) const {
  std::vector<std::string> parts;
  for (const Value& value : arguments) {
    parts.push_back(argument(function->domain(), value));
    function = function->codomain();
  }
  return parts.size() == 1 ? parts[0] : absl::StrCat("(", absl::StrJoin(parts, ", "), ")");
}

void ModelNotation::list_cases(Type function, const Table& table, std::vector<Value>& arguments,
                               std::vector<std::string>& entries) const {
  if (arguments.size() == function->arity && table.result != 0) {
    entries.push_back(tuple(function, arguments));
    if (!function->is_predicate())
      entries.back() += " ↦ " + element(function->result, table.result);
  }
  for (const auto& [value, rest] : table.cases) {
    if (!is_complete_ && entries.size() > kMostEntriesShown) return;
    arguments.push_back(value);
    list_cases(function, rest, arguments, entries);
    arguments.pop_back();
  }
}

}  // namespace margay
