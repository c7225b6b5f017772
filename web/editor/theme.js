// The editor in the page's own colours, light or dark.
import { EditorView } from "@codemirror/view";

export const theme = EditorView.theme({
  "&": { height: "100%", color: "var(--ink)" },
  // The frame around the editor shows the focus.
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.55" },
  ".cm-content": { caretColor: "var(--ink)", padding: "0.5rem 0" },
  // A line that wraps hangs under its start.
  ".cm-line": { paddingLeft: "2.5ch", textIndent: "-2ch" },
  ".cm-gutters": { background: "var(--page)", border: "none", color: "var(--muted)" },
  ".cm-lineNumbers .cm-gutterElement": { fontSize: "0.8em", lineHeight: "1.94", padding: "0 0 0 0.4em" },
  ".cm-gutter-lint": { width: "1.1em" },
  ".cm-lint-marker": { width: "0.75em", height: "0.75em", marginTop: "0.2em" },
  ".cm-lintRange-error": { backgroundColor: "var(--problem-tint)" },
  ".cm-tooltip": {
    background: "var(--card)",
    border: "1px solid var(--edge)",
    borderRadius: "6px",
    fontFamily: "var(--sans)",
    maxWidth: "min(26rem, 80vw)",
  },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--accent)", color: "var(--on-accent)" },
});
