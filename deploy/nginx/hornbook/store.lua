-- Reads keys and their use from Redis, over pooled connections. Only backends write them.
local redis = require "nginx.redis"

local FORMAT = 2
local TIMEOUT_MS = 2000
local POOL_SIZE, POOL_IDLE_MS = 32, 60000
-- After a failure, so that requests do not each wait for a Redis that is down.
local REST_SECONDS = 1

local function percent_decoded(text)
  return (text:gsub("%%(%x%x)", function(hex) return string.char(tonumber(hex, 16)) end))
end

-- As src/store/redis/url.ts reads it: a user counts only with a password.
local function read_url(url)
  local scheme, authority, database = url:match("^%s*(%a+)://([^/?#]+)/?(%d*)%s*$")
  scheme = scheme and scheme:lower()
  assert(scheme == "redis" or scheme == "rediss", "HORNBOOK_REDIS_URL must be like redis://:password@host:6379/0")
  local user, password = authority:match("^([^:]*):(.+)@")
  authority = authority:gsub("%s+$", "")
  local place = authority:match("[^@]*$")
  local host = place:match("^%b[]") or place:match("^[^:]*")
  return {
    tls = scheme == "rediss",
    name = host,
    -- nginx asks DNS alone, and never reads /etc/hosts.
    host = host:lower() == "localhost" and "127.0.0.1" or host,
    port = tonumber(place:match(":(%d+)$")) or 6379,
    user = user and user ~= "" and percent_decoded(user),
    password = password and percent_decoded(password),
    database = tonumber(database) or 0,
  }
end

local server = read_url(os.getenv("HORNBOOK_REDIS_URL"))
local failed_at

local function greet(client)
  if server.tls then assert(client._sock:sslhandshake(nil, server.name, true)) end
  if server.user then
    assert(client:auth(server.user, server.password))
  elseif server.password then
    assert(client:auth(server.password))
  end
  if server.database ~= 0 then assert(client:select(server.database)) end
end

local function ask(client, id, day)
  client:set_timeout(TIMEOUT_MS)
  assert(client:connect(server.host, server.port))
  if client:get_reused_times() == 0 then greet(client) end
  client:init_pipeline()
  client:get("hornbook:format")
  client:hget("hornbook:keys", id)
  client:hget("hornbook:usage:" .. day, id)
  local replies = assert(client:commit_pipeline())
  for _, reply in ipairs(replies) do
    if type(reply) == "table" then error(reply[2], 0) end
  end
  assert((tonumber(replies[1]) or FORMAT) <= FORMAT, "its data is from a newer Hornbook")
  client:set_keepalive(POOL_IDLE_MS, POOL_SIZE)
  return { key = replies[2] ~= ngx.null and replies[2] or nil, used = tonumber(replies[3]) or 0 }
end

local store = {}

-- Gives { key = its JSON or nil, used }, or nil while Redis cannot be read.
function store.read(id, day)
  if failed_at then
    if ngx.now() < failed_at + REST_SECONDS then return nil end
    failed_at = ngx.now()
  end
  local client = assert(redis:new())
  local answered, result = pcall(ask, client, id, day)
  if answered then
    failed_at = nil
    return result
  end
  client:close()
  if not failed_at then ngx.log(ngx.ERR, "Redis cannot be read, so known keys are used: ", result) end
  failed_at = ngx.now()
end

return store
