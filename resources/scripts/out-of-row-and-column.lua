-- Tiles out of their row, plus tiles out of their column.
-- A move changes one tile's row or its column, never both,
-- so this cannot count a move twice.
function heuristic(board)
  local count = 0
  for tile = 1, board.tiles do
    if board.row[tile] ~= board.goal_row[tile] then
      count = count + 1
    end
    if board.col[tile] ~= board.goal_col[tile] then
      count = count + 1
    end
  end
  return count
end
