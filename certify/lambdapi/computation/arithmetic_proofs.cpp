#include "certify/lambdapi/computation/arithmetic_proofs.h"

#include <absl/strings/str_cat.h>

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <vector>

namespace margay::computation {
namespace {

// The hypothesis of the case that a disequation is split into.
constexpr const char* kCase = "η0";

std::string hypothesis(size_t index) { return absl::StrCat("η", index + 1); }

std::string sign_of(const Constraint& inequality) {
  return inequality.sign == Sign::kPositive ? "<" : "≤";
}

}  // namespace

const std::string& ArithmeticProofs::cite(const ArithmeticLemma& lemma) {
  std::string& name = names_[&lemma];
  if (name.empty()) name = lemma.law != nullptr ? law(lemma) : contradiction(lemma);
  return name;
}

// A law of several sorts takes the sort first.
std::string ArithmeticProofs::law(const ArithmeticLemma& lemma) {
  const std::string name = "law·" + std::string(lemma.law->name);
  const std::string sort = judgements_.sort(lemma.variables[0]->type);
  return lemma.law->sorts.size() == 1 ? name : applied(name, sort, sort + "·numeric");
}

std::string ArithmeticProofs::contradiction(const ArithmeticLemma& lemma) {
  std::string statement;
  std::string binders = "(λ";
  std::vector<Constraint> constraints;
  for (const Literal& literal : lemma.hypotheses) {
    const std::string atom = polynomials_.text(literal.atom(algebra_.terms()));
    absl::StrAppend(&statement, "π ", literal.positive ? atom : applied("¬", atom), " → ");
    absl::StrAppend(&binders, " ", hypothesis(constraints.size()));
    constraints.push_back(algebra_.constraint_of(literal).value());
  }
  const auto proof = [&] {
    const std::optional<FarkasProof> found = farkas_proof(algebra_, constraints);
    if (!found) throw std::logic_error("no sum of a lemma's hypotheses is false");
    std::string body = false_sum(lemma, found->sums[0]);
    if (found->disequation) {
      const Sides sides = algebra_.sides_of(lemma.hypotheses[*found->disequation]).value();
      const std::string sort = judgements_.sort(sides.smaller->type);
      const auto in_case = [](const std::string& absurdity) {
        return absl::StrCat("(λ ", kCase, ", ", bare(absurdity), ")");
      };
      body = applied("·unequal", sort, sort + "·numeric", polynomials_.text(sides.smaller),
                     polynomials_.text(sides.greater), hypothesis(*found->disequation),
                     in_case(body), in_case(false_sum(lemma, found->sums[1])));
    }
    return absl::StrCat(binders, ", ", bare(body), ")");
  };
  // The variables are numbered as they occur, so the step supplies them in the right order.
  const std::string citation = bare(judgements_.prove(statement + "π ⊥", proof, "arith·"));
  return citation.substr(0, citation.find(' '));
}

std::string ArithmeticProofs::type_of(const Constraint& inequality) {
  return absl::StrCat("π (𝟘 ", sign_of(inequality), " ", polynomials_.text(inequality.polynomial),
                      ")");
}

// Each step is a lemma of its own. Inference would be slow among a thousand hypotheses.
std::string ArithmeticProofs::false_sum(const ArithmeticLemma& lemma, const FarkasSum& sum) {
  std::optional<Proved> total;
  for (const FarkasTerm& term : sum) {
    const Proved next = summand(lemma.hypotheses[term.source], term);
    total = total ? added(*total, next) : next;
  }
  const Rational shortfall = -total.value().inequality.polynomial.constant;
  return applied("less·irreflexive 𝟘",
                 shortfall.is_zero() ? total->proof : added(*total, positive(shortfall)).proof);
}

ArithmeticProofs::Proved ArithmeticProofs::summand(const Literal& literal, const FarkasTerm& term) {
  Sides sides = algebra_.sides_of(literal).value();
  std::string given = sides.sign == Sign::kNotZero ? kCase : hypothesis(term.source);
  if (sides.sign == Sign::kZero) {
    given = applied(term.is_reversed ? "·equal′" : "·equal", judgements_.sort(sides.smaller->type),
                    polynomials_.text(sides.smaller), polynomials_.text(sides.greater), given);
  }
  if (term.is_reversed) std::swap(sides.smaller, sides.greater);
  const std::string comparison =
      absl::StrCat("(", bare(polynomials_.real(sides.smaller)), " ", sign_of(term.inequality), " ",
                   bare(polynomials_.real(sides.greater)), ")");
  if (sides.sign == Sign::kPositive && !literal.positive) given = applied("¬ₑ", comparison, given);

  Constraint result = algebra_.tightened(term.inequality);
  result.polynomial = term.multiplier * result.polynomial;
  const std::string step = judgements_.prove("π " + comparison + " → " + type_of(result), [&] {
    const Polynomial& smaller = algebra_.polynomial_of(sides.smaller);
    const Proved start{
        term.inequality,
        applied(sign_of(term.inequality) + "·start", polynomials_.normal_form(sides.smaller),
                polynomials_.normal_form(sides.greater), polynomials_.scaled(-1, smaller),
                polynomials_.sum(algebra_.polynomial_of(sides.greater), -1 * smaller), "η")};
    return "(λ η, " + bare(scaled(term.multiplier, tightened(start)).proof) + ")";
  });
  return {std::move(result), applied(bare(step), given)};
}

// For a whole p, 0 ≤ p follows from 0 < p + 1.
ArithmeticProofs::Proved ArithmeticProofs::tightened(const Proved& given) {
  const Constraint goal = algebra_.tightened(given.inequality);
  const Polynomial& p = goal.polynomial;
  if (p.is_constant() || !algebra_.has_only_integers(p)) return given;
  Proved weaker = scaled(given.inequality.polynomial.content().inverse(), given);
  if (weaker.inequality.polynomial == p && weaker.inequality.sign == goal.sign) return weaker;
  const Rational gap = p.constant + 1 - weaker.inequality.polynomial.constant;
  if (!gap.is_zero()) weaker = added(weaker, positive(gap));
  return {goal, applied("whole·rounded", polynomials_.sum(p, Polynomial::of_number(1)),
                        polynomials_.whole(p), weaker.proof)};
}

ArithmeticProofs::Proved ArithmeticProofs::scaled(const Rational& factor, const Proved& given) {
  if (factor == 1) return given;
  const auto& [polynomial, sign] = given.inequality;
  return {{factor * polynomial, sign},
          applied(sign_of(given.inequality) + "·scale", numerals_.positive(factor),
                  polynomials_.scaled(factor, polynomial), given.proof)};
}

ArithmeticProofs::Proved ArithmeticProofs::added(const Proved& first, const Proved& second) {
  const Constraint& p = first.inequality;
  const Constraint& q = second.inequality;
  Constraint sum{p.polynomial + q.polynomial, std::min(p.sign, q.sign)};
  const std::string step =
      judgements_.prove(absl::StrCat(type_of(p), " → ", type_of(q), " → ", type_of(sum)), [&] {
        return applied(sign_of(p) + sign_of(q) + "·add",
                       polynomials_.sum(p.polynomial, q.polynomial));
      });
  return {std::move(sum), applied(bare(step), first.proof, second.proof)};
}

ArithmeticProofs::Proved ArithmeticProofs::positive(const Rational& number) {
  return {{Polynomial::of_number(number), Sign::kPositive}, numerals_.positive(number)};
}

}  // namespace margay::computation
