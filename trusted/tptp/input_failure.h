// Why a problem could not be read.
#pragma once

#include <stdexcept>
#include <string>
#include <utility>

#include "trusted/problem/input_fault.h"
#include "trusted/problem/status.h"

namespace margay {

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
