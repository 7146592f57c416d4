-- Never too high, but it can fall by more than 1 in a move.
-- A* still finds the shortest path, by reopening closed states:
-- save this, solve with it, and look for "Reopened" in the metrics.
function heuristic(board)
  if board.row[0] == 1 then
    return 0
  end
  return builtin("manhattan")
end
