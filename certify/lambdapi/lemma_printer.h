// A refutation as compact lemmas, for a proof or for a claim about a model.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <string>
#include <vector>

#include "certify/lambdapi/proof_printer.h"

namespace margay {

class LemmaPrinter : protected ProofPrinter {
 protected:
  struct Stated {
    std::string name;
    bool needs_denial;
  };
  // What each lemma takes first, and is given first.
  struct Context {
    std::string parameters;
    std::string arguments;
  };

  using ProofPrinter::ProofPrinter;

  // Those that need it take `nc`, which denies `goal`. Returns the last.
  Stated write_lemmas(const std::vector<StatedLemma>& lemmas, const std::string& goal);
  // A proof of `goal`.
  std::string conclusion(const Stated& last, const std::string& goal) const;

  // Empty for the denial of the goal.
  virtual std::string input_name(const InputFormula& input) = 0;

  Context context_;

 private:
  void write_lemma(const StatedLemma& lemma, const std::string& goal);
  std::string citation(Proof leaf) override;

  absl::flat_hash_map<const Clause*, Stated> stated_;
  size_t lemma_count_ = 0;
  bool cites_denial_ = false;  // The lemma being written does.
};

}  // namespace margay
