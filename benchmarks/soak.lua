-- For wrk: ask for each path of a file in turn, and count the answers by status.

local paths, place, threads = {}, 0, {}
statuses = {}

function setup(thread) table.insert(threads, thread) end

function init(args)
  for line in io.lines(args[1]) do table.insert(paths, line) end
end

function request()
  place = place % #paths + 1
  return wrk.format("GET", paths[place])
end

function response(status) statuses[status] = (statuses[status] or 0) + 1 end

function done()
  for status, count in pairs(threads[1]:get("statuses")) do
    print(string.format("status %d: %d answers", status, count))
  end
end
