-- Neovim 0.11 draws a line's inlay hints once for each version of the text, but a preview changes
-- them with no edit.

local M = {}

---@type table<integer, { version: integer, hints: lsp.InlayHint[]? }> The last answer, by buffer.
local last = {}

---@param failure lsp.ResponseError?
---@param hints lsp.InlayHint[]?
---@param context lsp.HandlerContext
function M.received(failure, hints, context)
  local buffer = { bufnr = context.bufnr }
  if not failure and vim.api.nvim_buf_is_loaded(buffer.bufnr) then
    local before = last[buffer.bufnr]
    last[buffer.bufnr] = { version = context.version, hints = vim.deepcopy(hints) }
    local is_news = before
      and before.version == context.version
      and not vim.deep_equal(before.hints, hints)
    if is_news and vim.lsp.inlay_hint.is_enabled(buffer) then
      vim.lsp.inlay_hint.enable(false, buffer)
      vim.lsp.inlay_hint.enable(true, buffer)
    end
  end
  vim.lsp.handlers['textDocument/inlayHint'](failure, hints, context)
end

return M
