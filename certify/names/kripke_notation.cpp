#include "certify/names/kripke_notation.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <map>
#include <optional>
#include <utility>

#include "certify/names/model_notation.h"

namespace margay {
namespace {

// The part of `table` for `world`, which comes after `arity` other arguments.
Table table_in_world(const Table& table, size_t arity, Element world) {
  if (arity == 0) {
    const Value argument = {world};
    return {.result = table.at({&argument, 1})};
  }
  Table part;
  for (const auto& [argument, rest] : table.cases) {
    Table inner = table_in_world(rest, arity - 1, world);
    if (inner.result != 0 || !inner.cases.empty()) part.cases[argument] = std::move(inner);
  }
  return part;
}

class KripkeDescriber {
 public:
  KripkeDescriber(Signature& signature, const Model& model, const KripkeVocabulary& kripke,
                  bool shows_definitions)
      : types_(signature.types()),
        model_(model),
        kripke_(kripke),
        notation_(signature, model, shows_definitions),
        shows_definitions_(shows_definitions) {
    for (const Interpretation& meaning : model.symbols) {
      meanings_[meaning.symbol->declaration] = &meaning;
    }
  }

  KripkeDescription describe() {
    KripkeDescription description{.actual_world = model_.at(kripke_.actual_world, {}),
                                  .lines = shared_lines()};
    for (Element w = 0; w < model_.domains.size(kripke_.world); ++w) {
      description.worlds.push_back(
          {notation_.element(kripke_.world, w), successors(w), lines_of(w)});
    }
    return description;
  }

 private:
  std::vector<std::vector<Element>> successors(Element from) const {
    std::vector<std::vector<Element>> lists;
    for (const auto& accessibility : kripke_.accessibilities) {
      std::vector<Element>& seen = lists.emplace_back();
      const std::optional<Table>& table = meanings_.at(accessibility.relation)->table;
      for (Element to = 0; table && to < model_.domains.size(kripke_.world); ++to) {
        if (table->at(std::vector<Value>{{from}, {to}}) != 0) seen.push_back(to);
      }
    }
    return lists;
  }

  std::string type_name(Type type) const {
    if (!type->is_arrow()) return notation_.sort(type);
    return absl::StrCat("(", type_name(type->domain()), " > ", type_name(type->codomain()), ")");
  }

  std::string value_in(Element world, Type indexed, const Table& table) const {
    std::vector<Type> parameters = indexed->parameters();
    parameters.pop_back();
    return notation_.value(types_.arrow(parameters, indexed->result),
                           table_in_world(table, parameters.size(), world));
  }

  std::vector<std::string> lines_of(Element world) {
    std::vector<std::string> lines;
    for (const auto& [type, predicate] : kripke_.existences) {
      const std::optional<Table>& table = meanings_.at(predicate)->table;
      if (!table) continue;
      lines.push_back("domain of " + type_name(type) + " = " +
                      value_in(world, predicate->type, *table));
    }
    std::vector<std::string> propositions;
    for (const Declaration* symbol : kripke_.flexible_symbols) {
      if (!meanings_.contains(symbol)) continue;
      const Interpretation& meaning = *meanings_.at(symbol);
      if (!meaning.table) continue;
      const std::string name = notation_.symbol(meaning.symbol);
      if (symbol->type->arity == 1 && symbol->type->is_predicate()) {
        const bool holds = table_in_world(*meaning.table, 0, world).result != 0;
        propositions.push_back(holds ? name : "¬" + name);
      } else {
        lines.push_back(name + " = " + value_in(world, symbol->type, *meaning.table));
      }
    }
    if (!propositions.empty()) lines.push_back(absl::StrJoin(propositions, ", "));
    return lines;
  }

  std::vector<std::string> shared_lines() {
    std::vector<std::string> lines;
    for (Type sort : model_.domains.sorts()) {
      if (sort == kripke_.world) continue;
      Type sets = types_.arrow(sort, types_.boolean());
      const Table all = model_.domains.table_of(sets, Value(model_.domains.size(sort), 1));
      lines.push_back(notation_.sort(sort) + " = " + notation_.value(sets, all));
    }
    for (const auto* symbols : {&kripke_.rigid_symbols, &kripke_.flexible_symbols}) {
      for (const Declaration* symbol : *symbols) {
        if (!meanings_.contains(symbol)) continue;
        const Interpretation& meaning = *meanings_.at(symbol);
        const std::string name = notation_.symbol(meaning.symbol);
        if (meaning.table && symbols == &kripke_.rigid_symbols) {
          lines.push_back(name + " = " + notation_.value(symbol->type, *meaning.table));
        } else if (!meaning.table && meaning.definiens != nullptr) {
          lines.push_back(shows_definitions_ ? notation_.untabulated(meaning)
                                             : name + " is as the problem defines it");
        }
      }
    }
    for (const Interpretation& meaning : model_.choices) {
      lines.push_back("@+ = " + notation_.choice(meaning));
    }
    return lines;
  }

  Types& types_;
  const Model& model_;
  const KripkeVocabulary& kripke_;
  ModelNotation notation_;
  bool shows_definitions_;
  std::map<const Declaration*, const Interpretation*> meanings_;
};

}  // namespace

KripkeDescription describe_kripke_model(Signature& signature, const Model& model,
                                        const KripkeVocabulary& kripke, bool shows_definitions) {
  return KripkeDescriber(signature, model, kripke, shows_definitions).describe();
}

}  // namespace margay
