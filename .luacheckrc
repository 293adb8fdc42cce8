max_line_length = 120
files["deploy/nginx"] = { std = "ngx_lua" }
-- Redis runs these as one script, which .ci/run joins for the check.
stds.redis = { read_globals = { "redis", "cjson", "ARGV" } }
