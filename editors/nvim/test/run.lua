-- The plugin's tests: AMSEL=/path/to/amsel nvim --clean -l editors/nvim/test/run.lua

local here = vim.fs.dirname(arg[0])
vim.opt.runtimepath:prepend(here .. '/..')
local Editor = dofile(here .. '/editor.lua')
local failures = 0

local function equal(actual, expected)
  if not vim.deep_equal(actual, expected) then
    error(('%s is not %s'):format(vim.inspect(actual), vim.inspect(expected)), 2)
  end
end

---@param name string
---@param files string[] What to open, as for `Editor.open`; or nothing.
---@param body fun(editor: amsel.test.Editor)
local function test(name, files, body)
  local editor
  local passed, why = xpcall(function()
    editor = files[1] and Editor.open(unpack(files))
    body(editor)
    equal(editor and editor:lua('return vim.v.errmsg') or '', '')
  end, debug.traceback)
  if editor then
    editor:close()
  end
  io.write(passed and 'ok    ' or 'FAIL  ', name, '\n', passed and '' or why .. '\n')
  failures = failures + (passed and 0 or 1)
end

local MEND = '/ir \\/ r<CR>f/r*'

-- At 4 ms the capacitor has 5 V (1 - exp(-t / tau)): 1.97 V if tau is 8 ms, and 4.32 V if 2 ms.
test('mending a dimension warning and saving changes the waveform', { 'rc.vhd' }, function(editor)
  local function warnings()
    return editor:lua([[
      local warnings = vim.diagnostic.get(0, { severity = { min = 'WARN' } })
      return table.concat(vim.tbl_map(function(it) return it.code end, warnings), ' ')
    ]])
  end
  editor:sees('^W +vr \\=\\= ir / r;')
  equal(warnings(), 'dimension-mismatch')
  editor:type(':write<CR>')
  editor:sees('quantity vc .*[▁-█]{4}.* 1\\.97 V')
  editor:type(':AmselPlot<CR>')
  editor:sees('1\\.97 V ┤ +[⠁-⣿]')
  editor:sees('│00 +│01 +│10 +│11')

  editor:type(MEND)
  editor:wait('the warning to go', function()
    return warnings() == ''
  end)
  editor:type(':write<CR>')
  editor:sees('quantity vc .*[▁-█]{4}.* 4\\.32 V')
  editor:sees('4\\.32 V ┤ +[⠁-⣿]')
end)

test(
  'the zoom outlasts a save, and a trace leads to its declaration',
  { 'rc.vhd' },
  function(editor)
    editor:type(':AmselPlot<CR>')
    editor:sees('0 s +2 ms +4 ms')
    editor:type('<C-w>w+<C-w>w')
    editor:sees('1 ms +2 ms +3 ms')
    editor:type(MEND .. ':write<CR>')
    -- 5 V (1 - exp(-3 ms / 2 ms))
    editor:sees('3\\.88 V ┤')
    editor:sees('1 ms +2 ms +3 ms')

    editor:type('ggO<Esc><C-w>w3G<CR>')
    editor:wait('the jump', function()
      return editor:lua('return vim.bo.filetype .. vim.fn.line(".") .. vim.fn.expand("<cword>")')
        == 'vhdl15vc'
    end)
  end
)

test('an error keeps the plots', { 'rc.vhd' }, function(editor)
  editor:type(':AmselPlot<CR>')
  editor:sees('1\\.97 V ┤')
  editor:type('/ir \\/ r<CR>Cmissing;<Esc>:write<CR>')
  editor:sees('from an earlier run')
  editor:sees('rc\\.vhd:22: .*missing')
  editor:sees('1\\.97 V ┤')
end)

test('a Bode plot, in a file with another extension', { 'bode.vhd', 'bode.VHMS' }, function(editor)
  editor:type(':AmselPlot<CR>')
  editor:sees('-40 dBV ┤')
  editor:sees('-89\\.4° ┤')
  editor:sees('10 Hz +1 kHz +100 kHz')
end)

test('the split turns to the file that is saved', { 'rc.vhd' }, function(editor)
  editor:type(':AmselPlot<CR>')
  editor:sees('rc  previewed')
  editor:type(':edit other.vhd<CR>ientity other is end; architecture a of other is begin end;<Esc>')
  editor:type(':write<CR>')
  editor:sees('other  previewed')
end)

test('a renamed top takes the place of the old one', { 'rc.vhd' }, function(editor)
  editor:type(':AmselPlot<CR>')
  editor:sees('rc  previewed')
  editor:type(':%substitute/ rc / later /<CR>:write<CR>')
  editor:sees('later  previewed')
  editor:wait('the old plots to go', function()
    return not editor:screen():find('rc  previewed')
  end)
end)

test('the words and equations of VHDL-AMS are highlighted', { 'rc.vhd' }, function(editor)
  local function group_of(text)
    return editor:lua(([[
      local place = vim.fn.searchpos(%q, 'cw')
      return vim.fn.synIDattr(vim.fn.synID(place[1], place[2], 1), 'name')
    ]]):format(text))
  end
  equal(
    { group_of('across'), group_of('=='), group_of('dot') },
    { 'vhdlStatement', 'vhdlOperator', 'vhdlAttribute' }
  )
end)

test('names are coloured by class, explained, mended and followed', { 'rc.vhd' }, function(editor)
  local function class_at(row, column)
    return editor:lua(([[
      local token = (vim.lsp.semantic_tokens.get_at_pos(0, %d, %d) or {})[1]
      return token and token.type or ''
    ]]):format(row - 1, column - 1))
  end
  editor:wait('semantic tokens', function()
    return class_at(11, 12) ~= ''
  end)
  equal(
    { class_at(11, 12), class_at(12, 12), class_at(15, 10) },
    { 'terminal', 'quantity', 'signal' }
  )

  editor:type('14G^wK')
  editor:wait('the hover', function()
    return editor:lua([[
      local window = vim.b.lsp_floating_preview
      local lines = window and vim.fn.getbufline(vim.fn.winbufnr(window), 1, '$') or {}
      return table.concat(lines):find('quantity vc') ~= nil
    ]])
  end)

  editor:sees('^W +vr \\=\\= ir / r;')
  editor:lua('vim.ui.select = function(actions, _, choose) choose(actions[1]) end')
  editor:type('22Ggra')
  editor:sees('vr \\=\\= ir \\* r;')

  editor:type('11G$h<C-]>')
  editor:sees('nature electrical is')
end)

test('names and reports stay text', { 'markup.vhd' }, function(editor)
  editor:type(':AmselPlot<CR>')
  editor:sees('\\V│\\\\<i>idle</i>\\\\')
  editor:sees('\\Vnote\\.\\*<b>bold</b> %{1+1}')
  editor:type('<C-w>w')
  equal(editor:lua('return vim.bo.shiftwidth'), 8)
end)

test('a run can be started and stopped', { 'endless.vhd' }, function(editor)
  editor:wait('the name to be completed', function()
    return editor:lua('return vim.fn.getcompletion("AmselRun e", "cmdline")')[1] == 'endless'
  end)
  editor:type(':AmselRun endless<CR>:AmselPlot<CR>')
  editor:sees('endless  running')
  editor:type(':AmselStop<CR>')
  editor:sees('endless  stopped')
end)

test('new hints are drawn although the text has not changed', { 'rc.vhd' }, function(editor)
  editor:type(':write<CR>')
  editor:sees('quantity vc .*[▁-█]{4}.* 1\\.97 V')
  local drawn = editor:lua([[
    local client, buffer = vim.lsp.get_clients({ name = 'amsel' })[1], vim.api.nvim_get_current_buf()
    local version = vim.lsp.util.buf_versions[buffer]
    local hints = { { position = { line = 0, character = 0 }, label = 'fresh' } }
    local context = { bufnr = buffer, client_id = client.id, version = version }
    client.handlers['textDocument/inlayHint'](nil, hints, context)
    vim.cmd('redraw!')
    return vim.inspect(vim.api.nvim_buf_get_extmarks(buffer, -1, 0, -1, { details = true }))
  ]])
  equal(drawn:match('fresh'), 'fresh')
end)

test('the health check and the help', { 'rc.vhd' }, function(editor)
  editor:type(':silent checkhealth amsel<CR>')
  editor:sees('OK amsel \\d+\\.\\d+')
  editor:lua('vim.lsp.config("amsel", { cmd = { "no-such-amsel", "lsp" } })')
  editor:type(':silent checkhealth amsel<CR>')
  editor:sees('ERROR .*no-such-amsel.* was not found')
  editor:type(':help :AmselPlot<CR>')
  editor:sees(':AmselPlot \\[top\\]')
end)

test('lines and numbers are drawn exactly', {}, function()
  local step =
    { part = 'value', style = 'step', unit = 'A', x = { 0, 0.4, 1 }, y = { 0, 3e-3, 3e-3 } }
  local function whole(x)
    return x
  end
  equal({ require('amsel.braille').line(step, whole, 2, 1) }, { { '⣸⠉' }, '3 mA', '0 A' })
  local with_unit = require('amsel.number').with_unit
  equal(
    { with_unit(0.9996, 'V'), with_unit(7200, 's'), with_unit(2e3, 'kg') },
    { '1 V', '7200 s', '2000 kg' }
  )
end)

os.exit(failures == 0 and 0 or 1, true)
