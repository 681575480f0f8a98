-- The window with the plots: it follows runs and its own size, and keeps its zoom.

local page = require('amsel.page')
local runs = require('amsel.runs')
local server = require('amsel.server')

local M = {}

local NAMESPACE = vim.api.nvim_create_namespace('amsel')
local KEYS = ' + - zoom  h l pan  0 fit  <CR> declaration  r run  q close'
local NARROWEST = 1e-9
--- With fewer columns, a vertical split would squeeze the source.
local SIDE_BY_SIDE = 140

---@type integer?
local buffer
---@type amsel.Subject?
local subject
---@type amsel.Zoom
local zoom = { from = 0, to = 1 }
---@type amsel.Line[]
local lines = {}

---@return integer?
local function window()
  return buffer and vim.fn.win_findbuf(buffer)[1]
end

local function draw()
  local shown_in = window()
  if not (buffer and subject and shown_in) then
    return
  end
  local width, height = vim.api.nvim_win_get_width(shown_in), vim.fn.winheight(shown_in)
  lines = page.lay_out(runs.of(subject), zoom, width, height)
  local texts, marks = {}, {}
  for row, line in ipairs(lines) do
    local text = ''
    for _, chunk in ipairs(line.chunks) do
      local start = #text
      text = text .. chunk[1]:gsub('%c', ' ')
      table.insert(marks, { row - 1, start, { end_col = #text, hl_group = chunk[2] } })
    end
    texts[row] = text
  end
  vim.bo[buffer].modifiable = true
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, texts)
  vim.bo[buffer].modifiable = false
  vim.api.nvim_buf_clear_namespace(buffer, NAMESPACE, 0, -1)
  for _, mark in ipairs(marks) do
    vim.api.nvim_buf_set_extmark(buffer, NAMESPACE, unpack(mark))
  end
end

--- Turns to the file being edited when one of its tops runs.
---@param event { data: amsel.Subject }
local function follow(event)
  local current = vim.api.nvim_get_current_buf()
  local is_current = vim.uri_to_bufnr(event.data.uri) == current
  if subject and is_current and vim.uri_to_bufnr(subject.uri) ~= current then
    subject, zoom = { uri = vim.uri_from_bufnr(current) }, { from = 0, to = 1 }
  end
  draw()
end

--- Scales the view around its middle, and slides it by a share of its length.
---@param factor number
---@param slide number
---@return fun()
local function mover(factor, slide)
  return function()
    local before = zoom.to - zoom.from
    local length = math.max(math.min(before * factor ^ vim.v.count1, 1), NARROWEST)
    local from = zoom.from + (before - length) / 2 + slide * length * vim.v.count1
    from = math.max(math.min(from, 1 - length), 0)
    zoom = { from = from, to = from + length }
    draw()
  end
end

local function go_to_declaration()
  local line = lines[vim.fn.line('.')]
  if line and line.trace then
    server.go_to_declaration(line.history, line.trace)
  end
end

---@return integer
local function create_buffer()
  local created = vim.api.nvim_create_buf(false, true)
  vim.api.nvim_buf_set_name(created, 'amsel://waveforms')
  -- The text comes from a model, which must not set options.
  vim.bo[created].modeline = false
  vim.bo[created].bufhidden = 'wipe'
  vim.bo[created].undolevels = -1
  vim.bo[created].filetype = 'amselplot'
  for key, mapping in pairs({
    ['+'] = { 'Zoom in', mover(0.5, 0) },
    ['-'] = { 'Zoom out', mover(2, 0) },
    ['0'] = { 'Show the whole run', mover(math.huge, 0) },
    h = { 'Pan left', mover(1, -0.25) },
    l = { 'Pan right', mover(1, 0.25) },
    r = { 'Run again', '<Cmd>AmselRun<CR>' },
    q = { 'Close', '<Cmd>quit<CR>' },
    ['<CR>'] = { 'Go to the declaration', go_to_declaration },
  }) do
    vim.keymap.set('n', key, mapping[2], { buffer = created, nowait = true, desc = mapping[1] })
  end
  local group = vim.api.nvim_create_augroup('amsel.split', {})
  vim.api.nvim_create_autocmd(
    'User',
    { group = group, pattern = 'AmselPreview', callback = follow }
  )
  vim.api.nvim_create_autocmd('WinResized', { group = group, callback = draw })
  return created
end

--- Plots `wanted` in the split, and opens that if need be. The cursor stays where it is.
---@param wanted amsel.Subject
---@param modifiers? { vertical?: boolean, horizontal?: boolean }
function M.open(wanted, modifiers)
  if not vim.deep_equal(subject, wanted) then
    subject, zoom = wanted, { from = 0, to = 1 }
  end
  if not (buffer and vim.api.nvim_buf_is_valid(buffer)) then
    buffer = create_buffer()
  end
  if vim.fn.bufwinid(buffer) == -1 then
    modifiers = modifiers or {}
    local beside = modifiers.vertical
      or (not modifiers.horizontal and vim.o.columns >= SIDE_BY_SIDE)
    local opened = vim.api.nvim_open_win(buffer, false, { split = beside and 'right' or 'below' })
    for option, value in pairs({
      number = false,
      relativenumber = false,
      signcolumn = 'no',
      foldcolumn = '0',
      colorcolumn = '',
      fillchars = 'eob: ',
      wrap = false,
      list = false,
      spell = false,
      winfixbuf = true,
      winbar = '%#AmselAxis#' .. KEYS .. '%<',
    }) do
      vim.wo[opened][0][option] = value
    end
  end
  draw()
end

---@return boolean
function M.is_current()
  return buffer == vim.api.nvim_get_current_buf()
end

---@return amsel.Subject?
function M.subject()
  return subject
end

return M
