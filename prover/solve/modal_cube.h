// The fifteen systems that the axioms D, M, B, 4 and 5 give, and what is known of a goal in each.
// What holds in a system holds in all stronger ones, and a countermodel serves for all weaker ones.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace margay {

struct ModalSystem {
  std::string_view name;
  uint8_t axioms;  // A bit for each that it proves.

  bool is_within(const ModalSystem& other) const { return (axioms & ~other.axioms) == 0; }
};

// Each comes after those that are weaker.
std::span<const ModalSystem> modal_systems();

class ModalCube {
 public:
  using Systems = std::vector<const ModalSystem*>;

  void note_proof(const ModalSystem& system) { proved_.push_back(&system); }
  void note_countermodel(const ModalSystem& system) { disproved_.push_back(&system); }

  bool holds(const ModalSystem& system) const;
  bool fails(const ModalSystem& system) const;

  Systems weakest_holding() const;
  Systems strongest_failing() const;
  Systems undecided() const;
  // Where the goal fails just below one of the weakest systems or, if there is none, at the top.
  Systems just_below() const;

 private:
  Systems proved_;
  Systems disproved_;
};

}  // namespace margay
