#include "prover/cli/reasons.h"

#include <absl/strings/str_cat.h>

#include <utility>

namespace margay {
namespace {

WhyNot out_of_time(const Request& request) {
  WhyNot why{"time-limit", absl::StrCat("The time ran out, at the limit of ", request.seconds,
                                        " s that -t sets.")};
  why.advice.emplace_back(request.cores == 1 && !request.strategy ? "Try a larger -t, or --cores N."
                                                                  : "Try a larger -t.");
  return why;
}

WhyNot out_of_memory(const Request& request) {
  const char* option =
      request.virtual_memory_bytes && !request.memory_bytes ? "--virtual-memory" : "--memory";
  return {"memory-limit",
          "The memory ran out.",
          {},
          {absl::StrCat("Try a larger ", option, ", or fewer premises.")}};
}

WhyNot exhausted(const Report& report, const Request& request) {
  const Strategy strategy = request.strategy.value_or(Strategy());
  const Statistics& done = report.statistics;
  if (strategy.given_limit > 0 &&
      std::cmp_greater_equal(done.processed + done.generated, strategy.given_limit)) {
    return {"exhausted",
            absl::StrCat("The search stopped at the limit given_limit=", strategy.given_limit, "."),
            {},
            {"Try a larger given_limit in --strategy."}};
  }
  WhyNot why{"exhausted", "Every strategy ran out of clauses or of domain sizes."};
  const bool seeks_only_models =
      request.mode == Mode::kDisprove || (request.strategy && seeks_models(strategy));
  if (seeks_only_models && !request.size_bounds.greatest.empty()) {
    why.advice.emplace_back("Try a larger --max-size.");
  } else if (seeks_only_models &&
             std::cmp_greater_equal(done.size_ruled_out, strategy.domain_size)) {
    why.advice.push_back(absl::StrCat("The finder stops at domain_size=", strategy.domain_size,
                                      ". Try a larger --max-size."));
  }
  if (request.strategy)
    why.advice.emplace_back("Try without --strategy, which runs one search alone.");
  return why;
}

void add_findings(const Report& report, const Request& request, WhyNot& why) {
  if (const uint32_t size = report.statistics.size_ruled_out; size > 0) {
    why.findings.push_back(absl::StrCat(
        "No finite model", request.size_bounds.empty() ? "" : " within the bounds", " has at most ",
        size, size == 1 ? " element" : " elements", " in each sort."));
  }
  if (report.dry_searches > 0) {
    why.findings.push_back(absl::StrCat(report.dry_searches,
                                        report.dry_searches == 1 ? " search" : " searches",
                                        " for a proof ran dry."));
  }
  const bool looks_false = !report.hint.doubt.empty() || report.dry_searches > 0;
  if (!report.hint.doubt.empty())
    why.advice.emplace_back(
        "See whether the values show a fault in the conjecture, or a premise that is missing.");
  if (request.strategy) return;
  if (request.mode == Mode::kDisprove) {
    why.advice.emplace_back("If the conjecture may be true, try without --mode disprove.");
  } else if (request.mode == Mode::kProve || looks_false) {
    why.advice.emplace_back("If the conjecture may be false, try --mode disprove.");
  }
}

}  // namespace

std::optional<WhyNot> why_not(const Report& report, const Options& options) {
  if (report.status <= Status::kSuccess) return std::nullopt;
  if (report.reason == Reason::kUnwritable) return WhyNot{"unwritable", report.message};
  if (report.status >= Status::kInappropriate) return std::nullopt;
  if (report.reason == Reason::kInterrupted) return WhyNot{"interrupted", report.message};
  if (report.reason == Reason::kNoModelFinder)
    return WhyNot{"no-model-finder",
                  report.message,
                  {},
                  {"Try without --mode disprove: a proof is still possible."}};
  const bool is_limit = report.status == Status::kTimeout || report.status == Status::kMemoryOut;
  if (report.reason == Reason::kOpenObligation && !is_limit)
    return WhyNot{"open-obligation",
                  report.message,
                  {},
                  {"Try a larger -t, or state the obligation as a premise."}};
  WhyNot why = report.status == Status::kTimeout     ? out_of_time(options.request)
               : report.status == Status::kMemoryOut ? out_of_memory(options.request)
                                                     : exhausted(report, options.request);
  if (!report.message.empty()) why.cause = report.message;
  add_findings(report, options.request, why);
  return why;
}

}  // namespace margay
