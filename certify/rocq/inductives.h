// A problem's datatypes as `Inductive` types, with proofs of the laws that the problem assumes of
// them.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "certify/rocq/signature.h"

namespace margay {

class RocqInductives {
 public:
  RocqInductives(Signature& symbols, RocqSignature& signature);

  // Whether Rocq takes the datatypes. It refuses a mutual recursion whose types have different
  // numbers of parameters, or within which another type is nested.
  static bool can_state(const Problem& problem);

  // The script that proves `law`. Empty unless that is a law of a datatype.
  std::string proof_of(const Formula& law);
  // All the definitions, each with the lemma that its type is inhabited.
  std::string definitions();

 private:
  struct Case {
    std::string hypothesis;
    const Expression* constructor;
    std::vector<Type> fields;
  };

  std::string induction(const Formula& law);
  std::string recursion(Type type, std::map<Type, std::string> callable);
  std::string definition(const Datatype& datatype, const std::vector<Type>& parameters);
  std::string inhabitation(const Datatype& datatype);
  // Empty if it cannot be built without a value of a type in `open`.
  std::string element(Type type, std::set<Type> open);
  std::vector<Type> fields_of(const Declaration& constructor, Type type);
  std::string local(const std::string& stem) {
    return signature_.fresh(stem + std::to_string(++locals_) + "'");
  }

  const Problem& problem_;
  Types& types_;
  RocqSignature& signature_;
  // Of the induction that is being proved.
  std::map<Type, std::string> predicates_;
  std::vector<Case> cases_;
  size_t locals_ = 0;
};

}  // namespace margay
