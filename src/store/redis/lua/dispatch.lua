-- Operations that take longer lists read them from ARGV.
return operations[ARGV[1]](unpack(ARGV, 2, math.min(#ARGV, 10)))
