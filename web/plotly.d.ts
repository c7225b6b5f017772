// The part of plotly.js that the page uses.

type PlotlyFigure = { data: object[]; layout: { width?: number; height: number }; config?: object };

declare const Plotly: {
  react(element: HTMLElement, figure: PlotlyFigure): Promise<unknown>;
  purge(element: HTMLElement): void;
  toImage(
    figure: PlotlyFigure,
    options: { format: string; width?: number; height: number; scale: number },
  ): Promise<string>;
};
