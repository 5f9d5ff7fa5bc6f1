// The names of inferences. docs/calculus.md states each of them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace margay {

// clang-format off
enum class Rule : uint8_t {
  // The 33 rules of EP.
  kPara, kPrim, kFac,
  kTriv, kBind, kDecomp, kFlexRigid, kFlexFlex,
  kPBE, kNBE, kPFE, kNFE,
  kLiftEq, kCNFNeg, kCNFDisj, kCNFConj, kCNFAll, kCNFEx,
  kLEQ, kAEQ, kFS, kHeuInst, kINJ, kACI, kACD,
  kSimp, kRW, kDD, kPSR, kNSR, kTD1, kTD2, kCS,
  // Beyond EP.
  kInput, kUnfold, kAbstract, kDefine, kName, kUnify, kCases, kSR, kSplit, kComponent, kResolve,
  kCongruence, kArith, kLaw, kInduct,
};

inline constexpr auto kRuleNames = std::to_array<std::string_view>({
  "Para", "Prim", "Fac",
  "Triv", "Bind", "Decomp", "FlexRigid", "FlexFlex",
  "PBE", "NBE", "PFE", "NFE",
  "LiftEq", "CNFNeg", "CNFDisj", "CNFConj", "CNFAll", "CNFEx",
  "LEQ", "AEQ", "FS", "HeuInst", "INJ", "ACI", "ACD",
  "Simp", "RW", "DD", "PSR", "NSR", "TD1", "TD2", "CS",
  "Input", "Unfold", "Abstract", "Define", "Name", "Unify", "Cases", "SR", "Split", "Component",
  "Resolve", "Congruence", "Arith", "Law", "Induct",
});
// clang-format on

inline constexpr size_t kRuleCount = kRuleNames.size();
inline constexpr size_t kEpRuleCount = static_cast<size_t>(Rule::kInput);
static_assert(kEpRuleCount == 33 && kRuleCount == static_cast<size_t>(Rule::kInduct) + 1);

constexpr std::string_view name_of(Rule rule) { return kRuleNames[static_cast<size_t>(rule)]; }

// A number per rule.
class RuleCounts {
 public:
  uint64_t& operator[](Rule rule) { return counts_[static_cast<size_t>(rule)]; }
  uint64_t operator[](Rule rule) const { return counts_[static_cast<size_t>(rule)]; }

 private:
  std::array<uint64_t, kRuleCount> counts_{};
};

}  // namespace margay
