-- What the commands do.

local runs = require('amsel.runs')
local server = require('amsel.server')
local split = require('amsel.split')

local M = {}

--- The file that the user means: in the plots, the one that is plotted.
---@return string uri
local function current_uri()
  local shown = split.is_current() and split.subject()
  return shown and shown.uri or vim.uri_from_bufnr(0)
end

--- Simulates `top`, or every top of the current file.
---@param top? string
function M.run(top)
  server.command('amsel.simulate', { uri = current_uri(), top = top })
end

--- Stops every simulation.
function M.stop()
  for _, client in ipairs(vim.lsp.get_clients({ name = 'amsel' })) do
    client:request(
      'workspace/executeCommand',
      { command = 'amsel.stop', arguments = {} },
      function() end
    )
  end
end

--- Plots `top`, or every top of the current file, and runs it if it has not run yet.
---@param top? string
---@param modifiers? table Where to split, as `smods` of a command.
function M.plot(top, modifiers)
  local subject = { uri = current_uri(), top = top }
  if #runs.of(subject) > 0 or server.command('amsel.simulate', subject) then
    split.open(subject, modifiers)
  end
end

--- The tops of the current file whose names start with `prefix`.
---@param prefix string
---@return string[]
function M.tops(prefix)
  local uri = current_uri()
  local client = server.client(uri)
  local reply = client and client:request_sync('amsel/designHierarchy', { uri = uri }, 2000)
  local names = {}
  for _, node in ipairs(reply and reply.result or {}) do
    if node.kind == 'top' and vim.startswith(node.name, prefix) then
      table.insert(names, node.name)
    end
  end
  return names
end

return M
