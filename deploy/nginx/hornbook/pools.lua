-- Chooses a backend: from the pool for a plan and a language, the least loaded for its size.
local backends = require "hornbook.backends"

local DEFAULT_LANGUAGE = "eng"

local function has(names, wanted)
  for _, name in ipairs(names) do
    if name == wanted then return true end
  end
  return false
end

-- The lower the better, and nil for a backend that is kept for others. A pool of the request's own
-- comes before the common one. A language that no one serves goes to the default language's, whose
-- refusal says what is wrong.
local function rank(backend, ticket)
  local language = ticket.language or DEFAULT_LANGUAGE
  if backend.plans and not has(backend.plans, ticket.plan) then
    -- A request without a plan, such as for the workbench, can go anywhere if it must.
    return not ticket.plan and 6 or nil
  end
  local for_plan = backend.plans and 0 or 1
  if not backend.languages then return 2 + for_plan end
  if has(backend.languages, language) then return for_plan end
  if has(backend.languages, DEFAULT_LANGUAGE) then return 4 + for_plan end
end

local function is_lighter(backend, other)
  local load, other_load = backends.load(backend.address), backends.load(other.address)
  local lead = other_load.requests * backend.workers - load.requests * other.workers
  if lead ~= 0 then return lead > 0 end
  -- Of two that are as busy, the one with the shorter documents will be free first.
  return load.bytes * other.workers < other_load.bytes * backend.workers
end

local pools = {}

-- Finding a request's language costs a look into its body, so it is done only if it matters.
function pools.differ_by_language()
  for _, backend in ipairs(backends.list) do
    if backend.languages then return true end
  end
  return false
end

function pools.serve(ticket)
  for _, backend in ipairs(backends.list) do
    if rank(backend, ticket) then return true end
  end
  return false
end

-- Equals take turns: the search starts after the last choice.
local last = 0

function pools.pick(ticket, is_allowed)
  local list, best, best_rank = backends.list, nil, math.huge
  local start = last
  for step = 1, #list do
    local index = (start + step - 1) % #list + 1
    local backend = list[index]
    local its_rank = is_allowed(backend) and rank(backend, ticket)
    if its_rank and (its_rank < best_rank or (its_rank == best_rank and is_lighter(backend, best))) then
      best, best_rank, last = backend, its_rank, index
    end
  end
  return best
end

return pools
