-- The servers behind this one, and what is outstanding on each. The front tier's are routers.
local cjson = require "cjson.safe"
local read_list = require "hornbook.backend_list"

local FORMAT = 1
local FILE = ngx.config.prefix() .. "state/backends.json"
local IDLE = { requests = 0, bytes = 0 }

local backends = { list = {} }

-- Both are by address and apart from the list, so that replacing the list disturbs no request.
local loads, failures = {}, {}
local saved

-- cjson would write an empty list as an object.
function backends.json()
  return backends.list[1] and cjson.encode(backends.list) or "[]"
end

local function save()
  local text = '{"format":' .. FORMAT .. ',"backends":' .. backends.json() .. "}"
  if text == saved then return end
  local file = assert(io.open(FILE .. ".new", "w"))
  file:write(text)
  assert(file:close())
  assert(os.rename(FILE .. ".new", FILE))
  saved = text
end

function backends.replace(list)
  local kept = {}
  for _, backend in ipairs(list) do kept[backend.address] = failures[backend.address] end
  backends.list, failures = list, kept
  local is_saved, fault = pcall(save)
  if not is_saved then ngx.log(ngx.ERR, "The backends are set, but a restart will forget them: ", fault) end
end

-- A new worker goes on with the last list that was set.
function backends.restore()
  local file = io.open(FILE)
  if not file then return end
  local stored = cjson.decode(file:read("*a"))
  file:close()
  if type(stored) == "table" and stored.format == FORMAT then backends.list = read_list(stored.backends) end
end

function backends.load(address)
  return loads[address] or IDLE
end

-- By address, with backends that have left the list and are still answering.
function backends.outstanding()
  local counts = {}
  for _, backend in ipairs(backends.list) do counts[backend.address] = 0 end
  for address, load in pairs(loads) do counts[address] = load.requests end
  return counts
end

-- When its connection last failed, unless it has answered since.
function backends.failed_at(address)
  return failures[address]
end

-- Gives the function that ends the attempt.
function backends.start(address, bytes)
  local load = loads[address] or { requests = 0, bytes = 0 }
  loads[address] = load
  load.requests, load.bytes = load.requests + 1, load.bytes + bytes
  return function(has_failed)
    load.requests, load.bytes = load.requests - 1, load.bytes - bytes
    if load.requests == 0 then loads[address] = nil end
    failures[address] = has_failed and ngx.now() or nil
  end
end

return backends
