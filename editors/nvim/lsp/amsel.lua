-- How to start Amsel's language server. Switch it on with vim.lsp.enable('amsel').

---@type vim.lsp.Config
return {
  cmd = { 'amsel', 'lsp' },
  filetypes = { 'vhdl' },
  root_markers = { { 'amsel.toml', 'vhdl_ls.toml' }, '.git' },
  ---@param buffer integer
  on_attach = function(_, buffer)
    -- The sparklines of previews are inlay hints.
    vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
  end,
}
