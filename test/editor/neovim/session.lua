-- An author's session, through Neovim's own client.
-- luacheck: globals vim
local WAIT_MS = 60000

local function expect(what, got, wanted)
  assert(vim.deep_equal(got, wanted), what .. ': got ' .. vim.inspect(got))
  io.stdout:write('ok ', what, '\n')
end

local function lines() return vim.api.nvim_buf_get_lines(0, 0, -1, true) end

local function each(list, read) return vim.tbl_map(read, list) end

--- Asks with the cursor on the first `text` in a line.
local function ask(method, line, text, more)
  vim.api.nvim_win_set_cursor(0, { line, lines()[line]:find(text, 1, true) - 1 })
  local params = vim.tbl_extend('force', vim.lsp.util.make_position_params(0, 'utf-16'), more or {})
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, WAIT_MS)))
  assert(not answer.error, vim.inspect(answer.error))
  return answer.result
end

local function await_diagnostics(count)
  assert(vim.wait(WAIT_MS, function() return #vim.diagnostic.get(0) == count end), vim.inspect(vim.diagnostic.get(0)))
  return vim.diagnostic.get(0)
end

local function session()
  vim.fn.writefile({ ':- module(pets, [pet/1]).', '% A cat.', 'pet(W) :- lemma(W, cat).' }, 'pets.pl')
  vim.fn.writefile({ ":- use_rules('pets.pl').", "seen(W):-pet(W),not token('😀'),lema(see)." }, 'seen.pl')
  vim.fn.writefile({ '- { name: sees, text: I saw a cat., expect: { seen: true } }',
    '- { name: dogs, text: I saw a dog., expect: { seen: true } }' }, 'seen.test.yaml')
  vim.cmd('edit seen.pl')

  local problem = await_diagnostics(1)[1]
  expect('a diagnostic after an emoji', lines()[2]:sub(problem.col + 1, problem.end_col), 'lema')
  local range = { start = { line = 1, character = 0 }, ['end'] = { line = 1, character = 0 } }
  local fix = ask('codeAction', 2, 'lema', { range = range, context = { diagnostics = {} } })[1]
  vim.lsp.util.apply_workspace_edit(fix.edit, 'utf-16')
  expect('a quick fix', lines()[2], "seen(W):-pet(W),not token('😀'),lemma(see).")
  await_diagnostics(0)

  expect('hover', ask('hover', 2, 'pet').contents.value, '```prolog\npet(W)\n```\n\nA cat.')
  local defined = ask('definition', 2, 'pet')[1]
  expect('a definition in an import', { defined.uri:match('[^/]+$'), defined.range.start.line }, { 'pets.pl', 2 })
  expect('references', #ask('references', 2, 'pet', { context = { includeDeclaration = true } }), 3)
  expect('symbols', each(ask('documentSymbol', 2, 'seen'), function(symbol) return symbol.name end), { 'seen/1' })
  expect('a lens, for text that is not saved', ask('codeLens', 2, 'seen')[1].command.title,
    '1 of 2 cases pass. Failing: dogs')

  vim.lsp.util.apply_text_edits(ask('formatting', 2, 'seen', { options = { tabSize = 4, insertSpaces = true } }),
    vim.api.nvim_get_current_buf(), 'utf-16')
  expect('formatting', vim.list_slice(lines(), 2),
    { 'seen(W) :-', '    pet(W),', "    not token('😀'),", '    lemma(see).' })

  vim.api.nvim_buf_set_lines(0, -1, -1, true, { "half(E) :- pet(E), entity_type(E, 'Pers " })
  await_diagnostics(1)
  expect('completion in a half-typed clause', ask('completion', 6, 's ').items[1].textEdit.newText, "'Person'")
  local help = ask('signatureHelp', 6, "'Pers")
  expect('signature help', { help.signatures[1].label, help.activeParameter }, { 'entity_type(Entity, Type)', 1 })

  vim.lsp.util.apply_workspace_edit(ask('rename', 3, 'pet', { newName = 'animal' }), 'utf-16')
  vim.cmd('silent wall')
  expect('renaming here', { lines()[3], lines()[6]:sub(1, 20) }, { '    animal(W),', 'half(E) :- animal(E)' })
  expect('renaming in the import', vim.fn.readfile('pets.pl'),
    { ':- module(pets, [animal/1]).', '% A cat.', 'animal(W) :- lemma(W, cat).' })
end

local passed, fault = xpcall(session, debug.traceback)
if not passed then io.stderr:write(fault, '\n') end
vim.cmd(passed and 'qall!' or 'cquit')
