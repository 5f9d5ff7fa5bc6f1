#include "kernel/signature.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <deque>
#include <string>
#include <utility>

#include "kernel/numeral_spelling.h"
#include "kernel/theory_facts.h"

namespace margay {

struct Signature::Tables {
  std::deque<Declaration> declarations;  // Their ids follow those of the problem's.
  std::deque<SymbolNode> symbols;
  absl::flat_hash_map<std::pair<const Declaration*, std::vector<Type>>, Symbol> instances;
  absl::flat_hash_map<std::pair<Logic, Type>, Symbol> logical;
  absl::flat_hash_map<std::pair<Type, Rational>, Symbol> numerals;
  absl::flat_hash_map<std::pair<Type, Operator>, Symbol> operations;
  TheoryFacts facts;
};

Signature::Signature(const Problem& problem)
    : problem_(problem),
      types_(&problem.types),
      named_(problem.declarations),
      tables_(std::make_unique<Tables>()) {
  if (problem.number_types.empty()) return;
  for (const TypeConstructor* type : problem.number_types)
    number_types_[static_cast<size_t>(number_sort(problem, type).value())] = types_.base(type);
  for (const Declaration* declaration : problem.declarations) {
    const std::optional<ArithmeticMeaning> meaning = arithmetic_meaning(problem, *declaration);
    if (!meaning) continue;
    symbol(declaration);
    if (meaning->is_numeral()) {
      interpret(tables_->symbols.back(), Operator::kNumeral,
                Rational(mpq_class(meaning->word, 10)));
    } else {
      interpret(tables_->symbols.back(), operator_called(meaning->word), 0);
    }
  }
}

Signature::~Signature() = default;

const Expression* Signature::conjecture() {
  const std::vector<const Expression*> conjectures = problem_.conjectures();
  return conjectures.empty() ? nullptr : expressions().connect(ExpressionKind::kAnd, conjectures);
}

Symbol Signature::symbol(const Declaration* declaration, std::span<const Type> type_arguments) {
  const std::vector<Type> arguments(type_arguments.begin(), type_arguments.end());
  Symbol& known = tables_->instances[{declaration, arguments}];
  if (known == nullptr) {
    Type type = types_.substitute(declaration->type, declaration->type_parameters, arguments);
    const Origin origin = declaration->logic == Logic::kNone ? Origin::kInput : Origin::kLogic;
    tables_->symbols.push_back({declaration, arguments, type, symbol_count(), origin});
    known = &tables_->symbols.back();
  }
  return known;
}

Symbol Signature::logical(Logic logic, Type type_argument) {
  Symbol& known = tables_->logical[{logic, type_argument}];
  if (known == nullptr) {
    known = symbol(problem_.declaration_of(logic),
                   {&type_argument, type_argument == nullptr ? 0U : 1U});
  }
  return known;
}

uint32_t Signature::symbol_count() const { return static_cast<uint32_t>(tables_->symbols.size()); }

Symbol Signature::symbol_at(uint32_t id) const { return &tables_->symbols[id]; }

Symbol Signature::declare(Declaration declaration, Origin origin, Term definition) {
  declaration.id = problem_.next_declaration_id() + tables_->declarations.size();
  const Declaration& kept = tables_->declarations.emplace_back(std::move(declaration));
  symbol(&kept, kept.type_parameters);
  SymbolNode& made = tables_->symbols.back();
  made.origin = origin;
  made.definition = definition;
  return &made;
}

Symbol Signature::introduce(Origin origin, Type type, Term definition) {
  return declare({.type = type}, origin, definition);
}

void Signature::interpret(SymbolNode& symbol, Operator op, const Rational& value) {
  symbol.op = op;
  symbol.value = value;
  if (op == Operator::kNumeral) {
    tables_->numerals.try_emplace({symbol.type, value}, &symbol);
  } else {
    tables_->operations.try_emplace({symbol.type->domain(), op}, &symbol);
  }
}

std::optional<NumberSort> Signature::sort_of(Type type) const {
  const auto* found = std::ranges::find(number_types_, type);
  if (found == number_types_.end()) return {};
  return static_cast<NumberSort>(found - number_types_.begin());
}

Symbol Signature::add(Declaration declaration) {
  Symbol made = declare(std::move(declaration), Origin::kInput, nullptr);
  named_.push_back(made->declaration);
  return made;
}

Symbol Signature::add_built_in(std::string name, Type type, Operator op, const Rational& value) {
  Symbol made = add({.name = std::move(name), .type = type, .notation = Notation::kBuiltIn});
  interpret(tables_->symbols.back(), op, value);
  return made;
}

Symbol Signature::numeral(Type type, const Rational& value) {
  const auto known = tables_->numerals.find({type, value});
  if (known != tables_->numerals.end()) return known->second;
  return add_built_in(tptp_spelling({sort_of(type).value(), value.text()}), type,
                      Operator::kNumeral, value);
}

Symbol Signature::operation(Operator op, Type operands) {
  using enum Operator;
  const auto known = tables_->operations.find({operands, op});
  if (known != tables_->operations.end()) return known->second;
  const bool divides_integers = op == kQuotient && operands == number_type(NumberSort::kInteger);
  Type result = operands;
  if (is_comparison(op) || op == kIsInt || op == kIsRat) result = types_.boolean();
  if (op == kToInt) result = number_type(NumberSort::kInteger);
  if (op == kToRat || divides_integers) result = number_type(NumberSort::kRational);
  if (op == kToReal) result = number_type(NumberSort::kReal);
  return add_built_in("$" + std::string(word_of(op)),
                      types_.arrow(std::vector(arity_of(op), operands), result), op, 0);
}

Symbol Signature::arithmetic_symbol(const Declaration* declaration) const {
  const auto known = tables_->instances.find({declaration, {}});
  if (known == tables_->instances.end() || known->second->op == Operator::kNone) return nullptr;
  return known->second;
}

Origin Signature::origin_of(const Declaration* declaration) const {
  if (declaration->logic != Logic::kNone) return Origin::kLogic;
  const auto known = tables_->instances.find({declaration, {}});
  return known == tables_->instances.end() ? Origin::kInput : known->second->origin;
}

TheoryFacts& Signature::facts() { return tables_->facts; }

const TheoryFacts& Signature::facts() const { return tables_->facts; }

}  // namespace margay
