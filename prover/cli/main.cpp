#include <string>
#include <vector>

#include "prover/cli/heap/heap.h"
#include "prover/cli/run.h"

int main(int argc, char** argv) {
  margay::configure_heap();
  return margay::run_margay(std::vector<std::string>(argv + 1, argv + argc));
}
