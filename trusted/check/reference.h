// The problem that a certificate is compared with. The checker asks about each name that the
// certificate declares, and so pays nothing for the rest of a large problem.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "trusted/check/terms.h"

namespace margay::check {

using NameSet = absl::flat_hash_set<std::string_view>;

// Constants that a premise says to differ pair by pair. That premise says nothing but its groups.
struct Group {
  std::string_view premise;
  std::vector<std::string_view> members;
};

// What a problem means beyond its formulas, and Lambdapi's language cannot say.
struct Notes {
  NameSet distinct_objects;     // each differs from all the others
  NameSet sorts;                // and the type constructors that make sorts of sorts
  NameSet premises_over_sorts;  // they hold at no other types
  // By member: its places in Reference::groups(), in order.
  absl::flat_hash_map<std::string_view, std::vector<size_t>> groups;
  // By name, as arithmetic.h spells them.
  absl::flat_hash_map<std::string_view, std::string> meanings;
  absl::flat_hash_map<std::string, std::string_view> number_types;  // by their meaning
};

class Reference {
 public:
  // As problem.lp must declare it. Only the conjecture, and what is arithmetic, has a value.
  struct Item {
    Term type;
    Term value = nullptr;
    Term type_over_sorts = nullptr;  // another way to declare it, which says that it is first-order
  };

  virtual ~Reference() = default;

  virtual std::optional<Item> find(std::string_view name, Terms& terms) const = 0;
  // `name` may also be one of the base, and must outlive `notes`.
  virtual void add_notes(std::string_view name, Notes& notes) const = 0;
  virtual bool has_conjecture() const = 0;
  virtual const std::vector<Group>& groups() const = 0;

  // A model has to answer for the formulas, the objects, which differ in it, and all that those
  // mention. It cannot for a meaning that no formula states.
  virtual std::vector<std::string_view> names_to_interpret() const = 0;
  virtual std::vector<std::string_view> objects() const = 0;
  virtual bool has_unstated_meaning() const = 0;
};

}  // namespace margay::check
