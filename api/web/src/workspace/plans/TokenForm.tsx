import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { offerToken, type Refusal } from "../server";
import { Logo } from "./Logo";
import { sentence } from "../../viewer/sentence";

export function TokenForm(): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const fault = useSignal("");
  useEffect(() => field.current?.focus(), []);
  const submit = (event: Event): void => {
    event.preventDefault();
    offerToken(field.current?.value.trim() ?? "").catch((error: Refusal) => {
      fault.value = error.status === 401 ? "That is not this server’s token. Check it, and try again." : sentence(error);
      field.current?.select();
    });
  };
  return (
    <main id="page">
      <form id="token-form" class="plans-panel" onSubmit={submit}>
        <Logo />
        <h1>Cubage</h1>
        <p>This server asks for an access token. Whoever set it up can give it to you.</p>
        <label class="plans-field">
          Access token
          <input id="token" ref={field} type="password" required autocomplete="current-password" aria-invalid={Boolean(fault.value)} aria-describedby="token-fault" />
        </label>
        <p id="token-fault" class="fault" role="alert">
          {fault.value}
        </p>
        <button id="token-submit" class="primary">
          Continue
        </button>
      </form>
    </main>
  );
}
