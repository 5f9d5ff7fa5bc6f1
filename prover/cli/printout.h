// Each result of a command as it is printed, and what is said of them all at the end.
#pragma once

#include <string>
#include <tuple>
#include <vector>

#include "prover/cli/options.h"
#include "prover/cli/report.h"
#include "prover/cli/supervisor.h"

namespace margay {

// Of a problem, or of one of its goals.
struct Printout {
  std::string name;
  Status status = Status::kError;
  int exit_code = 0;
  double seconds = 0;
  bool was_tried = true;
  std::string text;       // For standard output,
  std::string complaint;  // and for standard error.

  static auto fields(auto& self) {
    return std::tie(self.name, self.status, self.exit_code, self.seconds, self.was_tried, self.text,
                    self.complaint);
  }
};

Printout printout_of(const Report& report, const Options& options);
// For what was still to come when a signal ended the work.
Printout untried_printout(const Options& options);

// Its functions throw what Supervisor::print() does.
class Outlet {
 public:
  explicit Outlet(Supervisor& supervisor) : supervisor_(supervisor) {}

  void print(const Printout& printout);
  // After several results, a terminal gets a table of them. Returns the worst exit code.
  int finish(bool has_table);

 private:
  struct Row {
    std::string name;
    Status status;
    double seconds;
  };

  std::string table() const;

  Supervisor& supervisor_;
  std::vector<Row> rows_;
  size_t untried_ = 0;
  int exit_code_ = 0;
};

}  // namespace margay
