// What a certificate must state of a problem. It follows from the problem alone.
#pragma once

#include "trusted/check/reference.h"
#include "trusted/problem/numbers.h"
#include "trusted/problem/problem.h"
#include "trusted/statement/names.h"

namespace margay {

// A first-order premise assumes this predicate of its type variables. For each sort, and each type
// constructor that makes sorts of sorts, a premise with the prefix before its name says so.
inline constexpr std::string_view kSortPredicate = "is·sort";
inline constexpr std::string_view kSortPremisePrefix = "sort·";

class Statement final : public check::Reference {
 public:
  explicit Statement(const Problem& problem);

  const Problem& problem() const { return problem_; }
  const StatementNames& names() const { return names_; }
  // Null unless `name` is that of a formula that may be assumed.
  const Formula* premise_named(std::string_view name) const;

  std::optional<Item> find(std::string_view name, check::Terms& terms) const override;
  void add_notes(std::string_view name, check::Notes& notes) const override;
  bool has_conjecture() const override { return !conjectures_.empty(); }
  const std::vector<check::Group>& groups() const override { return groups_; }
  std::vector<std::string_view> names_to_interpret() const override;
  std::vector<std::string_view> objects() const override;
  bool has_unstated_meaning() const override { return !problem_.unstated_meanings.empty(); }

 private:
  template <typename Kind>
  const Kind* named(std::string_view name) const;

  const Problem& problem_;
  const StatementNames names_;
  const std::vector<const Expression*> conjectures_;
  std::vector<check::Group> groups_;
  absl::flat_hash_map<const Declaration*, std::vector<size_t>> groups_of_member_;
};

// Such as ℤ-3, ℝ1÷2 or ℚsum. It is also the name of a symbol that the problem lacks.
std::string lambdapi_spelling(const ArithmeticMeaning& meaning);

}  // namespace margay
