// Why a problem could not be read.
#pragma once

#include <stdexcept>
#include <string>
#include <utility>

#include "trusted/problem/status.h"

namespace margay {

// A fault in the input, for programs.
struct InputFault {
  std::string cause;
  std::string file;
  size_t line = 0;  // From 1, as is the column. 0 if the fault is with the file as a whole.
  size_t column = 0;
};

// what() is the finished message: one or more lines, without a final line break.
class InputFailure : public std::runtime_error {
 public:
  InputFailure(Status status, const std::string& message, InputFault fault = {})
      : std::runtime_error(message), status_(status), fault_(std::move(fault)) {}

  Status status() const { return status_; }
  const InputFault& fault() const { return fault_; }

 private:
  Status status_;
  InputFault fault_;
};

}  // namespace margay
