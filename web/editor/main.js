// CodeMirror, set up for a model's text. It is a script of its own, and the app does all the checking.
import { autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintGutter, nextDiagnostic, setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState, Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { completions, highlighting } from "./language.js";
import { theme } from "./theme.js";

/** @type {import("@codemirror/state").AnnotationType<boolean>} */
const fromTheApp = Annotation.define();

/**
 * The app counts characters, and the editor UTF-16 units.
 * @param {import("@codemirror/state").Text} text
 * @param {{ line: number, column: number, length?: number }} position
 */
function rangeOf(text, { line, column, length = 0 }) {
  const own = text.line(Math.min(line, text.lines));
  const offset = (/** @type {number} */ characters) => own.from + [...own.text].slice(0, characters).join("").length;
  return { from: offset(column - 1), to: offset(column - 1 + length) };
}

/**
 * @param {HTMLElement} element
 * @param {EditorSettings} settings
 * @param {(text: string | undefined) => void} onChange
 */
export function open(element, settings, onChange) {
  const limit = EditorState.transactionFilter.of((change) => {
    if (!change.docChanged || new Blob([change.newDoc.toString()]).size <= settings.mostBytes) return change;
    onChange(undefined);
    return [];
  });
  const report = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
    if (docChanged && !transactions.some((change) => change.annotation(fromTheApp))) onChange(state.doc.toString());
  });
  // In a shadow root CodeMirror needs no style element, which the content policy would refuse.
  const root = element.attachShadow({ mode: "open" });
  const view = new EditorView({
    root,
    parent: root,
    extensions: [
      lineNumbers(),
      lintGutter(),
      history(),
      bracketMatching(),
      autocompletion({ override: [completions(settings)], activateOnTyping: false, icons: false }),
      // Tab is left alone, so that it moves the focus on.
      keymap.of([...defaultKeymap, ...historyKeymap, { key: "F8", run: nextDiagnostic }]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": settings.label, tabindex: "0" }),
      highlighting(settings),
      theme,
      limit,
      report,
    ],
  });
  return {
    /**
     * @param {string} text
     * @param {string} marks The JSON of some `EditorMark`s.
     */
    show(text, marks) {
      const { doc } = view.state;
      if (!view.state.toText(text).eq(doc)) {
        // Undo brings a replaced text back, but never the empty one that the editor opens with.
        const annotations = [
          fromTheApp.of(true),
          Transaction.addToHistory.of(doc.length > 0),
          isolateHistory.of("full"),
        ];
        view.dispatch({ changes: { from: 0, to: doc.length, insert: text }, selection: { anchor: 0 }, annotations });
      }
      /** @type {EditorMark[]} */
      const all = JSON.parse(marks);
      const diagnostics = all.map((mark) => ({ ...mark, ...rangeOf(view.state.doc, mark) }));
      view.dispatch(setDiagnostics(view.state, diagnostics));
    },
    /**
     * @param {number} line
     * @param {number} column
     */
    goTo(line, column) {
      view.dispatch({ selection: { anchor: rangeOf(view.state.doc, { line, column }).from }, scrollIntoView: true });
      view.focus();
    },
    close: () => view.destroy(),
  };
}
