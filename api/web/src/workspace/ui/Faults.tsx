// The server's remarks on the inputs that belong to no single field.
import type { JSX } from "preact";
import { check, faultsAt } from "../check";
import { sentence } from "../../viewer/sentence";
import "./form.css";

/** The faults at a path, or also those below it. */
export function Faults({ path, below }: { path: string; below?: boolean }): JSX.Element {
  const messages = faultsAt(path).flatMap((fault) => (below || fault.path === path ? [fault.message] : []));
  return (
    <>
      {[...new Set(messages)].map((message) => (
        <p key={message} class="fault form-fault" role="alert">
          <bdi>{sentence(message)}</bdi>
        </p>
      ))}
    </>
  );
}

/** The doubts, and the choices without effect, in a part of the inputs. */
export const Notes = ({ path }: { path: string }): JSX.Element => (
  <div class="form-notes" aria-live="polite">
    {check.value?.notes
      ?.filter((note) => note.path === path)
      .map(({ message }) => (
        <p key={message} class="form-doubt">
          <bdi>{sentence(message)}</bdi>
        </p>
      ))}
  </div>
);
