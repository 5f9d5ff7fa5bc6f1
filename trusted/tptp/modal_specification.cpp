#include "trusted/tptp/modal_specification.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <utility>

#include "trusted/tptp/modal_words.h"

namespace margay::tptp {
namespace {

struct ModalKeyWords {
  std::string_view name;
  std::string_view older_name;
  std::array<std::string_view, 4> values;  // The first serves as an example.
};

// In the order of ModalKey.
constexpr auto kModalKeys = std::to_array<ModalKeyWords>({
    {"$domains", "$quantification", {"$constant", "$varying", "$cumulative", "$decreasing"}},
    {"$designation", "$constants", {"$rigid", "$flexible"}},
    {"$terms", "", {"$global", "$local"}},
    {"$modalities", "", {"$modal_system_K", "$modal_system_S4", "$modal_axiom_4", "…"}},
    {"$$variables", "", {"$rigid", "$$intensional"}},
});

constexpr std::string_view kExampleSpecification =
    "$modal == [$domains == $constant, $designation == $rigid, $terms == $global, "
    "$modalities == $modal_system_K]";

const ModalKeyWords& words_of(ModalKey key) { return kModalKeys[static_cast<size_t>(key)]; }

std::string values_of(ModalKey key) {
  const auto& values = words_of(key).values;
  const std::vector<std::string> given(values.begin(), std::ranges::find(values, ""));
  return absl::StrJoin(given, ", ");
}

std::string entry_text(ModalKey key, std::string_view value) {
  return std::string(words_of(key).name) + " == " + std::string(value);
}

std::string what_it_takes(const LogicDefinition::Key& key) {
  return absl::StrCat(
      std::string(key.name), key.takes_just_one ? " takes one of " : " takes any of ",
      absl::StrJoin(std::vector<std::string>(key.values.begin(), key.values.end()), ", "));
}

std::string example_line(const Statement& statement) {
  return absl::StrCat(statement.dialect == Dialect::kThf ? "thf" : "tff", "(semantics, logic, ",
                      std::string(kExampleSpecification), ").");
}

}  // namespace

void ModalSetting::fail(const std::string& fault, std::string_view example) const {
  statement->source->fail(Status::kInputError, offset,
                          std::string(words_of(key).name) + " " + fault,
                          "write, for example: " + entry_text(key, example));
}

ModalSpecification::ModalSpecification(std::span<const Statement> statements,
                                       const SyntaxStore& store, Logics logics)
    : store_(store) {
  for (const Statement& statement : statements) {
    if (!statement.is_logic_specification()) continue;
    const LogicDefinition* logic = find_logic(logics, store.text(statement.body->child(0).word));
    if (first_ == nullptr) {
      first_ = &statement;
      logic_ = logic;
    }
    if (logic != logic_) {
      statement.source->fail(Status::kInputError, statement.body->offset,
                             "the problem has a logic already, " + std::string(logic_->names[0]));
    }
    const Syntax& entries = statement.body->last();
    if (entries.kind != SyntaxKind::kList) {
      statement.source->fail(Status::kInputError, entries.offset,
                             "expected a list of keys and their values",
                             "write, for example: " + example_line(statement));
    }
    for (const Syntax* entry : entries.children()) add_entry(statement, *entry);
  }
  if (first_ != nullptr) require_own_keys();
}

bool ModalSpecification::has_key(ModalKey key) const {
  return key == ModalKey::kModalities ? logic_->system.empty() : !logic_->is_propositional;
}

void ModalSpecification::add_own_value(const Statement& statement, const LogicDefinition::Key& key,
                                       const Syntax& value) {
  if (value.kind == SyntaxKind::kList) {
    for (const Syntax* item : value.children()) add_own_value(statement, key, *item);
    return;
  }
  if (value.kind != SyntaxKind::kWord ||
      std::ranges::count(key.values, store_.text(value.word)) == 0) {
    statement.source->fail(Status::kInputError, value.offset, what_it_takes(key));
  }
  values_.emplace(store_.text(value.word));
}

void ModalSpecification::require_own_keys() const {
  for (const LogicDefinition::Key& key : logic_->keys) {
    const auto is_given = [&](std::string_view value) { return values_.contains(value); };
    if (key.takes_just_one && std::ranges::count_if(key.values, is_given) != 1) {
      first_->source->fail(
          Status::kInputError, first_->body->offset, what_it_takes(key),
          absl::StrCat("write, for example: ", std::string(logic_->names[0]), " == [",
                       std::string(key.name), " == ", std::string(key.values[0]), "]"));
    }
  }
}

void ModalSpecification::add_entry(const Statement& statement, const Syntax& entry) {
  const bool is_keyed =
      entry.kind == SyntaxKind::kDefinition && entry.child(0).token == TokenKind::kDollarWord;
  const std::string_view name = is_keyed ? store_.text(entry.child(0).word) : "?";
  std::vector<std::string> known;
  for (size_t i = 0; i < kModalKeys.size(); ++i) {
    const auto key = static_cast<ModalKey>(i);
    if (!has_key(key)) continue;
    if (key != ModalKey::kVariables) known.emplace_back(kModalKeys[i].name);
    if (name == kModalKeys[i].name || name == kModalKeys[i].older_name)
      return add_setting({.key = key, .statement = &statement}, entry.last());
  }
  for (const LogicDefinition::Key& key : logic_->keys) {
    known.emplace_back(key.name);
    if (name == key.name) return add_own_value(statement, key, entry.last());
  }
  if (known.empty())
    statement.source->fail(Status::kInputError, entry.offset, "this logic takes no keys");
  const std::string last = known.back();
  known.pop_back();
  statement.source->fail(
      Status::kInputError, entry.offset,
      absl::StrCat("expected ", absl::StrJoin(known, ", "), known.empty() ? "" : " or ", last,
                   ", with '==' and a value", is_keyed ? ", found " + quoted(name) : ""),
      logic_->system.empty() ? "write, for example: " + example_line(statement) : "");
}

void ModalSpecification::add_setting(ModalSetting setting, const Syntax& value) {
  setting.offset = value.offset;
  if (value.kind == SyntaxKind::kList && value.count == 0) {
    setting.fail("has an empty list for a value", words_of(setting.key).values[0]);
  }
  add_value(setting, value);
  if (!setting.values.empty() || !setting.formulas.empty()) {
    settings_[static_cast<size_t>(setting.key)].push_back(std::move(setting));
  }
}

void ModalSpecification::add_value(ModalSetting& setting, const Syntax& value) {
  if (value.kind == SyntaxKind::kList) {
    for (const Syntax* item : value.children()) add_value(setting, *item);
    return;
  }
  if (value.kind == SyntaxKind::kDefinition && setting.subject == nullptr) {
    return add_setting({setting.key, setting.statement, &value.child(0)}, value.last());
  }
  setting.offset = value.offset;
  const ModalKeyWords& key = words_of(setting.key);
  const bool is_word = value.is(SyntaxKind::kWord, TokenKind::kDollarWord);
  const std::string_view word = is_word ? store_.text(value.word) : "";
  const bool is_modality = setting.key == ModalKey::kModalities;
  if (is_modality && value.kind != SyntaxKind::kWord && value.kind != SyntaxKind::kDefinition)
    return setting.formulas.push_back(&value);
  if (is_modality ? !frame_conditions_of(word)
                  : !is_word || !std::ranges::count(key.values, word)) {
    if (is_modality &&
        (word.starts_with(kModalSystemPrefix) || word.starts_with(kModalAxiomPrefix))) {
      setting.statement->source->fail(
          Status::kInappropriate, value.offset,
          quoted(word) + " as a value of $modalities is out of scope",
          "the systems are K, KB, K4, K5, K45, KB5, D, DB, D4, D5, D45, M, T, B, S4, S5 and S5U, "
          "and the axioms K, M, T, B, D, 4, 5, CD, BoxM, C4 and C; any other can be written as a "
          "formula");
    }
    setting.fail("takes one of " + values_of(setting.key), key.values[0]);
  }
  for (const std::string_view earlier : setting.values) {
    if (earlier == word || earlier.starts_with(kModalAxiomPrefix) ||
        word.starts_with(kModalAxiomPrefix)) {
      continue;
    }
    setting.fail("cannot be both " + std::string(earlier) + " and " + std::string(word), earlier);
  }
  if (!std::ranges::count(setting.values, word)) setting.values.push_back(word);
}

void ModalSpecification::fail_on_missing(ModalKey key, const std::string& occasion) const {
  first_->source->fail(
      Status::kInputError, first_->body->offset,
      absl::StrCat("the logic gives no ", std::string(words_of(key).name), " for ", occasion,
                   "; it takes one of ", values_of(key)),
      "put first in the list, for example: " + entry_text(key, words_of(key).values[0]) +
          (first_->body->last().count > 0 ? "," : ""));
}

void ModalSpecification::fail_on_absence(const Statement& statement, const Syntax& connective) {
  statement.source->fail(
      Status::kInputError, connective.offset,
      "a modal connective needs a formula with the role 'logic' that gives its $modalities",
      "add, for example: " + example_line(statement));
}

}  // namespace margay::tptp
