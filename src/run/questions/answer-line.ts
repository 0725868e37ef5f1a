/** The answer that a reply gives. */
export interface StatedAnswer {
  /** As written, since `*` or `_` may be part of the answer. */
  text: string;
  /** Without Markdown and LaTeX around it. */
  plain: string;
  /** Whether the reply calls it the answer. */
  isMarked: boolean;
}

const MAX_ANSWER_LENGTH = 5000;

// In order of preference, so that a remark after the answer, such as "Why this answer: …", does not replace it.
const MARKERS = [
  /(?<![\p{L}\p{N}])ANSWER[*_ ]{0,4}[:：]|^[ \t>#*_`-]{0,12}(?:[Ff]inal |FINAL )?[Aa]nswer[*_ ]{0,4}[:：]/gmu,
  /(?<![\p{L}\p{N}])answer(?:[*_ ]{0,4}[:：]| is\b:?)/giu,
];

const WRAPPERS = [
  /^(\*{1,3}|_{1,3}|`{1,3}|\${1,2}|["'])(?<inner>.+?)\1\.?$/,
  /^\\[([](?<inner>.+)\\[)\]]\.?$/,
  /^\\(?:boxed|text|textbf|mathrm|mathbf)\{(?<inner>.+)\}\.?$/,
  /^<(?<inner>[^<>]+)>\.?$/,
];

function stripMarkup(text: string): string {
  for (const wrapper of WRAPPERS) {
    const inner = wrapper.exec(text)?.groups?.inner;
    if (inner) return stripMarkup(inner.trim());
  }
  return text.replace(/(?<![\w*])\*\*([^*]+)\*\*(?![\w*])/g, '$1').replace(/\\([%$])|\{(,)\}/g, '$1$2');
}

const contentLines = (text: string) =>
  text
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter((line) => line && !/^(?:```\w*|\$\$|\\[[\]])$/.test(line));

/** The text after a marker, without the end of any emphasis or quotation that began before the marker. */
function textAfter(reply: string, { 0: marker, index = 0 }: RegExpMatchArray): string | undefined {
  const end = index + marker.length;
  const before = reply.slice(Math.max(reply.lastIndexOf('\n', index) + 1, index - 20), end);
  const [, opening] = /([*_`"]+)(?:(?:the )?final |the )?answer(?: is)? ?[:：]?$/i.exec(before) ?? [];
  const rest = reply.slice(end);
  if (!opening) return contentLines(rest)[0];
  if (rest.startsWith(opening)) return contentLines(rest.slice(opening.length))[0];
  const [line] = contentLines(rest);
  const closing = line?.lastIndexOf(opening) ?? -1;
  return closing > 0 ? line?.slice(0, closing) : line;
}

/** Finds the last marked answer. A reply without one is its own answer if it has one line. */
export function findAnswer(reply: string): StatedAnswer | undefined {
  const marker = MARKERS.map((pattern) => [...reply.matchAll(pattern)].at(-1)).find(Boolean);
  const lines = marker ? [textAfter(reply, marker)] : contentLines(reply);
  const [text] = lines;
  if (!text || lines.length > 1 || text.length > MAX_ANSWER_LENGTH) return undefined;
  return { text, plain: stripMarkup(text), isMarked: Boolean(marker) };
}
