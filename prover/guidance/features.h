// What the learned model knows of a clause: counts of its structure, of how it relates to the goal
// and to the search so far, and of where it came from. No name enters, so the model carries over to
// any signature. A change here needs `benchmarks/tune learn`.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace margay {

enum class Feature : uint8_t {
  // Literals.
  kLiterals,
  kPositives,
  kNegatives,
  kPositiveEquations,
  kNegativeEquations,
  kFlexAtoms,
  kFlexEquations,
  kFormulas,
  kGroundLiterals,
  kLargestLiteral,
  kSmallestLiteral,
  kPositiveSize,
  kSideDifference,  // In size, at its greatest among the equations.
  kAnsweredAtoms,   // An earlier clause has the very atom, with the other sign.
  kRepeatedAtoms,   // Or with the same sign.
  kFewestPartners,  // Given literals with the same predicate and the other sign.

  // Terms.
  kSize,
  kHeight,
  kSubterms,          // Distinct ones.
  kSubtermsOffInput,  // Of those, the ones that no input clause has.
  kUnseenSubterms,    // And no given clause either.
  kUnseenGroundSubterms,
  kGoalSubterms,  // Compound ones that the goal has.
  kLargestGoalSubterm,
  kSizeOffGoal,  // With each of those as one symbol.
  kLambdas,
  kConnectives,

  // Variables.
  kVariables,
  kVariableOccurrences,
  kSingletons,
  kFunctionVariables,
  kAppliedVariables,
  kUnguardedVariables,  // In positive literals only.
  kOpenVariables,       // In negative literals only.

  // Symbols.
  kSymbols,
  kSymbolsOffGoal,
  kGoalOccurrences,
  kGoalPercent,
  kSkolems,
  kSkolemsOffGoal,
  kSkolemNesting,
  kAbbreviations,
  kRarestSymbol,  // Input clauses that have it.
  kRarestGoalSymbol,
  kLeastAffinity,  // See Vocabulary.
  kMeanAffinity,
  kGoalEdges,      // A symbol as a given argument of another, as in the goal.
  kEdgesOffInput,  // As in no input clause.
  kSelfEdges,      // A symbol as its own argument.

  // Derivation.
  kFromGoal,
  kDepth,
  kGuesses,
  kAssumptions,
  kOriginKind,
  kRewrites,
  kShortenings,
  kGoalShare,
  kDerivationSize,
  kGrowth,         // In size, over the largest parent.
  kLiteralGrowth,  // Over the longest parent.
  kShortestParent,
  kShallowestParent,
  kGoalParents,
  kMostSiblings,  // The clauses that a parent has had so far.
  kFewestSiblings,

  // The search, as binary logarithms, so that the model cannot tell single problems apart.
  kGivenSoFar,
  kInputClauses,
  kGoalSize,

  // Repetition. A proof tends to use many premises once, and a lost search a few over and over.
  kSources,         // Distinct input clauses in the derivation.
  kNewSources,      // Beyond those of the parent that has most.
  kStepsPerSource,  // In tenths.
  kStepsSinceNewSource,
  kGivenLookalikes,  // Clauses with the same symbols and as many literals of each sign.
  kRatedLookalikes,
  kGivenWithSameSymbols,
  kLeastGivenSymbol,  // Given clauses that have it.
  kMostUsedSource,    // The percentage of given clauses that descend from it.
  kLeastUsedSource,   // Their number.
  kLeastUsedNewSource,

  // Parents.
  kTriggerSize,  // Of the ground term that a trigger matched.
  kGroundParents,
  kInputParents,
  kLargestParent,
  kSmallestParent,
  kLatestParent,  // Percentage of the given clauses that came after it.
  kEarliestParent,
  kGoalSources,

  // Literals with variables, as patterns for the ground terms at hand.
  kSidesMatchingGoal,
  kLargestMatchingSide,
  kMatchingLiterals,
  kIdleLiterals,

  // The premises behind it, if they were ranked. See Clause::rank().
  kRank,
  kBestParentRank,
  kRankGrowth,  // Over the parent from the goal that has the worst.
  kMeanRank,    // In tenths, over the parents and theirs in turn.
  kWorstRankAtHand,
};

inline constexpr size_t kFeatureCount = static_cast<size_t>(Feature::kWorstRankAtHand) + 1;

struct Features {
  std::array<int32_t, kFeatureCount> values{};

  int32_t& operator[](Feature feature) { return values[static_cast<size_t>(feature)]; }
  int32_t operator[](Feature feature) const { return values[static_cast<size_t>(feature)]; }
};

}  // namespace margay
