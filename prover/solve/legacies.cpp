#include "prover/solve/legacies.h"

#include <algorithm>
#include <functional>
#include <stdexcept>

#include "prover/portfolio/wire.h"

namespace margay {

void offer_legacies(Task& task, const Reply& reply) {
  task.on_legacy = [&reply](const Legacy& legacy) { reply.offer(to_wire(legacy)); };
}

// The latest, since later slices are longer.
std::vector<Legacy> draw_legacies(const Portfolio& portfolio, Strategy& strategy) {
  std::vector<Legacy> legacies;
  const auto& left = portfolio.last_offers();
  for (size_t i = left.size(); i-- > 0 && std::ssize(legacies) < strategy.draw;) {
    const Legacy& legacy = legacies.emplace_back(from_wire<Legacy>(left[i].text));
    strategy.sources.emplace_back(left[i].strategy).given_limit = legacy.turns;
  }
  return legacies;
}

std::vector<Legacy> replay_legacies(const Task& task, const Strategy& strategy,
                                    EngineMaker engines) {
  std::vector<Legacy> legacies;
  for (const Strategy& source : strategy.sources) {
    Child child([&](const Reply& reply) {
      Task own = task;
      offer_legacies(own, reply);
      Statistics statistics;
      const std::unique_ptr<Engine> engine = engines(own, source, statistics);
      engine->run();
      reply.give_up();
    });
    std::optional<Fate> fate;
    while (!fate) fate = child.receive();
    if (fate->kind == Fate::Kind::kOutOfMemory) throw std::bad_alloc();
    if (fate->kind == Fate::Kind::kDied) throw std::runtime_error(fate->text);
    const std::vector<std::string> offers = child.take_offers();
    if (!offers.empty()) legacies.push_back(from_wire<Legacy>(offers.back()));
  }
  return legacies;
}

}  // namespace margay
