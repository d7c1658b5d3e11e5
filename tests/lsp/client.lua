-- Opens the file with the manual's configuration, takes the first code action, and prints what it saw.
local function messages()
  return vim.tbl_map(function(each) return { each.lnum, each.col, each.end_col, each.code } end, vim.diagnostic.get(0))
end
local function act(title)
  local parameters = vim.lsp.util.make_range_params()
  parameters.context = { diagnostics = {} }
  for _, answer in pairs(vim.lsp.buf_request_sync(0, "textDocument/codeAction", parameters, 20000)) do
    for _, action in ipairs(answer.result) do
      if action.title:find(title, 1, true) == 1 then
        if action.edit then vim.lsp.util.apply_workspace_edit(action.edit, "utf-16") end
        if action.command then vim.lsp.buf.execute_command(action.command) end
        return
      end
    end
  end
end
local function wait_for(count) vim.wait(20000, function() return #messages() == count end, 20) end

wait_for(3)
local seen = messages()
vim.api.nvim_win_set_cursor(0, { 2, seen[2][2] })
act("than")
vim.api.nvim_win_set_cursor(0, { 2, seen[3][2] + 1 })
act("Add to Dictionary")
act("Fix All Sure")
wait_for(0)
vim.cmd("write")
io.stdout:write(vim.fn.json_encode({ seen, #messages() }))
vim.cmd("quit")
