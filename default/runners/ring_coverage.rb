# Measures with Ruby's own Coverage, and writes LCOV to the folder that RING_COVERAGE names.
require 'coverage'
require_relative 'ring_statements'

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
measured = File.read(File.join(folder, 'measure.txt'), encoding: 'UTF-8').split("\n")
# A finalizer runs after every at_exit hook, also those of a test library that was loaded before this file.
write = proc do
  File.open(File.join(folder, "#{Process.pid}.lcov"), 'w') do |report|
    Coverage.peek_result.each do |file, counts|
      next if file.include?('/gems/')

      report.puts "SF:#{file}"
      lines = measured.include?(file) ? RingStatements.spread(file, counts[:lines]) : counts[:lines]
      lines.each_with_index { |hits, at| report.puts "DA:#{at + 1},#{hits}" if hits }
    end
  end
end
ObjectSpace.define_finalizer(Coverage, write)
