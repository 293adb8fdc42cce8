-- The files of this folder are joined into one script, which Redis runs with nothing in between.
-- ARGV[1] names an operation, and the rest are its arguments.
local NEWEST_FORMAT = 2
local call = redis.call
local operations = {}

local stated = call('GET', 'hornbook:format') or '1'
local format = tonumber(stated)
if not format or format > NEWEST_FORMAT then
  return redis.error_reply('FORMAT ' .. stated)
end

-- Comes before a write that takes room. A full Redis refuses only a script's first write.
-- The format rises only when a write needs it to, so older servers go on during an upgrade.
local function claim(needed)
  format = math.max(format, needed or 1)
  call('SET', 'hornbook:format', format)
end

-- Tells the servers that their standby copies of one part are out of date.
local function changed(part, revision)
  call('HSET', 'hornbook:changes', part, revision)
end

function operations.read()
  return call(unpack(ARGV, 2))
end
