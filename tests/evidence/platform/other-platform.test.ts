import { expect, test } from 'vitest';
import { isForOtherPlatform } from '../../../scripts/evidence/platform/other-platform.js';
import { scratchRepo } from '../../support/project.js';

const go = (constraint: string) => `//go:build ${constraint}\n\npackage a\n`;
const empty = (...files: string[]) => Object.fromEntries(files.map((file) => [file, '']));
const LIB = `
#[cfg(windows)]
pub(crate) mod win;
#[cfg(all(target_os = "macos", feature = "x"))] mod mac;
#[cfg(unix)]
mod nix;
// #[cfg(windows)]
mod commented;
#[cfg(any(windows, not(test)))]
mod untested;
#[cfg(feature = "x")]
mod optional;
#[cfg(any())]
mod nowhere;
#[cfg(windows)]
mod twice;
#[path = "twice.rs"]
mod again;
#[cfg_attr(target_arch = "wasm32", path = "web.rs")]
#[cfg_attr(unix, path = "native.rs")]
mod imp;
cfg_if! {
    if #[cfg(target_os = "redox")] { mod redox; use redox::{a, b}; }
    else if #[cfg(unix)] { mod posix; }
    else { mod fallback; }
}`;

/** Files for another platform than Linux on amd64, and then files that count there. */
test.each<[string, Record<string, string>, Record<string, string>]>([
  [
    'Go',
    { ...empty('a_windows.go', 'x/a_linux_arm64.go'), 'b.go': go('!unix'), 'c.go': go('(darwin || freebsd) && !purego && go1.18') },
    {
      ...empty('a_linux.go', 'windows.go', 'a_windows_helper.go'),
      ...{ 'd.go': go('!(windows || plan9)'), 'e.go': go('integration'), 'f.go': go('linux && windows'), 'g.go': go('windows || prod') },
    },
  ],
  [
    'Rust',
    {
      ...empty('src/win/pipe.rs', 'src/mac.rs', 'src/web.rs', 'src/redox.rs', 'src/fallback.rs'),
      ...{ 'src/win/mod.rs': 'mod pipe;', 'src/own.rs': '\uFEFF#![cfg(not(unix))]\r\n' },
    },
    {
      'src/lib.rs': LIB,
      ...empty(...'nix commented untested optional nowhere twice native posix windows'.split(' ').map((name) => `src/${name}.rs`)),
    },
  ],
  [
    'Python',
    { 'a.py': 'import sys\nassert sys.platform == "win32"\n', 'b.py': 'from winreg import OpenKey\n' },
    {
      'c.py': 'try:\n    import winreg\nexcept ImportError:\n    pass\n',
      'd.py': '"""\nimport winreg\n"""\n',
      'e.py': 'assert sys.platform == "win32" or not TYPE_CHECKING\n',
      'f_windows.py': 'import fcntl\n',
    },
  ],
  [
    'C, Swift and Kotlin',
    {
      'a.c': '// Note.\n#include "a.h"\n#if defined(_WIN32) || defined(__APPLE__)\n#if X\n#else\n#endif\nint a;\n#endif // _WIN32\n',
      'b.cc': '#include <windows.h>\nint b;\n',
      'c.swift': 'import Foundation\n#if os(iOS) || os(watchOS)\nlet c = 1\n#endif\n',
      'src/iosArm64Main/kotlin/A.kt': '',
    },
    {
      'd.c': '#ifdef _WIN32\nint a;\n#else\nint b;\n#endif\n',
      'e.c': '#ifdef _WIN32\n#include <windows.h>\n#endif\nint b;\n',
      'f.c': '#ifndef _WIN32\nint a;\n#endif\n',
      ...empty('g_win.c', 'src/commonMain/kotlin/A.kt'),
    },
  ],
  [
    'React Native',
    empty('app/A.android.tsx'),
    {
      ...{ 'app/package.json': '{"dependencies":{"react-native":"*"}}', 'app/index.js': "import './tax.android';" },
      ...empty('app/A.ios.tsx', 'app/tax.android.js', 'server/B.android.js'),
    },
  ],
])('%s', (_, elsewhere, here) => {
  const files = { ...elsewhere, ...here };
  const root = scratchRepo(files);
  const found = Object.keys(files).filter((file) => isForOtherPlatform(root, 'HEAD', file, { system: 'linux', processor: 'amd64' }));
  expect(found).toEqual(Object.keys(elsewhere));
});
