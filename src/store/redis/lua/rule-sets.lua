-- `set` is the JSON of an owner and a name. Its head is JSON: `newest` (0 once it is deleted),
-- `last` (the highest number ever used) and `revision`.
local HEADS = 'hornbook:rule-sets'

local function headOf(set)
  return cjson.decode(call('HGET', HEADS, set) or '{"newest":0,"last":0}')
end

local function saveHead(set, newest, last, revision)
  call('HSET', HEADS, set, cjson.encode({ newest = newest, last = last, revision = revision }))
  changed('ruleSets', revision)
end

-- `rules` is a JSON string, or from format 2 on an object that has options too.
local function addVersion(set, version, created, rules)
  claim(rules:sub(1, 1) == '{' and 2 or 1)
  call('HSET', 'hornbook:rules:' .. set, version, rules)
  call('HSET', 'hornbook:versions:' .. set, version, created)
end

local function dropVersions(set)
  call('UNLINK', 'hornbook:rules:' .. set, 'hornbook:versions:' .. set)
end

function operations.getRules(set, version)
  if version == '' then version = headOf(set).newest end
  return { tonumber(version), call('HGET', 'hornbook:rules:' .. set, version) }
end

function operations.putRules(set, rules, created, revision)
  local head = headOf(set)
  if call('HGET', 'hornbook:rules:' .. set, head.newest) == rules then return head.newest end
  local version = head.last + 1
  addVersion(set, version, created, rules)
  saveHead(set, version, version, revision)
  return version
end

function operations.deleteRules(set, revision)
  local head = headOf(set)
  if head.newest == 0 then return 0 end
  dropVersions(set)
  saveHead(set, 0, head.last, revision)
  return 1
end

-- Then a number, a date and the rules for each version, oldest first.
function operations.restoreRules(set, last, revision)
  local newest = 0
  claim()
  dropVersions(set)
  for at = 5, #ARGV, 3 do
    addVersion(set, ARGV[at], ARGV[at + 1], ARGV[at + 2])
    newest = tonumber(ARGV[at])
  end
  saveHead(set, newest, math.max(headOf(set).last, tonumber(last)), revision)
end
