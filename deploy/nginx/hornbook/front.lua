-- The front tier: sends all of a key's requests to one router, which can so hold it to its limits.
local attempts = require "hornbook.attempts"
local backends = require "hornbook.backends"
local identify = require "hornbook.caller"
local refuse = require "hornbook.refuse"
local tickets = require "hornbook.tickets"

-- Rendezvous hashing: when a router comes or goes, only its own keys move.
local function pick(ticket, is_allowed)
  local best, best_score = nil, ""
  for _, router in ipairs(backends.list) do
    local score = is_allowed(router) and ngx.md5_bin(ticket.spread_by .. router.address)
    if score and score > best_score then best, best_score = router, score end
  end
  return best
end

local front = {}

function front.access(route)
  local caller = identify()
  if caller then ngx.var.key_id = caller.id end
  ngx.req.read_body()
  if not backends.list[1] then return refuse.no_backend() end
  tickets.open(attempts.allow({ spread_by = caller and caller.id or ngx.var.id }, route.harmless))
end

function front.balance()
  return attempts.next(pick)
end

return front
