# Notes each result of Minitest or test-unit as a line of JSON, in the file that RING_RESULTS names.
# It requires nothing: a library loaded this early would take the place of the project's own version.
module RingResults
  FILE = ENV.fetch('RING_RESULTS')

  def self.note(fields)
    pairs = fields.compact.map do |key, value|
      text = value.to_s.encode('UTF-8', invalid: :replace, undef: :replace).scrub
      %("#{key}":"#{text.gsub(/["\\\x00-\x1f]/) { |char| format('\u%04x', char.ord) }}")
    end
    File.open(FILE, 'ab') { |file| file.write("{#{pairs.join(',')}}\n") }
  end

  def self.trace(error)
    ["#{error.class}: #{error.message}", *error.backtrace].join("\n")
  end

  module MinitestReporter
    def record(result)
      error = result.failure.respond_to?(:error) ? result.failure.error : result.failure
      status = result.skipped? ? :skipped : error ? :failed : :passed
      RingResults.note(status: status, group: result.klass, name: result.name, file: result.source_location&.first,
                       message: (RingResults.trace(error) if status == :failed))
      super
    end
  end

  module TestUnitCase
    def run(result, *, **)
      known = result.faults.size
      super
    ensure
      faults = result.faults.drop(known).grep_v(Test::Unit::Notification)
      fault = faults.find { |each| each.is_a?(Test::Unit::Failure) || each.is_a?(Test::Unit::Error) }
      message = fault.respond_to?(:exception) ? RingResults.trace(fault.exception) : fault && ["AssertionFailedError: #{fault.message}", *fault.location].join("\n")
      RingResults.note(status: fault ? :failed : faults.empty? ? :passed : :skipped, group: self.class.name, name: local_name,
                       file: self.class.instance_method(method_name).source_location&.first, message: message)
    end
  end

  name_of = Module.instance_method(:name)
  listeners = { 'Minitest::CompositeReporter' => MinitestReporter, 'Test::Unit::TestCase' => TestUnitCase }
  # A -r on the command line, such as a Rakefile's ruby_opts, is loaded before this file.
  listeners.keys.each { |name| Object.const_get(name).prepend(listeners.delete(name)) if Object.const_defined?(name) }
  TracePoint.trace(:class) do |point|
    listener = listeners.delete(name_of.bind(point.self).call)
    point.self.prepend(listener) if listener
  end
end
