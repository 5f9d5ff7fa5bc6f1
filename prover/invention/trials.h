// With the right set, a hard theorem is often an easy first-order one; but among a hundred wrong
// sets the search gets lost. So each round gets only a few. The likeliest come first, and come
// again for longer each time that the enumeration has gone three times as far.
//
// It follows no paper.
#pragma once

#include <vector>

#include "prover/invention/enumeration.h"
#include "prover/invention/inventor.h"

namespace margay {

struct Trial {
  ClauseList instances;
  ClauseList withheld;  // Conclusions of CNFAll that the round does without.
  int repeat = 0;       // How often it has been tried before.
};

class Trials {
 public:
  // `input` is the clauses of `formulas`.
  Trials(Context& context, const Strategy& strategy, const ClauseList& formulas,
         const ClauseList& input);

  bool empty() const { return guesses_.empty(); }
  Trial next();
  // To be told of each round. True once every guess has run out of clauses.
  bool is_exhausted(bool round_saturated);

 private:
  // A quantifier over sets or functions, as clausification opened it.
  struct Site {
    const Clause* opened;
    Term variable;
  };
  struct Guess {
    int cost;
    size_t source;  // The site of a solution, or else which enumeration.
    size_t rank;    // In that enumeration.
    Solution solution;
  };

  void find_sites(const ClauseList& formulas, const ClauseList& derivation);
  void add_instances(const Guess& guess, Trial& trial);

  size_t per_round_;
  Withheld withheld_;
  Inventor inventor_;
  std::vector<Site> sites_;
  std::vector<Enumeration> enumerations_;
  std::vector<Guess> guesses_;
  std::vector<int> times_tried_;
  size_t next_ = 0;
  size_t frontier_;
  size_t saturated_in_a_row_ = 0;
};

}  // namespace margay
