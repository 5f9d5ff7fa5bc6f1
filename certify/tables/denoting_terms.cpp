#include "certify/tables/denoting_terms.h"

#include <absl/container/flat_hash_set.h>
#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>

#include <algorithm>
#include <utility>

#include "certify/names/symbol_names.h"
#include "trusted/problem/mentions.h"

namespace margay {
namespace {

constexpr size_t kLargestTerm = 64;
constexpr size_t kMostSteps = 1'000'000;
constexpr uint64_t kWidestArgument = 4096;

std::string as_written(const Declaration& symbol) {
  std::string name = printable_ascii(symbol.name);
  const auto is_plain = [](char c) { return absl::ascii_isalnum(c) || c == '_'; };
  if (symbol.notation != Notation::kWord ||
      (absl::ascii_islower(name[0]) && std::ranges::all_of(name, is_plain)))
    return name;
  return absl::StrCat("'", absl::StrReplaceAll(name, {{"\\", "\\\\"}, {"'", "\\'"}}), "'");
}

// A translation keeps no wording, but only THF has symbols that take functions.
bool is_written_in_thf(const Problem& problem) {
  const auto is_thf = [](const Formula& formula) { return formula.wording.language == "thf"; };
  const auto takes_function = [](const Declaration* symbol) {
    return !is_first_order(symbol->type);
  };
  return std::ranges::any_of(problem.formulas, is_thf) ||
         (problem.kripke &&
          (std::ranges::any_of(problem.kripke->rigid_symbols, takes_function) ||
           std::ranges::any_of(problem.kripke->flexible_symbols, takes_function)));
}

}  // namespace

DenotingTerms::DenotingTerms(const Signature& signature, const Model& model,
                             std::optional<Element> world)
    : domains_(model.domains), world_(world), is_thf_(is_written_in_thf(signature.problem())) {
  const Problem& problem = signature.problem();
  add(problem.types.boolean(), 1, {0}, "$false");
  add(problem.types.boolean(), 1, {1}, "$true");

  using Declarations = absl::flat_hash_set<const Declaration*>;
  Declarations flexible;
  Declarations own(problem.declarations.begin(), problem.declarations.end());
  if (const auto& kripke = problem.kripke) {
    own = {kripke->rigid_symbols.begin(), kripke->rigid_symbols.end()};
    if (world) flexible = {kripke->flexible_symbols.begin(), kripke->flexible_symbols.end()};
    own.insert(flexible.begin(), flexible.end());
  }
  for (const TupleType& tuple : problem.tuples) {
    for (const Declaration* projection : tuple.projections) own.erase(projection);
  }
  // The value of a symbol that nothing mentions is an accident.
  const Mentions mentions(problem);
  for (const Interpretation& meaning : model.symbols) {
    const Declaration* symbol = meaning.symbol->declaration;
    if (!meaning.table || !own.contains(symbol) || !mentions.contains(symbol) ||
        symbol->notation > Notation::kBuiltIn)
      continue;
    const bool makes_tuple = std::ranges::count(problem.tuples, symbol, &TupleType::make) > 0;
    add_symbol(meaning, makes_tuple ? "" : as_written(*symbol), flexible.contains(symbol));
  }
}

void DenotingTerms::add_symbol(const Interpretation& meaning, std::string name, bool is_flexible) {
  Type type = meaning.symbol->type;
  const Table& table = meaning.table.value();
  // A function can be the argument of another.
  if (is_thf_ && type->is_arrow() && !name.empty() && domains_.width(type) <= kWidestArgument) {
    Value value;
    for (uint64_t i = 0; i < domains_.width(type); ++i)
      value.push_back(table.at(domains_.nth_tuple(type, i)));
    add(type, 1, value, name);
  }
  if (type->is_predicate()) return;
  std::vector<Type> parameters = type->parameters();
  if (is_flexible) parameters.pop_back();
  operations_.push_back(
      {std::move(name), std::move(parameters), type->result, &table, is_flexible});
}

void DenotingTerms::add(Type type, size_t size, const Value& value, const std::string& text) {
  Known& known = known_[type];
  if (known.texts.emplace(value, text).second) known.by_size[size].push_back({value, text});
}

std::optional<std::string> DenotingTerms::smallest(Type sort_or_boolean, Element element) {
  const std::map<Value, std::string>& texts = known_[sort_or_boolean].texts;
  while (!texts.contains({element})) {
    if (size_ == kLargestTerm || steps_ > kMostSteps) return std::nullopt;
    ++size_;
    std::vector<const Denotation*> parts;
    for (const Operation& operation : operations_) apply(operation, size_ - 1, parts);
  }
  return texts.at({element});
}

// Tries the further arguments whose sizes add up to `size_left`.
void DenotingTerms::apply(const Operation& operation, size_t size_left,
                          std::vector<const Denotation*>& parts) {
  const std::map<Value, std::string>& results = known_[operation.result].texts;
  if (results.size() == domains_.size(operation.result) || ++steps_ > kMostSteps) return;
  if (parts.size() == operation.parameters.size()) {
    if (size_left > 0) return;
    std::vector<Value> arguments;
    for (const Denotation* part : parts) arguments.push_back(part->value);
    if (operation.takes_world) arguments.push_back({world_.value()});
    const Value result = {operation.table->at(arguments)};
    if (!results.contains(result)) add(operation.result, size_, result, text_of(operation, parts));
    return;
  }
  const bool is_last = parts.size() + 1 == operation.parameters.size();
  for (const auto& [size, denotations] : known_[operation.parameters[parts.size()]].by_size) {
    if (size > size_left) break;
    if (is_last && size < size_left) continue;
    for (const Denotation& denotation : denotations) {
      parts.push_back(&denotation);
      apply(operation, size_left - size, parts);
      parts.pop_back();
    }
  }
}

std::string DenotingTerms::text_of(const Operation& operation,
                                   const std::vector<const Denotation*>& parts) const {
  std::vector<std::string> texts;
  for (const Denotation* part : parts) texts.push_back(part->text);
  if (operation.name.empty()) return absl::StrCat("[", absl::StrJoin(texts, ", "), "]");
  if (parts.empty()) return operation.name;
  if (is_thf_) return absl::StrCat("(", operation.name, " @ ", absl::StrJoin(texts, " @ "), ")");
  return absl::StrCat(operation.name, "(", absl::StrJoin(texts, ", "), ")");
}

}  // namespace margay
