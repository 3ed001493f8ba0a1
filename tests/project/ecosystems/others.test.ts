// Needs: go, cargo, rspec, rake, phpunit.
import { vi } from 'vitest';
import { cleanEnv } from '../../support/project.js';
import { holdsContract } from './contract.js';

for (const name of ['GOCACHE', 'GOPROXY', 'GOTOOLCHAIN']) vi.stubEnv(name, cleanEnv()[name]);
// Vitest sets it, and Rake takes it for the file to run.
vi.stubEnv('TEST', undefined);

holdsContract([
  {
    runner: 'go',
    files: {
      'go.mod': 'module example.com/m\n\ngo 1.19\n',
      'sign/sign.go': 'package sign; func Sign(n int) int {\n\tif n < 0 {\n\t\treturn -1\n\t}\n\treturn n / n\n}\n',
      'use/use_test.go': `package use\nimport ("testing"; "example.com/m/sign")
func TestPasses(t *testing.T) { sign.Sign(1) }
func TestFails(t *testing.T) { t.Fatal("wanted 5") }
func TestWaits(t *testing.T) { t.Skip() }
func TestThrows(t *testing.T) { sign.Sign(0) }\n`,
      'sign/other_test.go': 'package sign\nimport "testing"\nfunc TestOther(t *testing.T) { Sign(1) }\n',
    },
    source: 'sign/sign.go',
    tests: 'use/use_test.go',
    lacks: ['typo', 'unready'],
    broken: ['use/broken_test.go', 'package use\nvar _ = absent\n'],
  },
  {
    runner: 'cargo',
    files: {
      'Cargo.toml': '[package]\nname = "sign"\nversion = "0.1.0"\nedition = "2021"\n',
      'src/lib.rs': 'pub fn sign(n: i32) -> i32 {\n    if n < 0 {\n        return -1;\n    }\n    n / n\n}\n#[test]\nfn other() {}\n',
      'tests/sign.rs': `use sign::sign;
#[test] fn passes() { assert_eq!(sign(1), 1); }
mod group { #[test] fn fails() { assert_eq!(sign::sign(1), 5); } }
#[test] fn throws() { assert_eq!(sign(0), 0); }
#[test] fn typo() { todo!() }
#[test] #[ignore] fn waits() {}\n`,
    },
    source: 'src/lib.rs',
    tests: 'tests/sign.rs',
    lacks: ['unready'],
    broken: ['tests/broken.rs', 'use absent::x;\n'],
  },
  {
    runner: 'rspec',
    files: {
      '.rspec': '--require sign\n',
      'lib/sign.rb': 'def sign(n)\n  if n < 0\n    return -1\n  end\n  1\nend\n',
      'spec/sign_spec.rb': `RSpec.describe 'sign' do
  it('passes') { expect(sign(1)).to eq 1 }
  it('fails') { expect(sign(1)).to eq 5 }
  it('throws') { expect(sign(nil)).to eq 0 }
  it('typo') { expect(sing(1)).to eq 1 }
  xit('waits') {}
  context 'later' do
    before { sign(nil) }
    it('unready') {}
  end
end\n`,
      'spec/other_spec.rb': "RSpec.describe('more') { it('other') {} }\n",
    },
    source: 'lib/sign.rb',
    tests: 'spec/sign_spec.rb',
    broken: ['spec/broken_spec.rb', "require 'absent'\n"],
  },
  ...[
    ['minitest/autorun', 'Minitest::Test', 'skip', ''],
    ['test/unit', 'Test::Unit::TestCase', 'omit', '-rtest/unit'],
  ].map(([library, parent, skip, options]) => ({
    runner: 'rake',
    files: {
      'sign.gemspec': '',
      Rakefile: `require 'rake/testtask'\nRake::TestTask.new { |t| t.pattern = 'test/*_test.rb'; t.ruby_opts = %w[${options}] }\n`,
      'lib/sign.rb': 'def sign(n)\n  if n < 0\n    return -1\n  end\n  1\nend\n',
      'test/sign_test.rb': `require '${library}'
require 'sign'
class SignTest < ${parent}
  def test_passes; assert_equal 1, sign(1); end
  def test_fails; assert_equal 5, sign(1), 'a "quoted" é'; end
  def test_throws; assert_equal 0, sign(nil); end
  def test_typo; assert_equal 1, sing(1); end
  def test_waits; ${skip}; end
end
class LaterTest < ${parent}
  def setup; sign(nil); end
  def test_unready; end
end\n`,
      'test/other_test.rb': `require '${library}'\nclass OtherTest < ${parent}\n  def test_other; end\nend\n`,
    },
    source: 'lib/sign.rb',
    tests: 'test/sign_test.rb',
    broken: ['test/broken_test.rb', "require 'absent'\n"] as [string, string],
  })),
  {
    runner: 'phpunit',
    files: {
      'phpunit.xml':
        '<phpunit bootstrap="src/sign.php"><testsuites><testsuite name="all"><directory>tests</directory></testsuite></testsuites></phpunit>',
      'src/sign.php': '<?php function sign($n) {\n  if ($n < 0) {\n    return -1;\n  }\n  return intdiv($n, $n);\n}\n',
      'tests/SignTest.php': `<?php class SignTest extends PHPUnit\\Framework\\TestCase {
  protected function setUp(): void { if ($this->getName() === 'testUnready') sign(0); }
  function testPasses() { $this->assertSame(1, sign(1)); }
  function testFails() { $this->assertSame(5, sign(1)); }
  function testThrows() { $this->assertSame(0, sign(0)); }
  function testTypo() { $this->assertSame(1, sing(1)); }
  function testUnready() {}
  function testWaits() { $this->markTestSkipped(); }
}\n`,
      'tests/OtherTest.php':
        '<?php class OtherTest extends PHPUnit\\Framework\\TestCase { function testOther() { $this->assertTrue(true); } }\n',
    },
    source: 'src/sign.php',
    tests: 'tests/SignTest.php',
    broken: ['tests/BrokenTest.php', '<?php class BrokenTest extends Absent {}\n'],
  },
]);
