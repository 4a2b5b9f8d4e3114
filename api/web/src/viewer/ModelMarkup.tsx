import type { ComponentChildren, JSX } from "preact";

/** What the workspace adds: tools in the toolbar, something over the picture, and cards before the others. */
interface Props {
  tools?: ComponentChildren;
  overlay?: ComponentChildren;
  cards?: ComponentChildren;
}

/** The elements of the 3D view, which ModelView fills. */
export const ModelMarkup = ({ tools, overlay, cards }: Props): JSX.Element => (
  <div id="model">
    <section class="card stage" aria-label="3D view">
      <div class="toolbar">
        <div id="picker" class="picker">
          <button id="previous-container" class="icon" aria-label="Previous container"><svg viewBox="0 0 16 16"><path d="M10 3 5 8l5 5"/></svg></button>
          <select id="container" aria-label="Container" autocomplete="off"></select>
          <button id="next-container" class="icon" aria-label="Next container"><svg viewBox="0 0 16 16"><path d="m6 3 5 5-5 5"/></svg></button>
        </div>
        <button id="to-carrier" hidden></button>
        {tools}
        <div id="viewpoints" class="segments" role="group" aria-label="Viewpoint">
          <button value="corner">Corner</button>
          <button value="top">Top</button>
          <button value="side">Side</button>
          <button value="end">End</button>
        </div>
      </div>
      <div id="scene">
        <canvas id="canvas" tabIndex={0} role="application" aria-label="The load in 3D. Arrow keys turn it, Shift and arrow keys move it, plus and minus zoom, Home resets."></canvas>
        <div id="marks" aria-hidden="true"></div>
        <div id="tooltip" role="tooltip" hidden></div>
        <p class="hint" aria-hidden="true"><span class="for-mouse">Drag to turn · scroll to zoom · right-drag to move</span><span class="for-touch">Drag to turn · pinch to zoom · tap a box</span><span class="for-keys">Arrows turn · Shift + arrows move · + and − zoom · Home resets</span></p>
        <p id="scene-note" role="status"></p>
        {overlay}
      </div>
      <ul id="markings" class="key"></ul>
      <div class="player">
        <button id="play" class="icon primary" aria-label="Play the loading order" aria-pressed="false"><svg viewBox="0 0 16 16"><path class="when-paused" d="M5 3v10l8-5z"/><path class="when-playing" d="M4.5 3h1.5v10H4.5zM10 3h1.5v10H10z"/></svg></button>
        <button id="previous-step" class="icon" aria-label="Previous piece"><svg viewBox="0 0 16 16"><path d="M10 3 5 8l5 5"/></svg></button>
        <input id="step" type="range" min="0" aria-label="Loading order" autocomplete="off" />
        <button id="next-step" class="icon" aria-label="Next piece"><svg viewBox="0 0 16 16"><path d="m6 3 5 5-5 5"/></svg></button>
        <p id="piece"></p>
      </div>
    </section>
    <aside>
      {cards}
      <section id="warnings" class="card warning" hidden></section>
      <section class="card of-load">
        <h2 id="container-name"></h2>
        <dl id="facts" class="facts"></dl>
        <label class="check"><input id="show-center" type="checkbox" defaultChecked autocomplete="off" /> Show the centre of gravity <span class="center"></span></label>
      </section>
      <section id="axles" class="card" hidden></section>
      <section class="card of-load">
        <div class="card-head">
          <h2>Contents</h2>
          <label class="coloring">Colour by <select id="coloring" autocomplete="off"></select></label>
        </div>
        <ul id="legend"></ul>
        <p id="legend-note" class="note"></p>
      </section>
      <section id="unpacked" class="card warning" hidden></section>
      <section id="report" class="card" hidden></section>
      <section id="gaps" class="card" hidden></section>
    </aside>
  </div>
);
