-- Bounded inflating, with the zlib that nginx has loaded.
local ffi = require "ffi"
local semaphore = require "ngx.semaphore"

ffi.cdef [[
typedef struct {
  const char *next_in; unsigned int avail_in; unsigned long total_in;
  char *next_out; unsigned int avail_out; unsigned long total_out;
  const char *msg; void *state, *zalloc, *zfree, *opaque;
  int data_type; unsigned long adler, reserved;
} z_stream;
const char *zlibVersion(void);
int inflateInit2_(z_stream *stream, int window_bits, const char *version, int size);
int inflate(z_stream *stream, int flush);
int inflateReset(z_stream *stream);
int inflateEnd(z_stream *stream);
]]

local C = ffi.C
local Z_OK, Z_STREAM_END = 0, 1
local GZIP_OR_ZLIB, BARE = 15 + 32, -15
local CHUNK = 256 * 1024
local TURN_SECONDS = 10

local buffer = ffi.new("char[?]", CHUNK)
-- Bodies of more than a chunk take turns, so that many small bombs cannot fill the memory.
local turn

-- Clients send zlib as "gzip" and bare streams as "deflate", so the first bytes decide.
local function window_for(bytes, label)
  local first, second = bytes:byte(1, 2)
  local start = first * 256 + (second or 0)
  local has_header = start == 0x1f8b or (first % 16 == 8 and start % 31 == 0)
  return (has_header or label ~= "deflate") and GZIP_OR_ZLIB or BARE
end

local function read_all(stream, bytes, limit, pause)
  local chunks, size = {}, 0
  stream.next_in, stream.avail_in = bytes, #bytes
  while true do
    stream.next_out, stream.avail_out = buffer, CHUNK
    local status
    repeat
      status = C.inflate(stream, 0)
      -- A gzip file can have several members.
      local rest = #bytes - stream.avail_in
      if status == Z_STREAM_END and bytes:sub(rest + 1, rest + 2) == "\31\139" then
        status = C.inflateReset(stream)
      end
    until status ~= Z_OK or stream.avail_out == 0
    if status ~= Z_OK and status ~= Z_STREAM_END then return nil, "damaged" end
    size = size + CHUNK - stream.avail_out
    if size > limit then return nil, "too large" end
    chunks[#chunks + 1] = ffi.string(buffer, CHUNK - stream.avail_out)
    if status == Z_STREAM_END then return table.concat(chunks) end
    if not pause() then return nil, "busy" end
  end
end

-- Gives the inflated bytes, or nil and "damaged", "too large" or "busy".
return function(bytes, label, limit)
  local stream = ffi.new("z_stream")
  local started = C.inflateInit2_(stream, window_for(bytes, label), C.zlibVersion(), ffi.sizeof(stream))
  assert(started == Z_OK, "zlib did not start")
  local has_turn = false
  local function pause()
    turn = turn or semaphore.new(1)
    has_turn = has_turn or turn:wait(TURN_SECONDS)
    -- Lets the worker serve other requests between chunks.
    ngx.sleep(0.001)
    return has_turn
  end
  local ran, inflated, fault = pcall(read_all, stream, bytes, limit, pause)
  C.inflateEnd(stream)
  if has_turn then turn:post(1) end
  assert(ran, inflated)
  return inflated, fault
end
