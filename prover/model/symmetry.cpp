#include "prover/model/symmetry.h"

#include <algorithm>

namespace margay::finder {
namespace {

class SortNumbering {
 public:
  SortNumbering(Type sort, Grounder& grounder)
      : sort_(sort), size_(grounder.setting().domains.size(sort)), grounder_(grounder) {}

  void add_placed(Symbol constant, Element element) {
    grounder_.tables().preset(constant, {}, grounder_.values().nth(sort_, element));
    placed_ = reach_ = std::max(reach_, element + 1);
  }

  void add_open(Symbol constant, uint32_t choices) {
    grounder_.tables().preset(constant, {}, grounder_.values().unknown(sort_, choices));
    placed_ = reach_ = std::max(reach_, choices);
  }

  // A constant takes a new element only if it is the next one.
  void add_constant(Symbol constant) {
    if (reach_ >= size_) return;
    Symbolic value = add_entry(constant, {});
    for (Element element = placed_ + 1; element < reach_; ++element) {
      Bits clause = {-value->bits()[element]};
      for (Symbolic earlier : constants_) clause.push_back(earlier->bits()[element - 1]);
      grounder_.circuit().require_any(clause);
    }
    constants_.push_back(value);
  }

  // The list goes on with f(0, …, 0), f(1, …, 1) and so on, whose arguments are numbered already.
  void add_operation(Symbol operation) {
    reach_ = std::max(reach_, 1U);
    for (Element element = 0; reach_ + 1 < size_; ++element) {
      add_entry(operation,
                SymbolicList(operation->type->arity, grounder_.values().nth(sort_, element)));
    }
  }

 private:
  Symbolic add_entry(Symbol symbol, const SymbolicList& arguments) {
    Symbolic value = grounder_.values().unknown(sort_, ++reach_);
    grounder_.tables().preset(symbol, arguments, value);
    return value;
  }

  Type sort_;
  uint32_t size_;
  Grounder& grounder_;
  uint32_t placed_ = 0;
  uint32_t reach_ = 0;  // The terms so far have their values among this many elements.
  SymbolicList constants_;
};

bool is_operation_on(Type sort, Type type) {
  return type->is_arrow() && type->result == sort &&
         std::ranges::count(type->parameters(), sort) == type->arity;
}

}  // namespace

void break_symmetry(const Vocabulary& vocabulary, const Placement& placement, Grounder& grounder) {
  for (Type sort : vocabulary.sorts) {
    SortNumbering numbering(sort, grounder);
    for (const std::vector<Symbol>& group : vocabulary.groups) {
      if (group[0]->type != sort) continue;
      for (Symbol member : group) {
        if (placement.choices.contains(member))
          numbering.add_open(member, placement.choices.at(member));
        if (placement.elements.contains(member))
          numbering.add_placed(member, placement.elements.at(member));
      }
    }
    for (Symbol symbol : vocabulary.required_symbols) {
      if (symbol->type == sort && !placement.elements.contains(symbol) &&
          !placement.choices.contains(symbol)) {
        numbering.add_constant(symbol);
      }
    }
    for (Symbol symbol : vocabulary.required_symbols) {
      if (is_operation_on(sort, symbol->type)) numbering.add_operation(symbol);
    }
  }
}

}  // namespace margay::finder
