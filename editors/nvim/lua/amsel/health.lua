-- :checkhealth amsel

local M = {}

---@param program string
local function check_server(program)
  if vim.fn.executable(program) == 0 then
    return vim.health.error(('`%s` was not found'):format(program), {
      'Install it with `cargo install --locked --path server` in a checkout of Amsel.',
      "Or name it: vim.lsp.config('amsel', { cmd = { '/path/to/amsel', 'lsp' } })",
    })
  end
  local started, process = pcall(vim.system, { program, '--version' }, { text = true })
  local result = started and process:wait(30000) or { stderr = tostring(process) }
  if result.code == 0 then
    vim.health.ok(('%s at %s'):format(vim.trim(result.stdout), vim.fn.exepath(program)))
  else
    vim.health.error(('`%s --version` failed: %s'):format(program, vim.trim(result.stderr or '')))
  end
end

function M.check()
  vim.health.start('Amsel')
  if vim.fn.has('nvim-0.11') == 0 then
    return vim.health.error('Amsel needs Neovim 0.11 or later')
  end
  local command = vim.lsp.config.amsel.cmd
  if type(command) == 'table' then
    check_server(command[1])
  end

  local clients = vim.lsp.get_clients({ name = 'amsel' })
  for _, client in ipairs(clients) do
    vim.health.ok('running for ' .. (client.root_dir or 'single files'))
  end
  if vim.lsp.is_enabled and not vim.lsp.is_enabled('amsel') then
    vim.health.warn('the server is not switched on', "Add vim.lsp.enable('amsel') to init.lua.")
  elseif #clients == 0 then
    vim.health.info('not running: it starts when you open a VHDL file')
  end

  if vim.o.ambiwidth == 'double' then
    vim.health.warn("'ambiwidth' is double, which misaligns the plots")
  end
  vim.health.info('Your font should show blocks (▁▃▅▇) and braille (⣀⡤⠖⠋).')
end

return M
