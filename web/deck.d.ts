interface Window {
  TumbuhDeck: typeof import("./deck/main.js");
}
