// The lemmas that a proof cites, proved in Rocq at the start of that proof.
#pragma once

#include <set>
#include <string>

#include "calculus/identities.h"
#include "certify/elaborate/library.h"
#include "certify/rocq/signature.h"

namespace margay {

class RocqLibrary {
 public:
  explicit RocqLibrary(const RocqSignature& signature) : signature_(signature) {}

  // Each returns the lemma's name. One about choice or about a vacuous quantifier takes, after its
  // type, the proof that this is inhabited.
  std::string cite(Library lemma);
  std::string cite(Law law);
  // P (ε (λy. ¬ P y)) gives ∀ P.
  std::string cite_counterexample();

  // The tactics that prove what has been cited.
  const std::string& script() const { return script_; }

 private:
  std::string prove(const std::string& wanted, const std::string& statement,
                    const std::string& tactic);

  const RocqSignature& signature_;
  std::set<std::string> proved_;
  std::string script_;
};

}  // namespace margay
