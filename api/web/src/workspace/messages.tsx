// Messages that stay on the screen wherever the page is scrolled to.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { needsToken } from "./server";
import { sentence } from "../viewer/sentence";

interface Message {
  text: string;
  error: boolean;
}

const messages = signal<Message[]>([]);
const dismiss = (message: Message): void => void (messages.value = messages.value.filter((other) => other !== message));

function add(message: Message): void {
  messages.value = [...messages.value.filter(({ text }) => text !== message.text).slice(-2), message];
  if (!message.error) setTimeout(() => dismiss(message), 6000);
}

/** A user's text in a message, kept from changing the direction of the words around it. */
export const quoted = (text: string): string => `“\u2068${text}\u2069”`;

export const tell = (text: string): void => add({ text, error: false });

/** Shows an error, unless the page itself gave the request up. */
export function report(error: unknown): void {
  if (error instanceof DOMException && error.name === "AbortError") return;
  if (needsToken.peek()) return; // the token form says it all
  add({ text: sentence(error), error: true });
}

export const Messages = (): JSX.Element => (
  <div id="messages" class="screen-only" aria-live="polite">
    {messages.value.map((message) => (
      <p key={message} class={message.error ? "error" : ""} role={message.error ? "alert" : undefined}>
        <span>{message.text}</span>
        <button onClick={() => dismiss(message)}>Close</button>
      </p>
    ))}
  </div>
);
