// A computation is proved in small lemmas, each one step from those before it. A lemma is written
// once for all statements that differ only in their variables.
//
// Texts are put together with marks for the variables, which get their names when a lemma is
// written.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/functional/function_ref.h>

#include <string>
#include <string_view>

#include "kernel/term.h"

namespace margay::computation {

class Judgements {
 public:
  Judgements(const Signature& signature, std::string& module)
      : signature_(signature), module_(module) {}

  // ℤ, ℚ or ℝ.
  std::string sort(Type type) const;
  std::string mark_of(Term variable) const;

  // A proof of `statement`, in parentheses if need be. It is a type. `prove` is called only for a
  // new one, and may use no other variables.
  std::string prove(const std::string& statement, absl::FunctionRef<std::string()> proof,
                    std::string_view prefix = "ℓ");
  std::string prove_equal(const std::string& left, const std::string& right,
                          absl::FunctionRef<std::string()> proof);
  // A name for a real without variables.
  std::string define(const std::string& value);

 private:
  const Signature& signature_;
  std::string& module_;
  absl::flat_hash_map<std::string, std::string> lemmas_;  // By statement.
  absl::flat_hash_map<std::string_view, size_t> counts_;  // Of names, by their prefix.
};

// `head` applied to the arguments, in parentheses. Each is one word, or is in parentheses itself.
template <typename... Arguments>
std::string applied(std::string_view head, const Arguments&... arguments) {
  std::string text = "(" + std::string(head);
  ((text.append(" ").append(arguments)), ...);
  return text + ")";
}

// Without the parentheses around a text of applied().
std::string bare(const std::string& text);

}  // namespace margay::computation
