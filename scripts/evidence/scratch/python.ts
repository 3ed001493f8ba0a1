import fs from 'node:fs';
import path from 'node:path';

/** Python runs `sitecustomize` once it has read the editable installs, which is the moment to turn them to the copy. */
const siteCustomize = (from: string, to: string): string => `import os, sys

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

/** The variables under which an editable install of `from` loads from `to`. `dir` is an empty folder. */
export function redirectPython(from: string, to: string, dir: string): Record<string, string> {
  fs.writeFileSync(path.join(dir, 'sitecustomize.py'), siteCustomize(from, to));
  return { PYTHONPATH: [dir, process.env.PYTHONPATH].filter(Boolean).join(path.delimiter), PYTHONDONTWRITEBYTECODE: '1' };
}
