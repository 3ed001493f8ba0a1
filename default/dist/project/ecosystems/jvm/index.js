// Generated from scripts/project/ecosystems/jvm/index.ts by `npm run compile`. Do not edit.
import { kindByManifest } from "../ecosystem.js";
import { gradle, maven } from "./build-tools.js";
const BUILD_FILES = ["pom.xml", "settings.gradle", "settings.gradle.kts", "build.gradle", "build.gradle.kts"];
const BUILD_FILE = /(^|\/)(pom\.xml|(build|settings)\.gradle(\.kts)?)$/;
export const jvm = {
  name: "jvm",
  extensions: ["java", "kt", "groovy", "scala"],
  manifest: BUILD_FILE,
  runners: { maven, gradle },
  isPackage: (folder) => !folder.upwards().some((above, at) => at > 0 && !above.dir.startsWith("..") && above.has(...BUILD_FILES)),
  describe(folder) {
    const builds = folder.text(...folder.files.filter((file) => BUILD_FILE.test(file)));
    const servers = /spring-boot-starter-web\w*|quarkus-(rest|resteasy)|micronaut-http-server|ktor-server|dropwizard-core/;
    return {
      language: folder.files.some((file) => file.endsWith(".kt")) ? "kotlin" : "java",
      tests: planOf(folder),
      kind: () => kindByManifest(folder, builds, servers, /mainClass/.test(builds) && "its build names a main class")
    };
  },
  checks(folder) {
    const { runner, command } = planOf(folder);
    return [
      {
        kind: "test",
        argv: runner === "gradle" ? command.with(-1, "check") : command,
        source: folder.has("gradlew", ...BUILD_FILES) ?? ""
      }
    ];
  }
};
function planOf(folder) {
  const [runner, tool, script] = folder.has("pom.xml") ? ["maven", "mvn", ".cmd"] : ["gradle", "gradle", ".bat"];
  const wrapper = folder.has(`${tool}w${process.platform === "win32" ? script : ""}`);
  return { runner, command: [wrapper ? `./${wrapper}` : tool, "test"], setup: [] };
}
