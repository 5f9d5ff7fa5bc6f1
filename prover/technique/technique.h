// The two ways in which the given-clause loop calls a technique: to simplify and to generate. A
// class may do both. prover/search/techniques.cpp lists them all. Each lasts for one round.
#pragma once

#include <cstdint>
#include <vector>
#include "prover/technique/active_set.h"
#include "prover/technique/selection.h"

namespace margay {

class Technique {
 public:
  Technique() = default;
  Technique(const Technique&) = delete;
  Technique& operator=(const Technique&) = delete;
  virtual ~Technique() = default;

  // Sees the input once it is clausified, and the ordering is chosen.
  virtual void study(const ClauseList& /*input*/) {}
  // True if the technique does the work of this axiom from now on, so that the clause can go. Asked
  // of each input clause, and of each that is about to be given.
  virtual bool absorbs(const Clause* /*clause*/) { return false; }
};

// What became of a clause; nothing if both are null.
struct Simplified {
  const Clause* replacement = nullptr;
  const Clause* reason = nullptr;  // Without a replacement, the clause that made it redundant.

  // It is gone whatever case the search is in, and needed no other clause for that.
  static Simplified outright(const Clause* clause) { return {nullptr, clause}; }

  // The clause whose assumptions the outcome rests on.
  const Clause* witness() const { return replacement != nullptr ? replacement : reason; }
  explicit operator bool() const { return replacement != nullptr || reason != nullptr; }
};

struct Casualty {
  ActiveClause* active;
  Simplified outcome;
};

// Deletes a clause, or puts simpler ones in its place.
class SimplifyingTechnique : public virtual Technique {
 public:
  // Which clauses simplify() is worth its cost on. A technique may declare another `kStage`.
  enum class Stage : uint8_t {
    kNew,    // All, as soon as they are made.
    kTaken,  // Those taken from the passive set; all, if the strategy is eager.
    kLast,   // One that has come through the other stages, and is about to be given.
  };
  static constexpr Stage kStage = Stage::kNew;

  // Whether `clause` holds anyway. Asked of each clause before any technique simplifies it.
  virtual bool is_redundant(const Clause* /*clause*/) { return false; }
  // Forward simplification. Where several clauses replace the one, they are appended to `parts`.
  virtual Simplified simplify(const Clause* clause, ClauseList& parts) = 0;
  // Backward simplification: learns of `given`, and takes out of use the clauses that it
  // simplifies.
  virtual void activate(ActiveClause& /*given*/, std::vector<Casualty>& /*casualties*/) {}
};

// The given clause, and what the loop allows with it.
struct Given {
  // Its part in Para. A technique that stands in for Para may lower that for those after it.
  enum class Part : uint8_t { kNone, kPartner, kFull };

  const Parent& parent;
  Eligible eligible;
  Part part = Part::kFull;
};

// Draws conclusions, and leaves their premises as they are.
class GeneratingTechnique : public virtual Technique {
 public:
  // Appends what follows from `given` and from the clauses that were given before it.
  virtual void generate(Given& given, ClauseList& out) = 0;
};

}  // namespace margay
