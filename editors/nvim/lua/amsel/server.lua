-- Reaches the language server that looks after a file.

local M = {}

--- A top, or without `top` all those of a file.
---@class amsel.Subject
---@field uri string
---@field top? string

---@param uri string
---@return vim.lsp.Client?
function M.client(uri)
  return vim.lsp.get_clients({ name = 'amsel', bufnr = vim.uri_to_bufnr(uri) })[1]
end

--- Sends a command; the user is told if that fails.
---@param command string
---@param subject amsel.Subject
---@return boolean sent
function M.command(command, subject)
  local client = M.client(subject.uri)
  if not client then
    vim.notify('Amsel is not attached to this file. See :checkhealth amsel', vim.log.levels.WARN)
    return false
  end
  local request = { command = command, arguments = { subject } }
  return (
    client:request('workspace/executeCommand', request, function(failure)
      if failure then
        vim.notify('Amsel: ' .. failure.message, vim.log.levels.WARN)
      end
    end, vim.uri_to_bufnr(subject.uri))
  )
end

--- Jumps to the declaration of `trace`, wherever edits have moved it.
---@param subject amsel.Subject
---@param trace amsel.Trace
function M.go_to_declaration(subject, trace)
  local client = M.client(subject.uri)
  if not client then
    return
  end
  client:request(
    'amsel/lastPreview',
    { uri = subject.uri, top = subject.top },
    function(_, previews)
      local fresh = vim.iter(vim.tbl_get(previews or {}, 1, 'traces') or {}):find(function(it)
        return it.name == trace.name
      end)
      local location = (fresh or trace).location
      if type(location) == 'table' then
        local source = vim.fn.win_findbuf(vim.uri_to_bufnr(location.uri))[1]
        vim.fn.win_gotoid(source or vim.fn.win_getid(vim.fn.winnr('#')))
        vim.lsp.util.show_document(location, client.offset_encoding, { focus = true })
      end
    end,
    vim.uri_to_bufnr(subject.uri)
  )
end

return M
