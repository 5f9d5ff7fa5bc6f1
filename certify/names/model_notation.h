// The parts of a model as a person writes them: a predicate is a set, {(i#1, i#2)}, and any other
// function is a map, {i#1 ↦ i#2, i#2 ↦ i#1}. Elements are numbered as in the certificate.
#pragma once

#include <string>
#include <vector>

#include "certify/names/symbol_names.h"
#include "kernel/model.h"

namespace margay {

class ModelNotation {
 public:
  ModelNotation(const Signature& signature, const Model& model, bool is_complete = false)
      : problem_(signature.problem()),
        model_(model),
        domains_(model.domains),
        names_(signature),
        is_complete_(is_complete) {}

  std::string sort(Type sort) const;
  std::string symbol(Symbol symbol);
  // A tuple is shown by its components, if the model has their tables.
  std::string element(Type sort_or_boolean, Element index) const;
  std::string numbered(Type sort, Element index) const;
  // Whether it only makes tuples or takes them apart, which goes without saying.
  bool is_about_tuples(Symbol symbol) const;
  // Cut short with … if it is long, unless the notation is complete.
  std::string value(Type type, const Table& table) const;
  // For a defined symbol that has no table, although one was asked for.
  std::string untabulated(const Interpretation& meaning);
  // What choice gives for each set, rather than what it prefers.
  std::string choice(const Interpretation& meaning) const;

 private:
  std::string in_braces(std::vector<std::string> entries) const;
  std::string argument(Type type, const Value& value) const;
  std::string tuple(Type function, const std::vector<Value>& arguments) const;
  void list_cases(Type function, const Table& table, std::vector<Value>& arguments,
                  std::vector<std::string>& entries) const;

  const Problem& problem_;
  const Model& model_;
  const Domains& domains_;
  SymbolNames names_;
  bool is_complete_;
};

}  // namespace margay
