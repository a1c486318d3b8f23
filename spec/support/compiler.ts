import { join } from "node:path";
import ts from "typescript";
import { root } from "./helpers.js";

// Inside the package, so that "enumerant" resolves to what was built.
const path = join(root, "spec/types/in-memory.ts").replaceAll("\\", "/");
const options = { strict: true, lib: ["lib.es2022.d.ts"], module: ts.ModuleKind.NodeNext, types: [] };
const parsedFiles = ts.createDocumentRegistry();

/** What an editor knows about a file that holds this text. */
export function editorOn(text) {
  const read = (name) => (name === path ? text : ts.sys.readFile(name));
  const host = {
    getCompilationSettings: () => options,
    getScriptFileNames: () => [path],
    getScriptVersion: (name) => (name === path ? text : ""),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name)),
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (name) => name === path || ts.sys.fileExists(name),
    readFile: read,
  };
  const service = ts.createLanguageService(host, parsedFiles);
  return {
    program: service.getProgram(),
    file: service.getProgram().getSourceFile(path),
    errors: () =>
      [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)].map((error) => ({
        line: text.split("\n")[error.file.getLineAndCharacterOfPosition(error.start).line],
        message: ts.flattenDiagnosticMessageText(error.messageText, "\n"),
      })),
    hoverAt: (position) => service.getQuickInfoAtPosition(path, position),
  };
}

/** A user's values, for one-line programs to use. */
export const PRELUDE = `
import { type ArgsForMethod, Enumerable, Enumerator, type Lazy } from "enumerant";
import { AsyncEnumerable, AsyncEnumerator, type AsyncLazy } from "enumerant/async";
interface User { name: string; age: number; nick?: string }
class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } })<number> {}
class AsyncDice extends AsyncEnumerable.argsFor("faces", { using: { sides: 6 } })<number> {}
declare const numbers: Enumerator<number>, words: Enumerator<string>, users: Enumerator<User>, lazy: Lazy<number>;
declare const stream: AsyncEnumerator<number>, asyncLazy: AsyncLazy<number>;
declare const dice: Dice, asyncDice: AsyncDice, shifted: Enumerable<number, [by: number]>;
declare function pages(): AsyncGenerator<number>;
`;
