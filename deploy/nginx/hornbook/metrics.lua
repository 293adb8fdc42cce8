-- Prometheus metrics. Every label has a small, fixed set of values.
local backends = require "hornbook.backends"
local usage = require "hornbook.usage"

local BOUNDS = { 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30 }

local statuses, refusals, within = {}, {}, {}
local requests, seconds, retries = 0, 0, 0

local function add(counts, name)
  counts[name] = (counts[name] or 0) + 1
end

local function family(name, kind, help)
  ngx.say("# HELP hornbook_router_", name, " ", help, "\n# TYPE hornbook_router_", name, " ", kind)
end

local function sample(name, value)
  ngx.say("hornbook_router_", name, " ", value)
end

local function single(name, kind, help, value)
  family(name, kind, help)
  sample(name, value)
end

local function labelled(name, kind, help, label, values)
  family(name, kind, help)
  for key, value in pairs(values) do sample(name .. "{" .. label .. '="' .. key .. '"}', value) end
end

local metrics = {}

function metrics.count_retry()
  retries = retries + 1
end

function metrics.count_request()
  local took = tonumber(ngx.var.request_time)
  local refused = ngx.var.refused
  add(statuses, ngx.status)
  if refused and refused ~= "" then add(refusals, refused) end
  requests, seconds = requests + 1, seconds + took
  for _, bound in ipairs(BOUNDS) do
    if took <= bound then add(within, bound) end
  end
end

function metrics.serve()
  ngx.header["Content-Type"] = "text/plain; version=0.0.4"
  labelled("requests_total", "counter", "Requests that have ended.", "status", statuses)
  labelled("refusals_total", "counter", "Requests that this tier refused itself.", "code", refusals)
  single("retries_total", "counter", "Attempts after a request's first.", retries)
  single("backends", "gauge", "Backends in the list.", #backends.list)
  labelled("outstanding", "gauge", "Requests that a backend has yet to answer.", "backend", backends.outstanding())
  single("running", "gauge", "Analyses that count against their keys' concurrency.", usage.all_running())
  family("request_seconds", "histogram", "From a request's first byte to its answer's last.")
  for _, bound in ipairs(BOUNDS) do
    sample('request_seconds_bucket{le="' .. bound .. '"}', within[bound] or 0)
  end
  sample('request_seconds_bucket{le="+Inf"}', requests)
  sample("request_seconds_sum", seconds)
  sample("request_seconds_count", requests)
end

return metrics
