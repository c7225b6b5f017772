// The part of plotly.js that the page uses.

type PlotlyTrace = {
  /** This is the name to write on a line. */
  meta?: string;
  mode?: string;
  fill?: string;
  fillcolor?: string;
  opacity?: number;
  x: (number | null)[];
  y: (number | null)[];
  /** The value to write at a line's end, or the label of each dot. */
  customdata?: string[];
  line?: { color: string; width: number; dash: string };
  marker?: { color: string; symbol: string };
};

type PlotlyAxis = {
  type?: string;
  range?: [number, number];
  ticksuffix: string;
  gridcolor: string;
  title?: { text: string };
};

type PlotlyFigure = {
  data: PlotlyTrace[];
  layout: {
    width: number;
    height: number;
    margin: { l: number; r: number; t: number; b: number };
    font: { size: number; color: string; family: string };
    separators: string;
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
