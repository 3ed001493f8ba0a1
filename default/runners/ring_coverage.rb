# Measures with Ruby's own Coverage, and writes LCOV to the folder that RING_COVERAGE names.
require 'coverage'

Coverage.start(lines: true)

# SimpleCov, where the project loads it, must neither start again nor end the measurement.
class << Coverage
  remove_method :start, :result
  def start(*) end

  def result(*)
    peek_result
  end
end

folder = ENV.fetch('RING_COVERAGE')
# A finalizer runs after every at_exit hook, also those of a test library that was loaded before this file.
write = proc do
  File.open(File.join(folder, "#{Process.pid}.lcov"), 'w') do |report|
    Coverage.peek_result.each do |file, counts|
      next if file.include?('/gems/')

      report.puts "SF:#{file}"
      counts[:lines].each_with_index { |hits, at| report.puts "DA:#{at + 1},#{hits}" if hits }
    end
  end
end
ObjectSpace.define_finalizer(Coverage, write)
