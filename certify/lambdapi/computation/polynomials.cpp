#include "certify/lambdapi/computation/polynomials.h"

#include <absl/strings/str_cat.h>

namespace margay::computation {
namespace {

Polynomial rest_of(const Polynomial& p) {
  return {{p.summands.begin() + 1, p.summands.end()}, p.constant};
}

Monomial rest_of(const Monomial& m) { return {m.begin() + 1, m.end()}; }

}  // namespace

std::string Polynomials::text(const Monomial& monomial) {
  if (monomial.size() == 1) return real(monomial[0]);
  std::string factors;
  for (Term atom : monomial)
    absl::StrAppend(&factors, factors.empty() ? "(" : " × ", bare(real(atom)));
  return factors + ")";
}

std::string Polynomials::text(const Polynomial& polynomial) {
  if (polynomial.is_constant()) return numerals_.text(polynomial.constant);
  std::string text = "(";
  for (const auto& [monomial, coefficient] : polynomial.summands)
    absl::StrAppend(&text, numerals_.text(coefficient), " × ", bare(this->text(monomial)), " + ");
  return absl::StrCat(text, numerals_.text(polynomial.constant), ")");
}

std::string Polynomials::text(Term term) {
  if (term->is_variable()) return judgements_.mark_of(term);
  if (term->is_numeral())
    return applied("↓", judgements_.sort(term->type), numerals_.text(term->symbol()->value));
  std::string text = term->is(Logic::kEquals) ? "(@=" : "(·" + std::string(word_of(term->op()));
  absl::StrAppend(&text, " ", judgements_.sort(term->argument(0)->type));
  for (Term argument : term->arguments()) absl::StrAppend(&text, " ", this->text(argument));
  return text + ")";
}

std::string Polynomials::normal_form(Term number) {
  if (number->is_variable()) return applied("term·atom", real(number));
  if (number->is_numeral())
    return numerals_.member(judgements_.sort(number->type), number->symbol()->value);
  const std::string left = bare(real(number));
  return judgements_.prove_equal(left, text(algebra_.polynomial_of(number)),
                                 [&] { return new_normal_form(number); });
}

std::string Polynomials::new_normal_form(Term number) {
  Term x = number->argument(0);
  Term y = number->arguments().back();
  const Polynomial& p = algebra_.polynomial_of(x);
  const Polynomial& q = algebra_.polynomial_of(y);
  const std::string sort = judgements_.sort(x->type);
  const std::string numeric = absl::StrCat(sort, " ", sort, "·numeric");
  const auto binary = [&](const char* lemma, const auto&... computations) {
    return applied(lemma, numeric, text(x), text(y), normal_form(x), normal_form(y),
                   computations...);
  };
  switch (number->op()) {
    case Operator::kMinus:
      return applied("↑uminus", numeric, text(x), normal_form(x), scaled(-1, p));
    case Operator::kSum:
      return binary("↑sum", sum(p, q));
    case Operator::kDifference:
      return binary("↑difference", scaled(-1, q), sum(p, -1 * q));
    case Operator::kProduct:
      return binary("↑product", product(p, q));
    case Operator::kToReal:
      return applied("=ᵗ", applied("ℝ·all", real(x)), normal_form(x));
    default:
      return applied("=ᵗ",
                     applied(sort == "ℤ" ? "law·is_rat_of_int" : "law·is_rat_of_rat", text(x)),
                     normal_form(x));
  }
}

std::string Polynomials::sum(const Polynomial& p, const Polynomial& q) {
  if (p.is_constant() && q.is_constant()) return numerals_.sum(p.constant, q.constant);
  if (p == Polynomial{}) return applied("zero·sum", text(q));
  if (q == Polynomial{}) return applied("sum·zero", text(p));
  return judgements_.prove_equal(text(p) + " + " + text(q), text(p + q),
                                 [&] { return new_sum(p, q); });
}

std::string Polynomials::new_sum(const Polynomial& p, const Polynomial& q) {
  const auto comes_first = [](const Polynomial& one, const Polynomial& other) {
    return !one.is_constant() &&
           (other.is_constant() ||
            std::is_lt(compare_monomials(one.summands[0].monomial, other.summands[0].monomial)));
  };
  const auto first_of = [&](const Polynomial& one) {
    return absl::StrCat("(", numerals_.text(one.summands[0].coefficient), " × ",
                        bare(text(one.summands[0].monomial)), ")");
  };
  if (comes_first(p, q)) return applied("term·sum_left", first_of(p), sum(rest_of(p), q));
  if (comes_first(q, p)) return applied("term·sum_right", first_of(q), sum(p, rest_of(q)));
  const Rational& b = p.summands[0].coefficient;
  const Rational& c = q.summands[0].coefficient;
  return applied((b + c).is_zero() ? "term·sum_none" : "term·sum_both",
                 text(p.summands[0].monomial), numerals_.sum(b, c), sum(rest_of(p), rest_of(q)));
}

std::string Polynomials::scaled(const Rational& factor, const Polynomial& p) {
  if (p.is_constant()) return numerals_.product(factor, p.constant);
  if (factor.is_zero()) return applied("zero·product", text(p));
  if (factor == 1) return applied("product·one", text(p));
  return judgements_.prove_equal(numerals_.text(factor) + " × " + text(p), text(factor * p), [&] {
    return applied("term·scaled", text(p.summands[0].monomial),
                   numerals_.product(factor, p.summands[0].coefficient),
                   scaled(factor, rest_of(p)));
  });
}

std::string Polynomials::product(const Monomial& m, const Monomial& n) {
  if (m[0]->id <= n[0]->id) {
    return m.size() == 1 ? applied("eq_refl", text(product_of(m, n)))
                         : applied("factor·left", real(m[0]), product(rest_of(m), n));
  }
  return n.size() == 1 ? applied("product·commutes", text(m), text(n))
                       : applied("factor·right", real(n[0]), product(m, rest_of(n)));
}

std::string Polynomials::product(const Monomial& m, const Polynomial& p) {
  if (p == Polynomial{}) return applied("product·zero", text(m));
  if (p.is_constant()) return applied("term·last", text(m), text(p));
  return judgements_.prove_equal(
      text(m) + " × " + text(p), text(Polynomial::of_monomial(m) * p), [&] {
        return applied("term·times", numerals_.text(p.summands[0].coefficient),
                       product(m, p.summands[0].monomial), product(m, rest_of(p)));
      });
}

std::string Polynomials::product(const Polynomial& p, const Polynomial& q) {
  if (p.is_constant()) return scaled(p.constant, q);
  if (q.is_constant()) return applied("product·swapped", scaled(q.constant, p));
  return judgements_.prove_equal(text(p) + " × " + text(q), text(p * q), [&] {
    const auto& [m, c] = p.summands[0];
    const Polynomial multiple = Polynomial::of_monomial(m) * q;
    return applied("term·product", product(m, q), scaled(c, multiple), product(rest_of(p), q),
                   sum(c * multiple, rest_of(p) * q));
  });
}

std::string Polynomials::whole(const Monomial& monomial) {
  std::string first = applied("∋↑ ℤ ℤ·numeric", text(monomial[0]));
  if (monomial.size() == 1) return first;
  return applied("∋× ℤ ℤ·numeric", real(monomial[0]), text(rest_of(monomial)), first,
                 whole(rest_of(monomial)));
}

std::string Polynomials::whole(const Polynomial& p) {
  if (p.is_constant()) return numerals_.member("ℤ", p.constant);
  return judgements_.prove("π (∋ ℤ " + text(p) + ")", [&] {
    const auto& [m, c] = p.summands[0];
    return applied("∋·term", numerals_.text(c), text(m), text(rest_of(p)), numerals_.member("ℤ", c),
                   whole(m), whole(rest_of(p)));
  });
}

}  // namespace margay::computation
