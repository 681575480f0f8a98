-- The commands and highlights. The rest of the plugin loads when it is first used.

if vim.g.loaded_amsel then
  return
end
vim.g.loaded_amsel = true

vim.api.nvim_create_user_command('AmselRun', function(command)
  require('amsel').run(command.fargs[1])
end, {
  nargs = '?',
  complete = function(prefix)
    return require('amsel').tops(prefix)
  end,
  desc = 'Simulate the tops of this file, or the one named',
})

vim.api.nvim_create_user_command('AmselStop', function()
  require('amsel').stop()
end, { desc = 'Stop all simulations' })

vim.api.nvim_create_user_command('AmselPlot', function(command)
  require('amsel').plot(command.fargs[1], command.smods)
end, {
  nargs = '?',
  complete = function(prefix)
    return require('amsel').tops(prefix)
  end,
  desc = 'Plot the waveforms of this file in a split',
})

-- Not an `on_attach`, which a user's own would replace.
vim.api.nvim_create_autocmd('LspAttach', {
  group = vim.api.nvim_create_augroup('amsel', {}),
  desc = "Show Amsel's sparklines, which are inlay hints",
  callback = function(event)
    local client = vim.lsp.get_client_by_id(event.data.client_id)
    if client and client.name == 'amsel' then
      vim.lsp.inlay_hint.enable(true, { bufnr = event.buf })
    end
  end,
})

for group, link in pairs({
  AmselTitle = 'Title',
  AmselName = 'Identifier',
  AmselAxis = 'Comment',
  AmselTrace = 'DiagnosticInfo',
  AmselFailure = 'DiagnosticError',
  ['@lsp.type.nature.vhdl'] = '@type',
  ['@lsp.type.unit.vhdl'] = '@constant',
  ['@lsp.type.label.vhdl'] = '@label',
  ['@lsp.type.signal.vhdl'] = 'Identifier',
  ['@lsp.type.quantity.vhdl'] = 'Function',
  ['@lsp.type.terminal.vhdl'] = 'String',
  ['@lsp.type.wire.vhdl'] = 'DiagnosticWarn',
}) do
  vim.api.nvim_set_hl(0, group, { link = link, default = true })
end
