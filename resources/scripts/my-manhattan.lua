-- Guess how many moves the board is from the goal.
-- This one adds up how far each tile is from where it belongs.
function heuristic(board)
  local sum = 0
  for tile = 1, board.tiles do
    sum = sum + math.abs(board.row[tile] - board.goal_row[tile])
              + math.abs(board.col[tile] - board.goal_col[tile])
  end
  return sum
end
