// The workers here do no search: each acts as its place in the schedule tells it to.
#include "prover/portfolio/portfolio.h"

#include <doctest/doctest.h>
#include <unistd.h>

#include <csignal>
#include <functional>
#include <memory>

#include "prover/portfolio/clock.h"

namespace margay {
namespace {

using Act = std::function<void(Lane&, const Reply&)>;
using Ending = PortfolioResult::Kind;

constexpr double kBlink = 1e-6;  // As a share of the time, too short for any act.

struct Part {
  Act act;
  double seconds = 1;
};

PortfolioResult perform(const std::vector<Part>& parts, Board& board, double seconds = 60,
                        std::optional<size_t> memory_bytes = {},
                        std::optional<size_t> virtual_memory_bytes = {}) {
  const auto role = &Strategy::sine;
  std::vector<Slice> schedule;
  for (const Part& part : parts) {
    Strategy strategy;
    strategy.*role = static_cast<int>(schedule.size());
    schedule.push_back({strategy, part.seconds});
  }
  return Portfolio(schedule, {seconds_now() + seconds, memory_bytes, virtual_memory_bytes}, board)
      .run([&](const Strategy& strategy, Lane& lane, const Reply& reply) {
        parts[strategy.*role].act(lane, reply);
      });
}

PortfolioResult perform(const std::vector<Part>& parts) {
  Board board(1);
  return perform(parts, board);
}

void give_up(Lane&, const Reply&) {}
void answer(Lane&, const Reply& reply) { reply.send("proof"); }
void crash(Lane&, const Reply&) { raise(SIGKILL); }
void hang(Lane&, const Reply&) { pause(); }
void hoard(Lane&, const Reply&) {
  const std::vector<char> memory(size_t{256} << 20, 1);
  while (memory.back() == 1) pause();
}

// Less than its parent has, since a fork does not inherit the mapped pages of the program.
size_t bytes_of_idle_worker() {
  Board board(1);
  const Act tell = [](Lane&, const Reply& reply) {
    reply.send(std::to_string(resident_bytes(getpid())));
  };
  return std::stoull(perform({{tell}}, board).text);
}

}  // namespace

TEST_CASE("the portfolio goes on past workers that give up, hang or die") {
  Board board(1);
  const PortfolioResult result = perform({{give_up}, {hang, kBlink}, {crash}, {answer}}, board);
  CHECK(result.kind == Ending::kAnswered);
  CHECK(result.text == "proof");
  CHECK(board.notes().starts_with("A worker died (Killed)"));
}

TEST_CASE("an empty answer is an answer") {
  CHECK(perform({{[](Lane&, const Reply& reply) { reply.send(""); }}}).kind == Ending::kAnswered);
}

TEST_CASE("without an answer, the portfolio says why") {
  CHECK(perform({{give_up}, {give_up}}).kind == Ending::kGaveUp);
  CHECK(perform({{give_up}, {crash}}).kind == Ending::kFailed);
  CHECK(perform({{[](Lane&, const Reply&) { throw std::bad_alloc(); }}}).kind ==
        Ending::kMemoryOut);
  Board board(1);
  CHECK(perform({{hang}, {give_up}}, board, 0.05).kind == Ending::kTimeout);
}

TEST_CASE("a slice that was cut off runs again once the others have given up") {
  Board board(1);
  const Act slow = [&](Lane& lane, const Reply& reply) {
    if (board.slices_begun() == 1) hang(lane, reply);
    answer(lane, reply);
  };
  CHECK(perform({{slow, kBlink}, {give_up}}, board).kind == Ending::kAnswered);
  CHECK(board.slices_begun() == 3);
}

TEST_CASE("a worker with a proof outlasts its slice") {
  Board board(1);
  board.lanes()[0].has_answer = true;
  const Act writer = [](Lane&, const Reply& reply) {
    usleep(50'000);
    reply.send("slow proof");
  };
  CHECK(perform({{writer, kBlink}, {answer}}, board).text == "slow proof");
}

TEST_CASE("a proof that cannot be certified is dropped, and the search goes on") {
  const Act uncertified = [](Lane& lane, const Reply&) {
    lane.has_answer = true;
    throw std::logic_error("bad step");
  };
  Board board(1);
  CHECK(perform({{uncertified}, {answer}}, board).kind == Ending::kAnswered);
  CHECK(board.dropped_proofs() == 1);
  CHECK(board.notes().starts_with("A proof was dropped (bad step)"));
  CHECK(perform({{uncertified}, {give_up}}).kind == Ending::kFailed);
}

TEST_CASE("with two lanes, the first answer wins and may be larger than a pipe") {
  Board board(2);
  const std::string proof(size_t{3} << 20, 'x');
  const Act long_answer = [&](Lane&, const Reply& reply) { reply.send(proof); };
  CHECK((perform({{hang}, {long_answer}}, board).text == proof));
}

TEST_CASE("statistics add up over all workers, killed ones too") {
  Board board(1);
  const Act count_and_crash = [](Lane& lane, const Reply& reply) {
    lane.statistics.generated += 5;
    ++lane.statistics.fired[Rule::kPara];
    crash(lane, reply);
  };
  perform({{count_and_crash}, {count_and_crash}}, board);
  CHECK(board.total().generated == 10);
  CHECK(board.total().fired[Rule::kPara] == 2);
}

TEST_CASE("a worker that exhausts the memory gives way to the next") {
  const size_t limit = 2 * resident_bytes(getpid()) + (size_t{64} << 20);
  Board board(1);
  CHECK(perform({{hoard}, {answer}}, board, 60, limit).kind == Ending::kAnswered);
  CHECK(perform({{hoard}, {give_up}}, board, 60, limit).kind == Ending::kMemoryOut);
}

TEST_CASE("the memory limit is for all workers together") {
  const size_t room_for_one =
      resident_bytes(getpid()) + 2 * bytes_of_idle_worker() + (size_t{400} << 20);
  Board board(2);
  CHECK(perform({{hoard}, {hoard}, {answer}}, board, 600, room_for_one).kind == Ending::kAnswered);
}

TEST_CASE("the board drops notes that do not fit") {
  Board board(1);
  for (int i = 0; i < 100; ++i) board.note(std::string(100, 'x'));
  CHECK(board.notes().size() < 100 * 100);
  CHECK(board.notes().ends_with("x\n"));
}

#ifndef __SANITIZE_ADDRESS__  // virtual_memory_test.cpp says that this is skipped.
namespace {

constexpr size_t kGigabyte = size_t{1} << 30;

// Takes addresses in one allocation, and no physical memory.
void* reserve_gigabytes(size_t count) {
  void* volatile const memory = ::operator new(count* kGigabyte);
  return memory;
}

// The workers have a little over `gigabytes`, and their copies of this process.
PortfolioResult perform_within(size_t gigabytes, const std::vector<Part>& parts, Board& board) {
  const size_t fixed =
      virtual_bytes(getppid()) + (1 + board.lanes().size()) * virtual_bytes(getpid());
  return perform(parts, board, 60, {}, (fixed + gigabytes * kGigabyte + kGigabyte / 2) / 15 * 16);
}

}  // namespace

TEST_CASE("one worker may have the virtual memory that the others do not use") {
  Board board(4);
  const Act large = [](Lane& lane, const Reply& reply) {
    reserve_gigabytes(2);
    answer(lane, reply);
  };
  CHECK(perform_within(2, {{hang}, {hang}, {hang}, {large}}, board).text == "proof");
  CHECK(board.slices_begun() == 4);
}

TEST_CASE("a worker that needs more virtual memory than there is costs only its own slice") {
  const Act too_large = [](Lane& lane, const Reply& reply) {
    reserve_gigabytes(3);
    answer(lane, reply);
  };
  Board board(1);
  CHECK(perform_within(2, {{too_large}}, board).kind == Ending::kMemoryOut);
  CHECK(perform_within(2, {{too_large}, {answer}}, board).text == "proof");
}

TEST_CASE("a search that others have crowded out runs again, with more room") {
  Board board(2);
  // It keeps its gigabyte until the other has been stopped, which frees that one's lane.
  const Act crowding = [&](Lane& lane, const Reply&) {
    reserve_gigabytes(1);
    lane.statistics.generated = 1;
    while (board.slices_begun() < 3) usleep(1000);
  };
  const Act large = [&](Lane& lane, const Reply& reply) {
    while (board.total().generated == 0) usleep(1000);
    reserve_gigabytes(2);
    answer(lane, reply);
  };
  CHECK(perform_within(2, {{crowding}, {large}, {give_up}}, board).text == "proof");
  CHECK(board.slices_begun() == 4);
}
#endif

}  // namespace margay
