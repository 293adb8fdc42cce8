-- SHA-256 as lower-case hex, from the libcrypto that nginx has loaded.
local ffi = require "ffi"

ffi.cdef "unsigned char *SHA256(const char *data, size_t length, unsigned char *digest);"

local digest = ffi.new("unsigned char[32]")

return function(text)
  ffi.C.SHA256(text, #text, digest)
  local hex = {}
  for at = 0, 31 do hex[at + 1] = bit.tohex(digest[at], 2) end
  return table.concat(hex)
end
