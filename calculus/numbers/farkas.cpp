#include "calculus/numbers/farkas.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <utility>

#include "calculus/numbers/simplex.h"

namespace margay {
namespace {

// Each next inequality shares a monomial with the latest one that still has such a neighbour.
FarkasSum in_connected_order(FarkasSum sum) {
  absl::flat_hash_map<Monomial, std::vector<size_t>> users;
  for (size_t i = 0; i < sum.size(); ++i) {
    for (const Summand& summand : sum[i].inequality.polynomial.summands)
      users[summand.monomial].push_back(i);
  }
  FarkasSum ordered;
  std::vector<bool> is_taken(sum.size());
  std::vector<size_t> pending;
  for (size_t i = sum.size(); i-- > 0;) pending.push_back(i);
  while (!pending.empty()) {
    const size_t next = pending.back();
    pending.pop_back();
    if (is_taken[next]) continue;
    is_taken[next] = true;
    for (const Summand& summand : sum[next].inequality.polynomial.summands) {
      for (const size_t user : std::exchange(users[summand.monomial], {})) pending.push_back(user);
    }
    ordered.push_back(std::move(sum[next]));
  }
  return ordered;
}

std::optional<FarkasSum> false_sum(const Algebra& algebra, const FarkasSum& candidates) {
  Simplex simplex;
  absl::flat_hash_map<Monomial, Simplex::Variable> variables;
  for (uint32_t i = 0; i < candidates.size(); ++i) {
    const auto [polynomial, sign] = algebra.tightened(candidates[i].inequality);
    Simplex::Form form;
    for (const Summand& summand : polynomial.summands) {
      const auto [entry, is_new] = variables.try_emplace(summand.monomial);
      if (is_new) entry->second = simplex.add_variable();
      form.emplace_back(entry->second, summand.coefficient);
    }
    simplex.tighten(simplex.add_form(form), Simplex::Side::kLower,
                    {{-polynomial.constant, sign == Sign::kPositive ? 1 : 0}, i});
  }
  if (simplex.solve()) return {};
  Rational unit;
  for (const Simplex::Culprit& culprit : simplex.conflict())
    unit = common_divisor(unit, culprit.multiplier);
  FarkasSum sum;
  for (const auto& [reason, multiplier] : simplex.conflict())
    sum.emplace_back(candidates[reason]).multiplier = multiplier / unit;
  return in_connected_order(std::move(sum));
}

FarkasTerm one_way(std::span<const Constraint> constraints, size_t source, bool is_reversed,
                   Sign sign) {
  return {source, is_reversed, {(is_reversed ? -1 : 1) * constraints[source].polynomial, sign}};
}

}  // namespace

std::optional<FarkasProof> farkas_proof(const Algebra& algebra,
                                        std::span<const Constraint> constraints) {
  FarkasSum candidates;
  for (size_t i = 0; i < constraints.size(); ++i) {
    if (constraints[i].is_inequality()) candidates.push_back({i, false, constraints[i]});
    if (constraints[i].sign != Sign::kZero) continue;
    for (const bool is_reversed : {false, true})
      candidates.push_back(one_way(constraints, i, is_reversed, Sign::kNotNegative));
  }
  if (std::optional<FarkasSum> sum = false_sum(algebra, candidates))
    return FarkasProof{{}, {std::move(*sum)}};
  for (size_t i = 0; i < constraints.size(); ++i) {
    if (constraints[i].sign != Sign::kNotZero) continue;
    FarkasProof proof{i};
    for (const bool is_reversed : {false, true}) {
      candidates.push_back(one_way(constraints, i, is_reversed, Sign::kPositive));
      if (std::optional<FarkasSum> sum = false_sum(algebra, candidates))
        proof.sums.push_back(std::move(*sum));
      candidates.pop_back();
    }
    if (proof.sums.size() == 2) return proof;
  }
  return {};
}

bool is_arithmetic_tautology(Algebra& algebra, LiteralSpan literals) {
  std::vector<Constraint> denials;
  for (const Literal& literal : literals) {
    if (std::optional<Constraint> denial = algebra.constraint_of(literal.negated()))
      denials.push_back(std::move(*denial));
  }
  return farkas_proof(algebra, denials).has_value();
}

}  // namespace margay
