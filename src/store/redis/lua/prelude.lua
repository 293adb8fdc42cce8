-- The files of this folder are joined into one script, which Redis runs with nothing in between.
-- ARGV[1] names an operation, and the rest are its arguments.
local FORMAT = 1
local call = redis.call
local operations = {}

local format = call('GET', 'hornbook:format')
if format and format ~= tostring(FORMAT) then
  return redis.error_reply('FORMAT ' .. format)
end

-- Comes before a write that takes room. A full Redis refuses only a script's first write.
local function claim()
  call('SET', 'hornbook:format', FORMAT)
end

-- Tells the servers that their standby copies of one part are out of date.
local function changed(part, revision)
  call('HSET', 'hornbook:changes', part, revision)
end

function operations.read()
  return call(unpack(ARGV, 2))
end
