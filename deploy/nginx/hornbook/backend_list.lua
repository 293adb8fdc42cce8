-- Checks a list of backends as an operator or the supervisor wrote it.
local ffi = require "ffi"

ffi.cdef "int inet_pton(int family, const char *text, void *address);"

local AF_INET, AF_INET6 = 2, ffi.os == "Linux" and 10 or 30
local FIELDS = { address = true, workers = true, plans = true, languages = true }

local function check(holds, message)
  if not holds then error(message, 0) end
end

local function is_list(value)
  return type(value) == "table" and (#value > 0 or next(value) == nil)
end

local function is_address(address)
  local host, port = address:match("^([%x.:%[%]]+):([1-9]%d*)$")
  if not host or tonumber(port) > 65535 then return false end
  local inside = host:match("^%[(.*)%]$")
  return ffi.C.inet_pton(inside and AF_INET6 or AF_INET, inside or host, ffi.new("char[16]")) == 1
end

local function names(given, field)
  local advice = '"' .. field .. '" must be a list of names.'
  check(given == nil or is_list(given), advice)
  for _, name in ipairs(given or {}) do check(type(name) == "string", advice) end
  return given and given[1] and given
end

local function read_backend(given)
  if type(given) ~= "table" then given = { address = given } end
  for field in pairs(given) do
    check(FIELDS[field], 'A backend has only "address", "workers", "plans" and "languages".')
  end
  local address, workers = given.address, given.workers or 1
  check(type(address) == "string" and is_address(address),
    'An address must be an IP address and a port, such as "10.0.0.5:8080". "hornbook supervise" looks up names.')
  check(type(workers) == "number" and workers >= 1 and workers % 1 == 0,
    '"workers" must be a whole number, 1 or more.')
  return {
    address = address,
    workers = workers,
    plans = names(given.plans, "plans"),
    languages = names(given.languages, "languages"),
  }
end

-- Gives the backends, or raises an error that says what is wrong.
return function(given)
  check(is_list(given), 'Send JSON such as {"backends": [{"address": "10.0.0.5:8080", "workers": 8}]}.')
  local list, seen = {}, {}
  for index, item in ipairs(given) do
    local is_read, backend = pcall(read_backend, item)
    if not is_read then error("Backend " .. index .. ": " .. backend, 0) end
    check(not seen[backend.address], backend.address .. " is there twice. List it once.")
    list[index], seen[backend.address] = backend, true
  end
  return list
end
