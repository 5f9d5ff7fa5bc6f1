#include "prover/model/symmetry.h"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

namespace margay::finder {
namespace {

// Each term in the list needs an entry in a table, although no formula may ask for it.
constexpr uint32_t kTermsPerElement = 8;
constexpr uint32_t kMostTermsOfSmallSort = 128;

bool is_declared_sort(Type type) { return !type->is_arrow() && !type->boolean; }

// The elements of one inferred sort that have their numbers so far.
class Numbering {
 public:
  Numbering(Type sort, Grounder& grounder)
      : sort_(sort), grounder_(grounder), is_taken_(grounder.setting().domains.size(sort), kOff) {}

  // Whether a further term would still rule something out.
  bool wants_term() const {
    const uint32_t free = is_taken_.size() - placed_;
    return certain_ + 1 < is_taken_.size() &&
           terms_ < std::max(free, std::min(kTermsPerElement * free, kMostTermsOfSmallSort));
  }

  void place_first(uint32_t count) {
    take_first(count);
    placed_ = certain_;
  }

  void take_first(uint32_t count) {
    for (; certain_ < count; ++certain_) is_taken_[certain_] = kOn;
    reach_ = std::max(reach_, certain_);
  }

  // The value of the next term, which takes a new element only if that is the next one.
  Symbolic next_value() {
    ++terms_;
    reach_ = std::min<uint32_t>(reach_ + 1, is_taken_.size());
    Symbolic value = grounder_.values().unknown(sort_, reach_);
    Circuit& circuit = grounder_.circuit();
    for (Element element = reach_ - 1; element > certain_; --element) {
      circuit.require_any({-value->bits()[element], is_taken_[element - 1]});
      is_taken_[element] = circuit.any({is_taken_[element], value->bits()[element]});
    }
    if (certain_ == 0) {
      take_first(1);
    } else if (certain_ < reach_) {
      is_taken_[certain_] = circuit.any({is_taken_[certain_], value->bits()[certain_]});
    }
    return value;
  }

 private:
  Type sort_;
  Grounder& grounder_;
  Bits is_taken_;
  uint32_t placed_ = 0;
  uint32_t certain_ = 0;  // So many are taken whatever the solver chooses,
  uint32_t reach_ = 0;    // and at most so many.
  uint32_t terms_ = 0;
};

class SymmetryBreaker {
 public:
  SymmetryBreaker(const InferredSorts& sorts, Grounder& grounder)
      : sorts_(sorts), grounder_(grounder), domains_(grounder.setting().domains) {}

  void place(Symbol constant, const Placement& placement) {
    SymbolicValues& values = grounder_.values();
    if (const auto open = placement.choices.find(constant); open != placement.choices.end()) {
      grounder_.tables().preset(constant, {}, values.unknown(constant->type, open->second));
      result_of(constant).place_first(open->second);
    } else if (const auto own = placement.elements.find(constant);
               own != placement.elements.end()) {
      grounder_.tables().preset(constant, {}, values.nth(constant->type, own->second));
      result_of(constant).place_first(own->second + 1);
    }
  }

  void add_constant(Symbol constant) {
    Numbering& numbering = result_of(constant);
    if (numbering.wants_term()) grounder_.tables().preset(constant, {}, numbering.next_value());
  }

  // The list goes on with the terms whose greatest argument is 0, then 1, and so on.
  void add_operations(std::vector<Symbol> operations) {
    for (Element greatest = 0; !operations.empty(); ++greatest) {
      std::vector<Element> arguments;
      for (Symbol operation : operations) add_terms(operation, greatest, arguments);
      std::erase_if(operations, [&](Symbol operation) {
        const auto has_more = [&](Type sort) { return domains_.size(sort) > greatest + 1; };
        return !result_of(operation).wants_term() ||
               std::ranges::none_of(operation->type->parameters(), has_more);
      });
    }
  }

 private:
  Numbering& numbering_of(InferredSort inferred, Type sort) {
    return numberings_.try_emplace(inferred, sort, grounder_).first->second;
  }

  Numbering& result_of(Symbol symbol) {
    return numbering_of(sorts_.places.at(symbol).back(), symbol->type->result);
  }

  void add_terms(Symbol operation, Element greatest, std::vector<Element>& arguments) {
    const std::vector<Type> parameters = operation->type->parameters();
    if (arguments.size() < parameters.size()) {
      const uint32_t count = std::min(greatest + 1, domains_.size(parameters[arguments.size()]));
      for (Element element = 0; element < count && result_of(operation).wants_term(); ++element) {
        arguments.push_back(element);
        add_terms(operation, greatest, arguments);
        arguments.pop_back();
      }
      return;
    }
    if (std::ranges::max(arguments) < greatest) return;
    SymbolicList values;
    for (size_t i = 0; i < arguments.size(); ++i) {
      numbering_of(sorts_.places.at(operation)[i], parameters[i]).take_first(arguments[i] + 1);
      values.push_back(grounder_.values().nth(parameters[i], arguments[i]));
    }
    grounder_.tables().preset(operation, values, result_of(operation).next_value());
  }

  const InferredSorts& sorts_;
  Grounder& grounder_;
  const Domains& domains_;
  std::map<InferredSort, Numbering> numberings_;
};

}  // namespace

void break_symmetry(const Vocabulary& vocabulary, const InferredSorts& sorts,
                    const Placement& placement, Grounder& grounder) {
  SymmetryBreaker breaker(sorts, grounder);
  for (const std::vector<Symbol>& group : vocabulary.groups) {
    for (Symbol member : group) breaker.place(member, placement);
  }
  std::vector<Symbol> operations;
  for (Symbol symbol : vocabulary.required_symbols) {
    if (symbol->type->is_predicate() || placement.elements.contains(symbol) ||
        placement.choices.contains(symbol))
      continue;
    if (!symbol->type->is_arrow()) {
      breaker.add_constant(symbol);
    } else if (std::ranges::all_of(symbol->type->parameters(), is_declared_sort)) {
      operations.push_back(symbol);
    }
  }
  breaker.add_operations(std::move(operations));
}

}  // namespace margay::finder
