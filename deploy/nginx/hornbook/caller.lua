-- Which route a request is for, and whose key it carries.
local body = require "hornbook.body"
local refuse = require "hornbook.refuse"
local sha256 = require "hornbook.sha256"

-- By the path's first part. Any other request goes to a backend unchecked, and it decides.
local NEEDS_KEY = {
  analyze = true, check = true, account = true, entities = true, categories = true, ["rule-sets"] = true,
}

local function key_in_headers()
  local key = ngx.var.http_x_textrazor_key
  if key and key ~= "" then return key end
  return (ngx.var.http_authorization or ""):match("^[Bb][Ee][Aa][Rr][Ee][Rr] +(%S+)$")
end

local function missing(advice)
  return refuse.with(400, "missing_key", "This server needs a key. Send it as X-TextRazor-Key" .. advice)
end

local function key_in_body()
  local fields = body.fields()
  if not fields then return missing(": apiKey is found only under gzip, deflate or no encoding.") end
  return fields.apiKey or missing(", or in the field apiKey.")
end

-- Gives { id, hash, route, analyzes }, or nil for a route that needs no key. Refuses if there is none.
return function()
  local is_post = ngx.req.get_method() == "POST"
  local name = ngx.var.uri:match("^/([%w-]*)"):lower()
  local is_textrazor = is_post and ngx.var.uri == "/"
  -- A browser sends no key when it asks whether it may.
  if not (is_textrazor or NEEDS_KEY[name]) or ngx.req.get_method() == "OPTIONS" then return nil end
  local route = "/" .. name
  ngx.var.route = route

  local secret = key_in_headers() or (is_textrazor and key_in_body()) or missing(".")
  if #secret > 200 or secret:find("[^!-~]") then return refuse.bad_key("is not known to this server") end
  -- The next tier then sees the same key, and need not look for it again.
  ngx.req.set_header("X-TextRazor-Key", secret)
  local hash = sha256(secret)
  local id = hash:sub(1, 12)
  return { id = id, hash = hash, route = route, analyzes = is_textrazor or (is_post and name == "analyze") }
end
