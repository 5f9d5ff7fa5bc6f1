#include "certify/tables/model_data.h"

#include <algorithm>
#include <utility>

#include "certify/names/kripke_notation.h"
#include "certify/names/model_notation.h"

namespace margay {
namespace {

// A table up to this size lists every tuple, which spares its reader the last case.
constexpr uint64_t kMostTuplesListed = 1024;

TypeData type_data(Type type) {
  if (!type->is_arrow()) return {type->constructor->name};
  TypeData data;
  for (Type parameter : type->parameters()) data.parts.push_back(type_data(parameter));
  data.parts.push_back(type_data(type->result));
  return data;
}

class ValueWriter {
 public:
  ValueWriter(const Signature& signature, const Model& model)
      : domains_(model.domains), notation_(signature, model) {}

  MeaningData meaning(std::string name, Type type, const Table* table) const {
    return {std::move(name), type_data(type), table == nullptr ? ValueData() : value(type, *table)};
  }

  DomainData domain(Type sort) const {
    DomainData data{sort->constructor->name};
    for (Element i = 0; i < domains_.size(sort); ++i)
      data.elements.push_back(notation_.numbered(sort, i));
    return data;
  }

 private:
  ValueData element(Type type, Element index) const {
    using enum ValueData::Kind;
    if (type->boolean) return {index == 1 ? kTrue : kFalse};
    return {kElement, notation_.numbered(type, index)};
  }

  ValueData value(Type type, const Table& table) const {
    if (!type->is_arrow()) return element(type, table.result);
    ValueData function{ValueData::Kind::kFunction};
    std::vector<Value> arguments;
    if (is_first_order(type) && domains_.width(type) <= kMostTuplesListed) {
      for (uint64_t i = 0; i < domains_.width(type); ++i) {
        arguments = domains_.nth_tuple(type, i);
        add_case(function, type, arguments, table.at(arguments));
      }
    } else {
      add_stored_cases(function, type, table, arguments);
    }
    function.cases.push_back({element(type->result, 0)});
    return function;
  }

  void add_stored_cases(ValueData& function, Type type, const Table& table,
                        std::vector<Value>& arguments) const {
    if (arguments.size() == type->arity && table.result != 0)
      add_case(function, type, arguments, table.result);
    for (const auto& [argument, rest] : table.cases) {
      arguments.push_back(argument);
      add_stored_cases(function, type, rest, arguments);
      arguments.pop_back();
    }
  }

  void add_case(ValueData& function, Type type, const std::vector<Value>& arguments,
                Element result) const {
    std::vector<ValueData>& row = function.cases.emplace_back();
    for (const Value& argument : arguments) {
      row.push_back(value(type->domain(), domains_.table_of(type->domain(), argument)));
      type = type->codomain();
    }
    row.push_back(element(type, result));
  }

  const Domains& domains_;
  const ModelNotation notation_;
};

KripkeData kripke_data(Signature& signature, const Model& model, const KripkeVocabulary& kripke) {
  const KripkeDescription description = describe_kripke_model(signature, model, kripke);
  KripkeData data;
  for (const auto& world : description.worlds) data.worlds.push_back(world.name);
  data.actual_world = data.worlds[description.actual_world];
  for (size_t i = 0; i < kripke.accessibilities.size(); ++i) {
    data.accessibilities.push_back(
        {kripke.accessibilities[i].index, kripke.accessibilities[i].relation->name});
    for (const auto& world : description.worlds) {
      std::vector<std::string>& seen = data.accessibilities.back().successors.emplace_back();
      for (const Element next : world.successors[i]) seen.push_back(data.worlds[next]);
    }
  }
  for (const Declaration* symbol : kripke.flexible_symbols)
    data.flexible_symbols.push_back(symbol->name);
  return data;
}

}  // namespace

ModelData model_data(Signature& signature, const Model& model) {
  const ValueWriter writer(signature, model);
  const Problem& problem = signature.problem();
  ModelData data;
  for (Type sort : model.domains.sorts()) data.domains.push_back(writer.domain(sort));
  for (const Interpretation& meaning : model.symbols) {
    const Declaration& symbol = *meaning.symbol->declaration;
    // The operators of an embedding are the same in every model, and so is $ite.
    const bool is_operator =
        meaning.definition != nullptr && meaning.definition->file.empty() &&
        !(problem.kripke && std::ranges::count(problem.kripke->flexible_symbols, &symbol) > 0);
    if (is_operator || symbol.notation == Notation::kConditional) continue;
    data.symbols.push_back(
        writer.meaning(symbol.notation == Notation::kDescription ? "@-" : symbol.name,
                       meaning.symbol->type, meaning.table ? &*meaning.table : nullptr));
  }
  for (const Witness& witness : model.witnesses)
    data.witnesses.push_back(writer.meaning(witness.variable, witness.type, &witness.table));
  if (problem.kripke) data.kripke = kripke_data(signature, model, *problem.kripke);
  return data;
}

MeaningData meaning_data(const Signature& signature, const Model& model, std::string name,
                         Type type, const Table& table) {
  return ValueWriter(signature, model).meaning(std::move(name), type, &table);
}

}  // namespace margay
