#include "certify/html/proof_layout.h"

#include <algorithm>

namespace margay::html {
namespace {

using Row = std::vector<size_t>;

// From the bottom. A line is as low as it can be, which keeps a premise near its first use.
std::vector<Row> rows_of(const std::vector<std::vector<size_t>>& users, size_t columns) {
  std::vector<Row> rows;
  std::vector<size_t> heights(users.size());
  for (size_t line = users.size(); line-- > 0;) {
    size_t& height = heights[line];
    for (const size_t user : users[line]) height = std::max(height, heights[user] + 1);
    while (height < rows.size() && rows[height].size() == columns) ++height;
    if (height == rows.size()) rows.emplace_back();
    rows[height].push_back(line);
  }
  return rows;
}

// Moves the cells of `row` as little as will keep them apart. Those that collide form a block,
// which is centred on where its members want to be.
void spread(Row row, size_t columns, std::vector<Cell>& cells) {
  std::ranges::sort(row, {}, [&](size_t line) { return std::pair(cells[line].column, line); });
  struct Block {
    double sum;  // Of the columns that its members want.
    double size;
  };
  const auto start_of = [&](const Block& block) {
    const double centred = block.sum / block.size - (block.size - 1) / 2;
    return std::clamp(centred, 0.0, static_cast<double>(columns) - block.size);
  };
  std::vector<Block> blocks;
  for (const size_t line : row) {
    Block block{cells[line].column, 1};
    while (!blocks.empty() && start_of(blocks.back()) + blocks.back().size > start_of(block)) {
      block = {block.sum + blocks.back().sum, block.size + blocks.back().size};
      blocks.pop_back();
    }
    blocks.push_back(block);
  }
  auto line = row.begin();
  for (const Block& block : blocks) {
    for (int i = 0; i < block.size; ++i) cells[*line++].column = start_of(block) + i;
  }
}

}  // namespace

std::vector<Cell> lay_out(const std::vector<explain::Line>& lines, size_t columns) {
  std::vector<std::vector<size_t>> users(lines.size());
  for (size_t line = 0; line < lines.size(); ++line) {
    for (const explain::LineNumber cited : lines[line].cited) users[cited - 1].push_back(line);
  }
  const std::vector<Row> rows = rows_of(users, columns);
  const double middle = static_cast<double>(columns - 1) / 2;
  std::vector<Cell> cells(lines.size());
  for (size_t height = 0; height < rows.size(); ++height) {
    for (const size_t line : rows[height]) {
      double sum = 0;
      for (const size_t user : users[line]) sum += cells[user].column;
      const double mean = users[line].empty() ? middle : sum / users[line].size();
      // Without a pull to the middle, a long chain drifts to one side and stays there.
      cells[line] = {rows.size() - 1 - height, 0.95 * mean + 0.05 * middle};
    }
    spread(rows[height], columns, cells);
  }
  return cells;
}

}  // namespace margay::html
