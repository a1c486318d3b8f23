import { isEnd, isPlainArray, IteratorReader } from "../core/reader.js";
import { Values } from "../core/yielded.js";
import { SKIP, type Stage } from "../operators/stage.js";
import type { Flow, Frame } from "../engine/flow.js";

// The text of a generated loop is put together from the strings in this file and from small integers, and nothing else.
// Stage k is `s<k>`; its block, ask and step are `b<k>`, `q<k>` and `t<k>`; `v` is the value and `a` the answer.

/**
 * Moves values from a flow's root source. It gives the first that leaves the last stage, if the flow is read value by
 * value, or `SKIP` when it is the plain driver's turn.
 */
export type Loop = (flow: Flow) => unknown;

type SourceKind = "array" | "generator" | "set" | "map" | "reader";

export function sourceKind({ array, reader }: Frame): SourceKind {
  if (array) return "array";
  const next = reader instanceof IteratorReader ? reader.next : undefined;
  return (nativeSources ??= listNativeSources()).get(next) ?? "reader";
}

let nativeSources: Map<unknown, SourceKind> | undefined;

/** The iterators whose results need no checking. Each gets a loop of its own, in which V8 can inline it. */
function listNativeSources(): Map<unknown, SourceKind> {
  const nextOf = (iterator: { next: unknown }): unknown => iterator.next;
  return new Map([
    [nextOf((function* () {})()), "generator"],
    [nextOf(new Set().values()), "set"],
    [nextOf(new Map().values()), "map"],
  ]);
}

/** `numeric` is a run that ends in a fold whose memo is a number, which V8 can then keep unboxed. */
export function modeOf({ toEnd, first }: Flow): "stepwise" | "whole" | "numeric" {
  if (!toEnd) return "stepwise";
  let stage = first!;
  while (stage.next && !stage.expands) stage = stage.next;
  return !stage.next && stage.kind === "fold" && typeof stage.memo === "number" ? "numeric" : "whole";
}

export function generateLoop(flow: Flow, serial: number): Loop {
  const stages: Stage[] = [];
  for (let stage = flow.first; stage; stage = stage.next) stages.push(stage);
  const source = sourceKind(flow.frame!);
  const mode = modeOf(flow);
  const isStepwise = mode === "stepwise";

  // A whole run keeps its state in local variables, and saves them before it lets other code see the stages.
  const isLocal = (k: number): boolean => !isStepwise && stages[k].kind !== "step" && !stages[k].ask;
  const isNumeric = (k: number): boolean => mode === "numeric" && !stages[k].next;
  const index = (k: number): string => (isLocal(k) ? `i${k}` : `s${k}.index`);
  const memo = (k: number): string => (isLocal(k) ? `m${k}` : `s${k}.memo`);
  const locals = (from: number, text: (k: number) => string): string =>
    stages.map((_, k) => (k >= from && isLocal(k) ? text(k) : "")).join("");
  const load = (from: number): string =>
    locals(from, (k) => `i${k}=s${k}.index;m${k}=${isNumeric(k) ? "+" : ""}s${k}.memo;`);
  const save = (from: number): string => locals(from, (k) => `s${k}.index=i${k};s${k}.memo=m${k};`);
  const position = isStepwise ? "r.at" : "at";
  const saveAll = save(0) + (source === "array" && !isStepwise ? "r.at=at;" : "");

  const replies = isStepwise || stages.some((stage) => stage.kind === "reply");
  const clearReply = replies ? "f.reply=void 0;" : "";
  const reply = replies ? "f.takeReply()" : "void 0";
  // Only a step function can stop a run, or a block that closes the cursor.
  const canStop = isStepwise || stages.some((stage) => stage.kind === "step");
  const isWanted = (k: number): string => (canStop ? `f.stopRank>${stages.length - k}` : "true");

  const question = ({ ask, block, kind }: Stage, k: number): string => {
    if (ask) return `q${k}(v)`;
    if (!block) return "v";
    if (kind !== "fold") return `b${k}(v,${index(k)}++)`;
    return `${isNumeric(k) ? "" : `${memo(k)}===SKIP?(${index(k)}++,v):`}b${k}(${memo(k)},v,${index(k)}++)`;
  };

  const advance = (stage: Stage, k: number, rest: string): string => {
    if (stage.expands) {
      if (isStepwise) return `v=s${k}.advance(v,a);if(v===SKIP)return v;${rest}`;
      const plain = `${save(k + 1)}f.carry(s${k}.advance(v,a),s${k}.next);f.drainTo(frame);${load(k + 1)}`;
      if (stage.kind !== "flatten") return plain;
      return `if(isPlainArray(a))for(let x=a,j=0;${isWanted(k + 1)}&&j<x.length;){v=x[j++];${rest}${clearReply}}else{${plain}}`;
    }
    if (isNumeric(k)) return `if(typeof a!="number"){${saveAll}s${k}.memo=a;f.loop=void 0;return SKIP}m${k}=+a;`;
    return {
      map: `v=a;${rest}`,
      select: `if(a){${rest}}`,
      reject: `if(!a){${rest}}`,
      fold: `v=${memo(k)}=a;${rest}`,
      collect: `if(${memo(k)}.push(v)>s${k}.limit)s${k}.hold(${memo(k)}.length);`,
      reply: "f.reply=a;",
      step: `v=t${k}(v,a);if(v!==SKIP){${rest}}`,
    }[stage.kind as Exclude<Stage["kind"], "flatten">];
  };

  const body = stages.reduceRight(
    (rest, stage, k) => `a=${question(stage, k)};${advance(stage, k, rest)}`,
    isStepwise ? "return v;" : "",
  );
  const declarations = stages.map(
    (_, k) =>
      `const s${k}=${k ? `s${k - 1}.next` : "f.first"},{block:b${k},ask:q${k},step:t${k}}=s${k};let i${k},m${k};`,
  );
  const leave = "{f.leave(frame);break}";
  let open = "const it=r.iterator;";
  let read =
    `r.live=false;a=it.next(${reply});if(a.done){r.accept(a);${leave}}r.live=true;r.arity=1;v=a.value;` +
    'if(v===void 0||typeof v=="object"&&v instanceof Values)v=r.accept(a);';
  if (source === "array") {
    open = "const items=r.items;let at=r.at;";
    read = `if(${position}>=items.length)${leave}${clearReply}v=items[${position}++];`;
  } else if (source === "reader") [open, read] = ["", `v=r.pull(${reply});if(isEnd(v))${leave}`];

  // The serial number keeps V8 from sharing one function, and its type feedback, between loops of the same text.
  const text =
    `"use strict";const {SKIP,isEnd,Values,isPlainArray}=tools;return function fused${serial}(f){` +
    `const frame=f.frame,r=frame.reader;${open}${declarations.join("")}${load(0)}` +
    `while(${isWanted(0)}){let v,a;${read}${body}}${saveAll}return SKIP}`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one place; see the top of the file
  const make = new Function("tools", text) as (tools: object) => Loop;
  return make({ SKIP, isEnd, Values, isPlainArray });
}
