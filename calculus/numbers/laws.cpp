#include "calculus/numbers/laws.h"

#include <algorithm>
#include <array>

#include "kernel/take_until.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr auto kArithmeticLaws = std::to_array<ArithmeticLaw>({
#define MARGAY_LAW(name, sorts, operators, statement) {#name, sorts, operators, statement},
#include "calculus/numbers/laws.def"
});

bool has_word(std::string_view text, std::string_view word) {
  while (!text.empty()) {
    std::string_view next = take_until(text, ' ');
    if (take_until(next, ',') == word) return true;
  }
  return false;
}

struct LawReader {
  Algebra& algebra;
  TermSpan values;
  std::string_view rest;

  std::string_view next_word() {
    std::string_view word = take_until(rest, ' ');
    return take_until(word, ',');
  }

  Literal literal() {
    const std::string_view word = next_word();
    if (word == "¬") return literal().negated();
    if (word != "=") return atom_literal(term(word), true);
    Term left = term(next_word());
    return {left, term(next_word()), true};
  }

  Term hereditary_from(Term bound) const {
    Terms& terms = algebra.terms();
    Term n =
        terms.variable(std::max(bound->variable_bound, values[2]->variable_bound), bound->type);
    Term next = terms.operate(Operator::kSum, n, terms.numeral(n->type, 1));
    Term step =
        terms.connect(Logic::kImplies, terms.apply(values[2], n), terms.apply(values[2], next));
    return quantify_over(
        terms, Logic::kForall, {&n, 1},
        terms.connect(Logic::kImplies, terms.operate(Operator::kLessEq, bound, n), step));
  }

  Term term(std::string_view word) {
    Terms& terms = algebra.terms();
    if (word == "x") return values[0];
    if (word == "y" || word == "q") return values[1];
    if (word == "z") return values[2];
    if (word == "p") return terms.apply(values[2], term(next_word()));
    if (word == "hereditary") return hereditary_from(term(next_word()));
    if (word.size() == 1) return terms.numeral(values[0]->type, word[0] - '0');
    Term first = term(next_word());
    if (word == "back") return algebra.converted(first, values[0]->type);
    const Operator op = operator_called(word);
    return arity_of(op) == 1 ? terms.operate(op, first)
                             : terms.operate(op, first, term(next_word()));
  }
};

// The real as a term of $rat, if it is built from rationals alone.
Term as_rational(Algebra& algebra, Term real) {
  const Polynomial& polynomial = algebra.polynomial_of(real);
  if (algebra.least_type_for(polynomial) == real->type) return nullptr;
  return algebra.term_of(polynomial,
                         algebra.terms().signature().number_type(NumberSort::kRational));
}

}  // namespace

bool ArithmeticLaw::holds_in(NumberSort sort) const {
  return sorts.find("ZQR"[static_cast<size_t>(sort)]) != std::string_view::npos;
}

bool ArithmeticLaw::is_about(Operator op) const { return has_word(operators, word_of(op)); }

bool ArithmeticLaw::has_variable(std::string_view letter) const {
  return has_word(statement, letter);
}

std::span<const ArithmeticLaw> arithmetic_laws() { return kArithmeticLaws; }

const ArithmeticLaw& law_called(std::string_view name) {
  return kArithmeticLaws.at(std::ranges::find(kArithmeticLaws, name, &ArithmeticLaw::name) -
                            kArithmeticLaws.begin());
}

LiteralList literals_of_law(Algebra& algebra, const ArithmeticLaw& law, TermSpan values) {
  LawReader reader{algebra, values, law.statement};
  LiteralList literals;
  while (!reader.rest.empty()) literals.push_back(reader.literal().negated());
  literals.back() = literals.back().negated();
  return literals;
}

const Clause* state_law(Clauses& clauses, Algebra& algebra, const ArithmeticLaw& law,
                        TermSpan values) {
  return clauses.derive(literals_of_law(algebra, law, values),
                        {Rule::kLaw, {}, payload::LawInstance{law.name, clauses.keep(values)}});
}

ClauseList laws_about(Clauses& clauses, Algebra& algebra, Term term) {
  if (term->op() < Operator::kToRat) return {};
  const NumberSort sort = algebra.terms().signature().sort_of(term->argument(0)->type).value();
  ClauseList instances;
  for (const ArithmeticLaw& law : kArithmeticLaws) {
    if (!law.holds_in(sort) || !law.is_about(term->op())) continue;
    TermList values(term->arguments().begin(), term->arguments().end());
    if (law.has_variable("q")) values.push_back(as_rational(algebra, values[0]));
    if (values.back() != nullptr) instances.push_back(state_law(clauses, algebra, law, values));
  }
  return instances;
}

}  // namespace margay
