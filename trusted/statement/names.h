// The names that a certificate must give to a problem's types, symbols and formulas: valid in
// Lambdapi, distinct, ASCII, and as close to the TPTP names as that allows. Released certificates
// rest on them, so they cannot change.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <deque>
#include <string>
#include <string_view>
#include <variant>

#include "trusted/problem/problem.h"
#include "trusted/statement/unique_names.h"

namespace margay {

class StatementNames {
 public:
  using Named = std::variant<const TypeConstructor*, const Declaration*, const Formula*>;

  explicit StatementNames(const Problem& problem);
  // For a problem that was read from a certificate, and so has its names already.
  struct Verbatim {};
  StatementNames(const Problem& problem, Verbatim /*tag*/);
  StatementNames(const StatementNames&) = delete;
  StatementNames& operator=(const StatementNames&) = delete;

  // Both are null if the problem has no such thing. $o and $i are named o and ι.
  const std::string* name_of(Named item) const;
  const Named* find(std::string_view name) const;

  // Whether `name` is a keyword, belongs to the library, or is one of the above.
  bool is_taken(const std::string& name) const { return taken_.is_taken(name); }

 private:
  UniqueNames taken_;
  std::deque<std::string> texts_;
  absl::flat_hash_map<Named, std::string*> names_;
  absl::flat_hash_map<std::string_view, Named> items_;
};

}  // namespace margay
