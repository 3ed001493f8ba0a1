# Ruby counts one line of each statement. This gives the statement's other lines the same count.
require 'ripper'

module RingStatements
  # These hold statements of their own, which may not have run.
  HOLDERS = %i[SCOPE BLOCK BEGIN IF UNLESS CASE CASE2 CASE3 WHEN IN WHILE UNTIL RESCUE RESBODY ENSURE].freeze

  # `counts` has an entry for each line, nil where Ruby counts nothing.
  def self.spread(file, counts)
    return counts unless defined?(RubyVM::AbstractSyntaxTree)

    $VERBOSE = nil
    source = File.read(file, encoding: 'UTF-8')
    all = counts.dup
    fill(RubyVM::AbstractSyntaxTree.parse(source), counts, all)
    fill_heredocs(source, all)
    all
  rescue StandardError, SyntaxError
    counts
  end

  # From the outside in, so that the innermost statement decides.
  def self.fill(node, counts, all)
    return unless node.is_a?(RubyVM::AbstractSyntaxTree::Node)

    first = node.first_lineno - 1
    last = node.last_lineno - 1
    if HOLDERS.include?(node.type)
      (first + 1..last).each { |at| all[at] = counts[at] }
    elsif last > first && (hits = all[first] || counts[first..last].compact.first)
      (first..last).each { |at| all[at] = counts[at] || hits }
    end
    node.children.each { |child| fill(child, counts, all) }
  end

  # The tree gives a heredoc only the line that opens it.
  def self.fill_heredocs(source, all)
    openers = []
    Ripper::Lexer.new(source).parse.each do |token|
      openers << token.pos[0] if token.event == :on_heredoc_beg
      next unless token.event == :on_heredoc_end && (line = openers.pop)

      (line...token.pos[0] - 1).each { |at| all[at] ||= all[line - 1] }
    end
  end
end
