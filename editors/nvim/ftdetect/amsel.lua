-- Neovim knows .vhd and .vhdl. This adds the VHDL-AMS extensions, and all five in any letter case.

---@type table<string, string>
local patterns = {}
for _, extension in ipairs({ 'vhd', 'vhdl', 'vhms', 'vhda', 'ams' }) do
  local any_case = extension:gsub('%a', function(letter)
    return '[' .. letter .. letter:upper() .. ']'
  end)
  patterns['.*%.' .. any_case] = 'vhdl'
end
vim.filetype.add({ pattern = patterns })
