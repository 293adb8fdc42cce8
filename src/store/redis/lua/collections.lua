-- A shelf is a hash from a collection's id to its head, as JSON: `settings`, `size`, `revision`
-- and `body`. A body is three values, so that a new one can be filled aside and swapped in:
--   items    a hash from an item's id to its row: its phrase key, a tab, and its JSON
--   order    a list of the ids
--   phrases  a hash from a phrase key, or its first pieces, to lines: how many longer phrases
--            start so, then the id of each item with exactly this key
-- Ids come as JSON, and so hold no line break.
local PARTS = { 'items', 'order', 'phrases' }
local STAGING_SECONDS = 600
-- Lua cannot pass many more arguments at once.
local AT_ONCE = 4000

local function part(name, body)
  return 'hornbook:' .. name .. ':' .. body
end

local function eachPart(command, body, ...)
  for _, name in ipairs(PARTS) do call(command, part(name, body), ...) end
end

local function collection(shelf, id)
  local head = call('HGET', shelf, id)
  return head and cjson.decode(head)
end

local function saveCollection(shelf, id, head, revision)
  head.size = call('HLEN', part('items', head.body))
  head.revision = revision
  call('HSET', shelf, id, cjson.encode(head))
  changed('collections', revision)
end

local function getMany(hash, fields)
  local values = {}
  for from = 1, #fields, AT_ONCE do
    local to = math.min(from + AT_ONCE - 1, #fields)
    for _, value in ipairs(call('HMGET', hash, unpack(fields, from, to))) do
      values[#values + 1] = value
    end
  end
  return values
end

local function phraseOf(row)
  return row:sub(1, row:find('\t', 1, true) - 1)
end

-- Gathers changes to a body's phrases, so that each is read and written once.
local function phraseIndex(body)
  local hash, nodes, index = part('phrases', body), {}, {}

  local function node(key)
    if not nodes[key] then
      local stored = call('HGET', hash, key) or '0'
      nodes[key] = { longer = tonumber(stored:match('^%d+')), ids = {} }
      for id in stored:gmatch('\n([^\n]+)') do nodes[key].ids[id] = true end
    end
    return nodes[key]
  end

  function index.countStarts(phrase, change)
    for space in phrase:gmatch('() ') do
      local start = node(phrase:sub(1, space - 1))
      start.longer = start.longer + change
    end
  end

  function index.countWhole(phrase, id, change)
    if phrase ~= '' then node(phrase).ids[id] = change > 0 or nil end
  end

  function index.count(phrase, id, change)
    index.countWhole(phrase, id, change)
    index.countStarts(phrase, change)
  end

  function index.save()
    for key, found in pairs(nodes) do
      local lines = { found.longer }
      for id in pairs(found.ids) do lines[#lines + 1] = id end
      if #lines == 1 and found.longer == 0 then
        call('HDEL', hash, key)
      else
        call('HSET', hash, key, table.concat(lines, '\n'))
      end
    end
  end

  return index
end

-- The arguments from `first` on are each item's id and row. Gives the phrases that were replaced.
local function addRows(body, first, areStartsCounted)
  local items, order, index = part('items', body), part('order', body), phraseIndex(body)
  local count, replaced = areStartsCounted and index.countWhole or index.count, {}
  for at = first, #ARGV, 2 do
    local id, row = ARGV[at], ARGV[at + 1]
    if call('HSETNX', items, id, row) == 1 then
      call('RPUSH', order, id)
    else
      replaced[#replaced + 1] = phraseOf(call('HGET', items, id))
      count(replaced[#replaced], id, -1)
      call('HSET', items, id, row)
    end
    count(phraseOf(row), id, 1)
  end
  index.save()
  return replaced
end

-- A body that is never committed expires.
function operations.stage(body)
  claim()
  addRows(body, 3)
  eachPart('EXPIRE', body, STAGING_SECONDS)
end

-- `size` is what the staged body must hold, or '' to keep the items. With `expected`, it gives 0
-- and changes nothing unless that is still the revision.
function operations.commit(shelf, id, owner, settings, body, size, expected, revision)
  local old = collection(shelf, id)
  if expected ~= '' and not (old and old.revision == expected) then
    eachPart('UNLINK', body)
    return 0
  end
  if size ~= '' and call('HLEN', part('items', body)) ~= tonumber(size) then
    return redis.error_reply('ERR a part of the upload was lost')
  end
  claim()
  if old and size == '' then
    body = old.body
  elseif old then
    eachPart('UNLINK', old.body)
  end
  eachPart('PERSIST', body)
  call('SADD', 'hornbook:owners', owner)
  saveCollection(shelf, id, { body = body, settings = cjson.decode(settings) }, revision)
  return 1
end

function operations.addItems(shelf, id, revision)
  local head = collection(shelf, id)
  if not head then return 0 end
  claim()
  addRows(head.body, 5)
  saveCollection(shelf, id, head, revision)
  return 1
end

-- A long addition counts the starts of its phrases beforehand, in parts, and takes those of the
-- phrases that it replaced away afterwards. A count that is too high costs a look-up, and finds
-- nothing. Both of these do nothing once the collection has another body.
function operations.countStarts(shelf, id, body, change)
  local head = collection(shelf, id)
  if not head or head.body ~= body then return 0 end
  claim()
  local index = phraseIndex(body)
  for at = 6, #ARGV do index.countStarts(ARGV[at], tonumber(change)) end
  index.save()
  return 1
end

function operations.addCounted(shelf, id, body, revision)
  local head = collection(shelf, id)
  if not head or head.body ~= body then return false end
  claim()
  local replaced = addRows(body, 6, true)
  saveCollection(shelf, id, head, revision)
  return replaced
end

function operations.deleteItem(shelf, id, item, revision)
  local head = collection(shelf, id)
  local row = head and call('HGET', part('items', head.body), item)
  if not row then return 0 end
  call('HDEL', part('items', head.body), item)
  call('LREM', part('order', head.body), 1, item)
  local index = phraseIndex(head.body)
  index.count(phraseOf(row), item, -1)
  index.save()
  saveCollection(shelf, id, head, revision)
  return 1
end

function operations.deleteCollection(shelf, id, revision)
  local head = collection(shelf, id)
  if not head then return 0 end
  eachPart('UNLINK', head.body)
  call('HDEL', shelf, id)
  changed('collections', revision)
  return 1
end

function operations.getRow(shelf, id, item)
  local head = collection(shelf, id)
  return head and call('HGET', part('items', head.body), item)
end

-- The revision, and the rows from one place to another, both included, as lines.
function operations.getRows(shelf, id, from, to)
  local head = collection(shelf, id)
  if not head then return { '', '' } end
  local ids = call('LRANGE', part('order', head.body), from, to)
  return { head.revision, table.concat(getMany(part('items', head.body), ids), '\n') }
end

-- Takes the keys as lines, and gives the hits as JSON.
function operations.findPhrases(shelf, id, lines)
  local head = collection(shelf, id)
  if not head then return '[]' end
  local items, keys, hits = part('items', head.body), {}, {}
  for key in lines:gmatch('([^\n]*)\n') do keys[#keys + 1] = key end
  for at, stored in ipairs(getMany(part('phrases', head.body), keys)) do
    if stored then
      local entries = {}
      for item in stored:gmatch('\n([^\n]+)') do
        entries[#entries + 1] = call('HGET', items, item):sub(#keys[at] + 2)
      end
      hits[#hits + 1] = string.format('{"index":%d,"entries":[', at - 1)
        .. table.concat(entries, ',') .. ']}'
    end
  end
  return '[' .. table.concat(hits, ',') .. ']'
end

function operations.classifierOwners()
  local found = {}
  for _, owner in ipairs(call('SMEMBERS', 'hornbook:owners')) do
    if call('EXISTS', 'hornbook:classifier:' .. owner) == 1 then found[#found + 1] = owner end
  end
  return found
end
