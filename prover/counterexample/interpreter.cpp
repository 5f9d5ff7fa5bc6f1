#include "prover/counterexample/interpreter.h"

#include <algorithm>
#include <optional>

#include "calculus/numbers/evaluation.h"

namespace margay::counterexample {

using definitions::Kind;

struct Interpreter::Value {
  enum class Form : uint8_t {
    kDelayed,   // `term` in `environment`
    kStuck,     // It has been tried, and `hole` is in the way, if any is.
    kHole,      // `hole`, applied to `parts` if it is a function
    kBuilt,     // the constructor or truth value `term`, applied to `parts`
    kNumber,    // `number`, of the type of `term`
    kFunction,  // `term` in `environment`, applied to `parts`
  };

  Form form;
  Term term = nullptr;
  const Environment* environment = nullptr;
  Values parts;
  Hole* hole = nullptr;
  const Rational* number = nullptr;

  bool is_true() const { return term->logic == Logic::kTrue; }
};

struct Interpreter::Environment {
  Value* innermost;
  const Environment* outer;
};

namespace {

constexpr int kDeepestCall = 20'000;
constexpr int kSampleDepth = 2;
constexpr size_t kMostSamples = 12;

}  // namespace

inline Interpreter::Value* Interpreter::make(const Value& value) {
  return new (memory_.allocate(sizeof(Value), alignof(Value))) Value(value);
}

std::span<Interpreter::Value*> Interpreter::make_list(size_t count) {
  return {std::pmr::polymorphic_allocator<Value*>(&memory_).allocate(count), count};
}

Interpreter::Value* Interpreter::delay(Term term, const Environment* environment) {
  if (term->kind != TermKind::kBound || term->arity > 0)
    return make({Value::Form::kDelayed, term, environment});
  for (uint32_t i = 0; i < term->index; ++i) environment = environment->outer;
  return environment->innermost;
}

Interpreter::Value* Interpreter::truth(bool value) {
  return make({Value::Form::kBuilt, terms_.truth(value)});
}

Interpreter::Values Interpreter::joined(Values first, Values second) {
  if (first.empty() || second.empty()) return first.empty() ? second : first;
  const std::span<Value*> all = make_list(first.size() + second.size());
  std::ranges::copy(second, std::ranges::copy(first, all.begin()).out);
  return all;
}

Term Interpreter::value_of(Term term, int64_t most_work) {
  memory_.release();
  numbers_.clear();
  in_the_way_ = nullptr;
  has_sampled_ = false;
  work_left_ = most_work;
  Term value = quote(delay(term, nullptr));
  work_ += most_work - work_left_;
  return value;
}

Term Interpreter::quote(Value* value) {
  if (--work_left_ < 0 || (value = force(value)) == nullptr) return nullptr;
  if (value->form == Value::Form::kNumber)
    return terms_.numeral(value->term->type->result, *value->number);
  if (value->form != Value::Form::kBuilt) return nullptr;
  TermList fields;
  for (Value* field : value->parts) {
    if (fields.emplace_back(quote(field)) == nullptr) return nullptr;
  }
  return terms_.apply(value->term, fields);
}

Interpreter::Value* Interpreter::force(Value* value) {
  if (value->form == Value::Form::kStuck) {
    in_the_way_ = value->hole;
    return nullptr;
  }
  const bool is_hole = value->form == Value::Form::kHole && !value->hole->type->is_arrow();
  if (!is_hole && value->form != Value::Form::kDelayed) return value;
  const Value* result = is_hole ? open(value->hole) : evaluate(value->term, value->environment);
  *value = result != nullptr ? *result : Value{.form = Value::Form::kStuck, .hole = in_the_way_};
  return result != nullptr ? value : nullptr;
}

Interpreter::Value* Interpreter::open(Hole* hole) {
  if (hole->type->is_arrow()) return make({.form = Value::Form::kHole, .hole = hole});
  if (hole->head == nullptr) {
    in_the_way_ = hole;
    return nullptr;
  }
  const std::span<Value*> fields = make_list(hole->parts.size());
  for (size_t i = 0; i < fields.size(); ++i)
    fields[i] = make({.form = Value::Form::kHole, .hole = hole->parts[i].get()});
  return call(hole->head, fields);
}

Interpreter::Value* Interpreter::evaluate(Term term, const Environment* environment,
                                          Values further) {
  if (--work_left_ < 0) {
    in_the_way_ = nullptr;
    return nullptr;
  }
  for (; term->is_lambda() && !further.empty(); term = term->body(), further = further.subspan(1))
    environment = new (memory_.allocate(sizeof(Environment), alignof(Environment)))
        Environment{further[0], environment};
  if (term->is_lambda()) return make({Value::Form::kFunction, term, environment});
  const std::span<Value*> own = make_list(term->arity);
  for (uint32_t i = 0; i < term->arity; ++i) own[i] = delay(term->argument(i), environment);
  const Values arguments = joined(own, further);
  return term->is_constant_headed() ? call(term->head(), arguments)
                                    : apply(delay(term->head(), environment), arguments);
}

Interpreter::Value* Interpreter::apply(Value* function, Values arguments) {
  if (function->form == Value::Form::kDelayed && function->term->is_lambda() && !arguments.empty())
    return evaluate(function->term, function->environment, arguments);
  if ((function = force(function)) == nullptr || arguments.empty()) return function;
  arguments = joined(function->parts, arguments);
  return function->form == Value::Form::kHole
             ? look_up(function->hole, arguments)
             : evaluate(function->term, function->environment, arguments);
}

const Interpreter::Meaning& Interpreter::look_up_meaning(Term head) {
  if (head->index >= meanings_.size()) meanings_.resize(head->index + 1);
  Meaning& meaning = *(meanings_[head->index] = std::make_unique<Meaning>());
  called_.insert(head->symbol()->declaration);
  meaning.kind = vocabulary_.kind_of(head);
  meaning.arity = head->symbol()->declaration->type->arity;
  meaning.value = vocabulary_.value_of(head);
  if (meaning.kind == Kind::kConditional) meaning.arity = 3;
  if (meaning.kind == Kind::kMatch)
    std::ranges::copy(vocabulary_.constructors_of(head->type->domain()),
                      std::back_inserter(meaning.constructors));
  if (meaning.value == nullptr && (meaning.kind == Kind::kOpen || meaning.kind == Kind::kSkolem))
    meaning.hole = holes_.of_symbol(head);
  return meaning;
}

Interpreter::Value* Interpreter::call(Term head, Values arguments) {
  const Meaning& meaning = meaning_of(head);
  if (arguments.size() < meaning.arity)
    return make({Value::Form::kFunction, head, nullptr, arguments});
  if (meaning.hole != nullptr) return look_up(meaning.hole, arguments);
  if (meaning.value != nullptr) {
    if (calls_ == kDeepestCall) work_left_ = 0;
    ++calls_;
    Value* result = evaluate(meaning.value, nullptr, arguments);
    --calls_;
    return result;
  }
  if (meaning.kind == Kind::kMatch) return match(meaning, arguments);
  if (meaning.kind == Kind::kConstructor || head->is_truth_value())
    return make({Value::Form::kBuilt, head, nullptr, arguments});
  if (meaning.kind == Kind::kConditional) {
    const Value* condition = force(arguments[0]);
    return condition == nullptr
               ? nullptr
               : apply(arguments[condition->is_true() ? 1 : 2], arguments.subspan(3));
  }
  if (head->logic == Logic::kForall || head->logic == Logic::kExists)
    return quantify(head->logic, head->symbol()->type_arguments[0], arguments[0]);
  if (head->logic == Logic::kEquals || head->logic == Logic::kIff)
    return equal(arguments[0], arguments[1]);
  if (head->logic == Logic::kNone) return compute(head, arguments);
  if (head->logic != Logic::kChoice) return connect(head->logic, arguments);
  in_the_way_ = nullptr;
  return nullptr;
}

Interpreter::Value* Interpreter::match(const Meaning& meaning, Values arguments) {
  const Value* subject = force(arguments[0]);
  if (subject == nullptr) return nullptr;
  Value* branch = arguments[1 + (std::ranges::find(meaning.constructors, subject->term) -
                                 meaning.constructors.begin())];
  // The field that stands in for none is never looked at.
  return apply(branch, joined(subject->parts.empty() ? arguments.first(1) : subject->parts,
                              arguments.subspan(meaning.arity)));
}

Interpreter::Value* Interpreter::look_up(Hole* function, Values arguments) {
  if (arguments.empty()) return open(function);
  if (arguments.size() < function->type->arity)
    return make({.form = Value::Form::kHole, .parts = arguments, .hole = function});
  TermList point;
  Type type = function->type;
  for (Value* argument : arguments) {
    in_the_way_ = nullptr;
    point.push_back(type->domain()->is_arrow() ? nullptr : quote(argument));
    if (point.back() == nullptr && !type->domain()->is_arrow()) return nullptr;
    type = type->codomain();
  }
  return open(Holes::result_at(function, point));
}

Interpreter::Value* Interpreter::compute(Term head, Values arguments) {
  if (arguments.empty())
    return make({.form = Value::Form::kNumber, .term = head, .number = &head->symbol()->value});
  const Value* first = force(arguments[0]);
  const Value* last = first == nullptr ? nullptr : force(arguments.back());
  if (last == nullptr) return nullptr;
  const Operator op = head->symbol()->op;
  const std::optional<Rational> value = is_division(op) && last->number->is_zero()
                                            ? Rational(0)
                                            : computed_value(op, *first->number, *last->number);
  in_the_way_ = nullptr;
  if (!value) return nullptr;
  if (head->type->is_predicate()) return truth(*value == 1);
  return make(
      {.form = Value::Form::kNumber, .term = head, .number = &numbers_.emplace_back(*value)});
}

// Outside all calls, the second operand may decide while the first is stuck.
Interpreter::Value* Interpreter::connect(Logic connective, Values arguments) {
  Value* first = force(arguments[0]);
  if (connective == Logic::kNot) return first == nullptr ? nullptr : truth(!first->is_true());
  const bool decided = connective != Logic::kAnd;
  if (first != nullptr)
    return first->is_true() == (connective == Logic::kOr) ? truth(decided) : force(arguments[1]);
  if (calls_ > 0) return nullptr;
  Hole* in_the_first = in_the_way_;
  Value* second = force(arguments[1]);
  if (second != nullptr && second->is_true() == decided) return second;
  in_the_way_ = in_the_first;
  return nullptr;
}

Interpreter::Value* Interpreter::equal(Value* left, Value* right) {
  if (--work_left_ < 0 || (left = force(left)) == nullptr || (right = force(right)) == nullptr)
    return nullptr;
  if (left->form == Value::Form::kNumber) return truth(*left->number == *right->number);
  if (left->form != Value::Form::kBuilt) {
    in_the_way_ = nullptr;
    return nullptr;
  }
  if (left->term != right->term) return truth(false);
  for (size_t i = 0; i < left->parts.size(); ++i) {
    Value* same = equal(left->parts[i], right->parts[i]);
    if (same == nullptr || !same->is_true()) return same;
  }
  return truth(true);
}

Interpreter::Value* Interpreter::quantify(Logic quantifier, Type type, Value* predicate) {
  for (Term sample : samples_of(type, kSampleDepth)) {
    const std::span<Value*> argument = make_list(1);
    argument[0] = delay(sample, nullptr);
    Value* value = apply(predicate, argument);
    if (value == nullptr || value->is_true() == (quantifier == Logic::kExists)) return value;
  }
  has_sampled_ = true;
  return truth(quantifier == Logic::kForall);
}

TermList Interpreter::samples_of(Type type, int depth) {
  if (type->is_arrow() || type->polymorphic) return {vocabulary_.default_value(type)};
  TermList samples;
  const std::span<const Holes::Choice> choices = holes_.choices_for(type);
  for (const auto& [head, cost] :
       vocabulary_.is_open_sort(type) ? choices.first(holes_.size_of(type)) : choices) {
    if (head->is_numeral() &&
        (samples.size() == kMostSamples || (depth < kSampleDepth && cost > 1)))
      break;
    if (head->is_function() && depth == 0) break;
    TermList built = {head};
    for (Type field : head->type->parameters()) {
      TermList longer;
      for (Term value : samples_of(field, depth - 1)) {
        for (Term start : built) longer.push_back(terms_.apply(start, value));
      }
      built.assign(longer.begin(), longer.begin() + std::min(longer.size(), kMostSamples));
    }
    samples.insert(samples.end(), built.begin(), built.end());
  }
  work_left_ -= std::ssize(samples);
  return samples;
}

}  // namespace margay::counterexample
