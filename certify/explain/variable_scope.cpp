#include "certify/explain/variable_scope.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>

namespace margay::explain {

std::string VariableScope::take(std::string_view wanted) {
  std::string name = free_variant(wanted);
  taken_.insert(name);
  ++times_given_[name];
  return name;
}

std::string VariableScope::free_variant(std::string_view wanted) const {
  std::string name(wanted);
  if (!taken_.contains(name)) return name;
  for (const char letter : std::string_view(name == "W" ? "VU" : name == "X" ? "YZ" : "")) {
    if (!taken_.contains(std::string(1, letter))) return {letter};
  }
  while (name.size() > 1 && absl::ascii_isdigit(name.back())) name.pop_back();
  // Among thousands of variables, trying each number from 1 would be quadratic.
  constexpr size_t kFew = 16;
  for (size_t number = taken_.size() < kFew ? 1 : taken_.size();; ++number) {
    std::string numbered = absl::StrCat(name, number);
    if (!taken_.contains(numbered)) return numbered;
  }
}

const std::string& VariableScope::declare(Term free_variable, std::string_view wanted) {
  std::string& name = free_[free_variable];
  if (name.empty()) name = take(wanted);
  return name;
}

const std::string& VariableScope::enter_binder(std::string_view wanted) {
  return bound_.emplace_back(wanted.empty() ? "" : take(wanted));
}

void VariableScope::leave_binder() {
  taken_.erase(bound_.back());
  bound_.pop_back();
}

absl::flat_hash_set<std::string> VariableScope::unambiguous_names() const {
  absl::flat_hash_set<std::string> names;
  for (const auto& [name, times] : times_given_) {
    if (times == 1) names.insert(name);
  }
  return names;
}

const std::string& VariableScope::name_of(Term variable) const {
  return variable->is_flex() ? free_.at(variable) : bound_.at(bound_.size() - 1 - variable->index);
}

}  // namespace margay::explain
