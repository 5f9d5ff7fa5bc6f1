// The problem's types, symbols and premises under Rocq's names, and the declarations of those that
// a file mentions.
//
// A type of Rocq may be empty, and one of TPTP may not. So choice takes a proof of `inhabited`, and
// so do polymorphic premises, and symbols that could otherwise not exist. Each type has one such
// proof, built along its structure, so that instantiating a type variable gives the same one again.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>

#include "kernel/signature.h"
#include "trusted/problem/mentions.h"
#include "trusted/problem/problem.h"
#include "trusted/statement/unique_names.h"

namespace margay {

class RocqSignature {
 public:
  static constexpr const char* kEpsilon = "ClassicalEpsilon.epsilon";

  // With `has_inductives`, datatypes and their constructors are left for others to declare.
  explicit RocqSignature(const Signature& symbols, bool has_inductives = false);

  // Each of these is in parentheses unless it is one word, and counts as a mention.
  std::string type(Type type);
  std::string inhabited(Type type);
  std::string some_element(Type type);
  const std::string& premise(const Formula* formula);

  // These have no parentheses around them.
  std::string bare_type(Type type);
  std::string constant(const Declaration* declaration, std::span<const Type> type_arguments);

  // "forall (A : Type) (A_inhabited : inhabited A), ", for each of a premise's type parameters.
  std::string type_binders(const Formula& formula);
  // Of a type constructor or a declaration.
  const std::string& name_of(const void* named) const { return names_.at(named); }
  const std::string& inhabitant_of(const TypeConstructor* type) const {
    return inhabitants_.at(type);
  }
  const std::string& theorem_name() const { return theorem_; }
  bool is_mentioned(const Formula& formula) const { return premises_.contains(&formula); }

  // Whether `name` is a keyword, is relied on, or is one of the above.
  bool is_taken(const std::string& name) const { return taken_.is_taken(name); }
  // `name`, with primes if it is taken.
  std::string fresh(std::string name) const;

  // The types and symbols mentioned so far. `inductives` goes between them.
  std::string declarations(const std::string& inductives);

 private:
  bool is_constructor(const Declaration* declaration) const;
  void name_inhabitant(const void* head);
  void name_variables(std::span<const Type> variables);
  std::string declare(const TypeConstructor* constructor);
  std::string declare(const Declaration* declaration);
  std::string type_binder(Type variable, bool is_inhabited);

  const Signature& symbols_;
  const bool has_inductives_;
  UniqueNames taken_;
  std::string theorem_;
  std::unordered_map<const void*, std::string> names_;
  // The hypothesis that a constructor or a type variable is inhabited.
  std::unordered_map<const void*, std::string> inhabitants_;
  std::unordered_set<const TypeConstructor*> inhabited_;
  std::unordered_set<const Formula*> premises_;
  Mentions mentions_;
};

// The end of a line that declares `name`: a comment with the input's name, if that is another.
std::string rocq_line_end(const std::string& name, std::string_view original);

}  // namespace margay
