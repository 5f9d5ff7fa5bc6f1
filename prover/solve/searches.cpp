#include "prover/solve/searches.h"

#include <absl/strings/str_cat.h>

#include <algorithm>
#include <utility>

#include "certify/valuation/valuation_views.h"
#include "prover/model/finder.h"
#include "prover/monomorphise/instances.h"
#include "prover/portfolio/wire.h"
#include "prover/selection/selected_input.h"
#include "prover/solve/finding.h"
#include "prover/solve/legacies.h"

namespace margay {
namespace {

Result result_without_answer(const PortfolioResult& outcome) {
  switch (outcome.kind) {
    case PortfolioResult::Kind::kTimeout:
      return {Status::kTimeout, Reason::kTimeLimit};
    case PortfolioResult::Kind::kMemoryOut:
      return {Status::kMemoryOut, Reason::kMemoryLimit};
    case PortfolioResult::Kind::kFailed:
      return {Status::kError, Reason::kWorkersDied, outcome.text};
    default:
      return {Status::kGaveUp, Reason::kStrategiesExhausted};
  }
}

Result checked_result(const Finding& finding, const Statement& statement) {
  const double start = seconds_now();
  CheckedAnswer answer = checked(finding, statement);
  Result result{answer.status()};
  result.core = answer.premises();
  std::erase_if(result.core,
                [](const Formula* premise) { return premise->role == Role::kBackground; });
  result.checked = std::move(answer);
  result.seconds.checking = seconds_now() - start;
  return result;
}

// Takes the worker's word.
Result unchecked_result(const Finding& finding, const Problem& problem) {
  const bool has_goal = problem.has(Role::kConjecture);
  if (finding.is_model) return {has_goal ? Status::kCounterSatisfiable : Status::kSatisfiable};
  Result result{has_goal ? Status::kTheorem : Status::kUnsatisfiable};
  for (const uint32_t place : finding.premises) result.core.push_back(&problem.formulas.at(place));
  return result;
}

}  // namespace

Disprovers disprovers_for(const Problem& problem, const Request& request) {
  const bool is_finite = !obstacle_to_models(problem);
  if (is_finite && (request.most_models > 1 || !request.size_bounds.empty())) return {};
  const bool has_meaning = problem.unstated_meanings.empty();
  // Without a meaning, there can still be a hint.
  const bool has_theories = !problem.number_types.empty() || !problem.datatypes.empty();
  return {.finite = is_finite,
          .definitions = has_theories || (has_meaning && !is_finite),
          .term_models = has_meaning && !problem.kripke};
}

Searches::Searches(const Problem& problem, const Request& request)
    : request_(request),
      statement_(problem),
      signature_(problem),
      terms_(signature_),
      input_(input_formulas(terms_)),
      pool_(signature_, formulas_of(problem)) {}

std::vector<InputFormula> Searches::input_with(std::span<const Formula* const> premises) {
  const auto is_wanted = [&](Role role, const Formula* source) {
    return role == Role::kConjecture || role == Role::kBackground ||
           std::ranges::binary_search(premises, source);
  };
  std::vector<InputFormula> input;
  std::set<TypeInstance> present;
  for (const InputFormula& formula : input_) {
    if (!is_wanted(formula.role, formula.source)) continue;
    input.push_back(formula);
    present.insert({formula.source, formula.type_arguments});
  }
  if (pool_.classes() == nullptr) return input;
  // A proof may have had instances that the whole problem left no room for.
  std::vector<const Formula*> formulas = formulas_of(problem());
  std::erase_if(formulas, [&](const Formula* each) { return !is_wanted(each->role, each); });
  for (const TypeInstance& instance :
       choose_instances(signature_, *pool_.classes(), formulas, {})) {
    if (!present.contains(instance) && is_wanted(instance.formula->role, instance.formula)) {
      input.insert(std::ranges::find(input, nullptr, &InputFormula::source),
                   input_formula(terms_, instance));
    }
  }
  return input;
}

Result Searches::decide(std::span<const InputFormula> input, Mode mode, double deadline,
                        Board& board) {
  const double start = seconds_now();
  const std::unique_ptr<Portfolio> workers = portfolio(input, mode, deadline, board);
  const auto work = [&](Strategy strategy, Lane& lane, const Reply& reply) {
    const auto text_of = [&](const Hint& hint) {
      return HintText{failing_values(problem(), hint.valuation), hint.doubt};
    };
    bool has_slot = false;
    Task task = task_for(input);
    const std::vector<Legacy> legacies = strategy.sources.empty()
                                             ? draw_legacies(*workers, strategy)
                                             : replay_legacies(task, strategy, request_.engines);
    task.legacies = legacies;
    // A replay stays short if no slice that is drawn on has drawn on others.
    if (!request_.strategy && legacies.empty()) offer_legacies(task, reply);
    task.on_candidate = [&](const Hint* hint) {
      if (has_slot) board.pending_hint().clear();
      has_slot = hint != nullptr && board.pending_hint().put(text_of(*hint));
    };
    run_engine(task, strategy, lane, [&](const Answer& answer) {
      if (const auto* hint = std::get_if<Hint>(&answer)) board.final_hint().put(text_of(*hint));
      if (std::holds_alternative<NoAnswer>(answer) && !seeks_models(strategy))
        board.note_dry_search();
      if (std::holds_alternative<NoAnswer>(answer) || std::holds_alternative<Hint>(answer))
        reply.give_up();
      lane.has_answer = true;
      const auto* refutation = std::get_if<Refutation>(&answer);
      const auto* finite = std::get_if<Disproof>(&answer);
      Finding finding = refutation != nullptr ? finding_of(*refutation, statement_, request_)
                        : finite != nullptr   ? finding_of(*finite, statement_, request_)
                                              : finding_of(std::get<DefinedDisproof>(answer),
                                                           statement_, terms_, request_);
      finding.evidence.strategy = to_string(strategy);
      reply.send(to_wire(finding));
    });
  };
  while (true) {
    PortfolioResult outcome = workers->run(work);
    if (outcome.kind != PortfolioResult::Kind::kAnswered) {
      // Had a dropped proof or model been right, the run would have ended otherwise.
      if (board.dropped_proofs() > 0) return {Status::kError, Reason::kEvidenceRefused};
      return result_without_answer(outcome);
    }
    auto finding = from_wire<Finding>(std::exchange(outcome.text, {}));
    try {
      Result result = request_.check ? checked_result(finding, statement_)
                                     : unchecked_result(finding, problem());
      result.evidence = std::move(finding.evidence);
      result.seconds = {start - request_.start, finding.found_at - start, finding.writing_seconds,
                        result.seconds.checking};
      if (finding.ignores_goal) {
        result.warnings.push_back(
            {kContradictoryAxioms,
             "the proof does not use the conjecture, so the axioms contradict each other."});
      }
      return result;
    } catch (const check::Refusal& refusal) {
      board.drop_proof(absl::StrCat(finding.is_model ? "A model" : "A proof",
                                    " was dropped (the checker refuses ", refusal.message(),
                                    ") from strategy ", finding.evidence.strategy));
    }
  }
}

std::unique_ptr<Portfolio> Searches::portfolio(std::span<const InputFormula> input, Mode mode,
                                               double deadline, Board& board) {
  const Resources resources{deadline, request_.memory_bytes, request_.virtual_memory_bytes};
  const double core_seconds = std::max(deadline - seconds_now(), 0.0) *
                              static_cast<double>(usable_cores(resources, request_.cores));
  const auto schedule = problem().kripke ? modal_schedule_for : schedule_for;
  const std::vector<Slice> slices =
      request_.strategy ? std::vector<Slice>{{*request_.strategy, core_seconds}}
                        : schedule(input, core_seconds, mode, theories_of(problem()),
                                   disprovers_for(problem(), request_));
  // A small problem is ranked in no time, and may be proved before any slice asks for that.
  constexpr size_t kWorthSharing = 100;
  for (const Slice& slice : slices) {
    if (is_whole(input) && input.size() >= kWorthSharing && needs_ranking(slice.strategy))
      pool_.rankings().order(slice.strategy.ranking);
  }
  return std::make_unique<Portfolio>(slices, resources, board);
}

Task Searches::task_for(std::span<const InputFormula> input) {
  Task task{problem(), terms_, input, request_.size_bounds};
  if (is_whole(input)) task.pool = &pool_;
  return task;
}

void Searches::run_engine(const Task& task, const Strategy& strategy, Lane& lane,
                          absl::FunctionRef<void(const Answer&)> use) {
  const std::unique_ptr<Engine> engine = request_.engines(task, strategy, lane.statistics);
  use(engine->run());
}

double Searches::further_deadline() const {
  return request_.start + request_.seconds - std::min(request_.seconds / 5, 1.0);
}

}  // namespace margay
