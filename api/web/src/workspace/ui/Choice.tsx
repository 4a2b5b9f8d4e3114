import type { ComponentChildren, JSX } from "preact";
import "./form.css";

interface Props {
  id?: string;
  name?: string;
  type?: "checkbox" | "radio";
  label: string;
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
  /** What it means. */
  children?: ComponentChildren;
}

/** A checkbox or a radio button, with a label and an explanation. */
export const Choice = ({ type = "checkbox", label, onChange, children, ...input }: Props): JSX.Element => (
  <label class="form-choice">
    <input type={type} {...input} onChange={(event) => onChange(event.currentTarget.checked)} />
    <span>
      <b>{label}</b>
      {children && <small>{children}</small>}
    </span>
  </label>
);
