local KEYS_BY_ID = 'hornbook:keys'
local KEY_ORDER = 'hornbook:key-order'
local WEEK = 7 * 86400

function operations.addKey(id, body, revision)
  if call('HEXISTS', KEYS_BY_ID, id) == 1 then return 0 end
  claim()
  call('HSET', KEYS_BY_ID, id, body)
  call('RPUSH', KEY_ORDER, id)
  changed('keys', revision)
  return 1
end

function operations.replaceKey(id, body, revision)
  changed('keys', revision)
  call('HSET', KEYS_BY_ID, id, body)
end

function operations.listKeys()
  local bodies = call('LRANGE', KEY_ORDER, 0, -1)
  for at, id in ipairs(bodies) do bodies[at] = call('HGET', KEYS_BY_ID, id) end
  return bodies
end

-- A writer sends its running total, so a save that is repeated or comes late adds nothing twice.
function operations.addUse(id, day, writer, total)
  local counted = 'hornbook:counted:' .. writer
  local more = tonumber(total) - tonumber(call('HGET', counted, id) or 0)
  if more <= 0 then return end
  claim()
  call('HSET', counted, id, total)
  call('EXPIRE', counted, WEEK)
  call('SADD', 'hornbook:days', day)
  call('HINCRBY', 'hornbook:usage:' .. day, id, string.format('%d', more))
end
