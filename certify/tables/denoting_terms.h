// Closed terms of the problem that denote the elements of a model. They are built size by size,
// and only from parts that are themselves the first to denote their value.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "kernel/model.h"

namespace margay {

class DenotingTerms {
 public:
  // In a modal problem, terms are read in `world`. Only symbols with a table are used.
  DenotingTerms(const Signature& signature, const Model& model, std::optional<Element> world);

  // One with the fewest symbols, unless that is too long to be of help.
  std::optional<std::string> smallest(Type sort_or_boolean, Element element);

 private:
  struct Operation {
    std::string name;  // Empty if it makes a tuple.
    std::vector<Type> parameters;
    Type result;
    const Table* table;
    bool takes_world;
  };
  struct Denotation {
    Value value;
    std::string text;
  };
  struct Known {
    std::map<Value, std::string> texts;
    std::map<size_t, std::vector<Denotation>> by_size;
  };

  void add_symbol(const Interpretation& meaning, std::string name, bool is_flexible);
  void add(Type type, size_t size, const Value& value, const std::string& text);
  void apply(const Operation& operation, size_t size_left, std::vector<const Denotation*>& parts);
  std::string text_of(const Operation& operation,
                      const std::vector<const Denotation*>& parts) const;

  const Domains& domains_;
  std::optional<Element> world_;
  bool is_thf_;
  std::vector<Operation> operations_;
  std::map<Type, Known> known_;
  size_t size_ = 0;  // All terms up to this size have been tried.
  size_t steps_ = 0;
};

}  // namespace margay
