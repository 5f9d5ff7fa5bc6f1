#include "certify/explain/vocabulary.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>

#include <algorithm>

#include "trusted/check/characters.h"

namespace margay::explain {
namespace {

bool is_higher_order(const Problem& problem) {
  const auto is_thf = [](const Formula& formula) { return formula.wording.language == "thf"; };
  if (!problem.kripke) return std::ranges::any_of(problem.formulas, is_thf);
  // An embedded problem has lost its wording.
  const auto takes_function = [](const Declaration* symbol) {
    return std::ranges::any_of(symbol->type->parameters(), &TypeNode::is_arrow);
  };
  return std::ranges::any_of(problem.kripke->flexible_symbols, takes_function) ||
         std::ranges::any_of(problem.kripke->rigid_symbols, takes_function);
}

}  // namespace

std::string visible(std::string_view text) {
  std::string shown;
  while (true) {
    const size_t hidden = check::find_hidden_character(text);
    shown += text.substr(0, hidden);
    if (hidden == text.npos) return shown;
    shown += '?';
    text.remove_prefix(hidden + 1);
    while (!text.empty() && (text[0] & 0xC0) == 0x80) text.remove_prefix(1);
  }
}

std::string quoted_if_needed(std::string_view name) {
  const auto is_letter = [](char c) { return absl::ascii_isalnum(c) || c == '_'; };
  const bool is_word = !name.empty() && std::ranges::all_of(name, is_letter);
  if (is_word && absl::ascii_islower(name[0])) return std::string(name);
  const std::string inside =
      absl::StrReplaceAll(visible(name), {{"\\", "\\\\"}, {"'", "\\'"}, {"\n", "?"}});
  return "'" + inside + "'";
}

Vocabulary::Vocabulary(const Signature& signature)
    : problem_(signature.problem()), is_curried_(is_higher_order(signature.problem())) {
  for (const Declaration* symbol : signature.named_declarations()) taken_.insert(symbol->name);
  if (const auto& kripke = signature.problem().kripke) world_ = kripke->world;
}

void Vocabulary::notice(Term term) {
  Type sort = term->type;
  if (!sort->is_arrow() && !sort->boolean && sort != world_) sorts_.insert(sort);
  if (!term->has_proper_head()) return;
  if (term->symbol()->origin == Origin::kSkolem) skolems_.insert(term->symbol());
  if (!term->symbol()->type_arguments.empty()) {
    instances_[term->symbol()->declaration].insert(term->symbol());
  }
}

bool Vocabulary::needs_annotation(Type type) const {
  if (type->is_arrow() || type->boolean || type == world_) return false;
  return sorts_.size() > (sorts_.contains(type) ? 1 : 0);
}

std::vector<std::string> Vocabulary::legend() const {
  std::vector<std::string> sentences;
  // Much that is true of the integers is false of the reals.
  if (sorts_.size() == 1 &&
      std::ranges::count(problem_.number_types, (*sorts_.begin())->constructor) > 0) {
    sentences.push_back("All numbers are of type " + type(*sorts_.begin()) + ".");
  }
  for (const Formula& formula : problem_.formulas) {
    for (const ArbitraryType& arbitrary : formula.arbitrary_types) {
      sentences.push_back(absl::StrCat(quoted_if_needed(arbitrary.constructor->name),
                                       " is an arbitrary type, for the conjecture's ",
                                       arbitrary.variable, "."));
    }
  }
  return sentences;
}

std::string Vocabulary::type(Type type) const {
  // As a tree, a type can be exponentially large.
  constexpr size_t kLongest = 200;
  std::string text;
  const auto write = [&](const auto& recur, Type part) -> void {
    if (text.size() > kLongest) return;
    if (part->kind == TypeKind::kVariable) {
      text += part->name;
    } else if (part->kind == TypeKind::kBase) {
      const std::string& name = part->constructor->name;
      text += name.starts_with('$') ? visible(name) : quoted_if_needed(name);
    }
    for (size_t i = 0; i < part->arguments.size(); ++i) {
      text += i == 0 ? "(" : part->is_arrow() ? " > " : ", ";
      recur(recur, part->arguments[i]);
    }
    if (!part->arguments.empty()) text += text.size() > kLongest ? "…)" : ")";
  };
  write(write, type);
  return text;
}

bool Vocabulary::has_name(Symbol symbol) const {
  return symbol->origin != Origin::kSkolem || new_names_.contains(symbol);
}

std::string Vocabulary::symbol(Symbol symbol) const {
  if (const auto given = new_names_.find(symbol); given != new_names_.end()) return given->second;
  const Declaration& declaration = *symbol->declaration;
  if (declaration.notation == Notation::kConditional) return "$ite";
  if (declaration.notation == Notation::kDescription) return "ι";
  std::string name = declaration.notation == Notation::kWord ? quoted_if_needed(declaration.name)
                                                             : visible(declaration.name);
  const auto instances = instances_.find(&declaration);
  if (instances == instances_.end() || instances->second.size() < 2) return name;
  const auto add_type = [this](std::string* out, Type argument) { *out += type(argument); };
  return absl::StrCat(name, "⟨", absl::StrJoin(symbol->type_arguments, ", ", add_type), "⟩");
}

std::string Vocabulary::fresh(std::string_view stem, bool is_numbered) {
  std::string name = absl::AsciiStrToLower(std::string(stem));
  if (!is_numbered && taken_.insert(name).second) return name;
  while (name.size() > 1 && absl::ascii_isdigit(name.back())) name.pop_back();
  while (true) {
    std::string numbered = absl::StrCat(name, ++last_number_[name]);
    if (taken_.insert(numbered).second) return numbered;
  }
}

}  // namespace margay::explain
