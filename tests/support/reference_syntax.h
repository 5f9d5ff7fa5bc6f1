// The tests' own picture of a problem, to hold against Margay's. Neither it nor the code that
// makes, prints and evaluates it uses anything of the prover.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace margay::reference {

enum class Dialect : uint8_t { kCnf, kFof, kTf0, kTf1, kTxf, kTh0, kTh1 };

struct NamedDialect {
  Dialect dialect;
  const char* name;
};
inline constexpr NamedDialect kDialects[] = {
    {Dialect::kCnf, "CNF"}, {Dialect::kFof, "FOF"}, {Dialect::kTf0, "TF0"}, {Dialect::kTf1, "TF1"},
    {Dialect::kTxf, "TXF"}, {Dialect::kTh0, "TH0"}, {Dialect::kTh1, "TH1"}};

constexpr bool is_typed(Dialect dialect) { return dialect >= Dialect::kTf0; }
constexpr bool has_boolean_terms(Dialect dialect) { return dialect >= Dialect::kTxf; }
constexpr bool is_higher_order(Dialect dialect) { return dialect >= Dialect::kTh0; }
constexpr bool is_polymorphic(Dialect dialect) {
  return dialect == Dialect::kTf1 || dialect == Dialect::kTh1;
}

// `name` is "$o", "$i", ">", a constructor or a variable.
struct Sort {
  std::string name;
  std::vector<Sort> arguments = {};

  bool operator==(const Sort&) const = default;
  bool is_arrow() const { return arguments.size() == 2 && name[0] == '>'; }
  const Sort& domain() const { return arguments[0]; }
  const Sort& codomain() const { return arguments[1]; }
};

inline Sort arrow(Sort domain, Sort codomain) {
  return {">", {std::move(domain), std::move(codomain)}};
}

// clang-format off
enum class Meaning : uint8_t {
  kUninterpreted, kDistinctObject,
  kTrue, kFalse, kNot, kAnd, kOr, kImplies, kImpliedBy, kIff, kXor, kNor, kNand,
  kEqual, kUnequal, kDistinct, kIfThenElse, kAll, kSome, kChoice, kDescription,
};
// clang-format on

struct Symbol {
  std::string name;  // Without single quotes. A distinct object keeps its double quotes.
  std::vector<std::string> sort_parameters;
  Sort sort;
  Meaning meaning = Meaning::kUninterpreted;
};

enum class Form : uint8_t {
  kSymbol,      // `symbol` at the sorts `sorts`.
  kVariable,    // `name`, which may be bound by $let.
  kApply,       // The first part, to the others.
  kConnective,  // `meaning`, of the parts.
  kLambda,      // Binds `name` of `sorts[0]` in its one part.
  kBinder,      // Likewise, with the `meaning` of ! or ? or @+ or @-.
  kSortBinder,  // Binds `name` to first-order sorts, with the `meaning` of ! or ?.
  kTypeBinder,  // Likewise, and to truth values and functions too.
  kLet,         // Definitions, then the body.
  kDefinition,  // `name` of `sorts[0]` is its one part.
};

struct Tree {
  Form form = Form::kVariable;
  Meaning meaning = Meaning::kUninterpreted;
  std::string name;
  std::shared_ptr<const Symbol> symbol;
  std::vector<Sort> sorts;
  std::vector<Tree> parts;
};

// Unlike a list in braces, this copies no subtree.
template <typename... Trees>
std::vector<Tree> trees(Trees... each) {
  std::vector<Tree> all;
  (all.push_back(std::move(each)), ...);
  return all;
}

inline Tree symbol_tree(std::shared_ptr<const Symbol> symbol, std::vector<Sort> sorts = {}) {
  return {.form = Form::kSymbol, .symbol = std::move(symbol), .sorts = std::move(sorts)};
}
inline Tree variable_tree(std::string name) { return {.name = std::move(name)}; }
inline Tree connective_tree(Meaning meaning, std::vector<Tree> operands) {
  return {.form = Form::kConnective, .meaning = meaning, .parts = std::move(operands)};
}
inline Tree applied(Tree function, std::vector<Tree> arguments) {
  if (arguments.empty()) return function;
  arguments.insert(arguments.begin(), std::move(function));
  return {.form = Form::kApply, .parts = std::move(arguments)};
}
inline Tree binding(Form form, Meaning meaning, std::string name, Sort sort, Tree body) {
  return {form, meaning, std::move(name), nullptr, {std::move(sort)}, trees(std::move(body))};
}
inline Tree lambda_tree(std::string name, Sort sort, Tree body) {
  return binding(Form::kLambda, {}, std::move(name), std::move(sort), std::move(body));
}
inline Tree for_all(Form binder, std::string name, Tree body) {
  return binding(binder, Meaning::kAll, std::move(name), {}, std::move(body));
}

// A connective or quantifier as a term. Its `sort` is that of the elements, if it has such.
Tree operator_tree(Meaning meaning, const Sort& sort = {});
// How TPTP writes a connective, or else the operator.
const char* spelling_of(Meaning meaning);

struct Statement {
  std::string name;
  std::string role;
  Tree formula;

  bool is_goal() const { return role == "conjecture" || role == "question"; }
};

struct Theory {
  Dialect dialect = Dialect::kFof;
  std::vector<std::pair<std::string, int>> constructors;  // Each with its arity.
  std::vector<std::shared_ptr<const Symbol>> symbols;
  std::vector<Statement> statements;
};

}  // namespace margay::reference
