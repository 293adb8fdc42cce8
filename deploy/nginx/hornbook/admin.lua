-- The routes by which an operator or `hornbook supervise` reads and replaces the backends.
local backends = require "hornbook.backends"
local body = require "hornbook.body"
local cjson = require "cjson.safe"
local read_list = require "hornbook.backend_list"
local refuse = require "hornbook.refuse"

local LOOPBACK = { ["127.0.0.1"] = true, ["::1"] = true }
local OWN_NAMES = { ["127.0.0.1"] = true, ["[::1]"] = true, localhost = true }

-- A web page in a browser on this machine, or a proxy on it, also connects from loopback.
local function is_local()
  local var = ngx.var
  return LOOPBACK[var.remote_addr] and OWN_NAMES[var.host] and not var.http_origin and not var.http_x_forwarded_for
end

local function show_backends()
  ngx.say('{"ok":true,"backends":', backends.json(), ',"outstanding":', cjson.encode(backends.outstanding()), "}")
end

local function set_backends()
  local sent = cjson.decode(body.bytes())
  local is_read, list = pcall(read_list, type(sent) == "table" and sent.backends)
  if not is_read then return refuse.with(400, "bad_backends", list) end
  backends.replace(list)
  show_backends()
end

local ROUTES = { ["POST /admin/set_backends"] = set_backends, ["GET /admin/backends"] = show_backends }

local admin = {}

function admin.serve()
  if not is_local() then
    return refuse.with(403, "forbidden", "The admin routes answer only programs on this machine, at 127.0.0.1.")
  end
  local route = ROUTES[ngx.req.get_method() .. " " .. ngx.var.uri:gsub("/$", "")]
  return (route or refuse.no_admin_route)()
end

function admin.readiness()
  if backends.list[1] then return ngx.print('{"ok":true}') end
  return refuse.with(503, "not_ready", "There are no backends yet. Try again shortly.")
end

return admin
