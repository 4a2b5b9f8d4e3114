import type { ComponentChildren, JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { check } from "../check";
import type { Num } from "../types";
import { flawOf, toFigure, toText } from "./figure";
import { sentence } from "../../viewer/sentence";
import "./form.css";

interface Props {
  /** Its place in the inputs, such as containers[0].door.width, at which its faults are found. */
  path: string;
  label: string;
  value?: Num;
  onChange: (value: Num) => void;
  /** Shown beside the number. With "%", the value is a share. */
  unit?: string;
  /** What applies while it is empty. */
  placeholder?: string;
  /** It holds a name, not a number. */
  text?: boolean;
  hint?: ComponentChildren;
}

/** A labelled field with its unit and its fault. It reports a change when it is left, so that half a number is never judged. */
export function Field({ path, label, value = "", onChange, unit, placeholder, text, hint }: Props): JSX.Element {
  const id = useId();
  const [typing, setTyping] = useState<string>();
  const percent = unit === "%";
  const error = (text ? undefined : flawOf(value, percent)) ?? check.value?.errors?.find((fault) => fault.path === path)?.message;
  const missing = check.value?.missing?.find((fault) => fault.path === path)?.message;
  const needed = missing === "is missing";
  const remark = error ?? (needed ? undefined : missing);
  const commit = (typed: string): void => {
    setTyping(undefined);
    const next = text ? typed.trim() : toFigure(typed, percent);
    if (next !== value) onChange(next);
  };
  return (
    <>
      <div class={`form-field${text ? " form-wide" : ""}`}>
        <label for={id}>{label}</label>
        <div class="form-input">
          <input
            id={id}
            name={path}
            value={typing ?? (text ? value : toText(value, percent))}
            placeholder={needed ? "needed" : placeholder}
            aria-required={needed}
            // A phone's number pad has no minus, which the position of an axle may need.
            inputMode={text || path.endsWith(".x") ? "text" : "decimal"}
            dir={text ? "auto" : undefined}
            autocomplete="off"
            aria-invalid={!!error}
            aria-describedby={`${id}-unit ${id}-remark ${id}-hint`}
            onInput={(event) => setTyping(event.currentTarget.value)}
            onChange={(event) => commit(event.currentTarget.value)}
            onBlur={() => setTyping(undefined)}
          />
          <span id={`${id}-unit`}>{unit}</span>
        </div>
        {hint && <small id={`${id}-hint`}>{hint}</small>}
      </div>
      {/* It goes under the whole row, so that no field moves as it appears. */}
      {remark && (
        <p id={`${id}-remark`} class={`form-remark ${error ? "fault" : "form-needed"}`} role={error ? "alert" : undefined}>
          {label}: <bdi>{sentence(remark)}</bdi>
        </p>
      )}
    </>
  );
}
