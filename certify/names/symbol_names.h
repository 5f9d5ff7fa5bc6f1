// Distinct names for the types and symbols of a derivation, those that the search added too.
#pragma once

#include <string>
#include <unordered_map>

#include "kernel/signature.h"
#include "trusted/statement/unique_names.h"

namespace margay {

// Names are printable ASCII, not yet quoted. The input keeps its own wherever it can.
class SymbolNames {
 public:
  explicit SymbolNames(const Signature& signature);

  const std::string& of(const TypeConstructor* constructor) const;
  // Introduced symbols are numbered in the order in which they are asked for.
  const std::string& of(const Declaration* declaration);

 private:
  const Signature& signature_;
  UniqueNames taken_;
  std::unordered_map<const void*, std::string> names_;
  size_t skolems_ = 0;
  size_t abbreviations_ = 0;
};

// `name` with each byte outside printable ASCII as % and two hexadecimal digits.
std::string printable_ascii(std::string_view name);

}  // namespace margay
