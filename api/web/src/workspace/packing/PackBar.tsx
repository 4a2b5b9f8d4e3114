import "./packing.css";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { setup } from "../state";
import { HindranceDialog } from "./HindranceDialog";
import { pack, search, type Search, stop } from "./search";
import { chosenSeconds, duration, timeChoices } from "./time";

/** Pack, Stop and the state of the search, on every tab. */
export function PackBar(): JSX.Element {
  const running = search.value;
  // The second click of a double click must not stop what the first has started.
  const press = (event: MouseEvent): void => void (event.detail > 1 || (running ? stop() : pack()));
  const button = useRef<HTMLButtonElement>(null);
  // A button that starts a search may vanish or be disabled, and its focus then goes to Stop.
  useEffect(() => {
    if (running && document.activeElement?.matches("body, :disabled")) button.current?.focus();
  }, [running?.request]);
  return (
    <div class="pack-bar">
      {running ? <Clock search={running} /> : <TimeChoice />}
      {/* One element for both jobs, so that it keeps the focus. */}
      <button key="button" ref={button} id={running ? "pack-stop" : "pack"} class={running ? "" : "primary"} aria-disabled={running?.stopping} onClick={press}>
        {running ? "Stop" : "Pack"}
      </button>
      <HindranceDialog />
    </div>
  );
}

function TimeChoice(): JSX.Element {
  const usual = setup.value.usual_seconds;
  const choose = (value: string): void => void (chosenSeconds.value = Number(value) || undefined);
  return (
    <label class="pack-time">
      <span>Search for</span>
      <select id="pack-time" aria-label="Search for" value={chosenSeconds.value ?? usual} onChange={(event) => choose(event.currentTarget.value)}>
        {!usual && <option value={0}>the usual time</option>}
        {timeChoices.value.map((seconds) => (
          <option key={seconds} value={seconds}>
            {duration(seconds)}
          </option>
        ))}
      </select>
    </label>
  );
}

function Clock({ search: { started, seconds, stopping } }: { search: Search }): JSX.Element {
  const [now, setNow] = useState(started);
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), 200);
    return () => clearInterval(timer);
  }, []);
  const elapsed = Math.max(0, now - started) / 1000;
  let words = seconds ? `${duration(Math.ceil(seconds - elapsed))} left` : "Searching…";
  if (stopping || (seconds && elapsed >= seconds)) words = "Finishing…";
  return (
    <div class="pack-clock">
      <span>{words}</span>
      {seconds ? <progress aria-label="Time used" max={seconds} value={elapsed} /> : <progress aria-label="Searching" />}
    </div>
  );
}
