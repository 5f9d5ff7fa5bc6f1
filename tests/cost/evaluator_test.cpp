// The evaluator of models decides large but easy formulas within a budget of steps that is in
// proportion to their size.
#include "trusted/check/evaluator.h"

#include <doctest/doctest.h>

#include <deque>
#include <functional>
#include <string>
#include <vector>

namespace margay::check {
namespace {

constexpr uint32_t kParts = 1000;

// A model with one sort, and terms to evaluate in it.
class CountedModel {
 public:
  explicit CountedModel(uint32_t size) {
    // Each part gets the steps of two bytes of text, both to be built and to be evaluated.
    budget_.grant_for_text(size_t{2} * kParts);
    structure_.sizes[sort()] = size;
    for (uint32_t i = 0; i < size; ++i) {
      elements_.push_back(terms_.symbol(names_.emplace_back("ι#" + std::to_string(i + 1))));
      structure_.numbers[elements_.back()] = i;
      signature_[elements_.back()] = {Module::kProblem};
    }
    structure_.preferences[sort()] = define("preferred", lambda(element(0)));
  }

  Term sort() { return terms_.symbol("ι"); }
  Term element(uint32_t number) { return elements_.at(number); }
  Term variable(uint32_t index) { return terms_.variable(index); }
  Term lambda(Term body) { return terms_.make(Form::kLambda, sort(), body); }
  Term apply(const char* head, std::initializer_list<Term> arguments) {
    return terms_.apply(terms_.symbol(head), arguments);
  }
  Term bind(const char* binder, Term body) { return apply(binder, {sort(), lambda(body)}); }
  Term same(Term left, Term right) { return apply("=", {sort(), left, right}); }
  Term define(const char* name, Term value) {
    signature_[terms_.symbol(name)] = {.module = Module::kProblem, .value = value};
    return terms_.symbol(name);
  }

  // A block of quantifiers around a part for each variable.
  Term block(const char* quantifier, const char* connective,
             const std::function<Term(uint32_t)>& part) {
    Term body = part(0);
    for (uint32_t i = 1; i < kParts; ++i) body = apply(connective, {part(i), body});
    for (uint32_t i = 0; i < kParts; ++i) body = bind(quantifier, body);
    return body;
  }

  // Throws if the budget runs out.
  uint64_t value(Term term) {
    return Evaluator(terms_, signature_, structure_, budget_).element(term);
  }

 private:
  Budget budget_;
  Terms terms_{budget_};
  Signature signature_;
  Structure structure_;
  std::deque<std::string> names_;
  std::vector<Term> elements_;
};

TEST_CASE("a nested quantifier is evaluated once for each value of its free variables") {
  for (const uint32_t last : {0, 1}) {
    // Along every path of steps to another element, an even number leads back to the start.
    CountedModel m(2);
    m.define("step", m.lambda(m.lambda(m.apply("¬", {m.same(m.variable(0), m.variable(1))}))));
    Term formula = m.same(m.variable(0), m.element(last));
    for (uint32_t i = 0; i < kParts; ++i) {
      const Term step = m.apply("step", {m.variable(0), m.variable(1)});
      formula = m.bind("∀", m.apply("∨", {formula, m.apply("¬", {step})}));
    }
    CHECK(m.value(m.apply(
              "¬", {m.bind("∀", m.apply("⇒", {m.same(m.variable(0), m.element(0)), formula}))})) ==
          last);
  }
}

TEST_CASE("a nested choice is made once") {
  for (const uint32_t start : {0, 1}) {
    CountedModel m(2);
    Term other = m.element(start);
    for (uint32_t i = 0; i < kParts; ++i) {
      other = m.bind("ε", m.apply("≠", {m.sort(), m.variable(0), other}));
    }
    CHECK(m.value(other) == start);
  }
}

TEST_CASE("the independent parts of a block are searched separately") {
  const auto value = [](const char* quantifier, const char* connective, bool is_reflexive) {
    CountedModel m(2);
    return m.value(m.block(quantifier, connective, [&](uint32_t i) {
      return m.same(m.variable(i), is_reflexive ? m.variable(i) : m.element(1));
    }));
  };
  CHECK(value("∀", "∧", true) == 1);
  CHECK(value("∀", "∧", false) == 0);
  CHECK(value("∀", "∨", false) == 0);
  CHECK(value("∃", "∧", false) == 1);
  CHECK(value("∀", "⇒", false) == 0);
}

TEST_CASE("a long table is not read from its start for each argument") {
  CountedModel m(kParts);
  Term table = m.element(0);
  for (uint32_t i = 1; i < kParts; ++i) {
    table = m.apply("#if", {m.sort(), m.same(m.variable(0), m.element(i)), m.element(i), table});
  }
  m.define("identity", m.lambda(table));
  CHECK(m.value(m.bind("∀", m.same(m.apply("identity", {m.variable(0)}), m.variable(0)))) == 1);
}

TEST_CASE("a table takes its first case that fits, and may change its subject") {
  CountedModel m(3);
  const auto when = [&](uint32_t subject, uint32_t element, uint32_t result, Term otherwise) {
    return m.apply("#if", {m.sort(), m.same(m.variable(subject), m.element(element)),
                           m.element(result), otherwise});
  };
  m.define("f", m.lambda(m.lambda(when(1, 0, 1, when(1, 0, 2, when(0, 1, 2, m.element(0)))))));
  CHECK(m.value(m.apply("f", {m.element(0), m.element(1)})) == 1);
  CHECK(m.value(m.apply("f", {m.element(2), m.element(1)})) == 2);
  CHECK(m.value(m.apply("f", {m.element(1), m.element(2)})) == 0);
}

}  // namespace
}  // namespace margay::check
