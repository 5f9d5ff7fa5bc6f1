#include "prover/solve/further_models.h"

#include <poll.h>

#include <memory>
#include <optional>
#include <utility>

#include "prover/portfolio/child.h"
#include "prover/portfolio/wire.h"
#include "prover/solve/finding.h"

namespace margay {
namespace {

// The finder gives the same first model as before. Gives up if there are no more.
void offer_further_models(Searches& searches, const Strategy& strategy, const Reply& reply) {
  const Request& request = searches.request();
  const Task task{searches.problem(), searches.terms(), searches.input(), request.size_bounds};
  Statistics statistics;
  const std::unique_ptr<Engine> engine = request.engines(task, strategy, statistics);
  engine->run();
  for (size_t count = 1; count < request.most_models; ++count) {
    const Answer answer = engine->run_on();
    if (!std::holds_alternative<Disproof>(answer)) reply.give_up();
    reply.offer(to_wire(finding_of(std::get<Disproof>(answer), searches.statement(), request)));
  }
  reply.send("");
}

}  // namespace

Result with_further_models(Result disproof, Searches& searches) {
  const Request& request = searches.request();
  if (request.most_models == 1 && request.size_bounds.empty()) return disproof;
  if (disproof.evidence.is_by_definitions) {
    disproof.warnings.push_back({kNotFinite,
                                 "--models, --min-size and --max-size are for finite models, and "
                                 "this one consists of definitions."});
    return disproof;
  }
  if (request.most_models == 1) return disproof;
  Child child([&](const Reply& reply) {
    offer_further_models(searches, parse_strategy(disproof.evidence.strategy), reply);
  });
  std::optional<Fate> fate;
  for (double next_offer = 0; !fate && seconds_now() < searches.further_deadline();) {
    if (request.on_interim && seconds_now() >= next_offer) {
      request.on_interim(disproof);
      // Each offer repeats all the models so far.
      next_offer = seconds_now() + (seconds_now() - request.start) / 4;
    }
    pollfd pipe{child.descriptor(), POLLIN, 0};
    if (poll(&pipe, 1, milliseconds_until(searches.further_deadline())) <= 0) continue;
    fate = child.receive();
    for (const std::string& text : child.take_offers()) {
      auto finding = from_wire<Finding>(text);
      try {
        if (request.check) checked(finding, searches.statement());
      } catch (const check::Refusal& refusal) {
        disproof.warnings.push_back(
            {kWorkerFault, "A model was dropped: the checker refuses " + refusal.message()});
        return disproof;
      }
      disproof.further.models.push_back(std::move(finding.evidence));
    }
  }
  disproof.further.are_all = fate && fate->kind == Fate::Kind::kGaveUp;
  return disproof;
}

}  // namespace margay
