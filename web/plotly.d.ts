// The part of plotly.js that the page uses.

type PlotlyTrace = { mode?: string; x: (number | null)[]; y: (number | null)[] };
type PlotlyAxis = { range?: [number, number] };

type PlotlyFigure = {
  data: PlotlyTrace[];
  layout: {
    width: number;
    height: number;
    margin: { l: number; r: number; t: number; b: number };
    xaxis: PlotlyAxis;
    yaxis: PlotlyAxis;
  };
};

declare const Plotly: {
  react(element: HTMLElement, figure: { data: object[]; layout: object; config: object }): Promise<unknown>;
  purge(element: HTMLElement): void;
  toImage(
    figure: PlotlyFigure,
    options: { format: string; width: number; height: number; scale: number },
  ): Promise<string>;
};
