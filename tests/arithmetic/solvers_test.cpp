// Fractions against GMP, Farkas sums by adding them up, and the ground solver against brute force.
#include <doctest/doctest.h>

#include <array>
#include <random>
#include <vector>

#include "calculus/numbers/farkas.h"
#include "prover/ground/ground_solver.h"
#include "support/parsed_problem.h"

namespace margay {
namespace {

TEST_CASE("fractions agree with GMP on both sides of the machine's word") {
  std::mt19937_64 random(1);
  const auto next = [&] {
    const auto part = [&] {
      return static_cast<int64_t>(random() >> (random() % 2 == 0 ? 30 + random() % 5 : 60));
    };
    mpq_class value(random() % 2 == 0 ? part() : -part(), random() % 2 == 0 ? 1 : 1 + part());
    value.canonicalize();
    return value;
  };
  for (int i = 0; i < 5000; ++i) {
    const mpq_class x = next();
    const mpq_class y = next();
    const Rational a(x);
    const Rational b(y);
    REQUIRE(((a + b).exact() == x + y));
    REQUIRE(((a * b).exact() == x * y));
    REQUIRE(a - b + b == a);
    REQUIRE((a < b) == (x < y));
    REQUIRE((a.floor() <= a && a < a.floor() + 1 && a.floor().is_whole()));
    if (y == 0) continue;
    REQUIRE(((a / b).exact() == x / y));
    REQUIRE(((a / common_divisor(a, b)).is_whole() && (b / common_divisor(a, b)).is_whole()));
  }
}

// Integers a, b and c between 0 and 2, and a function f of those into the same range.
struct SmallIntegers {
  ParsedProblem parsed{
      "tff(a,type,a:$int). tff(b,type,b:$int). tff(c,type,c:$int). tff(f,type,f:$int>$int)."};
  Terms& terms = parsed.terms();
  Algebra algebra{terms};
  std::mt19937 random{7};
  Type type = terms.signature().number_type(NumberSort::kInteger);

  Term symbol(size_t i) {
    return terms.constant(terms.signature().symbol(parsed.problem().declarations[i]));
  }
  Term atom(size_t i) { return i < 3 ? symbol(i) : terms.apply(symbol(3), symbol(i - 3)); }
  Term number(int value) { return terms.numeral(type, value); }

  Term random_term() {
    Term first = atom(random() % 6);
    switch (random() % 4) {
      case 0:
        return terms.operate(Operator::kSum, terms.operate(Operator::kProduct, number(2), first),
                             atom(random() % 6));
      case 1:
        return terms.operate(Operator::kSum, first, number(static_cast<int>(random() % 3)));
      default:
        return first;
    }
  }

  Literal random_literal() {
    Term left = random_term();
    Term right = random_term();
    const bool positive = random() % 2 == 0;
    return random() % 2 == 0 ? Literal{left, right, positive}
                             : atom_literal(terms.operate(Operator::kLess, left, right), positive);
  }

  bool holds(const Literal& literal, const std::array<int, 6>& values) {
    const Constraint constraint = algebra.constraint_of(literal).value();
    Rational sum = constraint.polynomial.constant;
    for (size_t i = 0; i < 6; ++i)
      sum += constraint.polynomial.coefficient_of({atom(i)}) *
             (i < 3 ? values[i] : values[3 + values[i - 3]]);
    return constraint.holds_at(sum);
  }

  bool is_satisfiable(const std::vector<LiteralList>& clauses) {
    for (int code = 0; code < 729; ++code) {
      const std::array<int, 6> values = {code % 3,      code / 3 % 3,  code / 9 % 3,
                                         code / 27 % 3, code / 81 % 3, code / 243};
      const auto is_true = [&](const LiteralList& clause) {
        return std::ranges::any_of(clause,
                                   [&](const Literal& literal) { return holds(literal, values); });
      };
      if (std::ranges::all_of(clauses, is_true)) return true;
    }
    return false;
  }
};

TEST_CASE_FIXTURE(SmallIntegers, "the ground solver refutes just the clauses that have no model") {
  std::array<int, 2> outcomes{};
  for (int round = 0; round < 60; ++round) {
    std::vector<LiteralList> problem(6 + random() % 6);
    for (LiteralList& clause : problem) {
      for (size_t size = 1 + random() % 2; size > 0; --size) clause.push_back(random_literal());
    }
    const bool has_model = is_satisfiable(problem);
    for (size_t i = 0; i < 6; ++i) {
      problem.push_back({atom_literal(terms.operate(Operator::kLessEq, number(0), atom(i)), true)});
      problem.push_back({atom_literal(terms.operate(Operator::kLessEq, atom(i), number(2)), true)});
    }
    RuleCounts counts;
    Clauses clauses(terms, counts);
    ground::GroundSolver solver(clauses, algebra, {.decides_by_conflicts = round % 2 == 0});
    for (const LiteralList& clause : problem) solver.add(clauses.derive(clause, {Rule::kDefine}));
    CHECK((solver.solve() == nullptr) == has_model);
    ++outcomes[has_model ? 1 : 0];
  }
  CHECK(std::ranges::min(outcomes) >= 10);
}

TEST_CASE_FIXTURE(SmallIntegers, "a Farkas sum adds up to a falsehood") {
  int refuted = 0;
  for (int round = 0; round < 200; ++round) {
    std::vector<Constraint> constraints;
    constraints.reserve(8);
    for (int i = 0; i < 8; ++i)
      constraints.push_back(algebra.constraint_of(random_literal()).value());
    const FarkasProof proof = farkas_proof(algebra, constraints).value_or(FarkasProof{});
    for (const FarkasSum& sum : proof.sums) {
      Constraint total{{}, Sign::kNotNegative};
      for (const FarkasTerm& term : sum) {
        const Constraint tight = algebra.tightened(term.inequality);
        REQUIRE(term.multiplier > 0);
        total = {total.polynomial + term.multiplier * tight.polynomial,
                 std::min(total.sign, tight.sign)};
      }
      CHECK((total.polynomial.is_constant() && !total.holds_at(total.polynomial.constant)));
      ++refuted;
    }
  }
  CHECK(refuted >= 50);
}

}  // namespace
}  // namespace margay
