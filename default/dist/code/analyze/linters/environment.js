// Generated from scripts/code/analyze/linters/environment.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { offlineGoVariables } from "../../../shared/install.js";
const ALLOWED = new Set(
  `PATH HOME USER LANG LC_ALL LC_CTYPE TZ TMPDIR TMP TEMP XDG_CACHE_HOME XDG_CONFIG_HOME XDG_DATA_HOME
   SYSTEMROOT SYSTEMDRIVE WINDIR COMSPEC PATHEXT USERPROFILE APPDATA LOCALAPPDATA
   GOROOT GOPATH GOCACHE GOMODCACHE GOENV GOFLAGS GOOS GOARCH GOWORK GO111MODULE GOEXPERIMENT GOTOOLCHAIN
   GOPROXY GOPRIVATE GONOPROXY GONOSUMDB GOSUMDB CGO_ENABLED CC CXX SSL_CERT_FILE SSL_CERT_DIR
   NODE_PATH VIRTUAL_ENV CONDA_PREFIX PYTHONPATH MYPYPATH PYENV_ROOT PYENV_VERSION ASDF_DIR ASDF_DATA_DIR VOLTA_HOME`.split(/\s+/)
);
export function linterEnvironment(cacheDir) {
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => ALLOWED.has(name.toUpperCase()))),
    ...offlineGoVariables(),
    NO_COLOR: "1",
    PYTHONDONTWRITEBYTECODE: "1",
    PYLINTHOME: path.join(cacheDir, "pylint"),
    STATICCHECK_CACHE: path.join(cacheDir, "staticcheck"),
    GOLANGCI_LINT_CACHE: path.join(cacheDir, "golangci-lint")
  };
}
