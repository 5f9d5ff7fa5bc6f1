#include "prover/cli/core.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "certify/tstp/input.h"
#include "certify/tstp/lines.h"
#include "prover/cli/evidence.h"

namespace margay {
namespace {

std::optional<Report> proof_from(std::span<const uint32_t> premises, double seconds,
                                 const FurtherSearch& search) {
  const std::vector<InputFormula> input = search.input_with(premises);
  const auto work = [&](const Strategy& strategy, Lane& lane, const Reply& reply) {
    search.refute(input, strategy, lane, [&](const Refutation& refutation) {
      lane.has_answer = true;
      reply.send(encode_report(report_of_answer(search.options(), search.problem(), refutation)));
    });
  };
  const std::optional<std::string> sent = search.run(input, seconds, work);
  if (!sent) return {};
  return decode_report(*sent);
}

}  // namespace

std::vector<uint32_t> premises_of(const Problem& problem, const ClauseList& steps) {
  std::vector<uint32_t> premises;
  for (const Formula* formula : quoted_formulas(problem, steps)) {
    if (formula->role == Role::kConjecture) continue;
    premises.push_back(static_cast<uint32_t>(formula - problem.formulas.data()));
  }
  return premises;
}

Report minimized(Report report, const FurtherSearch& search,
                 absl::FunctionRef<void(const Report&)> found) {
  // Most tries must fail, so none gets much longer than the first proof took.
  const double longest_try = std::max(1.0, 3 * report.seconds.search);
  std::vector<uint32_t> untried = report.premises;
  while (!untried.empty() && search.seconds_left() > 0) {
    const double share = search.seconds_left() / static_cast<double>(untried.size());
    std::vector<uint32_t> others = report.premises;
    std::erase(others, untried.back());
    untried.pop_back();
    std::optional<Report> smaller = proof_from(others, std::min(share, longest_try), search);
    if (!smaller) continue;
    smaller->strategy = std::move(report.strategy);
    smaller->seconds = report.seconds;
    report = std::move(*smaller);
    found(report);
    std::erase_if(untried, [&](uint32_t premise) {
      return !std::ranges::binary_search(report.premises, premise);
    });
  }
  return report;
}

std::string core_line(const Problem& problem, const Report& report) {
  std::vector<std::string> names;
  for (const uint32_t premise : report.premises) {
    names.push_back(tstp_formula_name(printable_ascii(problem.formulas[premise].name)));
  }
  return absl::StrCat("Core: [", absl::StrJoin(names, ", "), "]");
}

}  // namespace margay
