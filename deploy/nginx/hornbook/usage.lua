-- Each key's analyses: those that are running here, and those that have ended today.
local ended = ngx.shared.usage

local TWO_DAYS = 2 * 86400

local running = {}

local usage = {}

function usage.today()
  return ngx.utctime():sub(1, 10)
end

function usage.running(id)
  return running[id] or 0
end

function usage.all_running()
  local sum = 0
  for _, count in pairs(running) do sum = sum + count end
  return sum
end

function usage.used(id, day)
  return ended:get(id .. day) or 0
end

-- Takes in the count in Redis, which has other routers' share. It lags behind the count here, and
-- may already hold analyses whose answers are still on their way.
function usage.merge(id, day, saved)
  local least = saved - usage.running(id)
  if least > usage.used(id, day) then ended:set(id .. day, least, TWO_DAYS) end
end

-- Gives the function that ends the analysis.
function usage.start(id, day)
  running[id] = usage.running(id) + 1
  return function(is_counted)
    running[id] = running[id] > 1 and running[id] - 1 or nil
    if is_counted then ended:incr(id .. day, 1, 0, TWO_DAYS) end
  end
end

return usage
