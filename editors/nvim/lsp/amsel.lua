-- How to start Amsel's language server. Switch it on with vim.lsp.enable('amsel').

---@type vim.lsp.Config
return {
  cmd = { 'amsel', 'lsp' },
  filetypes = { 'vhdl' },
  root_markers = { 'amsel.toml', 'vhdl_ls.toml', '.git' },
  init_options = { clientCommands = { 'amsel.showPreview' } },
  commands = {
    ['amsel.showPreview'] = function(command)
      require('amsel.split').open(command.arguments[1])
    end,
  },
  handlers = {
    ['textDocument/inlayHint'] = function(failure, hints, context)
      require('amsel.hints').received(failure, hints, context)
    end,
    ['amsel/previewStarted'] = function(_, top)
      require('amsel.runs').started(top)
    end,
    ['amsel/preview'] = function(_, preview)
      require('amsel.runs').ended(preview)
    end,
  },
}
