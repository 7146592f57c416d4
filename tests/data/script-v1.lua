-- Uses every part of version 1 of the script interface. Its value is Manhattan distance.
function heuristic(board)
  local sum = 0
  for row = 1, board.rows do
    for col = 1, board.cols do
      local tile = board.at[row][col]
      assert(board.row[tile] == row and board.col[tile] == col)
      assert(board.goal_at[board.goal_row[tile]][board.goal_col[tile]] == tile)
      if tile ~= 0 then
        sum = sum + math.abs(row - board.goal_row[tile]) + math.abs(col - board.goal_col[tile])
      end
    end
  end
  assert(board.tiles == board.rows * board.cols - 1 and sum == builtin("manhattan"))
  return sum
end
