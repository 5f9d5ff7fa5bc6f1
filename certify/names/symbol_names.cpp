#include "certify/names/symbol_names.h"

#include <algorithm>

namespace margay {

std::string printable_ascii(std::string_view name) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string result;
  for (const char c : name) {
    const auto byte = static_cast<uint8_t>(c);
    if (byte >= ' ' && byte < 0x7F) {
      result += c;
    } else {
      result += {'%', kDigits[byte >> 4], kDigits[byte & 0xF]};
    }
  }
  return result;
}

SymbolNames::SymbolNames(const Signature& signature) : signature_(signature) {
  const Problem& problem = signature.problem();
  // TPTP tells a type from a symbol by its place, so the two may share a name.
  UniqueNames type_names;
  // The first pass lets each keep its own name if it is free; the second renames the rest.
  for (const bool may_rename : {false, true}) {
    const auto assign = [&](const auto* item, UniqueNames& taken) {
      std::string& name = names_[item];
      if (!name.empty()) return;
      const std::string wanted = printable_ascii(item->name);
      if (may_rename || !taken.is_taken(wanted)) name = taken.take(wanted);
    };
    for (const TypeConstructor* constructor : problem.type_constructors) {
      const bool is_built_in = std::ranges::count(problem.number_types, constructor) > 0;
      if (may_rename || !is_built_in) assign(constructor, type_names);
    }
    for (const Declaration* declaration : signature.named_declarations()) {
      if (may_rename || declaration->notation == Notation::kWord) assign(declaration, taken_);
    }
  }
  for (const TypeConstructor* constructor : problem.type_constructors) {
    taken_.try_take(names_[constructor]);
  }
}

const std::string& SymbolNames::of(const TypeConstructor* constructor) const {
  const auto declared = names_.find(constructor);
  return declared == names_.end() ? constructor->name : declared->second;
}

const std::string& SymbolNames::of(const Declaration* declaration) {
  std::string& name = names_[declaration];
  if (name.empty()) {
    name = taken_.take(signature_.origin_of(declaration) == Origin::kSkolem
                           ? "sk" + std::to_string(++skolems_)
                           : "def" + std::to_string(++abbreviations_));
  }
  return name;
}

}  // namespace margay
