// Needs: maven, gradle.
import { vi } from 'vitest';
import { scratchDir } from '../../support/project.js';
import { holdsContract, type Sample } from './contract.js';

vi.stubEnv('GRADLE_USER_HOME', scratchDir());
// These runs are short, so the optimising compiler would only cost time.
vi.stubEnv('JAVA_TOOL_OPTIONS', '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC');

const testClass = (name: string, body: string): string =>
  `package demo;\nimport org.junit.*;\nimport static org.junit.Assert.*;\npublic class ${name} {\n${body}\n}\n`;
const SOURCES = {
  'src/main/java/demo/Sign.java':
    'package demo; class Sign { static int of(int n) {\n  if (n < 0) {\n    return -1;\n  }\n  return n / n;\n} }\n',
  'src/test/java/demo/SignTest.java': testClass(
    'SignTest',
    `@Rule public org.junit.rules.TestName test = new org.junit.rules.TestName();
    @Before public void prepare() { if (test.getMethodName().equals("unready")) Sign.of(0); }
    @Test public void passes() { assertEquals(1, Sign.of(1)); }
    @Test public void fails() { assertEquals(5, Sign.of(1)); }
    @Test public void testThrows() { assertEquals(0, Sign.of(0)); }
    @Test public void typo() { String none = null; none.length(); }
    @Test public void unready() {}
    @Test @Ignore public void waits() {}`,
  ),
  'src/test/java/demo/OtherTest.java': testClass('OtherTest', '@Test public void other() {}'),
};
const sample = (runner: string, files: Sample['files'], source?: string): Sample => ({
  runner,
  files: { ...SOURCES, ...files },
  source,
  tests: 'src/test/java/demo/SignTest.java',
  broken: ['src/test/java/demo/BrokenTest.java', testClass('BrokenTest', 'Absent field;')],
});
const plugin = (name: string, version: string): string =>
  `<plugin><artifactId>maven-${name}-plugin</artifactId><version>${version}</version></plugin>`;

holdsContract([
  // Debian has no JaCoCo plugin for Maven.
  sample('maven', {
    '.mvn/maven.config': '--offline -Dmaven.repo.local=/usr/share/maven-repo',
    'pom.xml': `<project><modelVersion>4.0.0</modelVersion><groupId>demo</groupId><artifactId>sign</artifactId><version>1</version>
      <properties><maven.compiler.source>8</maven.compiler.source><maven.compiler.target>8</maven.compiler.target></properties>
      <dependencies><dependency><groupId>junit</groupId><artifactId>junit</artifactId><version>4.x</version></dependency></dependencies>
      <build><plugins>${plugin('resources', '3.3.0')}${plugin('compiler', '3.10.1')}${plugin('surefire', '2.22.3')}</plugins></build></project>`,
  }),
  sample(
    'gradle',
    {
      'gradle.properties': 'org.gradle.daemon=false\n',
      'build.gradle': `apply plugin: 'java'
        repositories { maven { url 'file:///usr/share/maven-repo' } }
        dependencies { testCompile 'junit:junit:4.x' }
        plugins.withId('jacoco') { afterEvaluate { jacoco.toolVersion = 'debian' } }`,
    },
    'src/main/java/demo/Sign.java',
  ),
]);
