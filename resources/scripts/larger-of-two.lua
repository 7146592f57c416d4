-- The larger of two admissible heuristics is admissible,
-- and dominates both. Try their sum instead, and press Check.
function heuristic(board)
  return math.max(builtin("manhattan"), builtin("gaschnig"))
end
