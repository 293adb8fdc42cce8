-- Ends a request with a failure, in the shape and with the status that a backend would give it.
local cjson = require "cjson"

local MAX_BODY_BYTES = os.getenv("HORNBOOK_MAX_BODY_BYTES")

local ALLOWED_ORIGINS = {}
for origin in (os.getenv("HORNBOOK_ALLOW_ORIGINS") or ""):gmatch("[^,%s]+") do
  ALLOWED_ORIGINS[origin:lower():gsub("/$", "")] = true
end

local refuse = {}

function refuse.with(status, code, message, retry_after)
  ngx.var.refused = code
  ngx.status = status
  local body = cjson.encode({ ok = false, error = message, code = code })
  ngx.header["Content-Type"] = "application/json; charset=utf-8"
  ngx.header["Content-Length"] = #body
  ngx.header["X-Content-Type-Options"] = "nosniff"
  ngx.header["Retry-After"] = retry_after or ((status == 429 or status == 503) and 1 or nil)
  if status == 401 then ngx.header["WWW-Authenticate"] = "Bearer" end
  if ALLOWED_ORIGINS[ngx.var.http_origin or ""] then
    ngx.header["Access-Control-Allow-Origin"] = ngx.var.http_origin
    ngx.header["Access-Control-Expose-Headers"] = "Retry-After, X-Request-Id"
  end
  ngx.print(body)
  return ngx.exit(ngx.HTTP_OK)
end

function refuse.bad_key(cause)
  return refuse.with(401, "bad_key", "That key " .. cause .. '. Get one from "hornbook keys create".')
end

function refuse.malformed()
  return refuse.with(400, "bad_request",
    'The path, a header or the chunks are broken, or a header is too long. Write a "%" in a path as %25.')
end

function refuse.too_large()
  return refuse.with(413, "too_large",
    "The request is, or inflates to, over " .. MAX_BODY_BYTES .. " bytes. Split it into parts.")
end

function refuse.too_long()
  return refuse.with(414, "too_large", "The address is too long. Send the fields in the body.")
end

function refuse.internal()
  return refuse.with(500, "internal", "The router failed on this request. Its log has the cause.")
end

function refuse.no_backend()
  return refuse.with(503, "no_backend", "No server is ready for this request. Try again shortly.")
end

function refuse.unanswered()
  return refuse.with(503, "backend_lost",
    "No server answered. Try again shortly. If this was a write, it may or may not have been made.")
end

function refuse.private()
  return refuse.with(403, "forbidden", "This route is served only on the admin port.")
end

function refuse.no_admin_route()
  return refuse.with(404, "not_found",
    "The admin port serves POST /admin/set_backends/, GET /admin/backends/ and GET /metrics.")
end

return refuse
