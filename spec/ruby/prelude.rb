# The Ruby half of what generated programs share; programs.ts has the other.

$log = []

def dump(x)
  case x
  when nil then "null"
  when String then x.inspect
  when Array then "[#{x.map { dump(it) }.join(",")}]"
  when Hash then %({"map":#{dump(x.to_a)}})
  when Set then %({"set":#{dump(x.to_a)}})
  when Enumerator::Lazy then '"lazy"'
  when Enumerator then '"enumerator"'
  when :_alone then '"alone"'
  when Float then x.infinite? ? '"infinite"' : x.to_s
  else x.to_s
  end
end

# A number from any value, so that one block fits every kind of element.
def weight(x)
  case x
  when Numeric then (x * 4).floor.abs / 4 + (x < 0 ? 1 : 0)
  when String then x.sum
  when Array then x.sum { weight(it) } + x.size
  else 0
  end
end

# Logs a block's call, and gives its element; several values count as one array.
def seen(id, values)
  x = values.size > 1 ? values : values[0]
  $log << [id, x]
  x
end

def source(items, size, logs_feed = false)
  Enumerator.new(size) do |y|
    items.each do |x|
      $log << ["pull", x]
      fed = y.yield(x)
      $log << ["fed", fed] if logs_feed
    end
    "done"
  end
end

def attempt(keeps_result = true)
  yield
rescue StopIteration => e
  ["stop", keeps_result && e.result]
rescue TypeError, ArgumentError, NoMethodError
  "error"
end

def program(&block)
  $log = []
  result = attempt(&block)
  dump([result, $log])
end
