// What symbols and types are called. The problem's own keep their names, and new ones get names
// that the problem does not use.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <string>
#include <string_view>
#include <vector>

#include "kernel/term.h"

namespace margay::explain {

// `text` with a question mark for each character that could hide or reorder what follows.
std::string visible(std::string_view text);
// `name` as TPTP writes it: in quotes, unless it is a plain word or a number.
std::string quoted_if_needed(std::string_view name);

class Vocabulary {
 public:
  explicit Vocabulary(const Signature& signature);

  // To be called with every subterm that will be shown.
  void notice(Term term);

  // Whether application is written f a b, as against f(a, b).
  bool is_curried() const { return is_curried_; }
  // Whether a variable of this type could be taken for one of another.
  bool needs_annotation(Type type) const;

  // What the types are, where the names do not tell.
  std::vector<std::string> legend() const;

  std::string type(Type type) const;
  // With its type arguments, if it is shown at several.
  std::string symbol(Symbol symbol) const;
  bool has_name(Symbol symbol) const;
  bool is_shown(Symbol skolem) const { return skolems_.contains(skolem); }
  void set_name(Symbol symbol, std::string name) { new_names_[symbol] = std::move(name); }
  // The first of stem, stem1, stem2 and so on that is free. It starts with a small letter, so no
  // variable has it.
  std::string fresh(std::string_view stem, bool is_numbered = false);

 private:
  const Problem& problem_;
  Type world_ = nullptr;
  bool is_curried_ = false;
  absl::flat_hash_set<Type> sorts_;
  absl::flat_hash_set<Symbol> skolems_;
  absl::flat_hash_map<const Declaration*, absl::flat_hash_set<Symbol>> instances_;
  absl::flat_hash_map<Symbol, std::string> new_names_;
  absl::flat_hash_set<std::string> taken_;
  absl::flat_hash_map<std::string, size_t> last_number_;
};

}  // namespace margay::explain
