// A model for a program to read. It points into nothing, and names are as the problem means them.
#pragma once

#include <cstdint>
#include <string>
#include <tuple>
#include <vector>

#include "kernel/model.h"

namespace margay {

struct TypeData {
  std::string sort;             // Such as "$i" or "$o". Empty for a function,
  std::vector<TypeData> parts;  // which has its parameters here, and then its result.

  static auto fields(auto& self) { return std::tie(self.sort, self.parts); }
};

struct ValueData {
  enum class Kind : uint8_t { kUnknown, kFalse, kTrue, kElement, kFunction };

  Kind kind = Kind::kUnknown;
  std::string element;
  // Of a function. A case has all the arguments and then the result. The last case has no
  // arguments, and gives the result for those that no other case has.
  std::vector<std::vector<ValueData>> cases;

  static auto fields(auto& self) { return std::tie(self.kind, self.element, self.cases); }
};

// A symbol, a variable or a term, with its value.
struct MeaningData {
  std::string name;
  TypeData type;
  ValueData value;  // Unknown for a defined symbol that is too large to tabulate.

  static auto fields(auto& self) { return std::tie(self.name, self.type, self.value); }
};

struct DomainData {
  std::string sort;
  std::vector<std::string> elements;
  std::vector<std::string>
      constructors;  // In place of those, if it has all terms that these build.

  static auto fields(auto& self) { return std::tie(self.sort, self.elements, self.constructors); }
};

struct AccessibilityData {
  std::string index;
  std::string relation;                              // The name of its symbol.
  std::vector<std::vector<std::string>> successors;  // For each world.

  static auto fields(auto& self) { return std::tie(self.index, self.relation, self.successors); }
};

struct KripkeData {
  std::vector<std::string> worlds;  // None if the problem is classical.
  std::string actual_world;
  std::vector<AccessibilityData> accessibilities;
  std::vector<std::string> flexible_symbols;  // Each takes a world after its own arguments.

  static auto fields(auto& self) {
    return std::tie(self.worlds, self.actual_world, self.accessibilities, self.flexible_symbols);
  }
};

struct ModelData {
  std::vector<DomainData> domains;
  std::vector<MeaningData> symbols;
  std::vector<MeaningData> witnesses;  // The values at which the conjecture fails.
  KripkeData kripke;

  static auto fields(auto& self) {
    return std::tie(self.domains, self.symbols, self.witnesses, self.kripke);
  }
};

ModelData model_data(Signature& signature, const Model& model);

// Only the domains of `model` are looked at.
MeaningData meaning_data(const Signature& signature, const Model& model, std::string name,
                         Type type, const Table& table);

}  // namespace margay
