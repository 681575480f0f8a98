-- Neovim's own colour for inlay hints is too faint to read a sparkline's range in. One that a colour
-- scheme chose is left alone.

if vim.api.nvim_get_hl(0, { name = 'LspInlayHint' }).link == 'NonText' then
  vim.opt_local.winhighlight:append({ LspInlayHint = 'Comment' })
end
