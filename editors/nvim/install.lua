-- Installs or updates the plugin: nvim -l editors/nvim/install.lua

local PARTS = { 'doc', 'ftdetect', 'ftplugin', 'lsp', 'lua', 'plugin', 'syntax' }

if vim.fn.has('nvim-0.11') == 0 then
  io.stderr:write('Amsel needs Neovim 0.11 or later.\n')
  os.exit(1)
end

local source = vim.fs.dirname(assert(vim.uv.fs_realpath(arg[0])))
local target = vim.fs.joinpath(vim.fn.stdpath('data'), 'site/pack/amsel/start/amsel')

-- A link or a checkout is the user's own, and a copy made here has no installer in it.
if vim.uv.fs_stat(target .. '/install.lua') or vim.uv.fs_stat(target .. '/.git') then
  io.stderr:write(target, ' is a link or a checkout. Remove it to install a copy.\n')
  os.exit(1)
end

for _, part in ipairs(PARTS) do
  local from, to = vim.fs.joinpath(source, part), vim.fs.joinpath(target, part)
  vim.fn.delete(to, 'rf')
  for name, kind in vim.fs.dir(from, { depth = math.huge }) do
    if kind == 'file' then
      vim.fn.mkdir(vim.fs.dirname(vim.fs.joinpath(to, name)), 'p')
      assert(vim.uv.fs_copyfile(vim.fs.joinpath(from, name), vim.fs.joinpath(to, name)))
    end
  end
end

io.write('Installed in ', target, '\n')
io.write("Switch it on in init.lua with: vim.lsp.enable('amsel')\n")
if vim.fn.executable('amsel') == 0 then
  io.write('`amsel` is not on your PATH yet: cargo install --locked --path server\n')
end
