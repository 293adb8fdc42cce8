-- The request's body. It goes on to the backend as it came; this only looks inside.
local find_fields = require "hornbook.fields"
local inflate = require "hornbook.inflate"
local refuse = require "hornbook.refuse"

local MAX_BYTES = tonumber(os.getenv("HORNBOOK_MAX_BODY_BYTES"))
local ZLIB_LABELS = { gzip = true, ["x-gzip"] = true, deflate = true }

local body = {}

function body.bytes()
  ngx.req.read_body()
  local path = ngx.req.get_body_file()
  if not path then return ngx.req.get_body_data() or "" end
  local file = assert(io.open(path, "rb"))
  local bytes = file:read("*a")
  file:close()
  return bytes
end

local function inflated(bytes, label)
  local plain, fault = inflate(bytes, label, MAX_BYTES)
  if plain then return plain end
  if fault == "too large" then return refuse.too_large() end
  if fault == "busy" then
    return refuse.with(503, "queue_full", "Too many large compressed bodies are waiting. Try again shortly.")
  end
  return refuse.with(400, "bad_body",
    "The body is cut short, or is not compressed as its Content-Encoding says.")
end

local function read_fields()
  local label = (ngx.var.http_content_encoding or "identity"):lower()
  if label ~= "identity" and label ~= "" and not ZLIB_LABELS[label] then return nil end
  local bytes = body.bytes()
  if ZLIB_LABELS[label] and bytes ~= "" then bytes = inflated(bytes, label) end
  return find_fields(bytes, ngx.var.content_type or "")
end

-- The short fields by name, or nil for an encoding that only a backend can undo, such as Brotli.
function body.fields()
  local context = ngx.ctx
  context.fields = context.fields or read_fields()
  return context.fields
end

return body
