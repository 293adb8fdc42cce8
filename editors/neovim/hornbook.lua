-- Starts Hornbook's language server for .pl files. Copy it to ~/.config/nvim/plugin/.
-- luacheck: globals vim
local config = { name = 'hornbook', cmd = { 'hornbook', 'lsp', '--stdio' }, root_dir = vim.fn.getcwd() }
local client

vim.api.nvim_create_autocmd({ 'BufReadPost', 'BufNewFile' }, {
  pattern = '*.pl',
  callback = function()
    vim.bo.filetype = 'prolog'
    vim.bo.omnifunc = 'v:lua.vim.lsp.omnifunc'
    -- Before 0.8, Neovim has only start_client.
    client = client or (vim.lsp.start or vim.lsp.start_client)(config)
    vim.lsp.buf_attach_client(0, client)
  end,
})
vim.api.nvim_create_autocmd({ 'BufWritePost', 'CursorHold' }, {
  pattern = '*.pl',
  callback = function() vim.lsp.codelens.refresh() end,
})
