// A finite standard model: a finite domain for each sort, all functions between those domains, and
// a value for each symbol. It is only data. prover/model finds one, and trusted/check confirms it.
#pragma once

#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "kernel/signature.h"

namespace margay {

// A member of a sort's domain, counted from 0. Of $o, 0 is false and 1 is true.
using Element = uint32_t;

// A member of any type: its result for each tuple of arguments in turn. An element is {element}.
// Tuples, like the values of one type, are in lexicographic order.
using Value = std::vector<Element>;

// A function as a case distinction on each argument in turn. What it leaves out gives element 0,
// so a table may be small although its type has very many tuples.
struct Table {
  std::map<Value, Table> cases;  // By the value of the next argument.
  Element result = 0;            // Once no argument is left.

  // Both take a value for every parameter.
  Element at(std::span<const Value> arguments) const;
  void set(std::span<const Value> arguments, Element element);
};

// The size of each sort, and what follows for the other types.
class Domains {
 public:
  static constexpr uint64_t kCountless = std::numeric_limits<uint64_t>::max();
  static uint64_t product(uint64_t first, uint64_t second);  // Stops at kCountless.

  void add(Type sort, uint32_t size);
  const std::vector<Type>& sorts() const { return sorts_; }  // $o is not among them.

  uint32_t size(Type sort_or_boolean) const;
  // How many values the type has, and how many elements make up each. Either may be kCountless.
  uint64_t count(Type type) const;
  uint64_t width(Type type) const;

  Value nth(Type type, uint64_t position) const;
  // The arguments that give the result at `position` in a value of `function`.
  std::vector<Value> nth_tuple(Type function, uint64_t position) const;
  Table table_of(Type type, const Value& value) const;

 private:
  std::vector<Type> sorts_;
  std::vector<uint32_t> sizes_;  // By the id of the type.
};

// What a symbol means. $ite has neither a table nor a definition: it means what it says.
struct Interpretation {
  Symbol symbol = nullptr;
  // A defined symbol has one only after tabulate_definitions(), in prover/model/evaluation.h.
  std::optional<Table> table;
  // If a premise defines the symbol: that premise, and the closed term that the symbol equals.
  const Formula* definition = nullptr;
  const Expression* definiens = nullptr;
};

// The value of a variable of the conjecture, at which the conjecture fails.
struct Witness {
  std::string variable;
  Type type = nullptr;
  Table table;
  std::optional<Element> world;  // In which a modal problem binds the variable.
};

struct Model {
  Domains domains;
  // One for each of the problem's declarations that can have a finite table. No formula mentions
  // the others. A definiens mentions only earlier symbols.
  std::vector<Interpretation> symbols;
  // One for each type at which the problem uses choice. Its table gives a preferred value for each
  // set. Choice takes that, unless the set lacks it and has others: then it takes the first.
  std::vector<Interpretation> choices;
  std::vector<Witness> witnesses;
  std::optional<Element> failing_world;  // Of a modal problem with one conjecture.

  bool interprets(const Declaration* declaration) const;
  const Interpretation& of(const Declaration* declaration) const;
  // The result of a symbol that has a table, at elements: at(less, {0, 1}) is 1 if less holds.
  Element at(const Declaration* declaration, const std::vector<Element>& arguments) const;
};

// Whether no parameter of `type` is a function.
bool is_first_order(Type type);

}  // namespace margay
