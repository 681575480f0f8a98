-- Draws one trace in characters. A braille character has two columns of four dots.

local number = require('amsel.number')

local M = {}

local BLANK = 0x2800
local DOTS = { [0] = { [0] = 1, 2, 4, 64 }, { [0] = 8, 16, 32, 128 } }
-- A notch may reach down to rounding error, or to zero.
local DEEPEST_NOTCH = 1e-12

--- Places an x between 0 and 1 if it is in view.
---@alias amsel.Position fun(x: number): number

--- How a trace's values become heights, and heights labels. Gains are in decibels, and noise
--- densities on a logarithmic scale.
---@param trace amsel.Trace
---@return fun(y: number): number
---@return fun(height: number, digits: integer): string
local function scale_of(trace)
  local floor = vim.iter(trace.y):fold(0, math.max) * DEEPEST_NOTCH
  local logarithmic = floor > 0 and trace.part ~= 'value' and trace.part ~= 'phase'
  local function height(y)
    return logarithmic and math.log10(math.max(y, floor)) or y
  end
  local function label(at, digits)
    if logarithmic and trace.part == 'magnitude' then
      return number.with_unit(math.floor(20 * at * 1000 + 0.5) / 1000, 'dB' .. trace.unit, digits)
    end
    return number.with_unit(logarithmic and 10 ^ at or at, trace.unit, digits)
  end
  return height, label
end

--- The lowest and highest height in each of `count` columns, from 0. Those not reached have none.
---@param trace amsel.Trace
---@param position amsel.Position
---@param height fun(y: number): number
---@param count integer
---@return table<integer, [number, number]>
local function envelope(trace, position, height, count)
  local columns = {}
  local function reach(column, y)
    if column >= 0 and column < count then
      local span = columns[column] or { y, y }
      columns[column] = { math.min(span[1], y), math.max(span[2], y) }
    end
  end
  local from, held
  for index, x in ipairs(trace.x) do
    -- The last point belongs to the last column.
    local at, y = position(x) * (count - 1e-6), height(trace.y[index])
    for border = math.max(math.floor(from or at) + 1, 0), math.min(math.floor(at), count) do
      local share = trace.style == 'line' and (border - from) / (at - from) or 0
      reach(border - 1, held + (y - held) * share)
      reach(border, held + (y - held) * share)
    end
    reach(math.floor(at), y)
    from, held = at, y
  end
  return columns
end

--- A line `width` characters wide and `rows` high, with the values at its top and its bottom.
---@param trace amsel.Trace
---@param position amsel.Position
---@param width integer
---@param rows integer
---@return string[] lines
---@return string top
---@return string bottom
function M.line(trace, position, width, rows)
  local height, label = scale_of(trace)
  local columns = envelope(trace, position, height, 2 * width)
  local low, high = math.huge, -math.huge
  for _, span in pairs(columns) do
    low, high = math.min(low, span[1]), math.max(high, span[2])
  end
  if trace.style == 'logic' then
    low, high = 0, 1
  elseif low > high then
    return { '' }, '', ''
  end
  local is_flat = high - low <= math.max(math.abs(low), math.abs(high)) * 1e-9
  rows = is_flat and 1 or rows
  local function dot_of(y)
    return is_flat and 2 or math.floor((high - y) / (high - low) * (4 * rows - 1) + 0.5)
  end

  local cells = {}
  for column, span in pairs(columns) do
    for dot = dot_of(span[2]), dot_of(span[1]) do
      local cell = math.floor(dot / 4) * width + math.floor(column / 2)
      cells[cell] = (cells[cell] or 0) + DOTS[column % 2][dot % 4]
    end
  end
  local lines = {}
  for row = 0, rows - 1 do
    local codes = {}
    for cell = row * width, (row + 1) * width - 1 do
      table.insert(codes, cells[cell] and BLANK + cells[cell] or 32)
    end
    table.insert(lines, vim.fn.list2str(codes))
  end
  local digits = 3
  while not is_flat and digits < 6 and label(low, digits) == label(high, digits) do
    digits = digits + 1
  end
  return lines, label(high, digits), label(low, digits)
end

--- A bar at each change of a bus, followed by the new value where that fits.
---@param trace amsel.Trace
---@param position amsel.Position
---@param width integer
---@return string
function M.bus(trace, position, width)
  ---@type { column: integer, label: string }[]
  local changes = {}
  for index, x in ipairs(trace.x) do
    local column = math.max(math.floor(position(x) * width), 0)
    local last, label = changes[#changes], trace.labels[index]
    if last and last.column == column then
      last.label = label
    elseif column < width and not (last and last.label == label) then
      table.insert(changes, { column = column, label = label })
    end
  end
  local parts = { (' '):rep(changes[1] and changes[1].column or 0) }
  for index, change in ipairs(changes) do
    local room = (changes[index + 1] and changes[index + 1].column or width) - change.column - 1
    local label = vim.fn.strtrans(change.label)
    if vim.fn.strwidth(label) > room then
      label = room > 0 and vim.fn.strcharpart(label, 0, room - 1) .. '…' or ''
    end
    table.insert(parts, '│' .. label .. (' '):rep(room - vim.fn.strwidth(label)))
  end
  return table.concat(parts)
end

return M
