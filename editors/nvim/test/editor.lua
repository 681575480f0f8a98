-- A real Neovim to type into and look at, set up as the manual says.

local PLUGIN = vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':p:h:h')
--- In milliseconds. Only a failing test waits this long.
local PATIENCE = 120000

---@class amsel.test.Editor
---@field channel integer
---@field folder string
local Editor = {}
Editor.__index = Editor

---@param model string A file of editors/test-models.
---@param name? string What its copy is called.
---@return amsel.test.Editor
function Editor.open(model, name)
  local folder = vim.fn.tempname()
  vim.fn.mkdir(folder .. '/bin', 'p')
  assert(
    vim.uv.fs_symlink(assert(vim.env.AMSEL, 'AMSEL must name the server'), folder .. '/bin/amsel')
  )
  assert(
    vim.uv.fs_copyfile(PLUGIN .. '/../test-models/' .. model, folder .. '/' .. (name or model))
  )
  local env = { PATH = folder .. '/bin:' .. vim.env.PATH, NVIM_APPNAME = 'nvim' }
  for _, kind in ipairs({ 'CONFIG', 'DATA', 'STATE', 'CACHE' }) do
    env['XDG_' .. kind .. '_HOME'] = folder .. '/.' .. kind
  end
  local install = vim
    .system({ vim.v.progpath, '-l', PLUGIN .. '/install.lua' }, { env = env })
    :wait()
  assert(install.code == 0, install.stderr)
  vim.fn.mkdir(env.XDG_CONFIG_HOME .. '/nvim', 'p')
  vim.fn.writefile({ "vim.lsp.enable('amsel')" }, env.XDG_CONFIG_HOME .. '/nvim/init.lua')
  local channel = vim.fn.jobstart(
    { vim.v.progpath, '--embed', '--headless', '-n', '--cmd', 'set co=180 lines=50', name or model },
    { rpc = true, cwd = folder, env = env }
  )
  local editor = setmetatable({ channel = channel, folder = folder }, Editor)
  editor:wait('the server to attach', function()
    return editor:lua('return #vim.lsp.get_clients({ bufnr = 0 })') == 1
  end)
  return editor
end

---@param code string
---@return any
function Editor:lua(code)
  -- A prompt would hold the request up for ever.
  assert(not vim.rpcrequest(self.channel, 'nvim_get_mode').blocking, 'Neovim waits at a prompt')
  return vim.rpcrequest(self.channel, 'nvim_exec_lua', code, {})
end

---@param keys string
function Editor:type(keys)
  self:lua(('vim.api.nvim_feedkeys(vim.keycode(%q), "tx", false)'):format(keys))
end

---@return string
function Editor:screen()
  return self:lua([[
    vim.cmd.redraw()
    local cells = {}
    for row = 1, vim.o.lines do
      for column = 1, vim.o.columns do
        table.insert(cells, vim.fn.screenstring(row, column))
      end
      table.insert(cells, '\n')
    end
    return table.concat(cells)
  ]])
end

---@param what string
---@param condition fun(): boolean
function Editor:wait(what, condition)
  local deadline = vim.uv.hrtime() + PATIENCE * 1e6
  while not condition() do
    if vim.uv.hrtime() > deadline then
      error(('waited in vain for %s:\n%s'):format(what, self:screen()), 3)
    end
    vim.wait(50)
  end
end

--- Waits until a line of the screen matches a very magic pattern.
---@param pattern string
function Editor:sees(pattern)
  self:wait(pattern, function()
    return vim.fn.match(vim.split(self:screen(), '\n'), '\\v' .. pattern) >= 0
  end)
end

function Editor:close()
  pcall(vim.rpcnotify, self.channel, 'nvim_input', '<Esc>:qall!<CR>')
  if vim.fn.jobwait({ self.channel }, PATIENCE)[1] == -1 then
    vim.fn.jobstop(self.channel)
  end
end

return Editor
