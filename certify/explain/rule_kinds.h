// The rules, grouped by what they mean to a reader.
#pragma once

#include <cstdint>
#include <initializer_list>

#include "kernel/rule.h"

namespace margay::explain {

class RuleSet {
 public:
  constexpr RuleSet() = default;
  constexpr RuleSet(std::initializer_list<Rule> rules) {
    for (const Rule rule : rules) bits_ |= uint64_t{1} << static_cast<size_t>(rule);
  }

  constexpr RuleSet operator|(RuleSet other) const {
    other.bits_ |= bits_;
    return other;
  }
  constexpr bool meets(RuleSet other) const { return (bits_ & other.bits_) != 0; }
  constexpr bool has(Rule rule) const { return meets({rule}); }
  constexpr bool is_within(RuleSet other) const { return (bits_ & ~other.bits_) == 0; }

 private:
  static_assert(kRuleCount <= 64);
  uint64_t bits_ = 0;
};

// The conclusion says what the first premise does, in other words.
inline constexpr RuleSet kRestating = {Rule::kLiftEq, Rule::kCNFNeg, Rule::kCNFDisj,  Rule::kCNFAll,
                                       Rule::kDD,     Rule::kName,   Rule::kAbstract, Rule::kSplit};

// Clausification and unfolding.
inline constexpr RuleSet kRoutine =
    kRestating | RuleSet{Rule::kCNFConj, Rule::kCNFEx, Rule::kPBE,  Rule::kNBE,   Rule::kPFE,
                         Rule::kNFE,     Rule::kSimp,  Rule::kTriv, Rule::kUnfold};

// They clear up after another inference.
inline constexpr RuleSet kTidying =
    kRestating | RuleSet{Rule::kSimp, Rule::kTriv, Rule::kBind, Rule::kUnify, Rule::kFlexFlex};

// The conclusion is an instance of the one premise, or little more.
inline constexpr RuleSet kInstantiating = {
    Rule::kPrim, Rule::kHeuInst, Rule::kFlexRigid, Rule::kFlexFlex, Rule::kBind,  Rule::kUnify,
    Rule::kLEQ,  Rule::kAEQ,     Rule::kFS,        Rule::kFac,      Rule::kDecomp};

// The other premises shorten the first.
inline constexpr RuleSet kSimplifying = {Rule::kRW, Rule::kPSR, Rule::kNSR, Rule::kSR};

}  // namespace margay::explain
