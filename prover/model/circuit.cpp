#include "prover/model/circuit.h"

#include <algorithm>
#include <cadical.hpp>
#include <cstdlib>
#include <utility>

namespace margay::finder {
namespace {

constexpr size_t kMostLiterals = 12'000'000;  // About a gigabyte.
constexpr uint64_t kEffortOfNewSolver = 1000;
constexpr uint64_t kEffortBetweenPolls = 200;
constexpr size_t kMostNoted = 32;  // The pairs of more would cost too much.
constexpr int kSatisfiable = 10;
constexpr int kUnsatisfiable = 20;

}  // namespace

// CaDiCaL asks whether to stop after a fixed number of its steps, which is how they are charged.
class Circuit::Solver : public CaDiCaL::Terminator {
 public:
  explicit Solver(Effort& effort) : effort_(effort) {
    cadical.set("quiet", 1);
    // Guessing false first leaves tables sparse, and claims few quantifiers that need checking.
    cadical.set("phase", 0);
    cadical.set("lucky", 0);
    cadical.connect_terminator(this);
    cadical.add(kOn);
    cadical.add(0);
  }

  bool terminate() override { return !effort_.try_spend(kEffortBetweenPolls); }

  CaDiCaL::Solver cadical;

 private:
  Effort& effort_;
};

Circuit::Circuit(Effort& effort) : effort_(effort) {}

Circuit::~Circuit() = default;

Circuit::Solver& Circuit::solver() {
  if (!solver_) {
    effort_.spend(kEffortOfNewSolver);
    solver_ = std::make_unique<Solver>(effort_);
  }
  return *solver_;
}

Bit Circuit::all(Bits bits) {
  effort_.spend(bits.size());
  std::ranges::sort(bits, {}, [](Bit bit) { return std::pair(std::abs(bit), bit); });
  Bits needed;
  for (const Bit bit : bits) {
    if (bit == kOff || (!needed.empty() && needed.back() == -bit)) return kOff;
    if (bit != kOn && (needed.empty() || needed.back() != bit)) needed.push_back(bit);
  }
  if (needed.size() <= 1) return needed.empty() ? kOn : needed[0];

  Bit& gate = conjunctions_[needed];
  if (gate != 0) return gate;
  gate = input();
  for (Bit& bit : needed) {
    require_any({-gate, bit});
    bit = -bit;
  }
  needed.push_back(gate);
  require_any(needed);
  return gate;
}

Bit Circuit::any(Bits bits) {
  for (Bit& bit : bits) bit = -bit;
  return -all(std::move(bits));
}

Bit Circuit::select(absl::Span<const Bit> guards, absl::Span<const Bit> options) {
  effort_.spend(guards.size());
  absl::InlinedVector<std::pair<Bit, Bit>, 16> branches;
  Bits guards_of_on;
  bool all_agree = true;
  bool all_constant = true;
  for (size_t i = 0; i < guards.size(); ++i) {
    if (guards[i] == kOn) return options[i];
    if (guards[i] == kOff) continue;
    const Bit option = options[i] == guards[i] ? kOn : options[i] == -guards[i] ? kOff : options[i];
    branches.emplace_back(guards[i], option);
    all_agree &= option == branches[0].second;
    all_constant &= is_constant(option);
    if (option == kOn) guards_of_on.push_back(guards[i]);
  }
  if (all_agree) return branches[0].second;
  if (all_constant) return any(std::move(guards_of_on));

  // In one order, so that the instances along an automorphism share their gates.
  std::ranges::sort(branches);
  Bits key;
  for (const auto& [guard, option] : branches) key.insert(key.end(), {guard, option});
  Bit& gate = selections_[key];
  if (gate != 0) return gate;
  gate = input();
  for (const auto& [guard, option] : branches) {
    require_any({-guard, -option, gate});
    require_any({-guard, option, -gate});
  }
  return gate;
}

void Circuit::note_exactly_one(Bits bits) {
  bits.erase(std::remove(bits.begin(), bits.end(), kOff), bits.end());
  std::ranges::sort(bits);
  if (bits.size() < 2 || bits.size() > kMostNoted || !noted_.insert(bits).second) return;
  require_any(bits);
  for (size_t i = 0; i < bits.size(); ++i) {
    for (size_t k = 0; k < i; ++k) require_any({-bits[i], -bits[k]});
  }
}

void Circuit::require_any(absl::Span<const Bit> clause) {
  if (std::ranges::find(clause, kOn) != clause.end()) return;
  effort_.spend(clause.size());
  literals_ += clause.size();
  if (literals_ > kMostLiterals) throw TooLarge();
  CaDiCaL::Solver& cadical = solver().cadical;
  for (const Bit bit : clause) {
    if (bit != kOff) cadical.add(bit);
  }
  cadical.add(0);
}

bool Circuit::solve(absl::Span<const Bit> assumptions) {
  effort_.spend(last_variable_);
  CaDiCaL::Solver& cadical = solver().cadical;
  cadical.reserve(last_variable_);
  for (const Bit bit : assumptions) cadical.assume(bit);
  const int outcome = cadical.solve();
  if (outcome != kSatisfiable && outcome != kUnsatisfiable) throw OutOfEffort();
  return outcome == kSatisfiable;
}

bool Circuit::is_on(Bit bit) const {
  if (is_constant(bit)) return bit == kOn;
  return (solver_->cadical.val(std::abs(bit)) > 0) == (bit > 0);
}

bool Circuit::is_to_blame(Bit assumption) const { return solver_->cadical.failed(assumption); }

}  // namespace margay::finder
