-- The router: checks a request's key and limits, and sends it to the least loaded backend.
local attempts = require "hornbook.attempts"
local body = require "hornbook.body"
local identify = require "hornbook.caller"
local keys = require "hornbook.keys"
local pools = require "hornbook.pools"
local refuse = require "hornbook.refuse"
local tickets = require "hornbook.tickets"
local usage = require "hornbook.usage"

local DAY_SECONDS = 86400

local function plan_of(caller)
  local key = keys.find(caller)
  if key == false then return refuse.bad_key("is not known to this server") end
  ngx.var.key_id = caller.id
  -- Redis is down and the key is new here. Backends hold a copy of all keys, so one of them decides.
  if key == nil then return {} end
  if key.revoked then return refuse.bad_key("has been revoked") end
  return key.plan
end

local function language_of(caller)
  local fields = pools.differ_by_language() and body.fields()
  local language = fields and fields[caller.route == "/" and "languageOverride" or "language"]
  return language and language:lower() or nil
end

local function hold_to_limits(caller, plan, day)
  local running = usage.running(caller.id)
  if plan.daily and usage.used(caller.id, day) + running >= plan.daily then
    -- TextRazor's clients expect a 401.
    return refuse.with(caller.route == "/" and 401 or 429, "daily_limit",
      "This key's " .. plan.daily .. " requests a day are used. The count starts again at midnight UTC.",
      DAY_SECONDS - ngx.time() % DAY_SECONDS)
  end
  if plan.concurrent and running >= plan.concurrent then
    return refuse.with(429, "concurrent_limit",
      "This key has " .. running .. " requests running, its limit. Wait for an answer before you send another.")
  end
end

local router = {}

function router.access(route)
  local caller = identify()
  local plan = caller and plan_of(caller) or {}
  local analyzes = caller and caller.analyzes
  -- First, so that a slow upload holds none of its key's places.
  ngx.req.read_body()
  local ticket = { plan = plan.name, language = analyzes and language_of(caller) or nil }

  -- Nothing below waits, so no other request comes between the check and the count.
  local day = usage.today()
  if analyzes then hold_to_limits(caller, plan, day) end
  if not pools.serve(ticket) then return refuse.no_backend() end
  tickets.open(attempts.allow(ticket, route.harmless))
  if analyzes then ticket.end_analysis = usage.start(caller.id, day) end
  if caller and caller.route == "/account" then
    ngx.var.running, ngx.var.used_today = usage.running(caller.id), usage.used(caller.id, day)
  end
end

function router.balance()
  return attempts.next(pools.pick)
end

return router
