// What the formulas with the role `logic` say, key by key. A key has a default value, and
// exceptions for the types, symbols or connectives that it names.
#pragma once

#include <array>
#include <cstdint>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "trusted/tptp/logic_definition.h"
#include "trusted/tptp/syntax.h"

namespace margay::tptp {

enum class ModalKey : uint8_t { kDomains, kDesignation, kTerms, kModalities, kVariables };

struct ModalSetting {
  ModalKey key;
  const Statement* statement = nullptr;
  const Syntax* subject = nullptr;  // Null for the default.
  // One value that the key allows. For $modalities, any number of axioms and at most one system.
  std::vector<std::string_view> values;
  std::vector<const Syntax*> formulas;  // For $modalities: axiom schemes and frame conditions.
  uint32_t offset = 0;

  // Throws InputFailure, with `example` as the value in a line to paste.
  [[noreturn]] void fail(const std::string& fault, std::string_view example) const;
};

// Every function throws InputFailure at what is wrong or out of scope.
class ModalSpecification {
 public:
  ModalSpecification(std::span<const Statement> statements, const SyntaxStore& store,
                     Logics logics);

  // Null if the problem is classical.
  const Statement* statement() const { return first_; }
  const LogicDefinition& logic() const { return *logic_; }
  // Of the logic's own keys.
  const std::set<std::string, std::less<>>& values() const { return values_; }
  std::span<const ModalSetting> settings(ModalKey key) const {
    return settings_[static_cast<size_t>(key)];
  }

  // `occasion` says what needs the key.
  [[noreturn]] void fail_on_missing(ModalKey key, const std::string& occasion) const;
  [[noreturn]] static void fail_on_absence(const Statement& statement, const Syntax& connective);

 private:
  void add_entry(const Statement& statement, const Syntax& entry);
  bool has_key(ModalKey key) const;
  void add_own_value(const Statement& statement, const LogicDefinition::Key& key,
                     const Syntax& value);
  void require_own_keys() const;
  void add_setting(ModalSetting setting, const Syntax& value);
  void add_value(ModalSetting& setting, const Syntax& value);

  const SyntaxStore& store_;
  const Statement* first_ = nullptr;
  const LogicDefinition* logic_ = nullptr;
  std::array<std::vector<ModalSetting>, 5> settings_;
  std::set<std::string, std::less<>> values_;
};

}  // namespace margay::tptp
