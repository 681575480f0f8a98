-- Lays out the runs of some tops as lines of highlighted text.

local braille = require('amsel.braille')
local number = require('amsel.number')

local M = {}

local GUTTER = 12
local FEWEST_ROWS, MOST_ROWS = 3, 14

---@class amsel.Line
---@field chunks [string, string?][] Texts with their highlight groups.
---@field history? amsel.History
---@field trace? amsel.Trace

--- The part of the x axis in view, as shares of the whole.
---@class amsel.Zoom
---@field from number
---@field to number

---@param text string
---@return string
local function in_gutter(text)
  return (' '):rep(GUTTER - 1 - vim.fn.strwidth(text)) .. text .. ' '
end

--- Maps the x axis to the view, and back.
---@param preview amsel.Preview
---@param zoom amsel.Zoom
---@return amsel.Position
---@return fun(share: number): number
local function x_axis(preview, zoom)
  local logarithmic = preview.analysis ~= 'transient'
  local function along(x)
    return logarithmic and math.log10(x) or x
  end
  local first, last = math.huge, -math.huge
  for _, trace in ipairs(preview.traces) do
    if #trace.x > 0 then
      first, last = math.min(first, along(trace.x[1])), math.max(last, along(trace.x[#trace.x]))
    end
  end
  if first >= last then
    first = first == last and first or 0
    last = first + 1e-9
  end
  local start, length = first + (last - first) * zoom.from, (last - first) * (zoom.to - zoom.from)
  return function(x)
    return (along(x) - start) / length
  end, function(share)
    return logarithmic and 10 ^ (start + share * length) or start + share * length
  end
end

--- The values at the ends and the middle of the view, spread over `width`.
---@param value_at fun(share: number): number
---@param unit string
---@param width integer
---@return string
local function ruler(value_at, unit, width)
  local needed = math.log10(math.abs(value_at(1)) / (value_at(1) - value_at(0))) + 3
  local digits = math.max(math.min(math.floor(needed), 12), 3)
  local left, middle, right = unpack(vim.tbl_map(function(share)
    return number.with_unit(value_at(share), unit, digits)
  end, { 0, 0.5, 1 }))
  local size = vim.fn.strwidth
  local half = left .. (' '):rep(math.floor((width - size(middle)) / 2) - size(left)) .. middle
  if size(left .. middle .. right) + 8 > width then
    half = left
  end
  return half .. (' '):rep(math.max(width - size(half .. right), 1)) .. right
end

---@param trace amsel.Trace
---@return boolean
local function is_lane(trace)
  return trace.style == 'logic' or trace.style == 'bus'
end

---@param add fun(trace: amsel.Trace?, ...: [string, string?])
---@param preview amsel.Preview
---@param zoom amsel.Zoom
---@param columns integer
---@param room integer How many lines the plots should take.
local function add_plots(add, preview, zoom, columns, room)
  local width = math.max(columns - GUTTER - 2, 10)
  local lanes = #vim.tbl_filter(is_lane, preview.traces)
  local share = math.floor((room - 2 - 2 * lanes) / math.max(#preview.traces - lanes, 1)) - 1
  local rows = math.max(math.min(share, MOST_ROWS), FEWEST_ROWS)
  local position, value_at = x_axis(preview, zoom)
  for _, trace in ipairs(preview.traces) do
    local remark = trace.thinned and zoom.to - zoom.from < 1 and '  thinned' or ''
    add(trace, { trace.name, 'AmselName' }, { remark, 'WarningMsg' })
    local lines, top, bottom
    if trace.style == 'bus' then
      lines = { braille.bus(trace, position, width) }
    else
      lines, top, bottom = braille.line(trace, position, width, is_lane(trace) and 1 or rows)
    end
    for row, line in ipairs(lines) do
      local label = not is_lane(trace) and (row == 1 and top or row == #lines and bottom)
      local edge = label and '┤' or is_lane(trace) and ' ' or '│'
      add(trace, { in_gutter(label or '') .. edge, 'AmselAxis' }, { line, 'AmselTrace' })
    end
  end
  add(nil, { in_gutter('') .. '└' .. ('─'):rep(width), 'AmselAxis' })
  add(nil, { in_gutter('') .. ' ' .. ruler(value_at, preview.x.unit, width), 'AmselAxis' })
end

---@param histories amsel.History[]
---@param zoom amsel.Zoom
---@param columns integer
---@param height integer
---@return amsel.Line[]
function M.lay_out(histories, zoom, columns, height)
  ---@type amsel.Line[]
  local lines = {}
  for _, history in ipairs(histories) do
    local function add(trace, ...)
      table.insert(lines, { chunks = { ... }, history = history, trace = trace })
    end
    local outcome, preview = history.outcome, history.plotted
    local status = history.running and 'running…' or outcome and outcome.summary or 'stopped'
    add(nil, { history.top, 'AmselTitle' }, { '  ' .. status, 'AmselAxis' })
    if outcome and type(outcome.message) == 'string' then
      add(nil, { outcome.message, 'AmselFailure' })
    end
    if preview and preview ~= outcome then
      add(nil, { 'The waveforms below are from an earlier run.', 'AmselFailure' })
    end
    if preview and preview.analysis == 'op' then
      for _, trace in ipairs(preview.traces) do
        local value = trace.y[1] and number.with_unit(trace.y[1], trace.unit, 5) or ''
        value = trace.labels and trace.labels[1] or value
        add(trace, { in_gutter(value) }, { ' ' .. trace.name, 'AmselName' })
      end
    elseif preview and #preview.traces > 0 then
      add_plots(add, preview, zoom, columns, height / #histories - 2)
    end
    if preview and preview.leftOut > 0 then
      add(nil, { preview.leftOut .. ' more objects have no trace: use --probe.', 'AmselAxis' })
    end
    for _, line in ipairs(outcome and outcome.output or {}) do
      add(nil, { line })
    end
    add(nil)
  end
  if #lines == 0 then
    lines[1] = { chunks = { { 'No waveforms. A top is an entity with no ports.', 'AmselAxis' } } }
  end
  return lines
end

return M
