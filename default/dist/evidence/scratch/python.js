// Generated from scripts/evidence/scratch/python.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
const siteCustomize = (from, to) => `import os, sys

def _redirect(original, copy):
    def moved(entry):
        real = os.path.realpath(entry)
        inside = os.path.isabs(entry) and (real + os.sep).startswith(original + os.sep)
        return copy + real[len(original):] if inside and not real.startswith(os.path.realpath(sys.prefix) + os.sep) else entry

    sys.path[:] = [moved(entry) for entry in sys.path if entry != os.path.dirname(__file__)]
    for name, module in list(sys.modules.items()):
        if name.startswith("__editable__"):
            mapping = getattr(module, "MAPPING", {})
            mapping.update({package: moved(place) for package, place in mapping.items()})
            for places in getattr(module, "NAMESPACES", {}).values():
                places[:] = map(moved, places)

_redirect(${JSON.stringify(from)}, ${JSON.stringify(to)})

# The environment may have a sitecustomize of its own.
_this = sys.modules.pop("sitecustomize")
try:
    import sitecustomize
except ImportError:
    sys.modules["sitecustomize"] = _this
`;
export function redirectPython(from, to, dir) {
  fs.writeFileSync(path.join(dir, "sitecustomize.py"), siteCustomize(from, to));
  return { PYTHONPATH: [dir, process.env.PYTHONPATH].filter(Boolean).join(path.delimiter), PYTHONDONTWRITEBYTECODE: "1" };
}
