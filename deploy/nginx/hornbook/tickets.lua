-- What a request holds, and the one place where it is given back. A ticket is found by an nginx
-- variable, since ngx.ctx is lost when a request goes to an error page.
local open, serial = {}, 0

local tickets = {}

function tickets.open(ticket)
  serial = serial + 1
  ngx.var.ticket = serial
  open[ngx.var.ticket] = ticket
end

function tickets.current()
  return open[ngx.var.ticket]
end

-- Does nothing the second time.
function tickets.close()
  local ticket = tickets.current()
  if not ticket then return end
  open[ngx.var.ticket] = nil
  if ticket.end_attempt then ticket.end_attempt(ngx.var.refused == "backend_lost") end
  -- As on a backend, a refusal is not counted.
  if ticket.end_analysis then ticket.end_analysis(ngx.status == 200 or ngx.status == 422) end
end

return tickets
