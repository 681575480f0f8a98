-- Remembers how each top's last run went. docs/protocol.md describes the server's messages.

local server = require('amsel.server')

local M = {}

---@class amsel.Trace
---@field name string
---@field part 'value'|'magnitude'|'phase'|'noise'|'share'
---@field unit string
---@field style 'line'|'step'|'logic'|'bus'
---@field x number[]
---@field y number[]
---@field thinned boolean
---@field labels? string[]
---@field location? lsp.Location

---@class amsel.Preview: amsel.Subject
---@field status 'done'|'failed'|'cancelled'
---@field message? string
---@field summary string
---@field analysis 'transient'|'op'|'ac'|'noise'
---@field x { name: string, unit: string }
---@field traces amsel.Trace[]
---@field leftOut integer
---@field output string[]

---@class amsel.History: amsel.Subject
---@field top string
---@field running boolean
---@field outcome? amsel.Preview The last run that ended.
---@field plotted? amsel.Preview The last run that gave waveforms.

---@type amsel.History[]
local histories = {}

---@param subject amsel.Subject
---@return amsel.History[]
function M.of(subject)
  local file = vim.uri_to_fname(subject.uri)
  -- The server names a top without its architecture.
  local top = subject.top and subject.top:gsub('%s*%(.*%)$', ''):lower()
  return vim.tbl_filter(function(history)
    return vim.uri_to_fname(history.uri) == file and (not top or history.top:lower() == top)
  end, histories)
end

---@param subject amsel.Subject
---@param change fun(history: amsel.History)
local function update(subject, change)
  local history = M.of(subject)[1]
  if not history then
    history = { uri = subject.uri, top = subject.top, running = false }
    table.insert(histories, history)
  end
  change(history)
  local data = { uri = subject.uri, top = subject.top, running = history.running }
  vim.api.nvim_exec_autocmds('User', { pattern = 'AmselPreview', data = data, modeline = false })
end

--- Forgets the tops that were renamed or deleted in the file of one that runs now.
---@param current amsel.Subject
local function drop_former_tops(current)
  local known = M.of({ uri = current.uri })
  local client = #known > 1 and server.client(current.uri)
  if not client then
    return
  end
  client:request('amsel/designHierarchy', { uri = current.uri }, function(_, roots)
    if not roots then
      return
    end
    local exists = { [current.top] = true }
    for _, root in ipairs(roots) do
      exists[root.name] = true
    end
    histories = vim.tbl_filter(function(history)
      return exists[history.top] or not vim.list_contains(known, history)
    end, histories)
    update(current, function() end)
  end, vim.uri_to_bufnr(current.uri))
end

---@param subject amsel.Subject
function M.started(subject)
  update(subject, function(history)
    history.running = true
  end)
  drop_former_tops(subject)
end

---@param preview amsel.Preview
function M.ended(preview)
  update(preview, function(history)
    history.running = false
    if preview.status == 'cancelled' then
      return
    end
    history.outcome = preview
    -- A slip of the pen must not wipe the plots.
    if preview.status == 'done' or #preview.traces > 0 then
      history.plotted = preview
    end
  end)
end

return M
