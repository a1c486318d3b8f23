import { END, isPlainArray, IteratorReader } from "../core/reader.js";
import { unpack, Values } from "../core/yielded.js";
import { SKIP, type Stage } from "../operators/stage.js";
import type { Flow, Frame } from "./flow.js";

// The text of a generated loop is put together from the strings in this file and from small integers, and nothing else.
// Stage k is `s<k>`; its block, ask and step are `b<k>`, `q<k>` and `t<k>`; `v` is the value and `a` the answer.

/** Runs a flow's root source until that ends or is stopped, and leaves the rest to the plain driver. */
export type Loop = (flow: Flow) => void;

export type SourceKind = "array" | "generator" | "set" | "map" | "reader";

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

/** What a named step keeps in local variables while the loop runs, and how it loads and saves them. */
function locals(stage: Stage, k: number): [load: string, save: string] {
  if (stage.kind === "step") return ["", ""];
  let load = `i${k}=s${k}.index;m${k}=s${k}.memo;`;
  let save = `s${k}.index=i${k};`;
  if (stage.kind === "fold") {
    // A memo that is a number has a variable of its own, which V8 can keep unboxed.
    load += `if(d${k}=typeof m${k}=="number")n${k}=+m${k};`;
    save += `s${k}.memo=d${k}?n${k}:m${k};`;
  }
  return [stage.ask ? "" : load, stage.ask ? "" : save];
}

function question({ ask, block, kind }: Stage, k: number): string {
  if (ask) return `q${k}(v)`;
  if (!block) return "v";
  if (kind === "fold") return `d${k}?b${k}(n${k},v,i${k}++):m${k}===SKIP?(i${k}++,v):b${k}(m${k},v,i${k}++)`;
  return `b${k}(v,${kind === "step" ? `s${k}.index` : `i${k}`}++)`;
}

export function generateLoop(source: SourceKind, stages: readonly Stage[], serial: number): Loop {
  const state = (part: 0 | 1, from: number): string =>
    stages.map((stage, k) => (k < from ? "" : locals(stage, k)[part])).join("");
  const replies = stages.some((stage) => stage.kind === "reply");
  const clearReply = replies ? "f.reply=void 0;" : "";
  const reply = replies ? "f.takeReply()" : "void 0";
  // Only a step function can stop a run.
  const canStop = stages.some((stage) => stage.kind === "step");
  const isWanted = (k: number): string => (canStop ? `f.stopRank>${stages.length - k}` : "true");
  const plainFrom = (k: number): string => `f.carry(s${k}.advance(v,a),s${k}.next);f.drainTo(frame);`;

  const body = (k: number): string => {
    const stage = stages[k] as Stage | undefined;
    if (!stage) return "";
    const rest = body(k + 1);
    const plain = `${state(1, k + 1)}${plainFrom(k)}${state(0, k + 1)}`;
    const templates = {
      map: `v=a;${rest}`,
      select: `if(a){${rest}}`,
      reject: `if(!a){${rest}}`,
      fold: `if(d${k}=typeof a=="number")n${k}=+a;else m${k}=a;v=a;${rest}`,
      collect: `if(m${k}.push(v)>s${k}.limit)s${k}.hold(m${k}.length);`,
      reply: "f.reply=a;",
      flatten: `if(isPlainArray(a))for(let x=a,j=0;${isWanted(k + 1)}&&j<x.length;){v=x[j++];${rest}${clearReply}}else{${plain}}`,
      step: stage.expands ? plain : `v=t${k}(v,a);if(v!==SKIP){${rest}}`,
    };
    return `a=${question(stage, k)};${templates[stage.kind]}`;
  };

  const declarations = stages.map(
    (_, k) =>
      `const s${k}=${k ? `s${k - 1}.next` : "f.first"},{block:b${k},ask:q${k},step:t${k}}=s${k};let i${k},m${k},d${k},n${k}=0;`,
  );
  let [open, read, close] = [
    "const it=r.iterator;",
    `r.live=false;a=it.next(${reply});if(a.done){r.result=a.value;f.leave();break}r.live=true;v=a.value;` +
      'if(typeof v=="object"&&v instanceof Values)v=unpack(v);',
    "",
  ];
  if (source === "array") {
    [open, read, close] = [
      "const items=r.items;let at=r.at;",
      `if(at>=items.length)break;${clearReply}v=items[at++];`,
      "r.at=at;",
    ];
  } else if (source === "reader") [open, read] = ["", `v=r.pull(${reply});if(v===END){f.leave();break}`];

  // The serial number keeps V8 from sharing one function, and its type feedback, between loops of the same text.
  const text =
    `"use strict";const {SKIP,END,Values,unpack,isPlainArray}=tools;return function fused${serial}(f){` +
    `const frame=f.frame,r=frame.reader;${open}${declarations.join("")}${state(0, 0)}` +
    `while(${isWanted(0)}){let v,a;${read}${body(0)}}${close}${state(1, 0)}}`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one place; see the top of the file
  const make = new Function("tools", text) as (tools: object) => Loop;
  return make({ SKIP, END, Values, unpack, isPlainArray });
}
