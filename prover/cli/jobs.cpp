#include "prover/cli/jobs.h"

#include <absl/strings/str_cat.h>

#include <filesystem>

#include "certify/check/checker.h"
#include "certify/lambdapi/problem_module.h"
#include "certify/tstp/problem_text.h"
#include "prover/cli/answers.h"
#include "prover/cli/back_ends.h"
#include "prover/cli/core.h"
#include "prover/cli/evidence.h"
#include "prover/cli/given_problem.h"
#include "prover/cli/report.h"
#include "prover/model/finder.h"
#include "prover/portfolio/clock.h"
#include "prover/portfolio/portfolio.h"
#include "prover/portfolio/problem_class.h"
#include "prover/preprocess/instances.h"
#include "prover/tptp/input_failure.h"

namespace margay {
namespace {

[[noreturn]] void send_report(const Reply& reply, const Report& report) {
  reply.send(encode_report(report));
}

Status status_of_input(InputStatus status) {
  switch (status) {
    case InputStatus::kSyntaxError:
      return Status::kSyntaxError;
    case InputStatus::kTypeError:
      return Status::kTypeError;
    case InputStatus::kInappropriate:
      return Status::kInappropriate;
    case InputStatus::kInputError:
      break;
  }
  return Status::kInputError;
}

GivenProblem read_and_warn(const Options& options, Board& board) {
  GivenProblem given = read_given_problem(options);
  for (const std::string& warning : given.problem->warnings) board.note("Warning: " + warning);
  return given;
}

[[noreturn]] void send_result(const Reply& reply, const PortfolioResult& result) {
  switch (result.kind) {
    case PortfolioResult::Kind::kAnswered:
      reply.send(result.text);
    case PortfolioResult::Kind::kGaveUp:
      send_report(reply, {Status::kGaveUp});
    case PortfolioResult::Kind::kTimeout:
      send_report(reply, {Status::kTimeout});
    case PortfolioResult::Kind::kMemoryOut:
      send_report(reply, {Status::kMemoryOut});
    case PortfolioResult::Kind::kFailed:
      break;
  }
  send_report(reply, {Status::kError, "internal error: " + result.text});
}

void refuse_unprintable(const Options& options, const GivenProblem& given, const Reply& reply) {
  for (const BackEnd& back_end : back_ends()) {
    if (back_end.obstacle == nullptr || !options.printed.contains(back_end.name)) continue;
    if (const auto obstacle = back_end.obstacle(given)) {
      send_report(reply, {Status::kInappropriate, *obstacle});
    }
  }
}

// The finder gets no time where it cannot apply. If nothing else was wanted, the run ends here.
Mode mode_for(const Problem& problem, const Options& options, const Reply& reply) {
  const std::optional<std::string_view> obstacle = obstacle_to_models(problem);
  if (!obstacle) return options.mode;
  if (options.mode == Mode::kDisprove) {
    send_report(reply, {Status::kGaveUp,
                        "The model finder does not handle " + std::string(*obstacle) + "."});
  }
  return Mode::kProve;
}

// What comes after a proof. It may take further searches, which a signal may cut short.
Report followed_up(Report report, const FurtherSearch& search, const Reply& reply) {
  if (!report.is_proof()) return report;
  const Options& options = search.options();
  const bool has_question = wants_answer(options, search.problem());
  const auto with_core = [&](Report proof) {
    if (options.core) proof.message += "\n" + core_line(search.problem(), proof);
    return proof;
  };
  const auto offer = [&](const Report& proof) {
    Report so_far = with_core(proof);
    if (has_question) so_far.message += "\nNo answer: the search for witnesses was cut short.";
    reply.offer(encode_report(so_far));
  };
  if (options.minimize || has_question) offer(report);
  if (options.minimize) report = minimized(std::move(report), search, offer);
  report = with_core(std::move(report));
  if (has_question) add_answer(report, search);
  return report;
}

[[noreturn]] void prove_job(const Options& options, EngineMaker engines, double start, Board& board,
                            const Reply& reply) {
  const GivenProblem given = read_and_warn(options, board);
  const std::unique_ptr<Problem>& problem = given.problem;
  refuse_unprintable(options, given, reply);
  const bool has_numbers = !problem->number_types.empty();
  if (has_numbers) {
    board.set_caveat(
        "Margay's arithmetic is partial: it computes with numerals, and knows only a few laws.");
  }
  const Mode mode = mode_for(*problem, options, reply);
  Terms terms(problem->signature);
  const std::vector<InputFormula> input = input_formulas(*problem, terms);

  const double search_start = seconds_now();
  const Resources resources{start + options.seconds, options.memory_bytes,
                            options.virtual_memory_bytes};
  const double core_seconds = std::max(resources.deadline - search_start, 0.0) *
                              static_cast<double>(usable_cores(resources, options.cores));
  const auto schedule = given.kripke ? modal_schedule_for : schedule_for;
  auto portfolio = std::make_unique<Portfolio>(
      options.strategy ? std::vector<Slice>{{*options.strategy, core_seconds}}
                       : schedule(input, core_seconds, mode, has_numbers),
      resources, board);

  // Each worker has its own copy of the terms, as they were when the problem had been read.
  const Task task{*problem, terms, input, given.kripke ? &*given.kripke : nullptr};
  const auto work = [&](const Strategy& strategy, Lane& lane, const Reply& worker_reply) {
    const std::unique_ptr<Engine> engine = engines(task, strategy, lane.statistics);
    const Answer answer = engine->run();
    if (std::holds_alternative<NoAnswer>(answer)) worker_reply.give_up();
    lane.has_answer = true;
    const double found = seconds_now();
    Report report = report_of_answer(options, *problem, answer);
    report.strategy = to_string(strategy);
    report.seconds.reading = search_start - start;
    report.seconds.search = found - search_start;
    send_report(worker_reply, report);
  };
  const PortfolioResult result = portfolio->run(work);
  const bool asks_more = options.core || wants_answer(options, *problem);
  if (result.kind != PortfolioResult::Kind::kAnswered || !asks_more) send_result(reply, result);
  portfolio.reset();  // Its workers must be gone before others get their memory.
  send_report(reply,
              followed_up(decode_report(result.text), {options, task, engines, resources}, reply));
}

Report report_of_embedding(const GivenProblem& given) {
  if (!given.kripke) {
    return {Status::kUsageError, "--embed needs a modal problem, and this one specifies no logic"};
  }
  return {.status = Status::kSuccess,
          .texts = {{kEmbeddingText, write_thf_problem(*given.problem)}}};
}

[[noreturn]] void parse_job(const Options& options, Board& board, const Reply& reply) {
  const GivenProblem given = read_and_warn(options, board);
  const std::unique_ptr<Problem>& problem = given.problem;
  if (options.action == Action::kParse) send_report(reply, {Status::kSuccess});
  if (options.action == Action::kEmbed) send_report(reply, report_of_embedding(given));
  Terms terms(problem->signature);
  const std::string name(class_of(features_of(input_formulas(*problem, terms))));
  send_report(reply, {Status::kSuccess, "Class: " + name});
}

// Whether `path` is the file `present`, or a folder with that file and without the other.
bool holds_only(const std::filesystem::path& path, const char* present, const char* absent) {
  std::error_code ignored;
  if (!std::filesystem::is_directory(path, ignored)) return path.filename() == present;
  return std::filesystem::exists(path / present, ignored) &&
         !std::filesystem::exists(path / absent, ignored);
}

Report check_model(const Options& options, const std::string& path,
                   check::ReferenceProblem reference) {
  if (holds_only(path, "proof.lp", "model.lp")) {
    return {Status::kFailedVerified, path + " holds a proof, not a model: check it with --check"};
  }
  if (std::error_code ignored; !std::filesystem::is_directory(path, ignored)) {
    return {Status::kInputError, path + " is no folder: --check-model reads what --model wrote"};
  }
  const check::Verdict verdict = check::check_model_folder(path, reference);
  if (verdict.refusal) return {Status::kFailedVerified, verdict.refusal->message()};
  return {Status::kSuccess,
          reference ? absl::StrCat("The model satisfies the premises of ", options.problem,
                                   ", and falsifies any conjecture.")
                    : "The model makes the assertions of its model.lp true. To compare those with "
                      "a TPTP file, add --problem."};
}

Report check_certificate(const Options& options) {
  const std::string path = options.certificate == "-" ? "/dev/stdin" : options.certificate;
  if (access(path.c_str(), R_OK) != 0) {
    const std::string reason = std::generic_category().message(errno);
    return {Status::kInputError, absl::StrCat("cannot read ", path, ": ", reason)};
  }
  std::optional<std::string> reference;
  if (!options.problem.empty())
    reference = write_whole_problem_module(*read_given_problem(options).problem);

  if (options.action == Action::kCheckModel) return check_model(options, path, reference);
  if (holds_only(path, "model.lp", "proof.lp")) {
    return {Status::kFailedVerified,
            path + " holds a model, not a proof: check it with --check-model"};
  }
  const check::Verdict verdict = check::check_path(path, reference);
  if (verdict.refusal) return {Status::kFailedVerified, verdict.refusal->message()};
  return {Status::kSuccess, reference
                                ? absl::StrCat("The certificate proves ", options.problem, ".")
                                : "The certificate proves what its problem.lp states. To compare "
                                  "that with a TPTP file, add --problem."};
}

}  // namespace

Report do_check(const Options& options) {
  try {
    return check_certificate(options);
  } catch (const InputFailure& failure) {
    return {status_of_input(failure.status()), failure.what()};
  }
}

void do_job(const Options& options, EngineMaker engines, double start, Board& board,
            const Reply& reply) {
  try {
    if (options.action != Action::kProve) parse_job(options, board, reply);
    prove_job(options, engines, start, board, reply);
  } catch (const InputFailure& failure) {
    send_report(reply, {status_of_input(failure.status()), failure.what()});
  }
}

}  // namespace margay
