// Colours and suggestions for a model's text. They need only its words, and not its grammar.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";

const NAME = /[\p{L}_][\p{L}\p{N}_]*/u;
const DECLARATION = /^\s*(?:compartment|parameter|let|output|control)\s+([\p{L}_][\p{L}\p{N}_]*)/gmu;

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--accent)", fontWeight: "700" },
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
  { tag: tags.string, color: "var(--code-label)" },
  { tag: tags.number, color: "var(--code-number)" },
]);

/** @param {EditorSettings} settings */
export function highlighting({ keywords }) {
  const language = StreamLanguage.define({
    token(stream) {
      const isFirst = stream.string.slice(0, stream.pos).trim() === "";
      if (stream.match(/#.*/)) return "comment";
      if (stream.match(/["“](\\.|[^"”])*["”]?/)) return "string";
      if (stream.match(NAME)) return isFirst && keywords.includes(stream.current()) ? "keyword" : null;
      if (stream.match(/\d+(\.\d+)?(e[+-]?\d+)?/i)) return "number";
      stream.next();
      return null;
    },
    languageData: { commentTokens: { line: "#" } },
  });
  return [language, syntaxHighlighting(colours)];
}

/**
 * @param {EditorSettings} settings
 * @returns {import("@codemirror/autocomplete").CompletionSource}
 */
export function completions({ keywords, functions }) {
  return ({ state, pos }) => {
    const line = state.doc.lineAt(pos);
    const before = line.text.slice(0, pos - line.from);
    const typed = before.match(/[\p{L}\p{N}_]*$/u)?.[0] ?? "";
    const names = [...state.doc.toString().matchAll(DECLARATION)].map(([, name]) => name);
    const words = before.trim() === typed ? keywords : [...names, ...functions];
    return { from: pos - typed.length, options: words.map((label) => ({ label })) };
  };
}
