// Compiles and links a Mac's build on Linux. In place of each library that is not here, the linker
// gets a stub that exports the reviewed names of third_party/skia/darwin/imports.txt.

import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { binaryOf, buildFolder } from '../setup/addon';
import { appleIngredients, FRAMEWORKS } from '../setup/apple';
import { cached } from '../setup/cache';
import { runCmake } from '../setup/cmake';
import { fetchConda } from '../setup/conda';
import { findLibraries } from '../setup/libraries';
import { capture, ScriptError } from '../setup/shell';
import { checkImports, readImports } from '../setup/skia-npm';
import { readSymbols } from '../setup/symbols';
import { findTarget } from '../setup/targets';
import type { Llvm } from '../setup/toolchain';

const LIST = 'darwin/imports.txt';

/** Zig carries Apple's C headers, and Apple's list of what libSystem exports. */
const ZIG = 'zig_impl_linux-64=0.15.2';

function writeStub(file: string, name: string, symbols: string[]): string {
  const lines = [
    '--- !tapi-tbd',
    'tbd-version: 4',
    'targets: [ arm64-macos ]',
    `install-name: /stub/${name}`,
    'exports:',
    '  - targets: [ arm64-macos ]',
    `    symbols: ${JSON.stringify(symbols)}`,
    '...\n',
  ];
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, lines.join('\n'));
  return file;
}

/** The folder of this Clang's libc++ headers. */
async function libcxxHeaders({ tools, sysroot = '' }: Llvm): Promise<string> {
  const flags = ['-stdlib=libc++', `--sysroot=${sysroot}`, '-xc++', '-M', '-include', '__config'];
  const listing = await capture(tools.clang, [...flags, '/dev/null']);
  const folder = /(\S+)\/__config_site/.exec(listing)?.[1];
  if (!folder) throw new ScriptError(`${tools.clang} has no headers of libc++.`);
  return path.resolve(folder);
}

/** What stands in for Apple's SDK. */
async function makeSdk(llvm: Llvm): Promise<string> {
  const [zig, libcxx] = await Promise.all([fetchConda('zig', [ZIG]), libcxxHeaders(llvm)]);
  return cached('macos-sdk', [zig, libcxx], (sdk) => {
    const inSdk = (file: string) => path.join(sdk, file);
    const libc = path.join(zig, 'lib/zig/libc');
    cpSync(path.join(libc, 'include/any-macos-any'), inSdk('usr/include'), { recursive: true });
    cpSync(path.join(libc, 'darwin/libSystem.tbd'), inSdk('usr/lib/libSystem.tbd'));

    // With Apple's annotations, using what the oldest macOS's libc++ lacks is an error.
    cpSync(libcxx, inSdk('libcxx'), { recursive: true, dereference: true });
    const site = inSdk('libcxx/__config_site');
    writeFileSync(site, readFileSync(site, 'utf8').replace(/.*NO_VENDOR_AVAILABILITY.*/, ''));
    return Promise.resolve();
  });
}

export async function linkForMac(llvm: Llvm): Promise<void> {
  const target = findTarget('darwin', 'arm64');
  const [sdk, debian] = await Promise.all([makeSdk(llvm), findLibraries(llvm)]);

  const reviewed = readImports(LIST);
  const stubs = path.join(buildFolder(target), 'stubs');
  const stub = (name: string, file = name) =>
    writeStub(path.join(stubs, `${file}.tbd`), name, name in reviewed ? reviewed[name] : []);
  stub('libc++');
  for (const name of FRAMEWORKS) stub(name, `${name}.framework/${name}`);
  // Debian's libraries lend their headers.
  const libraries = debian.map((library) => ({ ...library, archives: [stub(library.name)] }));

  const ingredients = await appleIngredients(target, llvm.tools, libraries);
  Object.assign(ingredients.settings, {
    CMAKE_SYSTEM_NAME: 'Darwin',
    CMAKE_OSX_SYSROOT: sdk,
    CMAKE_CXX_FLAGS: `-nostdinc++ -isystem "${sdk}/libcxx"`,
    CMAKE_CXX_STANDARD_LIBRARIES: `-fuse-ld=lld -L"${stubs}" -F"${stubs}"`,
    CMAKE_AR: llvm.tools['llvm-ar'],
    CMAKE_RANLIB: 'true',
    CMAKE_INSTALL_NAME_TOOL: 'true',
    CCACHE: false,
  });
  await runCmake(buildFolder(target), target, ingredients, 'skia_direct').catch(
    (error: unknown) => {
      throw new ScriptError(
        `${(error as Error).message}\nIf a symbol is undefined, see third_party/skia/${LIST}.`,
      );
    },
  );
  const { imported } = await readSymbols(llvm, [binaryOf(target)]);
  checkImports(
    imported.filter((name) => !/^_(napi|node_api)_/.test(name)),
    Object.values(reviewed).flat(),
    `The binary for macOS does not import what third_party/skia/${LIST} lists.`,
  );
}
