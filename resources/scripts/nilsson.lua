-- Nilsson's sequence score, made for 3x3 with the spiral goal.
-- Walk round the edge. A tile scores 2 unless the tile that follows
-- it is the one that should; a tile inside the edge scores 1.
-- The guess is Manhattan plus three times the score. Is it admissible?

-- The tiles round the edge of a grid, clockwise, without the blank.
local function ring(grid, rows, cols)
  local tiles = {}
  local function add(tile)
    if tile ~= 0 then table.insert(tiles, tile) end
  end
  for col = 1, cols - 1 do add(grid[1][col]) end
  for row = 1, rows - 1 do add(grid[row][cols]) end
  for col = cols, 2, -1 do add(grid[rows][col]) end
  for row = rows, 2, -1 do add(grid[row][1]) end
  return tiles
end

function heuristic(board)
  local goal = ring(board.goal_at, board.rows, board.cols)
  local follower = {}
  for place, tile in ipairs(goal) do
    follower[tile] = goal[place % #goal + 1]
  end

  local now = ring(board.at, board.rows, board.cols)
  local score = math.max(0, #goal - #now)
  for place, tile in ipairs(now) do
    if now[place % #now + 1] ~= follower[tile] then
      score = score + 2
    end
  end
  return builtin("manhattan") + 3 * score
end
