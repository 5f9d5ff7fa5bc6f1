#include "prover/solve/modal_cube.h"

#include <algorithm>
#include <array>

namespace margay {
namespace {

constexpr uint8_t kD = 1;
constexpr uint8_t kM = 2 | kD;
constexpr uint8_t kB = 4;
constexpr uint8_t k4 = 8;
constexpr uint8_t k5 = 16;

// clang-format off
constexpr auto kModalSystems = std::to_array<ModalSystem>({
  {"K", 0},
  {"D", kD}, {"KB", kB}, {"K4", k4}, {"K5", k5},
  {"M", kM}, {"DB", kD | kB}, {"D4", kD | k4}, {"D5", kD | k5}, {"K45", k4 | k5},
  {"B", kM | kB}, {"S4", kM | k4}, {"D45", kD | k4 | k5}, {"KB5", kB | k4 | k5},
  {"S5", kM | kB | k4 | k5},
});
// clang-format on

ModalCube::Systems systems_where(const auto& is_wanted) {
  ModalCube::Systems found;
  for (const ModalSystem& system : kModalSystems) {
    if (is_wanted(system)) found.push_back(&system);
  }
  return found;
}

bool is_weaker(const ModalSystem& first, const ModalSystem& second) {
  return &first != &second && first.is_within(second);
}

bool is_next_below(const ModalSystem& lower, const ModalSystem& upper) {
  return is_weaker(lower, upper) && std::ranges::none_of(kModalSystems, [&](const auto& between) {
           return is_weaker(lower, between) && is_weaker(between, upper);
         });
}

}  // namespace

std::span<const ModalSystem> modal_systems() { return kModalSystems; }

bool ModalCube::holds(const ModalSystem& system) const {
  return std::ranges::any_of(proved_, [&](auto* proved) { return proved->is_within(system); });
}

bool ModalCube::fails(const ModalSystem& system) const {
  return std::ranges::any_of(disproved_, [&](auto* other) { return system.is_within(*other); });
}

ModalCube::Systems ModalCube::weakest_holding() const {
  return systems_where([&](const ModalSystem& system) {
    return holds(system) &&
           std::ranges::none_of(proved_, [&](auto* other) { return is_weaker(*other, system); });
  });
}

ModalCube::Systems ModalCube::strongest_failing() const {
  return systems_where([&](const ModalSystem& system) {
    return fails(system) &&
           std::ranges::none_of(disproved_, [&](auto* other) { return is_weaker(system, *other); });
  });
}

ModalCube::Systems ModalCube::undecided() const {
  return systems_where([&](const ModalSystem& system) { return !holds(system) && !fails(system); });
}

ModalCube::Systems ModalCube::just_below() const {
  const Systems weakest = weakest_holding();
  if (weakest.empty()) return strongest_failing();
  return systems_where([&](const ModalSystem& system) {
    return fails(system) &&
           std::ranges::any_of(weakest, [&](auto* upper) { return is_next_below(system, *upper); });
  });
}

}  // namespace margay
