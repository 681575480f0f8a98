-- Numbers for people: a few significant digits, with an SI prefix where the unit takes one.

local M = {}

local PREFIXES =
  { [-6] = 'a', [-5] = 'f', [-4] = 'p', [-3] = 'n', [-2] = 'µ', [-1] = 'm', 'k', 'M', 'G', 'T' }
-- A prefix binds to the first symbol, so `m^3` cannot take one, and `kg` has one already.
local PREFIXED = vim.split('A C F H Hz J N Ohm Pa S T V W Wb cd lm m rad s Ω', ' ')

--- As in `4.91 mV`.
---@param value number
---@param unit string
---@param digits? integer 3 by default.
---@return string
function M.with_unit(value, unit, digits)
  local format = '%.' .. (digits or 3) .. 'g'
  value = tonumber(format:format(value)) or value
  local thousands = math.floor((math.log10(math.abs(value)) + 1e-9) / 3)
  local symbol = unit:gsub('·', ' '):match('^[^/* ]*')
  -- Nobody counts in kiloseconds.
  local wanted = vim.list_contains(PREFIXED, symbol) and not (unit == 's' and thousands > 0)
  local prefix = wanted and PREFIXES[thousands]
  if prefix then
    value, unit = value / 1000 ^ thousands, prefix .. unit
  end
  local number = value == 0 and '0' or (math.abs(value) < 1e7 and '%.12g' or format):format(value)
  return (unit == '' or unit == '°') and number .. unit or number .. ' ' .. unit
end

return M
