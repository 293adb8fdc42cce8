-- Sends a request to a backend, and to another when that one fails. nginx calls it for each attempt.
local backends = require "hornbook.backends"
local balancer = require "ngx.balancer"
local metrics = require "hornbook.metrics"
local tickets = require "hornbook.tickets"

-- A connection that is refused delivers nothing, so it does not use up the one retry.
local MAX_ATTEMPTS = 5
-- A dead backend has nothing outstanding, and would otherwise be everyone's first choice.
local SHUN_SECONDS = 2
local NGX_BUSY = -3

local function end_failed_attempt(ticket)
  local _, status = balancer.get_last_failure()
  -- It has a figure for each attempt that has ended.
  local was_delivered = ngx.var.upstream_bytes_sent:match("(%d+)%D*$") ~= "0"
  ticket.end_attempt(status ~= 503)
  ticket.end_attempt = nil
  if was_delivered then ticket.deliveries_left = ticket.deliveries_left - 1 end
end

-- The best of the candidates: not yet tried, then not failing, then any. A retry is a request's
-- last chance, so it does not find out whether a backend has come back.
local function choose(ticket, pick)
  local since = ticket.attempts > 1 and 0 or ngx.now() - SHUN_SECONDS
  local function is_untried(backend) return not ticket.tried[backend.address] end
  local function is_sound(backend) return (backends.failed_at(backend.address) or -1) < since end
  return pick(ticket, function(backend) return is_untried(backend) and is_sound(backend) end)
    or pick(ticket, is_sound)
    or pick(ticket, is_untried)
end

local attempts = {}

-- Adds to a ticket what `attempts.next` needs. A request that may change something is sent once.
function attempts.allow(ticket, harmless)
  local method = ngx.req.get_method()
  ticket.deliveries_left = (harmless or method == "GET" or method == "HEAD") and 2 or 1
  ticket.harmless, ticket.attempts, ticket.tried = harmless, 0, {}
  return ticket
end

-- `pick(ticket, is_allowed)` gives the tier's choice among the backends that are allowed.
function attempts.next(pick)
  local ticket = tickets.current()
  if ticket.end_attempt then end_failed_attempt(ticket) end
  ticket.attempts = ticket.attempts + 1
  local backend = ticket.deliveries_left > 0 and ticket.attempts <= MAX_ATTEMPTS and choose(ticket, pick)
  if not backend then return ngx.exit(NGX_BUSY) end
  if ticket.attempts > 1 then metrics.count_retry() end

  ticket.tried[backend.address] = true
  ticket.end_attempt = backends.start(backend.address, tonumber(ngx.var.request_length))
  assert(balancer.set_current_peer(backend.address:match("^(.*):(%d+)$")))
  -- With no try to spare, nginx passes the retry's own answer on, even if that is a 503.
  if ticket.deliveries_left > 1 or not ticket.harmless then balancer.set_more_tries(1) end
end

return attempts
