-- Keys, cached in memory. A known key never waits for Redis: it is refreshed in the background.
local cjson = require "cjson"
local store = require "hornbook.store"
local usage = require "hornbook.usage"

local cache = ngx.shared.keys

local FRESH_SECONDS = 1

local function load(id)
  local day = usage.today()
  local found = store.read(id, day)
  if not found then return nil end
  cache:set(id, found.key)
  usage.merge(id, day, found.used)
  return found.key or false
end

local function refresh(is_exiting, id)
  if not is_exiting then load(id) end
end

local keys = {}

-- Gives the caller's key; false if there is no such key; nil if only Redis knows, and it is down.
function keys.find(caller)
  local json = cache:get(caller.id)
  if not json then
    json = load(caller.id)
  elseif cache:add("fresh " .. caller.id, true, FRESH_SECONDS) then
    ngx.timer.at(0, refresh, caller.id)
  end
  local key = json and cjson.decode(json)
  return key and key.hash == caller.hash and key
end

return keys
