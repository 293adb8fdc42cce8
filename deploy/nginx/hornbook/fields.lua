-- Finds short fields in a form or a JSON object, in one pass and without decoding the document.
local cjson = require "cjson.safe"
local ffi = require "ffi"

local MAX_FIELDS = 2000 -- as on a backend
local MAX_LENGTH = 1000

local function from_urlencoded(body, keep)
  local start = 1
  for _ = 1, MAX_FIELDS do
    local after = body:find("&", start, true) or #body + 1
    if after - start <= MAX_LENGTH then
      local name, value = body:sub(start, after - 1):match("^([^=]*)=(.*)$")
      if name then keep(ngx.unescape_uri(name), ngx.unescape_uri(value)) end
    end
    if after > #body then return end
    start = after + 1
  end
end

local function from_multipart(body, content_type, keep)
  local parameter = content_type:match("[Bb][Oo][Uu][Nn][Dd][Aa][Rr][Yy]=(.*)") or ""
  local boundary = parameter:match('^"([^"]+)"') or parameter:match("^[^;%s]+")
  if not boundary or #boundary > 200 then return end
  local _, last = body:find("--" .. boundary, 1, true)
  for _ = 1, MAX_FIELDS do
    if not last then return end
    local after, next_last = body:find("\r\n--" .. boundary, last + 1, true)
    if after and after - last <= MAX_LENGTH then
      local headers, value = body:sub(last + 1, after - 1):match("^(.-)\r\n\r\n(.*)$")
      local name = headers and headers:match(';%s*name="?([^";\r]*)')
      if name then keep(name, value) end
    end
    last = next_last
  end
end

local QUOTE, BACKSLASH, COLON, COMMA = ('"\\:,'):byte(1, 4)
local DEPTH = { [91] = 1, [123] = 1, [93] = -1, [125] = -1 } -- [ { ] }

-- Only the outermost object's strings count: "metadata" may have a "language" of its own.
local function from_json(body, keep)
  local bytes = ffi.cast("const unsigned char *", body)
  local at, depth, name, is_value, strings = 0, 0, nil, false, 0
  while at < #body and strings < 2 * MAX_FIELDS do
    local byte = bytes[at]
    if byte == QUOTE then
      local start = at
      repeat
        at = at + (bytes[at] == BACKSLASH and 2 or 1)
      until at >= #body or bytes[at] == QUOTE
      if depth == 1 then
        strings = strings + 1
        local text = at - start <= MAX_LENGTH and cjson.decode(body:sub(start + 1, at + 1))
        if not is_value then name = text elseif name and text then keep(name, text) end
      end
    elseif depth == 1 and (byte == COLON or byte == COMMA) then
      is_value = byte == COLON
    else
      depth = depth + (DEPTH[byte] or 0)
    end
    at = at + 1
  end
end

-- Gives each short field's first value that is not empty, by name.
return function(body, content_type)
  local fields = {}
  local function keep(name, value)
    if value ~= "" and not fields[name] then fields[name] = value end
  end
  if content_type:lower():find("^multipart/") then
    from_multipart(body, content_type, keep)
  elseif body:sub(1, 64):gsub("^\239\187\191", ""):find("^%s*{") then
    -- Whatever the type says: `curl -d '{…}'` labels JSON as a form.
    from_json(body, keep)
  else
    from_urlencoded(body, keep)
  end
  return fields
end
