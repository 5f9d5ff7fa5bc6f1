#include "trusted/check/evaluator.h"

#include <algorithm>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

namespace margay::check {
namespace {

constexpr size_t kMostValuesRemembered = 500'000;

// The parts of `a ⤳ b`.
Term domain_of(Term type) { return type->left->right; }
Term codomain_of(Term type) { return type->right; }

}  // namespace

// clang-format off
enum class Evaluator::Operator : uint8_t {
  kTrue, kFalse, kNot, kAnd, kOr, kImplies, kIff, kEquals, kDiffers, kForall, kExists, kChoice, kIf,
};
// clang-format on

// A quantifier does not list the values of its variable. It evaluates its body again and again,
// and guesses the variable, or one result of it, only when the body asks for that. Each pass thus
// stands for all the values that agree on what was asked. The guesses advance like an odometer.
class Evaluator::Guesses {
 public:
  uint64_t guess(uint64_t options) {
    if (asked_ == made_.size()) made_.push_back({0, options});
    return made_[asked_++].value;
  }

  // False once all have been tried. The next pass asks the same, up to the guess that has changed.
  bool advance() {
    asked_ = 0;
    while (!made_.empty() && ++made_.back().value == made_.back().options) made_.pop_back();
    return !made_.empty();
  }

 private:
  struct Guess {
    uint64_t value;
    uint64_t options;
  };
  std::vector<Guess> made_;
  size_t asked_ = 0;
};

// The variable of a λ, or all those of a block of quantifiers during one pass.
struct Evaluator::Binding {
  Scope outer;
  Value value;                  // of a λ's variable
  std::span<const Term> types;  // of a block's variables, the innermost last
  Guesses* guesses = nullptr;
  absl::flat_hash_map<uint32_t, Value> asked;  // by index

  uint32_t width() const { return std::max<uint32_t>(types.size(), 1); }
};

Evaluator::Evaluator(Terms& terms, const Signature& signature, const Structure& structure,
                     Budget& budget)
    : terms_(terms), signature_(signature), structure_(structure), budget_(budget) {
  using enum Operator;
  const std::pair<std::string_view, Primitive> primitives[] = {
      {"⊤", {kTrue, 0}},    {"⊥", {kFalse, 0}},   {"¬", {kNot, 1}},    {"∧", {kAnd, 2}},
      {"∨", {kOr, 2}},      {"⇒", {kImplies, 2}}, {"⇔", {kIff, 2}},    {"=", {kEquals, 3}},
      {"≠", {kDiffers, 3}}, {"∀", {kForall, 2}},  {"∃", {kExists, 2}}, {"ε", {kChoice, 2}},
      {"#if", {kIf, 4}},
  };
  for (const auto& [name, primitive] : primitives) primitives_[terms.symbol(name)] = primitive;
  counts_[terms.symbol("o")] = 2;
}

Evaluator::Value Evaluator::evaluate(Term term, const Scope& scope) {
  const Budget::Level level(budget_);
  if (term->form == Form::kVariable) return variable(term->number, scope);
  const bool binds = term->binds() || (term->right && term->right->binds());
  return binds ? remembered(term, scope) : compute(term, scope);
}

// Nested binders would cost the product of their domains, so one with a few free variables, all of
// them elements, is computed once for each choice of those.
//
// Guesses needs each pass to ask the same as the last, whether or not a value is found here. That
// is so because all the free variables are asked for first, in either case. They are then plain
// numbers, so neither computing the term nor applying its value later reaches any guess outside it.
// A variable that is a function may still guess, and so a term that has one is not remembered.
Evaluator::Value Evaluator::remembered(Term term, const Scope& scope) {
  const FreeIndices::Summary& free = free_indices_.of(term);
  if (!free.are_listed) return compute(term, scope);
  decltype(remembered_)::key_type key(term, {});
  for (const uint32_t index : free.list) {
    const Value value = variable(index, scope);
    if (value.function) return compute(term, scope);
    key.second.push_back(value.element);
  }
  if (const auto found = remembered_.find(key); found != remembered_.end()) return found->second;
  Value value = compute(term, scope);
  if (remembered_.size() == kMostValuesRemembered) remembered_.clear();
  remembered_.emplace(std::move(key), value);
  return value;
}

Evaluator::Value Evaluator::compute(Term term, const Scope& scope) {
  if (term->form == Form::kLambda) return closure(term, scope);
  const auto [head, arguments] = terms_.spine(term);
  const auto found = primitives_.find(head);
  const size_t taken = found == primitives_.end() ? 0 : found->second.arity;
  if (arguments.size() < taken) {
    const Term applied = terms_.apply(terms_.lift(term, 1), {terms_.variable(0)});
    return closure(terms_.make(Form::kLambda, terms_.prop(), applied), scope);  // any type will do
  }
  if (taken == arguments.size() && terms_.name(head) == "#if") {
    if (const Cases& cases = cases_of(term); cases.subject) {
      const auto branch = cases.branches.find(evaluate(cases.subject, scope).element);
      return evaluate(branch == cases.branches.end() ? cases.otherwise : branch->second, scope);
    }
  }
  Value value = found != primitives_.end()
                    ? primitive(found->second.meaning, head, arguments, scope)
                : head->form == Form::kSymbol ? symbol(head)
                                              : evaluate(head, scope);
  for (const Term argument : std::span(arguments).subspan(taken)) {
    value = value(evaluate(argument, scope));
  }
  return value;
}

Evaluator::Value Evaluator::variable(uint32_t index, const Scope& scope) {
  Binding* binding = scope.get();
  for (; index >= binding->width(); binding = binding->outer.get()) index -= binding->width();
  if (binding->types.empty()) return binding->value;
  const auto [entry, is_new] = binding->asked.try_emplace(index);
  if (is_new) entry->second = arbitrary(binding->types.rbegin()[index], *binding->guesses);
  return entry->second;
}

Evaluator::Value Evaluator::symbol(Term name) {
  if (const auto found = symbols_.find(name); found != symbols_.end()) return found->second;
  if (const auto found = structure_.numbers.find(name); found != structure_.numbers.end()) {
    return {found->second};
  }
  const Term definition = signature_.at(name).value;
  if (!definition) throw Fault{terms_.show(name) + " has no value in a model"};
  Value value = evaluate(definition, nullptr);
  symbols_[name] = value;
  return value;
}

// It remembers its result for each element.
Evaluator::Value Evaluator::closure(Term lambda, const Scope& scope) {
  return function([this, lambda, scope, results = absl::flat_hash_map<uint64_t, Value>()](
                      const Value& argument) mutable {
    const auto apply = [&] {
      return evaluate(lambda->right, std::make_shared<Binding>(Binding{scope, argument}));
    };
    if (argument.function) return apply();
    if (const auto known = results.find(argument.element); known != results.end()) {
      return known->second;
    }
    Value result = apply();
    results.emplace(argument.element, result);
    return result;
  });
}

// A table is a chain of conditionals, which is read once. There is no subject if it has no case.
const Evaluator::Cases& Evaluator::cases_of(Term conditional) {
  const auto [entry, is_new] = cases_.try_emplace(conditional, Cases{.otherwise = conditional});
  Cases& cases = entry->second;
  while (is_new) {
    const auto [head, parts] = terms_.spine(cases.otherwise);
    if (terms_.name(head) != "#if" || parts.size() != 4) break;
    const auto [relation, sides] = terms_.spine(parts[1]);
    if (terms_.name(relation) != "=" || (cases.subject && cases.subject != sides[1])) break;
    const auto number = structure_.numbers.find(sides[2]);
    if (number == structure_.numbers.end()) break;
    cases.subject = sides[1];
    cases.branches.try_emplace(number->second, parts[2]);  // the first case wins
    cases.otherwise = parts[3];
  }
  return cases;
}

Evaluator::Value Evaluator::primitive(Operator meaning, Term head, const TermList& arguments,
                                      const Scope& scope) {
  if (meaning == Operator::kChoice) return choose(arguments[0], evaluate(arguments[1], scope));
  if (meaning == Operator::kIf)
    return evaluate(arguments[holds(arguments[1], scope) ? 2 : 3], scope);
  return {is_true(meaning, head, arguments, scope)};
}

bool Evaluator::is_true(Operator meaning, Term head, const TermList& arguments,
                        const Scope& scope) {
  using enum Operator;
  const auto part = [&](size_t index) { return holds(arguments[index], scope); };
  const auto are_equal = [&](Term type, Term left, Term right) {
    if (is_definition(left, right) || is_definition(right, left)) return true;
    const Value first = evaluate(left, scope);
    return equal(type, first, evaluate(right, scope));
  };
  switch (meaning) {
    case kNot:
      return !part(0);
    case kAnd:
      return part(0) && part(1);
    case kOr:
      return part(0) || part(1);
    case kImplies:
      return !part(0) || part(1);
    case kIff:
      return are_equal(terms_.symbol("o"), arguments[0], arguments[1]);
    case kEquals:
    case kDiffers:
      return are_equal(arguments[0], arguments[1], arguments[2]) == (meaning == kEquals);
    case kForall:
      return !has_instance(false, head, arguments, scope);
    case kExists:
      return has_instance(true, head, arguments, scope);
    default:
      return meaning == kTrue;
  }
}

bool Evaluator::is_definition(Term left, Term right) const {
  return left->form == Form::kSymbol && signature_.at(left).value == right;
}

// Whether the body has the value `truth` for some values of this variable, and of those that the
// same quantifier binds right after it. `arguments` are a type and a predicate.
bool Evaluator::has_instance(bool truth, Term quantifier, TermList arguments, const Scope& scope) {
  TermList types;
  Term body = nullptr;
  for (Term head = quantifier; head == quantifier;) {
    types.push_back(arguments[0]);
    body = arguments[1]->form == Form::kLambda
               ? arguments[1]->right
               : terms_.apply(terms_.lift(arguments[1], 1), {terms_.variable(0)});
    Spine inner = terms_.spine(body);
    head = inner.head;
    arguments = std::move(inner.arguments);
  }
  // To exhaust the functions for one part may take far longer than to try all parts together.
  const bool has_function = std::ranges::any_of(types, [&](Term t) { return is_function_type(t); });
  return has_function ? try_all(truth, body, types, scope) : try_parts(truth, body, types, scope);
}

// The two sides of a connective are searched separately if either side will do, or if no variable
// of the block is in both. The block's variables have these `types`.
bool Evaluator::try_parts(bool truth, Term body, const TermList& types, const Scope& scope) {
  const Budget::Level level(budget_);
  const Spine spine = terms_.spine(body);
  const std::string_view name = terms_.name(spine.head);
  const TermList& parts = spine.arguments;
  if (name == "¬") return try_parts(!truth, parts[0], types, scope);
  if (name != "∧" && name != "∨" && name != "⇒") return try_all(truth, body, types, scope);
  const auto left = [&] { return try_parts(name == "⇒" ? !truth : truth, parts[0], types, scope); };
  const auto right = [&] { return try_parts(truth, parts[1], types, scope); };
  if (name == "∧" ? !truth : truth) return left() || right();
  const auto is_below = [&](Term low, Term high) {
    return std::min<size_t>(low->scope, types.size()) <= free_indices_.of(high).lowest;
  };
  if (is_below(parts[0], parts[1]) || is_below(parts[1], parts[0])) return left() && right();
  return try_all(truth, body, types, scope);
}

bool Evaluator::try_all(bool truth, Term body, const TermList& types, const Scope& scope) {
  Guesses guesses;
  do {
    const Scope inner = std::make_shared<Binding>(Binding{scope, {}, types, &guesses});
    if (holds(body, inner) == truth) return true;
  } while (guesses.advance());
  return false;
}

bool Evaluator::equal(Term type, const Value& first, const Value& second) {
  // count() refuses a type that is not spelt out, and so might be one of functions after all.
  if (!is_function_type(type)) return count(type) == 1 || first.element == second.element;
  if (first.function == second.function) return true;
  const Budget::Level level(budget_);
  Guesses guesses;
  do {
    const Value argument = arbitrary(domain_of(type), guesses);
    const Value result = first(argument);
    if (!equal(codomain_of(type), result, second(argument))) return false;
  } while (guesses.advance());
  return true;
}

Evaluator::Value Evaluator::choose(Term type, const Value& set) {
  const auto preference = structure_.preferences.find(type);
  if (preference == structure_.preferences.end()) {
    throw Fault{"the model has no rule for choice at " + terms_.show(type)};
  }
  Value preferred = symbol(preference->second)(set);
  if (set(preferred).element == 1) return preferred;
  for (uint64_t i = 0; i < count(type); ++i) {
    Value candidate = nth(type, i);
    if (set(candidate).element == 1) return candidate;
  }
  return preferred;
}

bool Evaluator::is_function_type(Term type) const {
  return type->form == Form::kApplication && type->left->form == Form::kApplication &&
         terms_.name(type->left->left) == "⤳";
}

uint64_t Evaluator::count(Term type) {
  if (const auto found = counts_.find(type); found != counts_.end()) return found->second;
  if (!is_function_type(type)) {
    const auto size = structure_.sizes.find(type);
    if (size == structure_.sizes.end()) throw Fault{terms_.show(type) + " has no elements"};
    return counts_[type] = size->second;
  }
  const Budget::Level level(budget_);
  const uint64_t results = count(codomain_of(type));
  uint64_t functions = 1;
  for (uint64_t left = results == 1 ? 0 : count(domain_of(type)); left > 0; --left) {
    if (__builtin_mul_overflow(functions, results, &functions)) {
      throw Fault{terms_.show(type) + " has more values than the checker can count"};
    }
  }
  return counts_[type] = functions;
}

// A function's position has its results as digits, the first as the highest.
Evaluator::Value Evaluator::nth(Term type, uint64_t place) {
  if (!is_function_type(type)) return {place};
  return function([this, type, place](const Value& argument) {
    const uint64_t base = count(codomain_of(type));
    uint64_t rest = place;
    if (rest > 0) {
      const uint64_t later = count(domain_of(type)) - 1 - position(domain_of(type), argument);
      for (uint64_t i = 0; i < later; ++i) rest /= base;
    }
    return nth(codomain_of(type), rest % base);
  });
}

uint64_t Evaluator::position(Term type, const Value& value) {
  if (!is_function_type(type)) return value.element;
  if (count(type) == 1) return 0;
  const Budget::Level level(budget_);
  uint64_t place = 0;
  for (uint64_t i = 0; i < count(domain_of(type)); ++i) {
    const Value result = value(nth(domain_of(type), i));
    place = place * count(codomain_of(type)) + position(codomain_of(type), result);
  }
  return place;
}

std::vector<uint64_t> Evaluator::results(Term type, Term term) {
  std::vector<uint64_t> found;
  list_results(type, evaluate(term, nullptr), found);
  return found;
}

void Evaluator::list_results(Term type, const Value& value, std::vector<uint64_t>& results) {
  if (!is_function_type(type)) return results.push_back(value.element);
  for (uint64_t i = 0; i < count(domain_of(type)); ++i) {
    list_results(codomain_of(type), value(nth(domain_of(type), i)), results);
  }
}

Evaluator::Value Evaluator::arbitrary(Term type, Guesses& guesses) {
  if (!is_function_type(type)) return {guesses.guess(count(type))};
  return function([this, type, &guesses, results = absl::flat_hash_map<uint64_t, Value>()](
                      const Value& argument) mutable {
    const auto [result, is_new] = results.try_emplace(position(domain_of(type), argument));
    if (is_new) result->second = arbitrary(codomain_of(type), guesses);
    return result->second;
  });
}

}  // namespace margay::check
